package io.forager.routing.internal.timed;

import io.forager.core.Sense;
import io.forager.routing.internal.model.Aim;
import io.forager.routing.internal.model.Tank;
import io.forager.routing.internal.model.TankHistory;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Visit;
import io.forager.routing.internal.search.Neighbours;
import io.forager.routing.internal.search.Walk;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/**
 * Anneals a plan in continuous time, with shortfall at a price that rises while there is any to
 * avoid.
 */
final class TimedWalk implements Walk<TimedWalk> {
  /** Temperatures, in typical legs. */
  private static final double HOT = 2;

  private static final double COLD = 0.04;

  /**
   * In typical legs. Of two plans that are equally long, people prefer the one with fewer stops.
   */
  private static final double STOP_COST = 0.03;

  private static final double PENALTY_STEP = 0.002;
  private static final double LEAST_PENALTY = 25;

  final Roster roster;
  private final TimedInstance instance;
  private final Replanner replanner;
  private final RandomGenerator random;
  private final BooleanSupplier timeIsUp;
  private final boolean ratio;
  private final double scale;
  private final double leastPenalty;
  private final double rounding;
  private final double floor;
  private final Roster best;
  private final Downsizing downsizing;
  private double penalty;
  private boolean improved;

  TimedWalk(
      TimedInstance instance,
      Neighbours neighbours,
      double[] unavoidable,
      RandomGenerator random,
      BooleanSupplier timeIsUp) {
    this.instance = instance;
    this.random = random;
    this.timeIsUp = timeIsUp;
    roster = Rosters.pinned(instance);
    best = new Roster(instance);
    best.copyFrom(roster);
    replanner = new Replanner(roster, neighbours, unavoidable, random);
    ratio = instance.rules().aim().sense() == Sense.MAX;
    downsizing = new Downsizing(roster, best, replanner, random);
    scale = neighbours.typicalLeg();
    double meanTank =
        Math.max(
            1e-9, instance.tanks().stream().mapToDouble(Tank::capacity).average().orElseThrow());
    rounding = TankHistory.ROUNDING * meanTank;
    floor = Arrays.stream(unavoidable).sum() + rounding;
    leastPenalty = LEAST_PENALTY * scale / meanTank;
    penalty = 10 * leastPenalty;
  }

  @Override
  public boolean begin(List<Visit> start) {
    Roster given = Rosters.of(instance, start);
    if (!start.isEmpty() && given.feasible) {
      roster.copyFrom(given);
    } else {
      replanner.construct(timeIsUp);
    }
    keep();
    return true;
  }

  @Override
  public boolean step(double progress) {
    if (downsizing.review(progress, floor, rounding)) {
      keep();
    }
    replanner.replenisher.reward =
        ratio && roster.delivered > rounding
            ? roster.distance / roster.delivered
            : ratio ? leastPenalty : 0;
    double temperature = scale * HOT * StrictMath.pow(COLD / HOT, progress);
    double before = cost();
    double threshold = before - temperature * StrictMath.log(1 - random.nextDouble());
    replanner.change();
    if (roster.feasible && (cost() < threshold || roster.shortfall < best.shortfall - rounding)) {
      keep();
    } else {
      roster.undo();
    }
    boolean moved = Math.abs(cost() - before) > 1e-6 * scale;
    penalty *= 1 + (roster.shortfall > floor ? PENALTY_STEP : -PENALTY_STEP);
    // The ceiling rises late, so that a shortfall that is hard to remove is annealed too.
    penalty =
        Math.max(
            leastPenalty,
            Math.min(penalty, leastPenalty * (10 + 1e4 * StrictMath.pow(progress, 8))));
    return moved;
  }

  @Override
  public double energy() {
    double cost =
        ratio
            ? -scale * objective(roster) * roster.shortfalls.length
            : roster.distance + roster.fixedCost;
    double fleet =
        instance.rules().aim() == Aim.FLEET
            ? 1e3 * scale * roster.shortfalls.length * best.trucksUsed
            : 0;
    return cost + fleet + leastPenalty * (10 * roster.shortfall + 1e6 * best.shortfall);
  }

  @Override
  public Optional<Find> takeFind() {
    boolean fresh = improved;
    improved = false;
    return fresh
        ? Optional.of(new Find(best.toPlan(), objective(best), best.shortfall))
        : Optional.empty();
  }

  @Override
  public void follow(TimedWalk leader) {
    roster.copyFrom(leader.roster);
    best.copyFrom(leader.best);
    penalty = leader.penalty;
    downsizing.follow(leader.downsizing);
  }

  private double cost() {
    double running =
        ratio
            ? roster.distance - replanner.replenisher.reward * roster.delivered
            : roster.distance + roster.fixedCost;
    return running + STOP_COST * scale * roster.stops + penalty * roster.shortfall;
  }

  private double objective(Roster plan) {
    return instance.objective(plan.distance, plan.fixedCost, plan.trucksUsed, plan.delivered, 0);
  }

  private void keep() {
    roster.commit();
    roster.recount();
    double excess = roster.shortfall - best.shortfall;
    if (excess < -rounding
        || (excess <= rounding
            && instance.rules().aim().sense().cost(objective(roster) - objective(best))
                < -1e-10 * Math.abs(objective(best)))) {
      best.copyFrom(roster);
      improved = true;
    }
  }
}
