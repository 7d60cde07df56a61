package io.forager.knapsack.internal.model;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The open items of a problem, and its rows as a dense table. Floors and requirements have negative
 * weights; where there are none, every profit is above 0.
 *
 * @param weights by budget, then item
 * @param origins each item's index in the whole problem
 * @param base the items of the whole problem that are already taken
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record Packing(
    long[] profits,
    long[][] weights,
    long[] capacities,
    int[] origins,
    boolean[] base,
    long baseProfit) {
  /** The number of open items. */
  public int size() {
    return profits.length;
  }

  /** The number of rows. */
  public int budgets() {
    return capacities.length;
  }

  /** The set of the whole problem that takes these open items. */
  public boolean[] expand(IntPredicate isTaken) {
    boolean[] chosen = base.clone();
    for (int item = 0; item < origins.length; item++) {
      chosen[origins[item]] = isTaken.test(item);
    }
    return chosen;
  }

  /** Leaves only the core open, in its order, and takes those of the rest that the test names. */
  public Packing restrict(int[] core, IntPredicate isTaken) {
    boolean[] inCore = new boolean[size()];
    Arrays.stream(core).forEach(item -> inCore[item] = true);
    long[] left = capacities.clone();
    long profit = baseProfit;
    for (int item = 0; item < size(); item++) {
      if (!inCore[item] && isTaken.test(item)) {
        profit += profits[item];
        for (int budget = 0; budget < left.length; budget++) {
          left[budget] -= weights[budget][item];
        }
      }
    }
    return new Packing(
        pick(profits, core),
        Arrays.stream(weights).map(row -> pick(row, core)).toArray(long[][]::new),
        left,
        Arrays.stream(core).map(item -> origins[item]).toArray(),
        expand(item -> !inCore[item] && isTaken.test(item)),
        profit);
  }

  /** Whether no weight is negative, so that dropping an item never breaks a row. */
  public boolean hasOnlyCeilings() {
    return Arrays.stream(weights).flatMapToLong(Arrays::stream).allMatch(weight -> weight >= 0);
  }

  /** The same without the rows that no set can break. */
  public Packing withoutIdleRows() {
    int[] kept =
        IntStream.range(0, budgets())
            .filter(
                row ->
                    Arrays.stream(weights[row]).filter(weight -> weight > 0).sum()
                        > capacities[row])
            .toArray();
    return new Packing(
        profits,
        Arrays.stream(kept).mapToObj(row -> weights[row]).toArray(long[][]::new),
        pick(capacities, kept),
        origins,
        base,
        baseProfit);
  }

  /** The size of a row's numbers: its capacity or its largest weight, and at least 1. */
  public double magnitude(int row) {
    return (double)
        Arrays.stream(weights[row])
            .map(Math::abs)
            .reduce(Math.max(1, Math.abs(capacities[row])), Math::max);
  }

  /** Whether what is already taken keeps every row. */
  public boolean isFeasible() {
    return Arrays.stream(capacities).allMatch(capacity -> capacity >= 0);
  }

  static long[] pick(long[] numbers, int[] indices) {
    long[] picked = new long[indices.length];
    Arrays.setAll(picked, at -> numbers[indices[at]]);
    return picked;
  }
}
