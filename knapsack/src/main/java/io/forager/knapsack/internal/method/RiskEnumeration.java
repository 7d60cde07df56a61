package io.forager.knapsack.internal.method;

import io.forager.knapsack.internal.model.Budget;
import io.forager.knapsack.internal.model.Incumbent;
import io.forager.knapsack.internal.model.Instance;
import io.forager.knapsack.internal.model.Projects;
import io.forager.knapsack.internal.model.Risk;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tries every plan of a few projects against the simulation.
 *
 * <p>Invariant: no cost is ever negative, so a plan that fails also fails with any project added.
 */
final class RiskEnumeration {
  private static final int MOST_PROJECTS = 30;

  /** Counted in passes over all trials; about a second. */
  private static final int MOST_WORK = 60_000;

  private final Incumbent incumbent;
  private final Instance instance;
  private final List<Budget> ceilings;
  private final Ledger ledger;
  private final boolean[] isCeilingRow;

  /** The projects, the dearest first, and the most that those from each place on can add. */
  private final int[] order;

  private final double[] mostToCome;

  /** By place and trial; by ceiling and item. */
  private final double[][] draws;

  private final double[][] exposures;

  /** By the number of projects funded, ceiling and trial: what is spent beyond the estimates. */
  private final double[][][] strayings;

  private final boolean[] failed = new boolean[Risk.TRIALS];
  private long workLeft = MOST_WORK;

  private RiskEnumeration(Incumbent incumbent) {
    this.incumbent = incumbent;
    instance = incumbent.instance();
    ceilings = instance.ceilings();
    ledger = new Ledger(instance.size(), instance.rows());
    isCeilingRow = new boolean[instance.rows().size()];
    IntStream.range(0, isCeilingRow.length)
        .forEach(row -> isCeilingRow[row] = instance.rows().get(row).isCeiling());
    Projects projects = instance.items().projects();
    order =
        IntStream.range(0, projects.size())
            .boxed()
            .sorted(Comparator.comparing(projects.costs()::get).reversed())
            .mapToInt(project -> project)
            .toArray();
    mostToCome = new double[order.length + 1];
    for (int place = order.length - 1; place >= 0; place--) {
      mostToCome[place] =
          mostToCome[place + 1]
              + Arrays.stream(instance.items().of(order[place]))
                  .mapToDouble(this::value)
                  .reduce(0, Math::max);
    }
    draws = Arrays.stream(order).mapToObj(instance.risk()::draws).toArray(double[][]::new);
    exposures = ceilings.stream().map(instance.risk()::exposures).toArray(double[][]::new);
    strayings = new double[order.length + 1][ceilings.size()][Risk.TRIALS];
  }

  /** Offers the best plan that passes, if the problem is small, and says whether all were tried. */
  static boolean complete(Incumbent incumbent) {
    Instance instance = incumbent.instance();
    int projects = instance.ids().size();
    double bytes = (projects + 1.0) * instance.ceilings().size() * Risk.TRIALS * Double.BYTES;
    return projects <= MOST_PROJECTS
        && bytes < Methods.usualMemory() / 2.0
        && new RiskEnumeration(incumbent).explore(0, 0, 0);
  }

  /** Decides the projects from a place on; false if it was cut short. */
  private boolean explore(int place, int funded, double total) {
    double reach = total + mostToCome[place];
    // The margin covers the rounding of these sums.
    if (reach + 1e-12 * (Math.abs(total) + mostToCome[0]) < incumbent.search().bestObjective()) {
      return true;
    }
    if (--workLeft < 0 || incumbent.search().shouldStop()) {
      return false;
    }
    if (place == order.length) {
      offer();
      return true;
    }
    for (int item : instance.items().of(order[place])) {
      if (ledger.fits(item, row -> isCeilingRow[row])) {
        turn(item);
        boolean complete =
            !passes(place, item, funded) || explore(place + 1, funded + 1, total + value(item));
        turn(item);
        if (!complete) {
          return false;
        }
      }
    }
    return explore(place + 1, funded, total);
  }

  private void offer() {
    if (instance.withoutConfidence().check(ledger.chosen()).isFeasible()) {
      incumbent.offer(ledger.chosen().clone());
    }
  }

  private void turn(int item) {
    ledger.turn(item);
    ledger.commit();
  }

  /** Adds an item's draws to those of the projects before it, and counts the trials that hold. */
  private boolean passes(int place, int item, int funded) {
    Arrays.fill(failed, false);
    double[] own = draws[place];
    for (int ceiling = 0; ceiling < exposures.length; ceiling++) {
      double slack = ceilings.get(ceiling).slack(ledger.chosen()).doubleValue();
      double exposure = exposures[ceiling][item];
      double[] before = strayings[funded][ceiling];
      double[] after = strayings[funded + 1][ceiling];
      for (int trial = 0; trial < failed.length; trial++) {
        after[trial] = before[trial] + exposure * own[trial];
        failed[trial] |= after[trial] > slack;
      }
    }
    workLeft -= exposures.length;
    return Risk.shareKept(failed) >= instance.risk().confidence();
  }

  private double value(int item) {
    return instance.values().get(item).doubleValue();
  }
}
