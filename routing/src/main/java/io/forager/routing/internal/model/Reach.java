package io.forager.routing.internal.model;

import io.forager.core.internal.heap.IndexedHeap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * When each customer could first get a delivery if the trucks had nothing else to do, and why some
 * never can. It errs only towards too early.
 */
final class Reach {
  private final TimedInstance instance;

  /**
   * By site: the quickest ways from and to the depot, and the first arrival of a truck now away.
   */
  private final double[] outward;

  private final double[] homeward;
  private final double[] enRoute;

  /** By start. */
  private final List<Outing> outings;

  /**
   * A stretch in which a truck can be out with a load; if away, on the trip that it is on now.
   *
   * @param truck of the trucks that the same sites admit, the first
   */
  private record Outing(
      int truck, double from, double to, double load, double longestDriving, boolean away) {}

  /** What a delivery must respect. Each rule comes on top of those before it. */
  private enum Rule {
    TANK("its tank holds nothing"),
    ACCESS("no truck that may enter it has a driver on shift"),
    LOAD("its minimum drop is more than any truck carries"),
    HORIZON("no truck that is on shift can be there before the horizon"),
    SHIFT("the round trip takes longer than any shift allows"),
    DRIVING("the round trip takes longer than any driver may drive"),
    HOURS("it is closed whenever a truck could be there and back within a shift"),
    ROOM("its tank never has room for the minimum drop when a truck could come");

    final String broken;

    Rule(String broken) {
      this.broken = broken;
    }

    boolean includes(Rule other) {
      return compareTo(other) >= 0;
    }
  }

  Reach(TimedInstance instance) {
    this.instance = instance;
    double[] atDepot = never();
    atDepot[Geography.DEPOT] = 0;
    outward = quickest(instance.times(), atDepot);
    homeward =
        instance.times() == instance.inboundTimes()
            ? outward
            : quickest(instance.inboundTimes(), atDepot);
    double[] departures = never();
    Set<Outing> distinct = new LinkedHashSet<>();
    Map<List<Boolean>, Integer> firstOfKind = new HashMap<>();
    for (int index = 0; index < instance.trucks().size(); index++) {
      Truck truck = instance.trucks().get(index);
      if (truck.isAway()) {
        departures[truck.site()] = Math.min(departures[truck.site()], truck.firstDeparture());
      }
      int kind = firstOfKind.merge(admissions(index), index, Math::min);
      for (Shift shift : Shift.allOf(instance, index)) {
        addOutings(kind, shift, distinct);
      }
    }
    enRoute = quickest(instance.times(), departures);
    outings = distinct.stream().sorted(Comparator.comparingDouble(Outing::from)).toList();
  }

  /** Whether each site that bars some truck admits this one. */
  private List<Boolean> admissions(int truck) {
    return instance.sites().stream()
        .filter(site -> !site.barred().isEmpty())
        .map(site -> site.admits(truck))
        .toList();
  }

  /** A truck that is away goes on with its load, or by way of any source with a full one. */
  private void addOutings(int kind, Shift shift, Set<Outing> outings) {
    Truck truck = instance.trucks().get(shift.truck());
    if (shift.away()) {
      boolean mayRefill = instance.sitesOf(Site.Kind.SOURCE).anyMatch(site -> site > 0);
      double load = mayRefill ? truck.capacity() : truck.load();
      outings.add(new Outing(kind, shift.from(), shift.to(), load, Double.POSITIVE_INFINITY, true));
    }
    double from = Math.max(truck.firstDeparture() + homeward[truck.site()], shift.from());
    double to = shift.away() ? instance.firstShiftEnd(truck) : shift.to();
    if (from <= to + instance.timeRounding()) {
      double longest = instance.drivers().get(shift.driver()).longestDriving();
      outings.add(new Outing(kind, from, to, truck.capacity(), longest, false));
    }
  }

  /** The first time at which a delivery could start; infinity if there is none. */
  double firstDelivery(int site) {
    return firstDelivery(site, Rule.ROOM);
  }

  /** Why a customer without a first delivery has none. */
  String obstacle(int site) {
    Tank tank = instance.tanks().get(site);
    if (tank.capacity() == 0) {
      return Rule.TANK.broken;
    }
    Site place = instance.site(site);
    boolean restricted = !place.barred().isEmpty();
    if (restricted && outings.stream().noneMatch(outing -> place.admits(outing.truck()))) {
      return Rule.ACCESS.broken;
    }
    String admitted = restricted ? ", counting only trucks that may enter it" : "";
    if (IntStream.range(0, instance.trucks().size())
        .filter(place::admits)
        .noneMatch(truck -> carries(instance.trucks().get(truck).capacity(), tank))) {
      return Rule.LOAD.broken + admitted;
    }
    Rule rule =
        Arrays.stream(Rule.values())
            .filter(
                each -> each.includes(Rule.HORIZON) && Double.isInfinite(firstDelivery(site, each)))
            .findFirst()
            .orElseThrow();
    boolean allCarry = outings.stream().allMatch(outing -> carries(outing.load(), tank));
    return rule.broken
        + (allCarry ? admitted : ", counting only trucks that carry its minimum drop");
  }

  private double firstDelivery(int site, Rule rules) {
    Tank tank = instance.tanks().get(site);
    double slack = instance.timeRounding();
    double supply = tank.stock() + tank.minimumDrop() - tank.capacity() * TankHistory.ROUNDING;
    double hasRoom = rules.includes(Rule.ROOM) ? tank.fitsFrom(supply) : 0;
    double roundTrip = rules.includes(Rule.DRIVING) ? outward[site] + homeward[site] : 0;
    double first = Double.POSITIVE_INFINITY;
    for (int index = 0;
        tank.capacity() > 0 && index < outings.size() && outings.get(index).from() < first;
        index++) {
      Outing outing = outings.get(index);
      double arrival =
          outing.away() ? Math.max(outing.from(), enRoute[site]) : outing.from() + outward[site];
      double ready = Math.max(arrival, hasRoom);
      double time =
          rules.includes(Rule.HOURS)
              ? Math.max(ready, tank.hours().firstFrom(ready - slack))
              : ready;
      double home = time + tank.serviceTime(tank.minimumDrop()) + homeward[site];
      if (carries(outing.load(), tank)
          && instance.site(site).admits(outing.truck())
          && roundTrip <= outing.longestDriving() + slack
          && time < instance.rules().horizon()
          && (home <= outing.to() + slack || !rules.includes(Rule.SHIFT))) {
        first = Math.min(first, time);
      }
    }
    return first;
  }

  private static boolean carries(double load, Tank tank) {
    return load > 0 && load >= tank.minimumDrop() * (1 - TankHistory.ROUNDING);
  }

  private double[] never() {
    double[] times = new double[instance.geography().size()];
    Arrays.fill(times, Double.POSITIVE_INFINITY);
    return times;
  }

  /** Dijkstra's method, since without the triangle inequality a way round can be quicker. */
  private static double[] quickest(double[][] legs, double[] departures) {
    double[] arrivals = departures.clone();
    IndexedHeap heap = new IndexedHeap(arrivals.length);
    for (int site = 0; site < arrivals.length; site++) {
      if (Double.isFinite(arrivals[site])) {
        heap.offer(site, arrivals[site]);
      }
    }
    while (!heap.isEmpty()) {
      int from = heap.poll();
      for (int to = 0; to < arrivals.length; to++) {
        double arrival = arrivals[from] + legs[from][to];
        if (arrival < arrivals[to]) {
          arrivals[to] = arrival;
          heap.offer(to, arrival);
        }
      }
    }
    return arrivals;
  }
}
