package io.forager.pmedian.internal.model;

import io.forager.core.internal.sort.KeyedSort;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The sites that a planner would open without a solver. */
public final class RuleOfThumb {
  private RuleOfThumb() {}

  /**
   * The required sites, and then the one nearest to each of the heaviest clients, up to a count.
   */
  public static int[] sites(Instance instance, int count) {
    BitSet open = new BitSet();
    Arrays.stream(instance.requiredSites()).forEach(open::set);
    NearbySites nearby = new NearbySites(instance);
    double[] keys = Arrays.stream(instance.clients().weights()).map(weight -> -weight).toArray();
    int[] clients = IntStream.range(0, keys.length).toArray();
    KeyedSort.sort(keys, clients, 0, keys.length);
    for (int rank = 0; rank < clients.length && open.cardinality() < count; rank++) {
      Arrays.stream(nearby.nearest(clients[rank], 1)).forEach(open::set);
    }
    return open.stream().toArray();
  }
}
