package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Dates;
import io.forager.routing.internal.model.EarlierPlan;
import io.forager.routing.internal.model.Geography;
import io.forager.routing.internal.model.Itinerary;
import io.forager.routing.internal.model.Steps;
import io.forager.routing.internal.model.Tank;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Visit;
import io.forager.routing.internal.search.CustomerSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Makes an earlier plan the start of a search. Its trips keep their trucks and their order of
 * stops, and as far as can be their drivers and times; the quantities are then fitted to today's
 * tanks. A stop that cannot stay is left out, and its tank lacks stock until the search serves it.
 */
final class Refit {
  private final TimedPlan plan;
  private final TimedInstance instance;
  private final EarlierPlan earlier;
  private final Allocation allocation;
  private final Steps steps;

  /** How far a trip's stops may stray from their earlier times. */
  private enum Timing {
    /** Early enough for a tank that now runs low sooner. */
    EARLIER,
    SAME,
    ANY
  }

  private Refit(TimedPlan plan, EarlierPlan earlier, Scales scales) {
    this.plan = plan;
    this.earlier = earlier;
    instance = plan.instance;
    steps = instance.rules().steps();
    allocation = new Allocation(plan, scales);
  }

  /** Fills an empty plan, and says whether it is feasible and holds all pins. */
  static boolean fill(TimedPlan plan, EarlierPlan earlier, Scales scales) {
    Refit refit = new Refit(plan, earlier, scales);
    for (List<Visit> route : refit.routesWithPins()) {
      List<List<Visit>> trips = Itinerary.cutAtDepot(route);
      for (int trip = 0; trip < trips.size(); trip++) {
        refit.place(trips.get(trip), trip > 0);
      }
    }
    long pins =
        Arrays.stream(plan.duties)
            .flatMap(duty -> duty.calls.stream())
            .filter(Call::isPinned)
            .count();
    return pins == plan.instance.pins().size() && refit.fitQuantities();
  }

  /** A pin that the earlier plan lacks goes in by its time, in place of that day's visit. */
  private Collection<List<Visit>> routesWithPins() {
    List<Visit> stops = new ArrayList<>(earlier.stops());
    for (Visit pin : instance.pins()) {
      if (stops.stream().noneMatch(stop -> instance.keeps(stop, pin))) {
        stops.removeIf(
            stop ->
                stop.site() == pin.site()
                    && Dates.dayOf(stop.time()) == Dates.dayOf(pin.time())
                    && pinOf(stop).isEmpty());
        int place = 0;
        while (place < stops.size()
            && (stops.get(place).truck() != pin.truck() || stops.get(place).time() < pin.time())) {
          place++;
        }
        stops.add(place, pin);
      }
    }
    return stops.stream()
        .collect(Collectors.groupingBy(Visit::truck, TreeMap::new, Collectors.toList()))
        .values();
  }

  /** Puts a trip where all of it can be driven or, failing that, where most of it can. */
  private void place(List<Visit> trip, boolean afterDepot) {
    List<Visit> stops = trip.stream().filter(stop -> stop.site() != Geography.DEPOT).toList();
    if (stops.isEmpty()) {
      return;
    }
    List<Duty> duties = candidates(stops);
    boolean runsLow = stops.stream().anyMatch(stop -> deadline(stop) < stop.time());
    Duty best = null;
    int most = 0;
    for (Timing timing :
        runsLow ? EnumSet.allOf(Timing.class) : EnumSet.of(Timing.SAME, Timing.ANY)) {
      for (Duty duty : duties) {
        int placed = append(duty, stops, timing, afterDepot);
        if (placed == stops.size()) {
          plan.commit();
          return;
        }
        plan.undo();
        if (timing == Timing.ANY && placed > most) {
          best = duty;
          most = placed;
        }
      }
    }
    if (best != null) {
      append(best, stops, Timing.ANY, afterDepot);
      plan.commit();
    }
  }

  /**
   * The truck's duties around a trip's times: its driver's first, and those begun before others.
   */
  private List<Duty> candidates(List<Visit> stops) {
    Visit first = stops.get(0);
    double last = stops.get(stops.size() - 1).time();
    return Arrays.stream(plan.duties)
        .filter(duty -> duty.truck == first.truck())
        .filter(duty -> duty.slot.shift().from() <= last + duty.slack)
        .filter(duty -> duty.slot.shift().to() >= first.time() - duty.slack)
        .sorted(
            Comparator.comparing((Duty duty) -> duty.slot.shift().driver() != first.driver())
                .thenComparing(duty -> !duty.isOut || restsBefore(duty, first))
                .thenComparingInt(duty -> -duty.index))
        .toList();
  }

  private static boolean restsBefore(Duty duty, Visit stop) {
    return duty.driver.rest() > 0 && stop.time() - duty.back() >= duty.driver.rest();
  }

  /** Appends those stops that can be driven, and returns their number. */
  private int append(Duty duty, List<Visit> stops, Timing timing, boolean afterDepot) {
    List<Call> calls = plan.edit(duty);
    int first = duty.end();
    if (afterDepot && instance.depotLoads() && (first > 1 || !duty.leavesFull())) {
      calls.add(first++, Call.loading(instance, Geography.DEPOT));
    }
    calls.addAll(first, stops.stream().map(stop -> call(stop, timing)).toList());
    plan.retime(duty);
    if (plan.isDrivable()) {
      return stops.size();
    }
    calls.subList(first, duty.end()).clear();
    for (Visit stop : timing == Timing.ANY ? stops : List.<Visit>of()) {
      calls.add(duty.end(), call(stop, timing));
      plan.retime(duty);
      if (!plan.isDrivable()) {
        calls.remove(duty.end() - 1);
      }
    }
    plan.retime(duty);
    return plan.isDrivable() ? duty.end() - first : 0;
  }

  private Call call(Visit stop, Timing timing) {
    Tank tank = instance.tanks().get(stop.site());
    if (!instance.site(stop.site()).isCustomer()) {
      return Call.loading(instance, stop.site());
    }
    Optional<Visit> pin = pinOf(stop);
    if (pin.isPresent()) {
      return Call.pinned(pin.get(), tank);
    }
    double quantity = Math.max(tank.minimumDrop(), steps.quantityUp(stop.quantity()));
    double time = Math.min(steps.neatTime(stop.time()), instance.lastMoment());
    double deadline = deadline(stop);
    Call open =
        Call.delivery(
            stop.site(),
            tank,
            Math.min(quantity, steps.quantityDown(tank.capacity())),
            Math.min(
                instance.rules().horizon(), tank.hours().firstFrom(time - instance.timeRounding())),
            instance.lastMoment());
    return switch (timing) {
      case EARLIER -> open.between(open.opens(), Math.min(open.closes(), Math.min(time, deadline)));
      case SAME -> open.between(Math.max(open.opens(), time), Math.min(open.closes(), time));
      case ANY ->
          deadline < time ? open : open.between(open.opens(), Math.min(open.closes(), deadline));
    };
  }

  /** For a tank's first visit, the last time at which it is not yet low; otherwise infinity. */
  private double deadline(Visit stop) {
    List<Visit> visits = earlier.deliveriesTo(stop.site());
    Tank tank = instance.tanks().get(stop.site());
    return earlier.needsRepair() && !visits.isEmpty() && visits.get(0).equals(stop)
        ? tank.lastTimeWithin(tank.stock() - tank.safetyStock())
        : Double.POSITIVE_INFINITY;
  }

  private Optional<Visit> pinOf(Visit stop) {
    return instance.pins().stream().filter(pin -> instance.keeps(stop, pin)).findFirst();
  }

  /** Where no quantities suit a duty, its customers lose all their visits. */
  private boolean fitQuantities() {
    CustomerSet all = new CustomerSet(instance.sites().size());
    all.addAll();
    for (Duty duty : plan.duties) {
      plan.edit(duty);
      duty.dropEmptyTrips();
      if (earlier.needsRepair()) {
        allocation.hurry(duty);
      }
      plan.retime(duty);
    }
    settle(all);
    CustomerSet unserved = new CustomerSet(instance.sites().size());
    while (!plan.isFeasible() && selectUnfit(unserved)) {
      plan.remove(unserved);
      settle(unserved);
    }
    boolean feasible = plan.isFeasible();
    plan.commit();
    return feasible;
  }

  private void settle(CustomerSet customers) {
    for (int member = 0; member < customers.size(); member++) {
      allocation.disturb(customers.get(member));
    }
    if (plan.isDrivable()) {
      allocation.repair();
      allocation.apply();
    }
  }

  /** Selects one customer of each duty that breaks a rule, and says whether there was any. */
  private boolean selectUnfit(CustomerSet customers) {
    customers.clear();
    for (Duty duty : plan.duties) {
      int place = !duty.isDrivable || duty.loads.overloaded ? duty.end() - 1 : 0;
      while (place > 0 && !duty.calls.get(place).isFree()) {
        place--;
      }
      if (place > 0) {
        customers.add(duty.sites[place]);
      }
    }
    return customers.size() > 0;
  }
}
