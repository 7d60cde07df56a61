package io.forager.routing.internal.model;

import io.forager.core.internal.heap.IndexedHeap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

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

  /** A stretch in which a truck can be out with a load; if away, on the trip that it is on now. */
  private record Outing(double from, double to, double load, boolean away) {}

  /** What a delivery must respect. Each rule comes on top of those before it. */
  private enum Rule {
    TANK("its tank holds nothing"),
    LOAD("its minimum drop is more than any truck carries"),
    HORIZON("no truck that is on shift can be there before the horizon"),
    SHIFT("the round trip takes longer than any shift allows"),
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
    atDepot[Network.DEPOT] = 0;
    outward = quickest(instance.times(), atDepot);
    homeward =
        instance.times() == instance.inboundTimes()
            ? outward
            : quickest(instance.inboundTimes(), atDepot);
    double[] departures = never();
    Set<Outing> distinct = new LinkedHashSet<>();
    for (Truck truck : instance.trucks()) {
      double leaves = truck.firstDeparture();
      if (truck.isAway()) {
        departures[truck.site()] = Math.min(departures[truck.site()], leaves);
        distinct.add(new Outing(leaves, instance.firstTripEnd(truck), truck.load(), true));
      }
      Spans shifts = truck.shifts();
      for (int shift = truck.firstShift(); shift < shifts.ends().length; shift++) {
        double from = Math.max(leaves + homeward[truck.site()], shifts.starts()[shift]);
        if (from <= shifts.ends()[shift] + instance.timeRounding()) {
          distinct.add(new Outing(from, shifts.ends()[shift], truck.capacity(), false));
        }
      }
    }
    enRoute = quickest(instance.times(), departures);
    outings = distinct.stream().sorted(Comparator.comparingDouble(Outing::from)).toList();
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
    if (instance.trucks().stream().noneMatch(truck -> carries(truck.capacity(), tank))) {
      return Rule.LOAD.broken;
    }
    Rule rule =
        Arrays.stream(Rule.values())
            .filter(
                each -> each.includes(Rule.HORIZON) && Double.isInfinite(firstDelivery(site, each)))
            .findFirst()
            .orElseThrow();
    boolean allCarry = outings.stream().allMatch(outing -> carries(outing.load(), tank));
    return rule.broken + (allCarry ? "" : ", counting only trucks that carry its minimum drop");
  }

  private double firstDelivery(int site, Rule rules) {
    Tank tank = instance.tanks().get(site);
    double slack = instance.timeRounding();
    double excess =
        tank.stock() + tank.minimumDrop() - tank.capacity() * (1 + TankHistory.ROUNDING);
    double hasRoom = rules.includes(Rule.ROOM) ? tank.usage().reaches(excess) : 0;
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
    double[] times = new double[instance.network().size()];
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
