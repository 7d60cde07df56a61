package io.forager.knapsack.internal.model;

import java.util.function.IntPredicate;

/**
 * What is left to decide where a single row binds. Every profit and weight is above 0: an item that
 * frees room is in the base, and to take it here means to leave it out.
 *
 * @param origins each item's index in the whole problem
 * @param base the set of the whole problem if nothing is taken here
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record Knapsack(
    long[] profits, long[] weights, long capacity, int[] origins, boolean[] base, long baseProfit) {

  /** The set of the whole problem that takes these items. */
  public boolean[] expand(IntPredicate isTaken) {
    boolean[] chosen = base.clone();
    for (int item = 0; item < origins.length; item++) {
      chosen[origins[item]] ^= isTaken.test(item);
    }
    return chosen;
  }
}
