package io.forager.benchmarks.engine;

import java.util.Arrays;

/** Watches the evaluations of a contender from outside, so that all are judged alike. */
final class Tally {
  private final Task task;
  private final int budget;
  private final double goal;
  private int evaluations;

  /** The best feasible objective. */
  double best = Double.POSITIVE_INFINITY;

  /** The evaluations until the goal was reached. */
  double toGoal = Double.POSITIVE_INFINITY;

  /** Ends a run from within its objective. */
  static final class Over extends RuntimeException {
    private static final long serialVersionUID = 1;

    Over() {
      super("the run is over", null, false, false);
    }
  }

  private Tally(Task task, int budget, double goal) {
    this.task = task;
    this.budget = budget;
    this.goal = goal;
  }

  /**
   * Runs until the goal or the budget. A peer that stops or breaks down sooner is started afresh.
   */
  static Tally of(Contender contender, Task task, int budget, double goal, long seed) {
    Tally tally = new Tally(task, budget, goal);
    for (long restart = 0; !tally.isOver(); restart++) {
      int before = tally.evaluations;
      try {
        contender
            .runner()
            .run(task.computedBy(tally::count), budget - before, seed + 1000 * restart);
      } catch (RuntimeException e) {
        if (!tally.isOver()
            && (tally.evaluations == before || contender.name().startsWith("Forager"))) {
          throw e;
        }
      }
    }
    return tally;
  }

  private boolean isOver() {
    return evaluations >= budget || best <= goal;
  }

  private double[] count(double[] x) {
    if (isOver()) {
      throw new Over();
    }
    evaluations++;
    double[] figures = task.figures().apply(x);
    if (figures[0] < best
        && Arrays.stream(figures, 1, figures.length).allMatch(excess -> excess <= 0)) {
      best = figures[0];
      toGoal = best <= goal ? evaluations : toGoal;
    }
    return figures;
  }
}
