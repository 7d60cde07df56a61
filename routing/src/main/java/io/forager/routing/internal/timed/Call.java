package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Tank;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Visit;

/**
 * A stop with the window in which its service may start.
 *
 * @param doorsOpen when the site opens for it; the window opens later if the tank has no room yet
 */
record Call(
    Kind kind,
    int site,
    double quantity,
    double service,
    double doorsOpen,
    double opens,
    double closes) {
  private static final double EVER = Double.POSITIVE_INFINITY;

  enum Kind {
    /** The first or last place of a duty. */
    TERMINUS,
    LOADING,
    /** One that the search may move or change. */
    DELIVERY,
    PINNED
  }

  static Call terminus(int site) {
    return new Call(Kind.TERMINUS, site, 0, 0, -EVER, -EVER, EVER);
  }

  static Call loading(TimedInstance instance, int source) {
    return new Call(
        Kind.LOADING, source, 0, instance.site(source).loadingTime(), -EVER, -EVER, EVER);
  }

  static Call pinned(Visit pin, Tank tank) {
    double time = pin.time();
    return new Call(
        Kind.PINNED,
        pin.site(),
        pin.quantity(),
        tank.serviceTime(pin.quantity()),
        time,
        time,
        time);
  }

  /** A delivery that may start in the opening hours around a time, up to a limit. */
  static Call delivery(int site, Tank tank, double quantity, double time, double limit) {
    int span = tank.hours().begunBy(time);
    double doorsOpen = tank.hours().starts()[span];
    double closes = Math.min(limit, tank.hours().ends()[span]);
    return new Call(
        Kind.DELIVERY, site, quantity, tank.serviceTime(quantity), doorsOpen, doorsOpen, closes);
  }

  boolean isLoading() {
    return kind == Kind.LOADING;
  }

  boolean isPinned() {
    return kind == Kind.PINNED;
  }

  /** Whether it is a delivery that the search may move or change. */
  boolean isFree() {
    return kind == Kind.DELIVERY;
  }

  Call between(double from, double to) {
    return new Call(kind, site, quantity, service, doorsOpen, from, to);
  }

  /** Both deliveries at once, at a time that suits each; there may be none. */
  Call with(Call other, Tank tank) {
    double both = quantity + other.quantity;
    return new Call(
        kind,
        site,
        both,
        tank.serviceTime(both),
        Math.max(doorsOpen, other.doorsOpen),
        Math.max(opens, other.opens),
        Math.min(closes, other.closes));
  }
}
