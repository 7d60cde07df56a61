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
 * avoid. A dry tank costs many times that price.
 */
final class TimedWalk implements Walk<TimedWalk> {
  /** Temperatures, in typical legs. */
  private static final double HOT = 2;

  private static final double COLD = 0.04;

  /**
   * In typical legs. Of two plans that are equally long, people prefer the one with fewer stops.
   */
  private static final double STOP_COST = 0.03;

  /** The share by which the price of shortfall rises or falls in a step. */
  private static final double PENALTY_STEP = 0.002;

  /** The least price of lacking a mean tank, in typical legs. */
  private static final double LEAST_PENALTY = 25;

  /** A price's ceiling is this many times its least at first, and so many more at the end. */
  private static final double FIRST_CEILING = 10;

  private static final double LAST_CEILING = 1e4;

  /** Ceilings rise with this power of the progress: late, so that a hard shortfall is annealed. */
  private static final int CEILING_POWER = 8;

  /** Between walks, a truck outweighs this many legs for each site, so more than any cost. */
  private static final double TRUCK_WEIGHT = 1e3;

  /** Between walks, what the best plan lacks outweighs the cost by this factor on its price. */
  private static final double LACK_WEIGHT = 1e6;

  /** Changes below these shares of a typical leg and of the objective are rounding. */
  private static final double COST_ROUNDING = 1e-6;

  private static final double OBJECTIVE_ROUNDING = 1e-10;

  final Roster roster;
  private final TimedInstance instance;
  private final Replanner replanner;
  private final RandomGenerator random;
  private final BooleanSupplier timeIsUp;
  private final boolean ratio;
  private final double scale;
  private final double leastPenalty;

  /** How much higher the price must be able to climb before the smallest tank is worth a trip. */
  private final double tankSpread;

  private final boolean hasReserves;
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
    double smallestTank = roster.rounding / TankHistory.ROUNDING;
    tankSpread = smallestTank > 0 ? Math.max(1, meanTank / smallestTank / FIRST_CEILING) : 1;
    hasReserves = instance.tanks().stream().anyMatch(Tank::hasReserve);
    floor = Arrays.stream(unavoidable).sum();
    leastPenalty = LEAST_PENALTY * scale / meanTank;
    penalty = FIRST_CEILING * leastPenalty;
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
    if (downsizing.review(progress, floor)) {
      keep();
    }
    if (ratio) {
      replanner.reward =
          roster.delivered > roster.rounding ? roster.distance / roster.delivered : leastPenalty;
    }
    double rise = LAST_CEILING * StrictMath.pow(progress, CEILING_POWER);
    double temperature = scale * HOT * StrictMath.pow(COLD / HOT, progress);
    double runningBefore = runningCost();
    double lackBefore = lack(roster, FIRST_CEILING + rise);
    double allowance = -temperature * StrictMath.log(1 - random.nextDouble());
    replanner.change();
    // Each part is subtracted on its own, since a large lack that stays would drown the distance.
    double change =
        runningCost() - runningBefore + penalty * (lack(roster, FIRST_CEILING + rise) - lackBefore);
    boolean accepted = roster.feasible && (change < allowance || roster.compareLack(best) < 0);
    if (accepted) {
      keep();
    } else {
      roster.undo();
    }
    penalty *= 1 + (roster.lacksMoreThan(floor) ? PENALTY_STEP : -PENALTY_STEP);
    double ceiling = leastPenalty * (FIRST_CEILING + tankSpread * rise);
    penalty = Math.max(leastPenalty, Math.min(penalty, ceiling));
    return accepted && Math.abs(change) > COST_ROUNDING * scale;
  }

  @Override
  public double energy() {
    double cost =
        ratio
            ? -scale * objective(roster) * roster.shortfalls.length
            : roster.distance + roster.fixedCost;
    double fleet =
        instance.rules().aim() == Aim.FLEET
            ? TRUCK_WEIGHT * scale * roster.shortfalls.length * best.trucksUsed
            : 0;
    double lack =
        FIRST_CEILING * lack(roster, FIRST_CEILING) + LACK_WEIGHT * lack(best, LAST_CEILING);
    return cost + fleet + leastPenalty * lack;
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

  private double runningCost() {
    double cost =
        ratio
            ? roster.distance - replanner.reward * roster.delivered
            : roster.distance + roster.fixedCost;
    return cost + STOP_COST * scale * roster.stops;
  }

  /** The shortfall with a further weight on dry tanks, unless all shortfall is of that kind. */
  private double lack(Roster plan, double dryWeight) {
    return plan.shortfall + (hasReserves ? dryWeight * plan.shortage : 0);
  }

  private double objective(Roster plan) {
    return instance.objective(plan.distance, plan.fixedCost, plan.trucksUsed, plan.delivered, 0);
  }

  private void keep() {
    roster.commit();
    int lack = roster.compareLack(best);
    double gain = instance.rules().aim().sense().cost(objective(best) - objective(roster));
    if (lack < 0 || (lack == 0 && gain > OBJECTIVE_ROUNDING * Math.abs(objective(best)))) {
      best.copyFrom(roster);
      improved = true;
    }
  }
}
