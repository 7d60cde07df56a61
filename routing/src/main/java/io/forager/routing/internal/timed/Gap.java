package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Spans;
import io.forager.routing.internal.model.TimedInstance;

/**
 * Room for one more delivery after a place of a duty, perhaps with a new loading beside it. Its
 * fields are on the driver's working clock, and its methods speak in times of day. It is reused.
 */
final class Gap {
  enum Loading {
    NONE,
    BEFORE,
    AFTER,
    /** At the end of an earlier duty of the truck, the host. */
    EARLIER
  }

  Duty duty;
  int place;
  Loading loading = Loading.NONE;
  int source;
  Duty host;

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

  private final TimedInstance instance;
  private final ChangeCount changes;

  /** A gap of a plan that has at least one duty. */
  Gap(TimedPlan plan) {
    instance = plan.instance;
    changes = plan.changes;
    duty = plan.duties[0];
    host = duty;
  }

  /** Moves to another place, whose figures are yet to be worked out. */
  void at(Duty otherDuty, int otherPlace, Loading otherLoading, int otherSource) {
    duty = otherDuty;
    place = otherPlace;
    loading = otherLoading;
    source = otherSource;
  }

  /** The way to a customer from the place before, in a matrix by destination and then origin. */
  double wayIn(double[][] inbound, int customer) {
    return way(inbound, customer, loading == Loading.BEFORE, duty.sites[place]);
  }

  /** The way from a customer to the place after. */
  double wayOut(double[][] legs, int customer) {
    return way(legs, customer, loading == Loading.AFTER, duty.sites[place + 1]);
  }

  /**
   * Works out the times, and adds those that are paid to the detour; false if there is no time.
   *
   * @param hurried whether the duty's other stops may come before their present quantities fit
   */
  boolean time(int customer, boolean hurried) {
    double driveIn = wayIn(instance.inboundTimes(), customer);
    double driveOut = wayOut(instance.times(), customer);
    double lead = driveIn + (loading == Loading.BEFORE ? instance.site(source).loadingTime() : 0);
    double trail = driveOut + (loading == Loading.AFTER ? instance.site(source).loadingTime() : 0);
    double direct = duty.drives[place];
    arrival = (hurried ? duty.soonest() : duty.departures)[place] + lead;
    leaveBy = duty.latest[place + 1] - trail;
    if (duty.perHour > 0) {
      double promptNext = hurried ? Double.NEGATIVE_INFINITY : duty.promptness.from(place + 1);
      promptUntil = duty.promptness.until(place) + lead;
      promptFrom = promptNext - trail;
      double waited = Duty.later(0, promptNext - duty.promptness.until(place) - direct);
      detour += duty.perHour * (lead + trail - direct - waited);
    }
    return arrival <= leaveBy + duty.slack
        && duty.driving + driveIn + driveOut - direct <= duty.longestDriving + duty.slack;
  }

  /** The load that a stop here can have. */
  double spareLoad() {
    Loads loads = duty.loads;
    return switch (loading) {
      case NONE -> loads.spare(place);
      case BEFORE -> loads.capacity - loads.neededAfter(place);
      case AFTER -> loads.after(place);
      case EARLIER -> loads.capacity - loads.neededAfter(0);
    };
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

  /**
   * The last start for which nobody is paid to wait, and which keeps a visit on its earlier day.
   */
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

  private double way(double[][] legs, int customer, boolean loads, int other) {
    return loads ? legs[customer][source] + legs[source][other] : legs[customer][other];
  }
}
