package io.forager.knapsack.internal.exact;

import java.util.Arrays;

/** Sets of decided bundles of which none dominates another: weight and profit both rise. */
final class States {
  /** Two lists of three longs a state. */
  static final int BYTES_EACH = 48;

  long[] weights = new long[64];
  long[] profits = new long[64];

  /** How each state came about; see {@link Trails}. */
  long[] trails = new long[64];

  int size;

  /** Empties the list and makes room for this many states, and for more up to the most. */
  void reset(int needed, int most) {
    size = 0;
    if (weights.length < needed) {
      int length = (int) Math.max(needed, Math.min(most, 2L * needed));
      weights = new long[length];
      profits = new long[length];
      trails = new long[length];
    }
  }

  void add(long weight, long profit, long trail) {
    weights[size] = weight;
    profits[size] = profit;
    trails[size++] = trail;
  }

  /** Adds a state that is no lighter than the last, and drops whichever of the two is dominated. */
  void addUnlessDominated(long weight, long profit, long trail) {
    if (size == 0 || profit > profits[size - 1]) {
      size -= size > 0 && weights[size - 1] == weight ? 1 : 0;
      add(weight, profit, trail);
    }
  }

  /** The number of states no heavier than this. */
  int countWithin(long weight) {
    int found = Arrays.binarySearch(weights, 0, size, weight);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
