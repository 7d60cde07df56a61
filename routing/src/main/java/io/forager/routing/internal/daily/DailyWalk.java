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
  private static final double FEASIBLE_SHARE = 0.5;
  private static final double POLISH_MARGIN = 2;
  private static final int FLOW_STEPS_PER_SITE = 10;
  private static final double PENALTY_STEP = 0.002;

  final Week week;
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

  DailyWalk(Needs needs, Neighbours neighbours, RandomGenerator random, BooleanSupplier timeIsUp) {
    this.random = random;
    this.timeIsUp = timeIsUp;
    week = new Week(needs);
    quantities = new Quantities(week);
    rebuilder = new Rebuilder(week, neighbours, quantities, random);
    double dailyNeed =
        Math.max(1, Arrays.stream(needs.totalNeed).sum() / (needs.sites - 1) / needs.days);
    double holding = Arrays.stream(needs.extraHolding).map(Math::abs).max().orElseThrow();
    scale = neighbours.typicalLeg();
    leastPenalty = 0.1 * scale / dailyNeed;
    penalty = 5 * scale / dailyNeed + holding * needs.days;
    mostPenalty = 1000 * (scale + penalty);
  }

  @Override
  public boolean begin(List<Visit> start) {
    if (!start.isEmpty()) {
      week.load(start, true);
    } else if (!rebuilder.construct(mostPenalty, timeIsUp)) {
      return false;
    }
    keep();
    return true;
  }

  @Override
  public boolean step(double progress) {
    double before = week.cost(penalty);
    double temperature = scale * HOT * StrictMath.pow(COLD / HOT, progress);
    double threshold = before - temperature * StrictMath.log(1 - random.nextDouble());
    rebuilder.change(penalty);
    if (week.cost(penalty) < threshold + POLISH_MARGIN * scale) {
      rebuilder.polish(penalty);
    }
    if (week.cost(penalty) < threshold) {
      keep();
    } else {
      week.undo();
    }
    boolean moved = Math.abs(week.cost(penalty) - before) > 1e-6 * scale;
    if (++steps % ((long) FLOW_STEPS_PER_SITE * week.needs.sites) == 0) {
      quantities.optimise(penalty, timeIsUp);
      keep();
    }
    penalty *= 1 + PENALTY_STEP * (week.overload > 0 ? FEASIBLE_SHARE : FEASIBLE_SHARE - 1);
    penalty = Math.max(leastPenalty, Math.min(mostPenalty, penalty));
    return moved;
  }

  @Override
  public double energy() {
    return week.cost(penalty);
  }

  @Override
  public Optional<Find> takeFind() {
    Optional<Find> taken = find;
    find = Optional.empty();
    return taken;
  }

  @Override
  public void follow(DailyWalk leader) {
    week.load(leader.week.toPlan(), false);
    penalty = leader.penalty;
  }

  private void keep() {
    week.commit();
    if (week.overload == 0 && week.cost() < bestCost - 1e-7 * scale) {
      bestCost = week.cost();
      find = Optional.of(new Find(week.toPlan(), bestCost, 0));
    }
  }
}
