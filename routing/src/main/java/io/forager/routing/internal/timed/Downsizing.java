package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Criterion;
import io.forager.routing.internal.model.Visit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Looks for the smallest fleet within one walk. Whenever the trucks in use have caught up, one
 * fewer may be used: first the largest and busiest and, if those fail, others at random.
 */
final class Downsizing {
  /** Until this share of the run, only a plan without avoidable shortfall has caught up. */
  private static final double PATIENT_UNTIL = 0.2;

  /** The share of the run that one choice of trucks gets. */
  private static final double ATTEMPT = 0.2;

  /** The rest of the run lowers the cost of the best fleet. */
  private static final double UNTIL = 0.8;

  private final TimedPlan plan;
  private final TimedPlan best;
  private final Rebuilder rebuilder;
  private final RandomGenerator random;
  private final Set<Integer> pinned;

  /** Each truck's capacity times its working time before the horizon. */
  private final double[] sizes;

  private double attemptStart = Double.NaN;
  private boolean over;

  Downsizing(TimedPlan plan, TimedPlan best, Rebuilder rebuilder, RandomGenerator random) {
    this.plan = plan;
    this.best = best;
    this.rebuilder = rebuilder;
    this.random = random;
    pinned = plan.instance.pins().stream().map(Visit::truck).collect(Collectors.toSet());
    sizes = new double[plan.retired.length];
    for (Duty duty : plan.duties) {
      double end = Math.min(plan.instance.rules().horizon(), duty.slot.shift().to());
      sizes[duty.truck] += duty.loads.capacity * Math.max(0, end - duty.slot.shift().from());
    }
    over = plan.instance.rules().criterion() != Criterion.FLEET;
  }

  /** Changes the trucks that may be used if that is due, and says whether it did. */
  boolean review(double progress, double floor) {
    if (over) {
      return false;
    }
    boolean caughtUp =
        !plan.lacks.exceed(floor)
            || (progress > PATIENT_UNTIL && plan.lacks.compareWith(best.lacks) <= 0);
    if (progress > UNTIL || (caughtUp && best.trucksUsed <= Math.max(1, pinned.size()))) {
      over = true;
      plan.copyFrom(best);
      for (int truck = 0; truck < plan.retired.length; truck++) {
        plan.retired[truck] = plan.deliveries[truck] == 0;
      }
    } else if (caughtUp || progress > attemptStart + ATTEMPT) {
      attemptStart = progress;
      plan.copyFrom(best);
      allowOneFewer(caughtUp);
    } else {
      return false;
    }
    return true;
  }

  void follow(Downsizing leader) {
    attemptStart = leader.attemptStart;
    over = leader.over;
  }

  private void allowOneFewer(boolean firstChoice) {
    // Equal trucks share their luck, so that one in use never gives way to its idle twin.
    Map<Double, Double> luck = new HashMap<>();
    double[] worth =
        Arrays.stream(sizes)
            .map(
                size ->
                    firstChoice
                        ? size
                        : size * luck.computeIfAbsent(size, unused -> random.nextDouble()))
            .toArray();
    double[] work =
        Arrays.stream(plan.deliveries)
            .mapToDouble(stops -> firstChoice ? stops : stops * random.nextDouble())
            .toArray();
    Comparator<Integer> order =
        Comparator.<Integer>comparingDouble(truck -> -worth[truck])
            .thenComparingDouble(truck -> -work[truck]);
    Arrays.fill(plan.retired, true);
    IntStream.range(0, sizes.length)
        .boxed()
        .sorted(
            Comparator.<Integer, Boolean>comparing(truck -> !pinned.contains(truck))
                .thenComparing(order))
        .limit(Math.max(pinned.size(), plan.trucksUsed - 1))
        .forEach(truck -> plan.retired[truck] = false);
    rebuilder.evictRetired();
    if (!plan.isFeasible()) {
      plan.undo();
    }
  }
}
