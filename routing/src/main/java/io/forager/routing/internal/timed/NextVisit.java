package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Steps;
import io.forager.routing.internal.model.Tank;

/**
 * What a tank's next visit would do in any gap. It holds until the forecast moves on.
 *
 * @param wantedSupply the supply that the tank needs for the rest of the plan, beside its pins
 * @param leastLoad the least that it leaves if it is in time
 * @param from the first time at which it may start; for a late visit, once the tank is low
 * @param leastExtra the least that its rating adds to a detour
 */
record NextVisit(
    Forecast forecast,
    DropPolicy policy,
    double wantedSupply,
    double leastLoad,
    double from,
    double to,
    boolean late,
    double leastExtra)
    implements Gaps.Wanted {
  /**
   * Being a full drop late costs as much as this many visits, so the earliest gap nearly always
   * wins.
   */
  private static final double LATENESS = 100;

  /** A visit that comes before the tank runs low. */
  static NextVisit inTime(
      Forecast forecast, DropPolicy policy, double wantedSupply, double leastDrop, double to) {
    double mostDrop = Math.min(policy.largestDrop(), forecast.tank.capacity());
    double extra =
        policy.costOfRest(wantedSupply - forecast.supply - mostDrop) - policy.worth() * mostDrop;
    return new NextVisit(forecast, policy, wantedSupply, leastDrop, forecast.now, to, false, extra);
  }

  /** The same visit after the tank has run low, and has room for the minimum drop. */
  NextVisit lateBetween(double deadline, double until) {
    Tank tank = forecast.tank;
    double least = Math.max(tank.minimumDrop(), tank.steps().quantity());
    double drop = Math.min(tank.capacity(), least + tank.rounding());
    double first = Math.max(deadline, tank.fitsFrom(forecast.supply + drop));
    double extra = -policy.worth() * Math.min(policy.largestDrop(), tank.capacity());
    return new NextVisit(forecast, policy, wantedSupply, leastLoad, first, until, true, extra);
  }

  @Override
  public int customer() {
    return forecast.customer;
  }

  @Override
  public double ampleLoad() {
    double most = Duty.sooner(policy.largestDrop(), forecast.tank.capacity());
    double lacking = wantedSupply - forecast.supply + forecast.tank.steps().quantity();
    return policy.worth() > 0
        ? most
        : Duty.sooner(most, Duty.later(lacking, policy.smallestDrop()));
  }

  @Override
  public boolean standsApart() {
    return policy.stopsApart();
  }

  @Override
  public double rate(Gap gap) {
    double time = time(gap);
    if (time == Double.POSITIVE_INFINITY) {
      return Double.POSITIVE_INFINITY;
    }
    Tank tank = forecast.tank;
    double used = tank.usedBefore(time);
    double quantity = quantity(gap, time, used);
    double lacking = wantedSupply - forecast.supplyAt(time, used);
    double least = late ? Math.max(tank.minimumDrop(), Math.min(leastLoad, lacking)) : leastLoad;
    if (quantity <= 0 || quantity < least) {
      return Double.POSITIVE_INFINITY;
    }
    double rating =
        gap.cost(forecast.customer, time, tank.serviceTime(quantity))
            + policy.costOfRest(lacking - quantity)
            - policy.worth() * quantity;
    return late
        ? rating
            + LATENESS * policy.visitCost() * (used - tank.usedBefore(from)) / policy.fullDrop()
        : rating;
  }

  /** When service starts in a gap; infinity if it cannot. */
  double time(Gap gap) {
    Tank tank = forecast.tank;
    double first = gap.firstStart(from, tank.hours());
    double slack = gap.duty.slack;
    if (first > to + slack || gap.timeLeft(first) + slack < tank.serviceTime(leastLoad)) {
      return Double.POSITIVE_INFINITY;
    }
    if (late) {
      return first;
    }
    // In time, the later the visit, the more fits.
    double service =
        tank.serviceTime(Math.min(Math.min(gap.spare, policy.largestDrop()), policy.fullDrop()));
    double cheap = tank.steps().timeDown(gap.lastCheapStart(forecast.customer, first, service));
    if (cheap < to) {
      double time = Duty.later(first, gap.lastStart(cheap, service, tank.hours()));
      if (forecast.room(time, tank.usedBefore(time)) >= leastLoad) {
        return time;
      }
    }
    return Duty.later(first, gap.lastStart(to, service, tank.hours()));
  }

  /** What it leaves at a time, by which the tank has used so much. */
  double quantity(Gap gap, double time, double used) {
    Tank tank = forecast.tank;
    Steps steps = tank.steps();
    double most = Math.min(Math.min(gap.spare, policy.largestDrop()), forecast.room(time, used));
    if (tank.unitService() > 0) {
      most = Math.min(most, (gap.timeLeft(time) - tank.fixedService()) / tank.unitService());
    }
    if (policy.worth() > 0) {
      return steps.quantityDown(most);
    }
    double lacking = steps.quantityUp(wantedSupply - forecast.supplyAt(time, used));
    return Math.min(steps.quantityDown(most), Math.max(lacking, policy.smallestDrop()));
  }
}
