package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Network;
import io.forager.routing.internal.model.Tank;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Truck;
import java.util.random.RandomGenerator;

/**
 * Plans all visits of one customer, one after the other. Each takes the gap whose detour, plus a
 * guess for delivering the rest, is least; it comes late only if no gap is in time.
 */
final class Replenisher {
  private static final int MOST_VISITS = 2000;

  /** A smaller share of a full drop is not worth a stop, unless it is all that is needed. */
  private static final double LEAST_SHARE = 0.05;

  /** A truck too small for that share is still sent if this many of its loads meet the need. */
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

  private final Roster roster;
  private final TimedInstance instance;
  private final RandomGenerator random;
  private final Gaps gaps;
  private final Forecast forecast;
  private final double typicalLeg;
  private final double largestTruck;
  private final double smallestTruck;
  private final double lastMoment;

  /** What came of looking for a visit. */
  private enum Added {
    NONE,
    VISIT,
    REPEATED_STOP
  }

  Replenisher(Roster roster, double typicalLeg, RandomGenerator random) {
    this.roster = roster;
    this.typicalLeg = typicalLeg;
    this.random = random;
    instance = roster.instance;
    gaps = new Gaps(roster, random);
    forecast = new Forecast(instance);
    largestTruck = instance.trucks().stream().mapToDouble(Truck::capacity).max().orElseThrow();
    smallestTruck = instance.trucks().stream().mapToDouble(Truck::capacity).min().orElseThrow();
    lastMoment = instance.rules().horizon() - instance.timeRounding() / 10;
  }

  /** Draws how to plan a customer, when a unit delivered is worth about this reward. */
  Style drawStyle(int customer, double reward, boolean rationed) {
    forecast.reset(customer);
    Tank tank = forecast.tank;
    double usable = Math.max(tank.capacity() - tank.safetyStock(), LEAST_SHARE * tank.capacity());
    double need = forecast.wantedSupply(!rationed) - tank.stock();
    // Lateness and the rest are measured in full drops, so these must not dwarf the need.
    double ample = need > 0 && reward == 0 ? need / LEAST_SHARE : usable;
    double fullDrop = Math.min(largestTruck, Math.min(usable, ample));
    double largestDrop = drawLargestDrop(need, fullDrop);
    double roundTrip =
        instance.network().distances()[Network.DEPOT][customer]
            + instance.network().inbound()[Network.DEPOT][customer];
    double visitCost =
        (typicalLeg + roundTrip * fullDrop / largestTruck)
            * random.nextDouble(LOW_COST_GUESS, HIGH_GUESS);
    boolean earns = reward > 0 && !rationed && random.nextBoolean();
    double worth = earns ? reward * random.nextDouble(LOW_WORTH_GUESS, HIGH_GUESS) : 0;
    return new Style(
        fullDrop, Math.max(largestDrop, tank.minimumDrop()), visitCost, worth, rationed, false);
  }

  /**
   * Plans the visits of a customer that has none but pinned ones, and says whether a truck now
   * stops there twice in a row.
   */
  boolean plan(int customer, Style style) {
    forecast.reset(customer);
    boolean repeats = false;
    int visits = 0;
    while (style.fullDrop() > 0 && visits < MOST_VISITS && roster.feasible) {
      Added added = addVisit(style);
      if (added != Added.NONE) {
        visits++;
        repeats |= added == Added.REPEATED_STOP;
      } else if (!forecast.passPin()) {
        break;
      }
    }
    forecast.settle(roster);
    return repeats;
  }

  private double drawLargestDrop(double need, double fullDrop) {
    double draw = random.nextDouble();
    if (draw < FULL_SHARE || need <= 0) {
      return largestTruck;
    }
    return draw < FULL_SHARE + EVEN_SHARE
        ? need / Math.ceil(need / fullDrop) * ROUNDED_UP
        : fullDrop * random.nextDouble(SMALLEST_LIMIT, 1);
  }

  /** Adds a visit if one is needed or pays. A late one comes before the next pin. */
  private Added addVisit(Style style) {
    Tank tank = forecast.tank;
    double wantedSupply = forecast.wantedSupply(!style.rationed());
    double deadline = forecast.deadline();
    double need = wantedSupply - forecast.supply;
    boolean needed = need > tank.rounding() && (deadline < lastMoment || tank.finalStock() > 0);
    if (!needed && style.worth() == 0) {
      return Added.NONE;
    }
    double leastDrop = leastDrop(style, needed ? need : Double.POSITIVE_INFINITY);
    NextVisit visit =
        new NextVisit(
            forecast,
            style,
            wantedSupply,
            leastDrop,
            forecast.now,
            Math.min(deadline, lastMoment),
            false);
    Gaps.Best gap = gaps.find(visit.wanted(), visit);
    if (gap != null) {
      return needed || gap.rating < 0 ? commit(visit, gap) : Added.NONE;
    }
    double until = Math.min(lastMoment, forecast.nextPinTime());
    if (!needed || deadline >= until) {
      return Added.NONE;
    }
    NextVisit late = visit.lateBetween(deadline, until);
    gap = gaps.find(late.wanted(), late);
    return gap == null ? Added.NONE : commit(late, gap);
  }

  /** A drop is worth a stop if it is half of what is needed, or of the room that pins leave. */
  private double leastDrop(Style style, double need) {
    Tank tank = forecast.tank;
    double room = forecast.mostSupplyForPinsAfter(Double.NEGATIVE_INFINITY) - forecast.supply;
    double open = room > tank.rounding() ? Math.min(need, room) : need;
    double worthwhile =
        Math.min(LEAST_SHARE * style.fullDrop(), Math.max(smallestTruck, need / MOST_SMALL_LOADS));
    return Math.max(tank.minimumDrop(), Math.min(open / 2, worthwhile));
  }

  private Added commit(NextVisit visit, Gaps.Best gap) {
    double time = visit.time(gap.arrival, gap.leaveBy, gap.spare);
    double quantity =
        visit.quantity(time, forecast.tank.usage().upTo(time), gap.leaveBy, gap.spare);
    boolean repeats = gaps.insert(visit.call(time, quantity));
    forecast.deliver(time, quantity);
    forecast.fixedUntil = visit.late() ? time : forecast.fixedUntil;
    return repeats ? Added.REPEATED_STOP : Added.VISIT;
  }
}
