package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Geography;
import io.forager.routing.internal.model.Tank;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Truck;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/**
 * Plans all visits of one customer, one after the other. Each takes the gap whose detour, plus a
 * guess for delivering the rest, is least; it comes late only if no gap is in time.
 */
final class Replenisher {
  private static final int MOST_VISITS = 2000;

  /**
   * A truck too small for a worthwhile drop is still sent if this many of its loads meet the need.
   */
  private static final double MOST_SMALL_LOADS = 200;

  /** The shares of tries with drops as large as can be, and with equal drops. */
  private static final double FULL_SHARE = 0.3;

  private static final double EVEN_SHARE = 0.3;

  /** In the other tries, drops are held to between this share of a full drop and all of it. */
  private static final double SMALLEST_LIMIT = 0.4;

  /** The guesses at a visit's cost and at a unit's worth are off by a factor between these. */
  private static final double LOW_COST_GUESS = 0.3;

  private static final double LOW_WORTH_GUESS = 0.5;
  private static final double HIGH_GUESS = 2;

  /** So that equal drops never leave a crumb for one more visit. */
  private static final double ROUNDED_UP = 1 + 1e-9;

  private final TimedPlan plan;
  private final TimedInstance instance;
  private final RandomGenerator random;
  private final Gaps gaps;
  private final Forecast forecast;
  private final Scales scales;
  private final double smallestTruck;
  private final double lastMoment;

  /** What came of looking for a visit. */
  private enum Added {
    NONE,
    VISIT,
    REPEATED_STOP
  }

  Replenisher(TimedPlan plan, Scales scales, Gaps gaps, RandomGenerator random) {
    this.plan = plan;
    this.scales = scales;
    this.gaps = gaps;
    this.random = random;
    instance = plan.instance;
    forecast = new Forecast(instance);
    smallestTruck = instance.trucks().stream().mapToDouble(Truck::capacity).min().orElseThrow();
    lastMoment = instance.lastMoment();
  }

  /** Draws how to plan a customer, when a unit delivered is worth about this reward. */
  DropPolicy drawPolicy(int customer, double reward, boolean rationed) {
    forecast.reset(customer);
    Tank tank = forecast.tank;
    double need = forecast.wantedSupply(!rationed) - tank.stock();
    double fullLoad = scales.fullLoads()[customer];
    // Lateness and the rest are measured in full drops, so these must not dwarf the need.
    double ample = need > 0 && reward == 0 ? need / Scales.LEAST_SHARE : fullLoad;
    double fullDrop = Math.min(scales.fullDrop(customer, tank), ample);
    double largestDrop = tank.steps().quantityUp(drawLargestDrop(need, fullDrop, fullLoad));
    double roundTrip =
        instance.geography().distances()[Geography.DEPOT][customer]
            + instance.geography().inbound()[Geography.DEPOT][customer];
    double visitCost =
        (scales.typicalLeg() + scales.perDistance() * roundTrip * fullDrop / fullLoad)
            * random.nextDouble(LOW_COST_GUESS, HIGH_GUESS);
    boolean earns = reward > 0 && !rationed && random.nextBoolean();
    double worth = earns ? reward * random.nextDouble(LOW_WORTH_GUESS, HIGH_GUESS) : 0;
    double least = Math.max(tank.minimumDrop(), tank.steps().quantity());
    // A plan that is meant to be driven, or that gains by quantity, leaves no crumbs.
    boolean generous = !rationed && (reward > 0 || tank.steps().quantity() > 0);
    return new DropPolicy(
        fullDrop,
        Math.max(largestDrop, least),
        generous ? Math.max(least, scales.worthwhileDrop(customer, tank)) : least,
        visitCost,
        worth,
        rationed,
        false);
  }

  /**
   * Plans the visits of a customer that has none but pinned ones, and says whether a truck now
   * stops there twice in a row.
   *
   * @param isTooDear whether the change can be given up after a visit
   */
  boolean replenish(int customer, DropPolicy policy, BooleanSupplier isTooDear) {
    forecast.reset(customer);
    boolean repeats = false;
    int visits = 0;
    while (policy.fullDrop() > 0 && visits < MOST_VISITS && plan.isFeasible()) {
      Added added = addVisit(policy);
      if (added != Added.NONE) {
        visits++;
        repeats |= added == Added.REPEATED_STOP;
        if (!repeats && isTooDear.getAsBoolean()) {
          plan.refuse();
        }
      } else if (!forecast.passPin()) {
        break;
      }
    }
    forecast.settle(plan.lacks);
    return repeats;
  }

  private double drawLargestDrop(double need, double fullDrop, double fullLoad) {
    double draw = random.nextDouble();
    if (draw < FULL_SHARE || need <= 0) {
      return fullLoad;
    }
    return draw < FULL_SHARE + EVEN_SHARE
        ? need / Math.ceil(need / fullDrop) * ROUNDED_UP
        : fullDrop * random.nextDouble(SMALLEST_LIMIT, 1);
  }

  /** Adds a visit if one is needed or pays. A late one comes before the next pin. */
  private Added addVisit(DropPolicy policy) {
    Tank tank = forecast.tank;
    double wantedSupply = forecast.wantedSupply(!policy.rationed());
    double deadline = forecast.deadline();
    double need = wantedSupply - forecast.supply;
    boolean needed = need > tank.rounding() && (deadline < lastMoment || tank.finalStock() > 0);
    if (!needed && policy.worth() == 0) {
      return Added.NONE;
    }
    double leastDrop = leastDrop(policy, needed ? need : Double.POSITIVE_INFINITY);
    NextVisit visit =
        NextVisit.inTime(forecast, policy, wantedSupply, leastDrop, Math.min(deadline, lastMoment));
    Gap gap = gaps.find(visit);
    if (gap != null) {
      return needed || gap.rating < 0 ? commit(visit, gap) : Added.NONE;
    }
    double until = Math.min(lastMoment, forecast.nextPinTime());
    if (!needed || deadline >= until) {
      return Added.NONE;
    }
    NextVisit late = visit.lateBetween(deadline, until);
    gap = gaps.find(late);
    return gap == null ? Added.NONE : commit(late, gap);
  }

  /** A drop is worth a stop if it is half of what is needed, or of the room that pins leave. */
  private double leastDrop(DropPolicy policy, double need) {
    Tank tank = forecast.tank;
    double room = forecast.mostSupplyForPinsAfter(Double.NEGATIVE_INFINITY) - forecast.supply;
    double open = room > tank.rounding() ? Math.min(need, room) : need;
    double worthwhile =
        Math.min(
            Scales.LEAST_SHARE * policy.fullDrop(),
            Math.max(smallestTruck, need / MOST_SMALL_LOADS));
    return Math.max(tank.minimumDrop(), tank.steps().quantityUp(Math.min(open / 2, worthwhile)));
  }

  private Added commit(NextVisit visit, Gap gap) {
    double time = visit.time(gap);
    double quantity = visit.quantity(gap, time, forecast.tank.usedBefore(time));
    Call call = forecast.visit(time, quantity, visit.to(), visit.late());
    boolean repeats =
        gaps.insert(plan.changes.heldToDay(call, gap.duty.truck, time, forecast.tank.steps()));
    return repeats ? Added.REPEATED_STOP : Added.VISIT;
  }
}
