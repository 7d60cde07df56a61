package io.forager.knapsack.internal.several;

import io.forager.core.internal.sort.KeyedSort;
import io.forager.knapsack.internal.model.Packing;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The shadow prices of a packing's budgets, and what follows from them. */
final class Prices {
  private static final int MOST_PIVOTS = 5000;
  private static final double ROUNDING = 1e-11;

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
    double[] capacities = new double[shares.length];
    for (int row = 0; row < shares.length; row++) {
      double magnitude = packing.magnitude(row);
      shares[row] =
          Arrays.stream(packing.weights()[row]).mapToDouble(weight -> weight / magnitude).toArray();
      capacities[row] = packing.capacities()[row] / magnitude;
    }
    tableau = new Tableau(profits, shares, capacities);
    int pivots = 0;
    while (pivots < MOST_PIVOTS && !timeIsUp.getAsBoolean() && tableau.leap()) {
      pivots++;
    }
    reducedProfits = profits.clone();
    double value = 0;
    double size = Arrays.stream(profits).map(Math::abs).sum();
    for (int column = 0; column < tableau.columns; column++) {
      int row = tableau.nonbasic[column] - profits.length;
      if (row >= 0) {
        double price = Math.max(0, -tableau.gains[column]);
        Arrays.setAll(reducedProfits, item -> reducedProfits[item] - price * shares[row][item]);
        value += price * capacities[row];
        size += price;
      }
    }
    bound =
        value + Arrays.stream(reducedProfits).filter(profit -> profit > 0).sum() + ROUNDING * size;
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
