package io.forager.routing.internal.model;

import java.util.List;

/**
 * A truck's way from the depot, or from where it becomes free, back to the depot.
 *
 * @param driver {@link Visit#ANY_DRIVER} if nobody may drive the truck
 * @param load what is on board at the departure
 * @param stops the last is at the depot, unless it is the truck's last trip
 */
public record Trip(
    int truck,
    int driver,
    int origin,
    double departure,
    double back,
    double load,
    double distance,
    double driving,
    List<Stop> stops) {
  /**
   * A visit as it is driven.
   *
   * @param driving the time of the leg before it
   * @param carried the load on arrival
   * @param load the load on leaving
   */
  public record Stop(
      Visit visit, double driving, double arrival, double departure, double carried, double load) {}

  /** Whether the truck leaves the depot, and is not only filled there. */
  public boolean isDriven() {
    return origin != Geography.DEPOT || stops.get(0).visit().site() != Geography.DEPOT;
  }
}
