package io.forager.lotsizing.internal.mrp;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * The cost of a schedule and how far it breaks rules, summed over its parts: items, resources'
 * periods and so on. A rule that stays broken gets more weight, until the search mends it.
 */
final class Score {
  /** Any breach counts as this much of a usual lot more, or small ones would never be mended. */
  private static final double LEAST_BREACH = 0.05;

  /** At each review a weight grows or fades by these factors, between 1 and a limit. */
  private static final double GROWTH = 1.3;

  private static final double FADING = 0.95;
  private static final double MOST_WEIGHT = 1e6;

  private static final int COST = 0;
  private static final int PENALTY = 1;
  private static final int BROKEN = 2;

  private final Journal journal;
  private final double[] costs;
  private final double[] breaches;
  private final double[] weights;
  private final double[] totals = new double[3];

  Score(int parts, Journal journal) {
    this.journal = journal;
    costs = new double[parts];
    breaches = new double[parts];
    weights = new double[parts];
    Arrays.fill(weights, 1);
  }

  /** Sets a part's cost, and its breach in usual lots. */
  void set(int part, double cost, double breach) {
    if (cost != costs[part]) {
      journal.add(totals, COST, cost - costs[part]);
      journal.set(costs, part, cost);
    }
    if (breach != breaches[part]) {
      journal.add(totals, PENALTY, penalty(part, breach) - penalty(part, breaches[part]));
      journal.add(totals, BROKEN, Math.signum(breach) - Math.signum(breaches[part]));
      journal.set(breaches, part, breach);
    }
  }

  double penalty(int part, double breach) {
    return breach == 0 ? 0 : weights[part] * (breach + LEAST_BREACH);
  }

  double cost() {
    return totals[COST];
  }

  /** The weighted breaches. */
  double penalty() {
    return fits() ? 0 : totals[PENALTY];
  }

  boolean fits() {
    return totals[BROKEN] == 0;
  }

  boolean isBroken(int part) {
    return breaches[part] > 0;
  }

  /** A part that breaks a rule, of which there must be one. */
  int drawBroken(RandomGenerator random) {
    int part = random.nextInt(breaches.length);
    while (!isBroken(part)) {
      part = part + 1 == breaches.length ? 0 : part + 1;
    }
    return part;
  }

  /** The plain sum of the breaches. */
  double breach() {
    return fits() ? 0 : Arrays.stream(breaches).sum();
  }

  /** Adjusts the weights, and adds everything up anew, which rids the totals of rounding. */
  void review() {
    totals[COST] = 0;
    totals[PENALTY] = 0;
    for (int part = 0; part < costs.length; part++) {
      weights[part] =
          isBroken(part)
              ? Math.min(MOST_WEIGHT, weights[part] * GROWTH)
              : Math.max(1, weights[part] * FADING);
      totals[COST] += costs[part];
      totals[PENALTY] += penalty(part, breaches[part]);
    }
  }

  /** Its state, for copying. */
  Stream<double[]> arrays() {
    return Stream.of(costs, breaches, weights, totals);
  }

  void clear() {
    arrays().forEach(array -> Arrays.fill(array, 0));
    Arrays.fill(weights, 1);
  }
}
