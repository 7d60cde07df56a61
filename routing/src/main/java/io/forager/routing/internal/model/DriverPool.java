package io.forager.routing.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds drivers for the trips of a plan that names none, in order of time and without search. */
final class DriverPool {
  private final TimedInstance instance;
  private final double slack;
  private final List<List<Trip>> booked;

  /** How well a driver suits a trip, the best first. */
  private enum Fit {
    GOES_ON_WITH_THE_TRUCK,
    FREE,
    OVERWORKED,
    BUSY,
    OFF_SHIFT
  }

  DriverPool(TimedInstance instance) {
    this.instance = instance;
    slack = instance.timeRounding();
    booked = Stream.<List<Trip>>generate(ArrayList::new).limit(instance.drivers().size()).toList();
  }

  void book(Trip trip) {
    booked.get(trip.driver()).add(trip);
  }

  /** Of one trip as each possible driver would drive it, books the one that suits best. */
  Optional<Trip> bookBest(List<Trip> options) {
    Optional<Trip> best =
        options.stream()
            .min(
                Comparator.comparing(this::fit)
                    // A driver who may take other trucks is kept for those.
                    .thenComparingInt(trip -> driver(trip).trucks().cardinality()));
    best.ifPresent(this::book);
    return best;
  }

  private Fit fit(Trip trip) {
    Driver driver = driver(trip);
    int shift = driver.shifts().begunBy(trip.departure() + slack);
    if (trip.departure() < driver.shifts().starts()[shift] - slack
        || trip.back() > driver.shifts().ends()[shift] + slack) {
      return Fit.OFF_SHIFT;
    }
    double driving = trip.driving();
    boolean rested = true;
    boolean goesOn = false;
    for (Trip other : booked.get(trip.driver())) {
      double apart = Math.max(trip.departure() - other.back(), other.departure() - trip.back());
      boolean restBetween = apart >= driver.rest() - slack;
      boolean stillAway = other.origin() != Geography.DEPOT && trip.departure() < other.departure();
      if (apart < -slack || stillAway) {
        return Fit.BUSY;
      } else if (driver.shifts().begunBy(other.departure() + slack) != shift) {
        rested &= restBetween;
      } else if (driver.rest() == 0 || !restBetween) {
        driving += other.driving();
        goesOn |= other.truck() == trip.truck();
      }
    }
    if (!rested || driving > driver.longestDriving() + slack) {
      return Fit.OVERWORKED;
    }
    return goesOn ? Fit.GOES_ON_WITH_THE_TRUCK : Fit.FREE;
  }

  private Driver driver(Trip trip) {
    return instance.drivers().get(trip.driver());
  }
}
