package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Network;
import io.forager.routing.internal.model.Tank;
import io.forager.routing.internal.model.Visit;

/**
 * A stop with the window in which its service may start.
 *
 * @param supplyBefore what the tank has had before it, starting stock included; NaN if unknown
 */
record Call(
    int site,
    double quantity,
    double opens,
    double closes,
    double service,
    double supplyBefore,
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
}
