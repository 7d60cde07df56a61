package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.TankHistory;

/**
 * How one customer is planned this time. It is drawn anew for each try, so that tries differ.
 *
 * @param fullDrop the most that a visit can usefully leave
 * @param largestDrop the most that a visit leaves this time
 * @param smallestDrop what a visit leaves even if less is needed, as far as it can
 * @param visitCost the guessed cost of a visit that is not yet planned
 * @param worth what a unit delivered earns; if 0, only what is needed is delivered
 * @param rationed whether the tank gets only what keeps it wet, and nothing for its reserves
 * @param stopsApart whether a truck must go elsewhere between two of its visits
 */
record DropPolicy(
    double fullDrop,
    double largestDrop,
    double smallestDrop,
    double visitCost,
    double worth,
    boolean rationed,
    boolean stopsApart) {
  DropPolicy withStopsApart() {
    return new DropPolicy(fullDrop, largestDrop, smallestDrop, visitCost, worth, rationed, true);
  }

  /** The guessed cost of delivering this much on further visits. */
  double costOfRest(double quantity) {
    double visits = quantity / fullDrop;
    return visits > TankHistory.ROUNDING
        ? visitCost * (visits + Math.ceil(visits - TankHistory.ROUNDING)) / 2
        : 0;
  }
}
