package io.forager.core.genome;

import io.forager.core.internal.check.Require;
import io.forager.core.internal.random.Draws;

/** Orders of the items 0 to n - 1. */
public final class Permutations extends DistinctItems {
  private Permutations(int items) {
    super(items, items);
  }

  /** Orders of this many items. */
  public static Permutations of(int items) {
    return new Permutations(Require.atLeast("number of items", items, 1));
  }

  /** Exchanges each position, with the rate as its chance, with another drawn uniformly. */
  public Mutation<int[]> swap() {
    return PerGene.mutation(
        length == 1 ? 0 : length,
        (order, position, random) -> {
          int other = Draws.other(position, length, random);
          int item = order[position];
          order[position] = order[other];
          order[other] = item;
        });
  }
}
