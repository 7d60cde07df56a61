package io.forager.knapsack.internal.coresearch;

import io.forager.core.internal.sort.KeyedSort;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** The shadow prices of a problem's rows, and what follows from them. */
final class Prices {
  /**
   * Further rows are sparse rules, which would make the tableau dear and the prices little better.
   */
  static final int MOST_ROWS = 150;

  private static final double ROUNDING = 1e-11;

  /** No plan is worth more, the base left aside. It is valid even if the simplex was cut short. */
  final double bound;

  /** By choice: how far below the bound any plan with it must stay. */
  final double[] losses;

  /** By group: the choice of which the relaxation takes most. */
  final int[] favourites;

  /** The other choices by rising loss, led by those of which the relaxation takes a part. */
  final int[] rivals;

  /** The rivals' losses, with -1 for those leaders. */
  private final double[] rivalLosses;

  private final Choices choices;

  /** By choice: its profit less the price of what it uses. */
  private final double[] reducedProfits;

  Prices(Choices choices, BooleanSupplier timeIsUp) {
    this.choices = choices;
    Core all = Core.ofAll(choices, MOST_ROWS);
    Tableau tableau = LongSteps.solve(all, timeIsUp);
    reducedProfits = Arrays.stream(all.profits).asDoubleStream().toArray();
    double value = 0;
    double size = Arrays.stream(reducedProfits).map(Math::abs).sum();
    for (int column = 0; column < tableau.columns; column++) {
      int row = tableau.nonbasic[column] - all.size();
      if (row >= 0 && tableau.gains[column] < 0) {
        double price = -tableau.gains[column] / all.magnitude(row);
        Arrays.setAll(
            reducedProfits, choice -> reducedProfits[choice] - price * all.weights[row][choice]);
        value += price * all.capacities[row];
        size -= tableau.gains[column];
      }
    }
    losses = new double[all.size()];
    for (int group = 0; group < all.groups(); group++) {
      double best =
          Arrays.stream(reducedProfits, all.firsts[group], all.firsts[group + 1])
              .max()
              .orElseThrow();
      value += best;
      size += Math.abs(best);
      for (int choice = all.firsts[group]; choice < all.firsts[group + 1]; choice++) {
        losses[choice] = best - reducedProfits[choice];
      }
    }
    bound = value + ROUNDING * size;
    favourites = tableau.keys.clone();
    double[] keys = markSplitGroups(tableau);
    rivals =
        IntStream.range(0, keys.length)
            .filter(choice -> choice != favourites[choices.groupOf[choice]])
            .toArray();
    rivalLosses = Arrays.stream(rivals).mapToDouble(choice -> keys[choice]).toArray();
    KeyedSort.sort(rivalLosses, rivals, 0, rivals.length);
  }

  /** How many of the first rivals a plan could hold, and still come this near to the bound. */
  int rivalsWithin(double gap) {
    int count = 0;
    while (count < rivals.length && rivalLosses[count] <= gap) {
      count++;
    }
    return count;
  }

  /**
   * Some choices by falling profit per priced use, which is Chu and Beasley's pseudo-utility. The
   * price of a place in a group is what the best of the other choices would gain there.
   */
  int[] byUtility(int[] some) {
    int[] order = some.clone();
    KeyedSort.sort(
        Arrays.stream(order)
            .mapToDouble(
                choice ->
                    (bestOther(choice) - reducedProfits[choice])
                        / Math.max(1, choices.profits[choice]))
            .toArray(),
        order,
        0,
        order.length);
    return order;
  }

  private double bestOther(int choice) {
    int group = choices.groupOf[choice];
    return IntStream.range(choices.firsts[group], choices.firsts[group + 1])
        .filter(other -> other != choice)
        .mapToDouble(other -> reducedProfits[other])
        .max()
        .orElse(0);
  }

  /**
   * Settles the favourites of the groups that the relaxation splits, and returns what rivals sort
   * by.
   */
  private double[] markSplitGroups(Tableau tableau) {
    double[] keys = losses.clone();
    for (int row = 0; row < tableau.basic.length; row++) {
      int choice = tableau.basic[row];
      if (choice < keys.length) {
        int group = choices.groupOf[choice];
        keys[choice] = -1;
        keys[tableau.keys[group]] = -1;
        favourites[group] = tableau.levels[row] > 0.5 ? choice : favourites[group];
      }
    }
    return keys;
  }
}
