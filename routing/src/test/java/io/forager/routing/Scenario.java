package io.forager.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A problem in continuous time as plain data, for the simulator. Site 0 is the depot. */
final class Scenario {
  double start;
  double horizon;
  double reloadTime;
  double timeStep;
  double quantityStep;
  double changeCost = Double.NaN;
  boolean backlog;
  Goal goal = Goal.COST;
  double[][] distances;
  double[][] times;
  boolean metric;
  final List<Site> sites = new ArrayList<>();
  final List<Vehicle> vehicles = new ArrayList<>();
  final List<Person> drivers = new ArrayList<>();
  final List<Drop> pins = new ArrayList<>();

  record Stretch(double from, double to) {}

  /** A stop; its driver is -1 if none is named. */
  record Drop(int vehicle, int site, double time, double quantity, int driver) {
    Drop(int vehicle, int site, double time, double quantity) {
      this(vehicle, site, time, quantity, -1);
    }

    Drop with(double otherTime, double otherQuantity) {
      return new Drop(vehicle, site, otherTime, otherQuantity, driver);
    }
  }

  static final class Site {
    double tank;
    double stock;
    double safety;
    double finalStock;
    double minimumDrop;
    double service;
    double servicePerUnit;
    double stopCost;

    /** Whether it is named as a source; its service is then its loading time. */
    boolean source;

    /** The window of an order, which is held as an empty tank with a final stock; or null. */
    Stretch order;

    final List<Integer> admitted = new ArrayList<>();
    final TreeMap<Double, Double> use = new TreeMap<>();
    final List<Stretch> hours = new ArrayList<>();
  }

  static final class Vehicle {
    double capacity;
    double fixedCost;
    int at;
    double freeAt;
    double load;
    double distanceCost = 1;
    int driver = -1;
    final List<Stretch> shifts = new ArrayList<>();
    final List<Stretch> breaks = new ArrayList<>();
  }

  static final class Person {
    double longestDriving = Double.POSITIVE_INFINITY;
    double rest;
    double hourlyCost;
    final List<Integer> trucks = new ArrayList<>();
    final List<Stretch> shifts = new ArrayList<>();
    final List<Stretch> breaks = new ArrayList<>();
  }

  boolean isCustomer(int site) {
    return site > 0 && !sites.get(site).source;
  }

  boolean loadsAt(int site) {
    return sites.get(site).source || (site == 0 && sites.stream().noneMatch(each -> each.source));
  }

  /** Whether it has only what the paper's solvers know, pins and several shifts aside. */
  boolean isPlain() {
    return timeStep + quantityStep == 0
        && drivers.isEmpty()
        && vehicles.stream().allMatch(truck -> truck.breaks.isEmpty())
        && sites.stream().noneMatch(s -> s.source || s.order != null || !s.admitted.isEmpty());
  }

  /** A time rounded up to the step. */
  double up(double time) {
    return timeStep == 0 ? time : timeStep * Math.ceil(time / timeStep - 1e-9);
  }

  /** One of many ways to write the same problem down: its ids, units and order of rows. */
  record Wording(String prefix, double litre, double hour, double kilometre, boolean shuffled) {
    static final Wording PLAIN = new Wording("", 1, 1, 1, false);

    String site(int index) {
      return prefix + "s" + index;
    }

    String truck(int index) {
      return prefix + "t" + index;
    }

    String driver(int index) {
      return prefix + "d" + index;
    }

    Schedule schedule(List<Drop> drops) {
      Schedule.Builder plan = Schedule.builder();
      for (Drop drop : drops) {
        plan.stop(truck(drop.vehicle), site(drop.site), drop.time * hour, drop.quantity * litre);
        if (drop.driver >= 0) {
          plan.drivenBy(driver(drop.driver));
        }
      }
      return plan.build();
    }

    List<Drop> drops(Schedule plan) {
      int skipped = prefix.length() + 1;
      return plan.stops().stream()
          .map(
              stop ->
                  new Drop(
                      Integer.parseInt(stop.truck().substring(skipped)),
                      Integer.parseInt(stop.site().substring(skipped)),
                      stop.time() / hour,
                      stop.quantity() / litre,
                      stop.driver().map(id -> Integer.parseInt(id.substring(skipped))).orElse(-1)))
          .toList();
    }

    <T> List<T> order(List<T> rows) {
      List<T> ordered = new ArrayList<>(rows);
      if (shuffled) {
        Collections.shuffle(ordered, new Random(rows.size()));
      }
      return ordered;
    }
  }

  RoutingProblem.Builder builder(Wording words) {
    RoutingProblem.Builder builder =
        RoutingProblem.builder()
            .start(start * words.hour)
            .horizon(horizon * words.hour)
            .reloadTime(reloadTime * words.hour)
            .shortage(backlog ? Shortage.BACKLOG : Shortage.LOST)
            .goal(goal)
            .timeStep(timeStep * words.hour)
            .quantityStep(quantityStep * words.litre)
            .depot(words.site(0));
    if (sites.get(0).source) {
      builder.source(words.site(0));
    }
    if (!Double.isNaN(changeCost)) {
      builder.changeCost(changeCost * words.kilometre);
    }
    words
        .order(IntStream.range(1, sites.size()).boxed().toList())
        .forEach(site -> addSite(builder, words, site));
    for (int from = 0; from < sites.size(); from++) {
      for (int to = 0; to < sites.size(); to++) {
        builder
            .distance(words.site(from), words.site(to), distances[from][to] * words.kilometre)
            .travelTime(words.site(from), words.site(to), times[from][to] * words.hour);
      }
    }
    words
        .order(IntStream.range(0, vehicles.size()).boxed().toList())
        .forEach(truck -> addTruck(builder, words, truck));
    words
        .order(IntStream.range(0, drivers.size()).boxed().toList())
        .forEach(driver -> addDriver(builder, words, driver));
    for (int site = 1; site < sites.size(); site++) {
      for (int truck : sites.get(site).admitted) {
        builder.admit(words.site(site), words.truck(truck));
      }
    }
    for (Drop pin : words.order(pins)) {
      builder.pin(
          words.truck(pin.vehicle),
          words.site(pin.site),
          pin.time * words.hour,
          pin.quantity * words.litre);
    }
    return builder;
  }

  private void addSite(RoutingProblem.Builder builder, Wording words, int index) {
    Site site = sites.get(index);
    String id = words.site(index);
    if (site.source) {
      builder.source(id).loadingTime(id, site.service * words.hour);
      return;
    }
    builder
        .customer(id)
        .stopCost(id, site.stopCost * words.kilometre)
        .serviceTime(id, site.service * words.hour, site.servicePerUnit * words.hour / words.litre);
    if (site.order != null) {
      builder.order(
          id, site.tank * words.litre, site.order.from * words.hour, site.order.to * words.hour);
    } else {
      builder
          .tank(id, site.tank * words.litre, site.stock * words.litre)
          .safetyStock(id, site.safety * words.litre)
          .finalStock(id, site.finalStock * words.litre)
          .minimumDrop(id, site.minimumDrop * words.litre);
    }
    site.use.forEach(
        (from, rate) -> builder.useFrom(id, from * words.hour, rate * words.litre / words.hour));
    words
        .order(site.hours)
        .forEach(open -> builder.openingHours(id, open.from * words.hour, open.to * words.hour));
  }

  private void addTruck(RoutingProblem.Builder builder, Wording words, int index) {
    Vehicle vehicle = vehicles.get(index);
    String id = words.truck(index);
    builder
        .truck(id, vehicle.capacity * words.litre)
        .fixedCost(id, vehicle.fixedCost * words.kilometre)
        .distanceCost(id, vehicle.distanceCost)
        .truckAt(
            id, words.site(vehicle.at), vehicle.freeAt * words.hour, vehicle.load * words.litre);
    words
        .order(vehicle.shifts)
        .forEach(shift -> builder.shift(id, shift.from * words.hour, shift.to * words.hour));
    vehicle.breaks.forEach(
        pause -> builder.truckBreak(id, pause.from * words.hour, pause.to * words.hour));
  }

  private void addDriver(RoutingProblem.Builder builder, Wording words, int index) {
    Person driver = drivers.get(index);
    String id = words.driver(index);
    builder
        .driver(id)
        .rest(id, driver.rest * words.hour)
        .hourlyCost(id, driver.hourlyCost * words.kilometre / words.hour);
    if (Double.isFinite(driver.longestDriving)) {
      builder.longestDriving(id, driver.longestDriving * words.hour);
    }
    driver.trucks.forEach(truck -> builder.assign(id, words.truck(truck)));
    words
        .order(driver.shifts)
        .forEach(shift -> builder.driverShift(id, shift.from * words.hour, shift.to * words.hour));
    driver.breaks.forEach(
        pause -> builder.driverBreak(id, pause.from * words.hour, pause.to * words.hour));
    for (int truck = 0; truck < vehicles.size(); truck++) {
      if (vehicles.get(truck).driver == index) {
        builder.drivenBy(words.truck(truck), id);
      }
    }
  }
}
