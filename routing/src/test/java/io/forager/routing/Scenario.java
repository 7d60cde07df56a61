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
  boolean backlog;
  Goal goal = Goal.COST;
  double[][] distances;
  double[][] times;
  boolean metric;
  final List<Site> sites = new ArrayList<>();
  final List<Vehicle> vehicles = new ArrayList<>();
  final List<Drop> pins = new ArrayList<>();

  record Stretch(double from, double to) {}

  record Drop(int vehicle, int site, double time, double quantity) {}

  static final class Site {
    double tank;
    double stock;
    double safety;
    double finalStock;
    double minimumDrop;
    double service;
    double servicePerUnit;
    final TreeMap<Double, Double> use = new TreeMap<>();
    final List<Stretch> hours = new ArrayList<>();
  }

  static final class Vehicle {
    double capacity;
    double fixedCost;
    int at;
    double freeAt;
    double load;
    final List<Stretch> shifts = new ArrayList<>();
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

    Schedule schedule(List<Drop> drops) {
      Schedule.Builder plan = Schedule.builder();
      for (Drop drop : drops) {
        plan.stop(truck(drop.vehicle), site(drop.site), drop.time * hour, drop.quantity * litre);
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
                      stop.quantity() / litre))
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
            .depot(words.site(0));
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
    builder
        .customer(id)
        .tank(id, site.tank * words.litre, site.stock * words.litre)
        .safetyStock(id, site.safety * words.litre)
        .finalStock(id, site.finalStock * words.litre)
        .minimumDrop(id, site.minimumDrop * words.litre)
        .serviceTime(id, site.service * words.hour, site.servicePerUnit * words.hour / words.litre);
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
        .truckAt(
            id, words.site(vehicle.at), vehicle.freeAt * words.hour, vehicle.load * words.litre);
    words
        .order(vehicle.shifts)
        .forEach(shift -> builder.shift(id, shift.from * words.hour, shift.to * words.hour));
  }
}
