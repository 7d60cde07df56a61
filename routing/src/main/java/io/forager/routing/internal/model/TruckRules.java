package io.forager.routing.internal.model;

import io.forager.core.internal.check.Words;

/** Checks one truck's trips: its times, shifts and loads, and what each site asks of a stop. */
final class TruckRules {
  private static final int LOAD_DIGITS = 6;

  private final TimedInstance instance;
  private final Itinerary itinerary;
  private final Violations violations;
  private final int index;
  private final Truck truck;
  private final double slack;

  /** The load after the last loading, by which rounding in the load is judged. */
  private double loaded;

  TruckRules(TimedInstance instance, Itinerary itinerary, Violations violations, int index) {
    this.instance = instance;
    this.itinerary = itinerary;
    this.violations = violations;
    this.index = index;
    truck = instance.trucks().get(index);
    slack = instance.timeRounding();
    loaded = truck.load();
  }

  void check() {
    double free = truck.time();
    for (Trip trip : itinerary.tripsOf(index)) {
      double shiftEnd =
          trip.origin() == Geography.DEPOT
              ? checkDeparture(trip, free)
              : Math.max(truck.shifts().ends()[truck.firstShift()], instance.firstHome(truck));
      double home = trip.back();
      for (Trip.Stop stop : trip.stops()) {
        checkStop(stop, itinerary.breaksOn(trip));
        free = stop.departure();
        home = Math.max(home, stop.visit().time());
      }
      if (home > shiftEnd + slack) {
        violations.add(
            "%s is back at %s, after its shift ends at %s"
                .formatted(
                    instance.truckName(index), violations.time(home), violations.time(shiftEnd)));
      }
    }
  }

  /** Checks that the truck can set out for a trip's first stop, and returns its shift's end. */
  private double checkDeparture(Trip trip, double free) {
    Trip.Stop first = trip.stops().get(0);
    int shift = shiftOfTrip(trip.departure(), first.visit().time());
    double ready = Math.max(free, truck.shifts().starts()[shift]);
    if (trip.departure() < ready - slack) {
      double arrival = itinerary.breaksOn(trip).after(ready, first.driving());
      violations.add(
          first.visit(),
          first.visit().time() < arrival - slack
              ? "cannot be there before " + violations.time(arrival)
              : "cannot have left the depot before " + violations.time(ready));
    }
    return truck.shifts().ends()[shift];
  }

  /** The last shift in which a trip can leave or, if that is over on arrival, the one then. */
  private int shiftOfTrip(double departure, double arrival) {
    Spans shifts = truck.shifts();
    int shift = shifts.begunBy(departure + slack);
    return arrival <= shifts.ends()[shift] + slack ? shift : shifts.begunBy(arrival + slack);
  }

  private void checkStop(Trip.Stop stop, Breaks breaks) {
    Visit visit = stop.visit();
    Site site = instance.site(visit.site());
    if (visit.time() < stop.arrival() - slack) {
      violations.add(visit, "cannot be there before " + violations.time(stop.arrival()));
    }
    if (!instance.rules().steps().hasTime(visit.time())) {
      violations.add(visit, "lies between two time steps");
    }
    if (!site.admits(index)) {
      violations.add(visit, "may not enter that site");
    }
    if (visit.site() != Geography.DEPOT && breaks.firstFreeFrom(visit.time()) > visit.time()) {
      violations.add(visit, "begins in a break");
    }
    if (site.isCustomer()) {
      checkDelivery(visit, stop.carried());
    } else {
      checkLoading(visit, stop.carried());
      loaded = site.isSource() ? stop.load() : loaded;
    }
  }

  private void checkLoading(Visit visit, double carried) {
    if (visit.site() == Geography.DEPOT && visit.quantity() > 0) {
      violations.add(
          visit,
          (instance.depotLoads() ? "is a reload" : "is a return") + ", so its quantity must be 0");
    } else if (carried + visit.quantity() > truck.capacity() * (1 + TankHistory.ROUNDING)) {
      violations.add(
          visit,
          "loads %s but has room for only %s"
              .formatted(
                  Words.number(visit.quantity()),
                  Words.number(truck.capacity() - carried, LOAD_DIGITS)));
    }
  }

  private void checkDelivery(Visit visit, double carried) {
    Tank tank = instance.tanks().get(visit.site());
    if (visit.quantity() > carried + TankHistory.ROUNDING * loaded) {
      wrongQuantity(visit, " but carries only " + Words.number(carried, LOAD_DIGITS));
    }
    if (visit.quantity() < tank.minimumDrop() * (1 - TankHistory.ROUNDING)) {
      boolean order = instance.site(visit.site()).kind() == Site.Kind.ORDER;
      wrongQuantity(
          visit,
          (order ? ", under the order of " : ", under the minimum drop of ")
              + Words.number(tank.minimumDrop()));
    }
    if (!tank.steps().hasQuantity(visit.quantity())
        && instance.pins().stream().noneMatch(pin -> instance.keeps(visit, pin))) {
      wrongQuantity(
          visit, ", no multiple of the quantity step " + Words.number(tank.steps().quantity()));
    }
    if (tank.hours().firstFrom(visit.time() - slack) > visit.time() + slack) {
      violations.add(visit, "finds it closed");
    }
    if (visit.time() >= instance.rules().horizon()) {
      violations.add(
          visit, "is not before the horizon, " + violations.time(instance.rules().horizon()));
    }
  }

  private void wrongQuantity(Visit visit, String reason) {
    violations.add(visit, "delivers " + Words.number(visit.quantity()) + reason);
  }
}
