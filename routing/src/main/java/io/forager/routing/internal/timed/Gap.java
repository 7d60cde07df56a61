package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Spans;

/**
 * Room for one more delivery after a place of a duty, perhaps with a new loading beside it. Its
 * fields are on the driver's working clock, and its methods speak in times of day. It is reused.
 */
final class Gap {
  enum Loading {
    NONE,
    BEFORE,
    AFTER
  }

  Duty duty;
  int place;
  Loading loading = Loading.NONE;
  int source;

  /** What the stop adds to the cost, apart from its service, its waits and any change. */
  double detour;

  /** The load that it can have. */
  double spare;

  double arrival;
  double leaveBy;

  /** A later start makes the truck wait before the stop, and an earlier end after it. */
  double promptUntil;

  double promptFrom;
  double rating;

  private final ChangeCount changes;

  Gap(Duty duty, ChangeCount changes) {
    this.duty = duty;
    this.changes = changes;
  }

  /** The first time from this one at which service can start; perhaps infinity. */
  double firstStart(double from, Spans hours) {
    return duty.breaks.firstFreeFrom(Duty.later(from, duty.breaks.lastTimeAt(arrival)), hours);
  }

  /** The last time until this one at which so long a service can start; perhaps minus infinity. */
  double lastStart(double until, double service, Spans hours) {
    return duty.breaks.lastFreeUntil(
        Duty.sooner(until, duty.breaks.lastTimeAt(leaveBy - service)), hours);
  }

  /** The last start for which nobody is paid to wait, and which keeps a visit on its earlier day. */
  double lastCheapStart(int site, double first, double service) {
    double kept = changes.lastTimeToKeep(site, duty.truck, first);
    return duty.perHour == 0
        ? kept
        : Duty.sooner(kept, duty.breaks.lastTimeAt(Duty.later(promptUntil, promptFrom - service)));
  }

  /** How long a service can take that starts at a time. */
  double timeLeft(double time) {
    return leaveBy - duty.breaks.worked(time);
  }

  /** All that a delivery at a time adds to the cost. */
  double cost(int site, double time, double service) {
    double cost = detour + changes.costOf(site, duty.truck, time);
    if (duty.perHour == 0) {
      return cost;
    }
    double start = duty.breaks.worked(time);
    double waits = Duty.later(0, start - promptUntil) + Duty.later(0, promptFrom - start - service);
    return cost + duty.perHour * (service + waits);
  }
}
