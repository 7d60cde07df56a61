package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Network;
import io.forager.routing.internal.model.Tank;
import io.forager.routing.internal.model.Visit;

/**
 * A stop with the window in which its service may start.
 *
 * @param supply what the tank has had with it, starting stock included; NaN if it was given
 */
record Call(
    int site,
    double quantity,
    double opens,
    double closes,
    double service,
    double supply,
    boolean pinned) {
  static Call reload(double duration) {
    return new Call(
        Network.DEPOT,
        0,
        Double.NEGATIVE_INFINITY,
        Double.POSITIVE_INFINITY,
        duration,
        Double.NaN,
        false);
  }

  /** The start of a duty. */
  static Call departure(int site, double time) {
    return new Call(site, 0, time, time, 0, Double.NaN, true);
  }

  /** The end of a duty. */
  static Call homecoming(double latest) {
    return new Call(Network.DEPOT, 0, Double.NEGATIVE_INFINITY, latest, 0, Double.NaN, true);
  }

  static Call exactly(Visit visit, Tank tank, boolean pinned) {
    return new Call(
        visit.site(),
        visit.quantity(),
        visit.time(),
        visit.time(),
        tank.serviceTime(visit.quantity()),
        Double.NaN,
        pinned);
  }

  /** Whether it is anything but a delivery whose quantity and window the search chose. */
  boolean isGiven() {
    return Double.isNaN(supply);
  }

  Call closingAt(double time) {
    return new Call(site, quantity, opens, time, service, supply, pinned);
  }

  /** Both deliveries at once, at a time that suits each; there may be none. */
  Call with(Call other, Tank tank) {
    double both = quantity + other.quantity;
    return new Call(
        site,
        both,
        Math.max(opens, other.opens),
        Math.min(closes, other.closes),
        tank.serviceTime(both),
        Math.max(supply, other.supply),
        false);
  }
}
