package io.forager.routing;

import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Require;
import io.forager.routing.internal.model.Network;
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

  static Schedule of(List<Visit> visits, Network network, Ids trucks) {
    return new Schedule(
        visits.stream()
            .map(
                visit ->
                    new Stop(
                        trucks.get(visit.truck()),
                        network.ids().get(visit.site()),
                        visit.time(),
                        visit.quantity()))
            .toList());
  }

  List<Visit> visits(Network network, Ids trucks) {
    return stops.stream()
        .map(
            stop ->
                new Visit(
                    trucks.indexOf(stop.truck()),
                    network.ids().indexOf(stop.site()),
                    stop.time(),
                    stop.quantity()))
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

    /** A truck's next stop, at a time or on a day. A stop at the depot is a reload. */
    public Builder stop(String truck, String site, double time, double quantity) {
      stops.add(
          new Stop(
              truck,
              site,
              Require.nonNegative("the time of a stop", time),
              Require.nonNegative("the quantity of a stop", quantity)));
      return this;
    }

    /** Builds the plan. */
    public Schedule build() {
      return new Schedule(stops);
    }
  }
}
