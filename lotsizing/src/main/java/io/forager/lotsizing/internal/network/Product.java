package io.forager.lotsizing.internal.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One product's net demands above 0, called items and ordered by period, and its sources.
 *
 * @param places each item's site times the number of periods, plus its period
 * @param setupAt the set-up at each such place, where there is one
 */
public record Product(
    double[] demands, int[] places, Source[] sources, @Nullable Source[] setupAt) {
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
