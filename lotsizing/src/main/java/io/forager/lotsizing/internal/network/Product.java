package io.forager.lotsizing.internal.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One product's net demands above 0, called items and ordered by period, and its sources.
 *
 * @param places each item's site times the number of periods, plus its period
 * @param setups by resource and period; null where there is none
 */
public record Product(
    double[] demands, int[] places, Source[] sources, @Nullable Source[][] setups) {
  /** Its set-up on a resource in a period, if it has one there. */
  public @Nullable Source setupAt(int resource, int period) {
    return period >= 0 && period < setups[resource].length ? setups[resource][period] : null;
  }

  /**
   * Whether every demand can be served by one of the sources that are marked, by their ids, as
   * open.
   */
  public boolean isCoveredBy(boolean[] open) {
    return IntStream.range(0, demands.length)
        .allMatch(
            item ->
                Arrays.stream(sources)
                    .anyMatch(source -> open[source.id()] && Double.isFinite(source.cost(item))));
  }
}
