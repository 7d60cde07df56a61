package io.forager.routing.internal.daily;

import io.forager.routing.internal.model.Visit;
import io.forager.routing.internal.search.Neighbours;
import io.forager.routing.internal.search.Walk;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/** Anneals a plan by day. Overload is allowed at a price that keeps the walk near feasibility. */
final class DailyWalk implements Walk<DailyWalk> {
  /** Temperatures, in typical legs. */
  private static final double HOT = 0.8;

  private static final double COLD = 0.01;

  /** The price of overload moves by up to this share in a step, to keep this share feasible. */
  private static final double PENALTY_STEP = 0.002;

  private static final double FEASIBLE_SHARE = 0.5;

  /** The least and the first price of overloading by a customer's daily need, in typical legs. */
  private static final double LEAST_PENALTY = 0.1;

  private static final double FIRST_PENALTY = 5;

  /** The price stops rising at this many times its first value, where no overload pays. */
  private static final double MOST_PENALTY = 1000;

  /** In typical legs: a change that is worse than this cannot be saved by route moves. */
  private static final double POLISH_MARGIN = 2;

  /** A flow costs about as much as a step for each site, so it is solved after this many. */
  private static final int FLOW_STEPS_PER_SITE = 10;

  /** Below these shares of a typical leg, a change is no move, and a gain no better plan. */
  private static final double LEAST_MOVE = 1e-6;

  private static final double LEAST_GAIN = 1e-7;

  final DailyPlan plan;
  private final List<Visit> start;
  private final Quantities quantities;
  private final Rebuilder rebuilder;
  private final RandomGenerator random;
  private final BooleanSupplier timeIsUp;
  private final double scale;
  private final double leastPenalty;
  private final double mostPenalty;
  private double penalty;
  private long steps;
  private double bestCost = Double.POSITIVE_INFINITY;
  private Optional<Find> find = Optional.empty();

  /** A walk from a start that is empty or feasible. */
  DailyWalk(
      Needs needs,
      Neighbours neighbours,
      List<Visit> start,
      RandomGenerator random,
      BooleanSupplier timeIsUp) {
    this.start = start;
    this.random = random;
    this.timeIsUp = timeIsUp;
    plan = new DailyPlan(needs);
    quantities = new Quantities(plan);
    rebuilder = new Rebuilder(plan, neighbours, quantities, random);
    double dailyNeed =
        Math.max(1, Arrays.stream(needs.totalNeed).sum() / (needs.sites - 1) / needs.days);
    double holding = Arrays.stream(needs.extraHolding).map(Math::abs).max().orElseThrow();
    scale = neighbours.typicalLeg();
    leastPenalty = LEAST_PENALTY * scale / dailyNeed;
    penalty = FIRST_PENALTY * scale / dailyNeed + holding * needs.days;
    mostPenalty = MOST_PENALTY * (scale + penalty);
  }

  @Override
  public boolean begin() {
    if (!start.isEmpty()) {
      plan.load(start, true);
    } else if (!rebuilder.construct(mostPenalty, timeIsUp)) {
      return false;
    }
    keep();
    return true;
  }

  @Override
  public boolean step(double progress) {
    double before = plan.cost(penalty);
    double temperature = scale * HOT * StrictMath.pow(COLD / HOT, progress);
    double threshold = before - temperature * StrictMath.log(1 - random.nextDouble());
    rebuilder.change(penalty);
    if (plan.cost(penalty) < threshold + POLISH_MARGIN * scale) {
      rebuilder.polish(penalty);
    }
    if (plan.cost(penalty) < threshold) {
      keep();
    } else {
      plan.undo();
    }
    boolean moved = Math.abs(plan.cost(penalty) - before) > LEAST_MOVE * scale;
    if (++steps % ((long) FLOW_STEPS_PER_SITE * plan.needs.sites) == 0) {
      quantities.optimise(penalty, timeIsUp);
      keep();
    }
    penalty *= 1 + PENALTY_STEP * (plan.overload > 0 ? FEASIBLE_SHARE : FEASIBLE_SHARE - 1);
    penalty = Math.max(leastPenalty, Math.min(mostPenalty, penalty));
    return moved;
  }

  @Override
  public double energy() {
    return plan.cost(penalty);
  }

  @Override
  public Optional<Find> takeFind() {
    Optional<Find> taken = find;
    find = Optional.empty();
    return taken;
  }

  @Override
  public void follow(DailyWalk leader) {
    plan.load(leader.plan.toPlan(), false);
    penalty = leader.penalty;
  }

  private void keep() {
    plan.commit();
    if (plan.overload == 0 && plan.cost() < bestCost - LEAST_GAIN * scale) {
      bestCost = plan.cost();
      find = Optional.of(new Find(plan.toPlan(), bestCost, 0));
    }
  }
}
