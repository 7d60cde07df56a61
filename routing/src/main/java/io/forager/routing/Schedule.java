package io.forager.routing;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.routing.internal.model.Geography;
import io.forager.routing.internal.model.Itinerary;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Trip;
import io.forager.routing.internal.model.Visit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plan for either problem: stops, each truck's in the order driven. The last return to the depot,
 * by day each day's, is implied. Immutable.
 */
public final class Schedule {
  private final List<Stop> stops;

  private Schedule(List<Stop> stops) {
    this.stops = List.copyOf(stops);
  }

  /** Starts a plan of your own, to price or to continue from. */
  public static Builder builder() {
    return new Builder();
  }

  /** All stops. */
  public List<Stop> stops() {
    return stops;
  }

  /** One truck's stops. */
  public List<Stop> stops(String truck) {
    return stops.stream().filter(stop -> stop.truck().equals(truck)).toList();
  }

  static Schedule of(List<Visit> visits, Geography geography, Ids trucks) {
    return new Schedule(
        visits.stream()
            .map(
                visit ->
                    new Stop(
                        trucks.get(visit.truck()),
                        geography.ids().get(visit.site()),
                        visit.time(),
                        visit.quantity()))
            .toList());
  }

  List<Visit> visits(Geography geography, Ids trucks) {
    return stops.stream()
        .map(
            stop ->
                new Visit(
                    trucks.indexOf(stop.truck()),
                    geography.ids().indexOf(stop.site()),
                    Require.nonNegative("the day of a stop", stop.time()),
                    stop.quantity()))
        .toList();
  }

  /** A plan in continuous time as it is driven, by truck. */
  static Schedule of(TimedInstance instance, Itinerary itinerary) {
    List<Stop> stops = new ArrayList<>();
    for (Trip trip : itinerary.trips()) {
      for (Trip.Stop stop : trip.stops()) {
        Visit visit = stop.visit();
        stops.add(
            new Stop(
                instance.truckIds().get(visit.truck()),
                instance.geography().ids().get(visit.site()),
                visit.time(),
                visit.quantity(),
                visit.driver() == Visit.ANY_DRIVER
                    ? instance.driverOf(trip).orElse(null)
                    : instance.driverIds().get(visit.driver()),
                new Stop.Timing(stop.arrival(), stop.departure(), stop.load(), visit.dutyStart())));
      }
    }
    return new Schedule(stops);
  }

  /** Its stops in a problem in continuous time. Drivers count only if that has any. */
  List<Visit> visits(TimedInstance instance) {
    return stops.stream()
        .map(
            stop ->
                new Visit(
                    instance.truckIds().indexOf(stop.truck()),
                    instance.geography().ids().indexOf(stop.site()),
                    stop.time(),
                    stop.quantity(),
                    stop.driver()
                        .filter(driver -> instance.hasDrivers())
                        .map(instance.driverIds()::indexOf)
                        .orElse(Visit.ANY_DRIVER),
                    stop.dutyStart()))
        .toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Schedule schedule && stops.equals(schedule.stops);
  }

  @Override
  public int hashCode() {
    return stops.hashCode();
  }

  @Override
  public String toString() {
    return stops.toString();
  }

  /** Collects stops. */
  public static final class Builder {
    private final List<Stop> stops = new ArrayList<>();

    private Builder() {}

    /** A truck's next stop, at a time or on a day. A stop at the depot ends a trip. */
    public Builder stop(String truck, String site, double time, double quantity) {
      stops.add(
          new Stop(
              truck,
              site,
              Require.nonNegative("the time of a stop", time),
              Require.nonNegative("the quantity of a stop", quantity)));
      return this;
    }

    /** In continuous time: a truck's next stop, whose time the problem works out. */
    public Builder stop(String truck, String site, double quantity) {
      stops.add(
          new Stop(
              truck, site, Double.NaN, Require.nonNegative("the quantity of a stop", quantity)));
      return this;
    }

    /** Names the driver of the last stop, and so of its trip. Without one, a free one is taken. */
    public Builder drivenBy(String driver) {
      if (stops.isEmpty()) {
        throw new InputException(
            "driver " + Words.quote(driver) + " comes before any stop; give the stop first");
      }
      Stop last = stops.remove(stops.size() - 1);
      stops.add(
          new Stop(
              last.truck(),
              last.site(),
              last.time(),
              last.quantity(),
              driver,
              Stop.Timing.UNKNOWN));
      return this;
    }

    /** Builds the plan. */
    public Schedule build() {
      return new Schedule(stops);
    }
  }
}
