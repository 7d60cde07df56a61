package io.forager.knapsack.internal.several;

import io.forager.core.internal.sort.KeyedSort;
import io.forager.knapsack.internal.model.Packing;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The shadow prices of a packing's budgets, and what follows from them. */
final class Prices {
  private static final int PIVOTS_BETWEEN_POLLS = 16;

  final Tableau tableau;

  /** Each item's profit less the price of what it uses. */
  final double[] reducedProfits;

  /** No set of the open items is worth more. It is valid even if the simplex was cut short. */
  final double bound;

  private final Packing packing;

  Prices(Packing packing, BooleanSupplier timeIsUp) {
    this.packing = packing;
    double[] profits = Arrays.stream(packing.profits()).asDoubleStream().toArray();
    double[][] shares = new double[packing.budgets()][];
    // A capacity of half a unit admits the same sets as one of 0, and can be divided by.
    Arrays.setAll(
        shares,
        budget ->
            Arrays.stream(packing.weights()[budget])
                .mapToDouble(
                    weight -> weight / Math.max(0.5, (double) packing.capacities()[budget]))
                .toArray());
    tableau = new Tableau(profits, shares);
    int rounds = profits.length + shares.length;
    while (rounds-- > 0 && tableau.mostViolated() >= 0 && !timeIsUp.getAsBoolean()) {
      tableau.optimise(Double.NEGATIVE_INFINITY, PIVOTS_BETWEEN_POLLS);
    }
    reducedProfits = profits.clone();
    double value = 0;
    for (int column = 0; column < tableau.columns; column++) {
      int budget = tableau.nonbasic[column] - profits.length;
      double price = Math.max(0, -tableau.gains[column]);
      for (int item = 0; budget >= 0 && item < profits.length; item++) {
        reducedProfits[item] -= price * shares[budget][item];
      }
      value += budget >= 0 ? price : 0;
    }
    value += Arrays.stream(reducedProfits).filter(profit -> profit > 0).sum();
    bound = value * (1 + 1e-11);
  }

  /** The items by falling profit per priced use: Chu and Beasley's pseudo-utility. */
  int[] byUtility() {
    return sorted(item -> -reducedProfits[item] / packing.profits()[item]);
  }

  /** The items whose reduced profit is nearest 0 first: those most in doubt. */
  int[] byDoubt() {
    return sorted(item -> Math.abs(reducedProfits[item]));
  }

  /** Whether the relaxation takes an item. */
  boolean favours(int item) {
    return reducedProfits[item] > 0;
  }

  private int[] sorted(IntToDoubleFunction key) {
    int[] order = IntStream.range(0, packing.size()).toArray();
    KeyedSort.sort(Arrays.stream(order).mapToDouble(key).toArray(), order, 0, order.length);
    return order;
  }
}
