package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Tank;

/**
 * What a tank's next visit would do in any gap. It holds until the forecast moves on.
 *
 * @param wantedSupply the supply that the tank needs for the rest of the plan, beside its pins
 * @param from the first time at which it may start; for a late visit, once the tank is low
 * @param to the last such time
 */
record NextVisit(
    Forecast forecast,
    Style style,
    double wantedSupply,
    double leastDrop,
    double from,
    double to,
    boolean late)
    implements Gaps.Rating {
  /**
   * Being a full drop late costs as much as this many visits, so the earliest gap nearly always
   * wins.
   */
  private static final double LATENESS = 100;

  /** The same visit after the tank has run low, and has room for the minimum drop. */
  NextVisit lateBetween(double deadline, double until) {
    Tank tank = forecast.tank;
    double drop = Math.min(tank.capacity(), tank.minimumDrop() + tank.rounding());
    double hasRoom = tank.usage().reaches(forecast.supply + drop - tank.capacity());
    return new NextVisit(
        forecast, style, wantedSupply, leastDrop, Math.max(deadline, hasRoom), until, true);
  }

  Gaps.Wanted wanted() {
    double mostDrop = Math.min(style.largestDrop(), forecast.tank.capacity());
    double rest = late ? 0 : style.costOfRest(wantedSupply - forecast.supply - mostDrop);
    return new Gaps.Wanted(
        forecast.customer,
        from,
        to,
        leastDrop,
        rest - style.worth() * mostDrop,
        style.stopsApart());
  }

  @Override
  public double of(double detour, double arrival, double leaveBy, double spare) {
    double time = time(arrival, leaveBy, spare);
    if (time == Double.POSITIVE_INFINITY) {
      return Double.POSITIVE_INFINITY;
    }
    Tank tank = forecast.tank;
    double used = tank.usage().upTo(time);
    double quantity = quantity(time, used, leaveBy, spare);
    double lacking = wantedSupply - forecast.supplyAt(time, used);
    double least = late ? Math.max(tank.minimumDrop(), Math.min(leastDrop, lacking)) : leastDrop;
    if (quantity <= 0 || quantity < least) {
      return Double.POSITIVE_INFINITY;
    }
    double rating = detour + style.costOfRest(lacking - quantity) - style.worth() * quantity;
    return late
        ? rating
            + LATENESS * style.visitCost() * (used - tank.usage().upTo(from)) / style.fullDrop()
        : rating;
  }

  /** When service starts in a gap; infinity if it cannot. */
  double time(double arrival, double leaveBy, double spare) {
    Tank tank = forecast.tank;
    double first = tank.hours().firstFrom(Duty.later(arrival, from));
    double latest = Math.min(to, leaveBy - tank.serviceTime(leastDrop));
    if (first > latest) {
      return Double.POSITIVE_INFINITY;
    }
    if (late) {
      return first;
    }
    // In time, the later the visit, the more fits.
    double most = Math.min(Math.min(spare, style.largestDrop()), style.fullDrop());
    return Duty.later(
        first, tank.hours().lastUntil(Math.min(latest, leaveBy - tank.serviceTime(most))));
  }

  /** What it leaves at a time, by which the tank has used so much. */
  double quantity(double time, double used, double leaveBy, double spare) {
    Tank tank = forecast.tank;
    double quantity = Math.min(Math.min(spare, style.largestDrop()), forecast.room(time, used));
    if (style.worth() == 0) {
      double lacking = wantedSupply - forecast.supplyAt(time, used);
      quantity = Math.min(quantity, Math.max(lacking, tank.minimumDrop()));
    }
    return tank.unitService() > 0
        ? Math.min(quantity, (leaveBy - time - tank.fixedService()) / tank.unitService())
        : quantity;
  }

  /**
   * The visit with its window. A late one is held to its time, on which the shortfall depends. Any
   * other may come from when it fits until the tank would run low, before or after a pin.
   */
  Call call(double time, double quantity) {
    Tank tank = forecast.tank;
    double used = tank.usage().upTo(time);
    double supply = forecast.supplyAt(time, used) + forecast.pinnedBy(time) + quantity;
    double opens = time;
    double closes = time;
    if (!late) {
      int span = tank.hours().begunBy(time);
      double fits = tank.usage().reaches(supply - tank.capacity());
      opens =
          Math.min(
              time, Math.max(Math.max(fits, forecast.fixedUntil), tank.hours().starts()[span]));
      closes = Math.min(to, tank.hours().ends()[span]);
    }
    return new Call(
        forecast.customer, quantity, opens, closes, tank.serviceTime(quantity), supply, false);
  }
}
