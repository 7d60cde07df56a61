package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Dates;
import io.forager.routing.internal.model.EarlierPlan;
import io.forager.routing.internal.model.Steps;
import io.forager.routing.internal.model.Visit;
import java.util.List;

/** The changes to an {@link EarlierPlan}, counted as duties are retimed. */
final class ChangeCount {
  /** What a delivery stands for if no earlier visit had its truck and day. */
  private static final int NEW = -1;

  /** A delivery after the earlier plan's last day. */
  private static final int BEYOND = -2;

  final double price;
  final EarlierPlan earlier;

  /** By site: the trucks and days of its earlier visits. */
  private final int[][] trucks;

  private final int[][] days;

  /**
   * By site, at the first earlier visit of each truck and day: those not yet kept; perhaps below 0.
   */
  private final int[][] missing;

  /** By site: its deliveries less its earlier ones. */
  private final int[] surplus;

  /** By duty: each booked delivery's site, and the earlier visit that it stands for. */
  private final int[][] bookedSites;

  private final int[][] bookedVisits;
  private final int[] booked;
  private double[] times = {};
  private int count;

  ChangeCount(EarlierPlan earlier, int sites, int duties) {
    this.earlier = earlier;
    price = earlier.price();
    trucks = new int[sites][];
    days = new int[sites][];
    missing = new int[sites][];
    surplus = new int[sites];
    bookedSites = new int[duties][0];
    bookedVisits = new int[duties][0];
    booked = new int[duties];
    for (int site = 0; price > 0 && site < sites; site++) {
      List<Visit> visits = earlier.deliveriesTo(site);
      trucks[site] = visits.stream().mapToInt(Visit::truck).toArray();
      days[site] = visits.stream().mapToInt(visit -> Dates.dayOf(visit.time())).toArray();
      missing[site] = new int[visits.size()];
      for (Visit visit : visits) {
        missing[site][match(site, visit.truck(), visit.time())]++;
      }
      surplus[site] = -visits.size();
      count += visits.size();
    }
  }

  double cost() {
    return price * count;
  }

  /** Follows a duty that has been retimed. */
  void update(Duty duty) {
    if (price == 0) {
      return;
    }
    int index = duty.index;
    for (int entry = 0; entry < booked[index]; entry++) {
      book(bookedSites[index][entry], bookedVisits[index][entry], -1);
    }
    booked[index] = 0;
    if (bookedSites[index].length < duty.lastPlace) {
      bookedSites[index] = new int[duty.sites.length];
      bookedVisits[index] = new int[duty.sites.length];
    }
    times = times.length < duty.lastPlace ? new double[duty.sites.length] : times;
    duty.schedule(times);
    for (int place = 1; place < duty.lastPlace; place++) {
      if (!duty.calls.get(place).isLoading()) {
        int site = duty.sites[place];
        int visit = match(site, duty.truck, times[place]);
        bookedSites[index][booked[index]] = site;
        bookedVisits[index][booked[index]++] = visit;
        book(site, visit, 1);
      }
    }
  }

  /** What one more delivery adds to the cost; below 0 if it brings back an earlier visit. */
  double costOf(int site, int truck, double time) {
    int visit = price == 0 ? BEYOND : match(site, truck, time);
    return visit == BEYOND ? 0 : price * changesBy(site, visit);
  }

  /**
   * The last time at which a delivery brings back the first missing visit of a truck whose day is
   * not over at a time; infinity if there is none.
   */
  double lastTimeToKeep(int site, int truck, double from) {
    for (int visit = 0; price > 0 && visit < days[site].length; visit++) {
      double end = Dates.lastMinuteOf(days[site][visit]);
      if (trucks[site][visit] == truck && missing[site][visit] > 0 && end >= from) {
        return end;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** The most that a truck's delivery to a customer can save by bringing back an earlier visit. */
  double mostSaved(int site, int truck) {
    return lastTimeToKeep(site, truck, 0) < Double.POSITIVE_INFINITY ? price : 0;
  }

  /** A call that stays on its day if it keeps an earlier visit at this time. */
  Call heldToDay(Call call, int truck, double time, Steps steps) {
    if (price == 0 || match(call.site(), truck, time) < 0) {
      return call;
    }
    int day = Dates.dayOf(time);
    double first = Math.min(time, steps.timeUp((double) Dates.DAY * day));
    double last = Math.max(time, steps.timeDown(Dates.lastMinuteOf(day)));
    return call.between(Math.max(call.opens(), first), Math.min(call.closes(), last));
  }

  private void book(int site, int visit, int sign) {
    if (visit == BEYOND) {
      return;
    }
    count += sign > 0 ? changesBy(site, visit) : 0;
    surplus[site] += sign;
    if (visit != NEW) {
      missing[site][visit] -= sign;
    }
    count -= sign < 0 ? changesBy(site, visit) : 0;
  }

  /** A customer's changes are its visits in the plan that has more of them, less those kept. */
  private int changesBy(int site, int visit) {
    return (surplus[site] >= 0 ? 1 : 0) - (visit != NEW && missing[site][visit] > 0 ? 1 : 0);
  }

  private int match(int site, int truck, double time) {
    int day = Dates.dayOf(time);
    for (int visit = 0; visit < days[site].length; visit++) {
      if (days[site][visit] == day && trucks[site][visit] == truck) {
        return visit;
      }
    }
    return day > earlier.lastDay() ? BEYOND : NEW;
  }
}
