package io.forager.routing.internal.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Works out the times and quantities that a hand-made plan leaves open. Trips go in turn, each as
 * early as its truck, a driver, the opening hours and the room in the tanks allow; the truck then
 * sets out later where that spares it a wait. An open quantity fills the tank as far as the load
 * goes. A trip that fits no shift is timed all the same, so that the checker can say what is wrong.
 */
public final class Timetabling {
  private final TimedInstance instance;
  private final double slack;
  private final List<Progress> trucks = new ArrayList<>();

  /** By driver: the duty so far. */
  private final Map<Integer, Worked> duties = new HashMap<>();

  /** By site: the tank after its last timed delivery. */
  private final Map<Integer, Filled> tanks = new HashMap<>();

  /**
   * A stop whose time or quantity may be NaN.
   *
   * @param notBefore for one without a time: the start of its day, if that is given
   * @param hasDay whether that day is given
   */
  public record Wish(Visit visit, double notBefore, boolean hasDay) {
    private Wish(Visit visit) {
      this(visit, 0, false);
    }
  }

  private record Filled(double time, double supply) {}

  private record Worked(int shift, double back, double driving) {}

  /** A timed stop, and the last time at which its tank is not yet low. */
  private record Timed(Visit visit, boolean wasOpen, double deadline) {}

  /** One way to drive a trip. */
  private static final class Attempt {
    final Shift shift;
    final List<Timed> stops = new ArrayList<>();
    final Map<Integer, Filled> tanks = new HashMap<>();
    double load;
    double back;
    double driving;
    boolean fits;

    Attempt(Shift shift) {
      this.shift = shift;
    }
  }

  /** How far one truck has come. */
  private static final class Progress {
    final Deque<List<Wish>> trips = new ArrayDeque<>();
    final List<Visit> done = new ArrayList<>();
    final List<Shift> shifts;
    final int index;
    int site;
    double free;
    double load;

    Progress(TimedInstance instance, int index) {
      this.index = index;
      Truck truck = instance.trucks().get(index);
      shifts = Shift.allOf(instance, index);
      site = truck.site();
      free = truck.time();
      load = truck.load();
    }
  }

  private Timetabling(TimedInstance instance) {
    this.instance = instance;
    slack = instance.timeRounding();
  }

  /** A plan with whatever it leaves open worked out. */
  public static List<Visit> complete(TimedInstance instance, List<Visit> plan) {
    return fulfil(instance, plan.stream().map(Wish::new).toList());
  }

  /** The plan that these stops come to. */
  public static List<Visit> fulfil(TimedInstance instance, List<Wish> wishes) {
    List<Visit> plan = wishes.stream().map(Wish::visit).toList();
    if (plan.stream().noneMatch(visit -> Double.isNaN(visit.time() + visit.quantity()))) {
      return plan;
    }
    Timetabling timetabling = new Timetabling(instance);
    wishes.stream()
        .collect(
            Collectors.groupingBy(wish -> wish.visit().truck(), TreeMap::new, Collectors.toList()))
        .forEach(timetabling::addTruck);
    timetabling.timeTrips();
    return timetabling.trucks.stream().flatMap(truck -> truck.done.stream()).toList();
  }

  /** A truck that is bound to shifts goes home between stops on different days. */
  private void addTruck(int index, List<Wish> route) {
    Progress truck = new Progress(instance, index);
    boolean goesHome = truck.shifts.size() > 1;
    List<Wish> trip = new ArrayList<>();
    for (Wish wish : route) {
      if (goesHome
          && !trip.isEmpty()
          && wish.visit().site() != Geography.DEPOT
          && Double.isNaN(wish.visit().time())
          && Dates.dayOf(wish.notBefore()) > Dates.dayOf(notBefore(trip))) {
        trip.add(new Wish(new Visit(index, Geography.DEPOT, Double.NaN, 0)));
        truck.trips.add(trip);
        trip = new ArrayList<>();
      }
      trip.add(wish);
      if (wish.visit().site() == Geography.DEPOT) {
        truck.trips.add(trip);
        trip = new ArrayList<>();
      }
    }
    if (!trip.isEmpty()) {
      truck.trips.add(trip);
    }
    trucks.add(truck);
  }

  private void timeTrips() {
    List<Progress> waiting = new ArrayList<>(trucks);
    while (!waiting.isEmpty()) {
      Map<Progress, Attempt> next = new LinkedHashMap<>();
      waiting.forEach(truck -> next.put(truck, bestAttempt(truck)));
      Map.Entry<Progress, Attempt> first =
          Collections.min(
              next.entrySet(), Comparator.comparingDouble(entry -> firstTime(entry.getValue())));
      commit(first.getKey(), first.getValue());
      waiting.removeIf(truck -> truck.trips.isEmpty());
    }
  }

  private Attempt bestAttempt(Progress truck) {
    List<Wish> trip = truck.trips.element();
    int named = trip.get(0).visit().driver();
    boolean away = truck.site != Geography.DEPOT;
    List<Attempt> attempts = new ArrayList<>();
    for (Shift shift : truck.shifts) {
      boolean suits = named == Visit.ANY_DRIVER || named == shift.driver();
      if (away ? shift.away() : suits && shift.to() >= Math.max(truck.free, notBefore(trip))) {
        attempts.add(attempt(truck, shift, false));
        attempts.add(attempt(truck, shift, true));
      }
    }
    return attempts.stream()
        .min(
            Comparator.comparing((Attempt attempt) -> !attempt.fits)
                .thenComparingDouble(Timetabling::firstTime))
        .orElseGet(() -> attempt(truck, outsideShifts(truck, named), false));
  }

  private Shift outsideShifts(Progress truck, int named) {
    int driver =
        named != Visit.ANY_DRIVER ? named : instance.driversOf(truck.index).findFirst().orElse(0);
    return new Shift(truck.index, driver, -1, truck.free, truck.free, false);
  }

  /**
   * Drives a truck's next trip in a shift, as part of its driver's present duty or after a rest.
   */
  private Attempt attempt(Progress truck, Shift shift, boolean afterRest) {
    Driver driver = instance.drivers().get(shift.driver());
    Attempt attempt = new Attempt(shift);
    attempt.load = truck.load;
    double free = Math.max(truck.free, shift.from());
    if (!shift.away()) {
      free =
          Math.max(free, instance.awayWith(shift.driver()).map(instance::firstHome).orElse(free));
    }
    Worked worked = duties.get(shift.driver());
    if (worked != null) {
      boolean goesOn = worked.shift() == shift.driverShift() && !(afterRest && driver.rest() > 0);
      free = Math.max(free, worked.back() + (goesOn ? 0 : driver.rest()));
      attempt.driving = goesOn ? worked.driving() : 0;
    }
    int place = truck.site;
    for (Wish wish : truck.trips.element()) {
      double leg = instance.times()[place][wish.visit().site()];
      attempt.driving += leg;
      attempt.back = driver.breaks().after(free, leg);
      Visit visit = addStop(attempt, wish, attempt.back);
      free = driver.breaks().after(visit.time(), instance.serviceTime(visit));
      place = visit.site();
    }
    if (place != Geography.DEPOT) {
      attempt.driving += instance.times()[place][Geography.DEPOT];
      attempt.back = driver.breaks().after(free, instance.times()[place][Geography.DEPOT]);
    }
    attempt.fits =
        attempt.back <= shift.to() + slack && attempt.driving <= driver.longestDriving() + slack;
    return attempt;
  }

  private Visit addStop(Attempt attempt, Wish wish, double arrival) {
    Visit given = asPinned(wish);
    int driver = instance.hasDrivers() ? attempt.shift.driver() : Visit.ANY_DRIVER;
    Site site = instance.site(given.site());
    Tank tank = instance.tanks().get(given.site());
    Filled before =
        attempt.tanks.getOrDefault(
            given.site(), tanks.getOrDefault(given.site(), new Filled(0, tank.stock())));
    boolean open = Double.isNaN(given.time());
    double time = open ? firstStart(attempt, wish, arrival, before) : given.time();
    double quantity = given.quantity();
    if (site.isCustomer()) {
      double supply =
          instance.rules().backlog()
              ? before.supply()
              : Math.max(before.supply(), tank.usedBefore(time));
      double room = Math.min(tank.capacity(), tank.mostSupplyAt(time) - supply);
      double filling = tank.steps().quantityDown(Math.max(0, Math.min(room, attempt.load)));
      quantity = Double.isNaN(quantity) ? tank.steps().neatQuantity(filling) : quantity;
      attempt.load -= quantity;
      attempt.tanks.put(given.site(), new Filled(time, supply + quantity));
    } else if (site.isSource()) {
      double capacity = instance.trucks().get(given.truck()).capacity();
      attempt.load = quantity > 0 ? attempt.load + quantity : capacity;
    }
    double deadline =
        site.isCustomer()
            ? tank.lastTimeWithin(before.supply() - tank.safetyStock())
            : Double.POSITIVE_INFINITY;
    Visit visit = new Visit(given.truck(), given.site(), time, quantity, driver);
    attempt.stops.add(new Timed(visit, open, deadline));
    return visit;
  }

  /** A stop without a time is the pinned one that has its truck, customer and quantity. */
  private Visit asPinned(Wish wish) {
    Visit visit = wish.visit();
    return instance.pins().stream()
        .filter(pin -> Double.isNaN(visit.time()) && pin.time() >= wish.notBefore())
        .filter(pin -> instance.keeps(visit.with(pin.time(), visit.quantity()), pin))
        .filter(pin -> !tanks.containsKey(pin.site()) || tanks.get(pin.site()).time() < pin.time())
        .findFirst()
        .orElse(visit);
  }

  /** Room or opening hours that never come are not waited for. */
  private double firstStart(Attempt attempt, Wish wish, double arrival, Filled before) {
    Visit visit = wish.visit();
    Steps steps = instance.rules().steps();
    if (visit.site() == Geography.DEPOT) {
      return steps.neatTime(arrival);
    }
    Tank tank = instance.tanks().get(visit.site());
    Breaks breaks = instance.drivers().get(attempt.shift.driver()).breaks();
    double ready = Math.max(arrival, Math.max(steps.timeUp(wish.notBefore()), before.time()));
    double quantity = Double.isNaN(visit.quantity()) ? tank.minimumDrop() : visit.quantity();
    double hasRoom = tank.fitsFrom(before.supply() + quantity);
    double time = Math.max(ready, hasRoom < instance.rules().horizon() ? hasRoom : ready);
    double open = breaks.firstFreeFrom(time - slack, tank.hours());
    return steps.neatTime(
        open < instance.rules().horizon() ? Math.max(time, open) : breaks.firstFreeFrom(time));
  }

  private void commit(Progress truck, Attempt attempt) {
    Breaks breaks = instance.drivers().get(attempt.shift.driver()).breaks();
    List<Visit> visits = new ArrayList<>(attempt.stops.stream().map(Timed::visit).toList());
    for (int place = visits.size() - 2; place >= 0; place--) {
      Timed stop = attempt.stops.get(place);
      if (stop.wasOpen()) {
        visits.set(place, delayed(stop, visits.get(place + 1), breaks));
      }
    }
    Visit last = visits.get(visits.size() - 1);
    boolean driven = truck.site != Geography.DEPOT || visits.get(0).site() != Geography.DEPOT;
    if (driven) {
      duties.put(
          attempt.shift.driver(),
          new Worked(attempt.shift.driverShift(), attempt.back, attempt.driving));
    }
    tanks.putAll(attempt.tanks);
    truck.done.addAll(visits);
    truck.trips.remove();
    truck.site = Geography.DEPOT;
    truck.free = breaks.after(last.time(), instance.serviceTime(last));
    truck.load = attempt.load;
  }

  /** A stop as late as the next one allows, but not so late that its tank runs low. */
  private Visit delayed(Timed stop, Visit next, Breaks breaks) {
    Visit visit = stop.visit();
    double work = instance.serviceTime(visit) + instance.times()[visit.site()][next.site()];
    double limit = Math.min(breaks.before(next.time(), work), stop.deadline());
    double time = breaks.lastFreeUntil(limit, instance.tanks().get(visit.site()).hours());
    return time > visit.time() + slack && time < instance.rules().horizon()
        ? visit.with(instance.rules().steps().neatTime(time), visit.quantity())
        : visit;
  }

  private static double notBefore(List<Wish> trip) {
    Wish first = trip.get(0);
    return Double.isNaN(first.visit().time()) ? first.notBefore() : first.visit().time();
  }

  private static double firstTime(Attempt attempt) {
    return attempt.stops.get(0).visit().time();
  }
}
