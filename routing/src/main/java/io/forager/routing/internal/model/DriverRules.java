package io.forager.routing.internal.model;

import io.forager.core.internal.check.Words;
import java.util.List;

/** Checks who drives each trip, and each driver's shifts, driving time and rest. */
final class DriverRules {
  private static final int DURATION_DIGITS = 6;

  private final TimedInstance instance;
  private final Itinerary itinerary;
  private final Violations violations;
  private final double slack;

  DriverRules(TimedInstance instance, Itinerary itinerary, Violations violations) {
    this.instance = instance;
    this.itinerary = itinerary;
    this.violations = violations;
    slack = instance.timeRounding();
  }

  /** Checks the duties, which come by driver and time. */
  void check(List<List<Trip>> duties) {
    itinerary.trips().stream().filter(Trip::isDriven).forEach(this::checkTrip);
    for (int index = 0; index < duties.size(); index++) {
      List<Trip> duty = duties.get(index);
      checkDuty(duty);
      List<Trip> before = duties.get(Math.max(0, index - 1));
      if (index > 0 && before.get(0).driver() == duty.get(0).driver()) {
        checkPause(before.get(before.size() - 1), duty.get(0), driver(duty.get(0)).rest());
      }
    }
  }

  private void checkTrip(Trip trip) {
    if (trip.driver() == Visit.ANY_DRIVER) {
      violations.add(trip.stops().get(0).visit(), "has nobody who may drive it");
      return;
    }
    for (Trip.Stop stop : trip.stops()) {
      if (stop.visit().driver() != Visit.ANY_DRIVER && stop.visit().driver() != trip.driver()) {
        violations.add(stop.visit(), "is on a trip of " + name(trip) + ", who drives all of it");
      }
    }
    if (!driver(trip).trucks().get(trip.truck())) {
      violations.add(name(trip) + " may not drive " + instance.truckName(trip.truck()));
    }
    instance
        .awayWith(trip.driver())
        .filter(truck -> trip.departure() < truck.firstDeparture() - slack)
        .ifPresent(
            truck ->
                violations.add(
                    "%s sets out at %s but is still away, and becomes free only at %s"
                        .formatted(
                            name(trip),
                            violations.time(trip.departure()),
                            violations.time(truck.firstDeparture()))));
    double end = itinerary.shiftEnd(trip);
    if (trip.origin() != Geography.DEPOT) {
      end = Math.max(end, instance.firstHome(instance.trucks().get(trip.truck())));
    }
    if (trip.departure() < driver(trip).shifts().starts()[0] - slack || trip.back() > end + slack) {
      violations.add(
          "%s is out from %s to %s, which lies within no shift"
              .formatted(
                  name(trip), violations.time(trip.departure()), violations.time(trip.back())));
    }
  }

  private void checkDuty(List<Trip> duty) {
    Trip first = duty.get(0);
    for (int trip = 1; trip < duty.size(); trip++) {
      checkPause(duty.get(trip - 1), duty.get(trip), 0);
    }
    double driving = duty.stream().mapToDouble(Trip::driving).sum();
    double longest =
        first.origin() == Geography.DEPOT
            ? driver(first).longestDriving()
            : instance.longestFirstDriving(instance.trucks().get(first.truck()));
    if (driving > longest + slack) {
      violations.add(
          "%s drives for %s in the duty from %s, more than the longest driving time of %s"
              .formatted(
                  name(first),
                  Words.number(driving, DURATION_DIGITS),
                  violations.time(first.departure()),
                  Words.number(longest, DURATION_DIGITS)));
    }
  }

  private void checkPause(Trip earlier, Trip later, double rest) {
    double pause = later.departure() - earlier.back();
    String setsOut = name(later) + " sets out at " + violations.time(later.departure());
    if (pause < -slack) {
      violations.add(setsOut + " but is back only at " + violations.time(earlier.back()));
    } else if (pause < rest - slack) {
      violations.add(
          "%s after a rest of %s, under the %s that is due"
              .formatted(
                  setsOut,
                  Words.number(pause, DURATION_DIGITS),
                  Words.number(rest, DURATION_DIGITS)));
    }
  }

  private Driver driver(Trip trip) {
    return instance.drivers().get(trip.driver());
  }

  private String name(Trip trip) {
    return "driver " + Words.quote(instance.driverIds().get(trip.driver()));
  }
}
