package io.forager.routing.internal.model;

import io.forager.core.internal.heap.IndexedHeap;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The shortfall that no plan can avoid: what falls before any truck could first deliver. */
public final class Unavoidable {
  private Unavoidable() {}

  /** Each site's tank as it runs until the first possible delivery, or the horizon. */
  public static List<TankHistory> histories(TimedInstance instance) {
    double[] arrivals = earliestArrivals(instance);
    return IntStream.range(0, arrivals.length)
        .mapToObj(
            site -> {
              Tank tank = instance.tanks().get(site);
              return new TankHistory(
                  tank,
                  instance.rules(),
                  List.of(),
                  Math.min(instance.rules().horizon(), tank.hours().firstFrom(arrivals[site])));
            })
        .toList();
  }

  /** Dijkstra's method, since without the triangle inequality a way round can be quicker. */
  private static double[] earliestArrivals(TimedInstance instance) {
    double[] arrivals = new double[instance.network().size()];
    Arrays.fill(arrivals, Double.POSITIVE_INFINITY);
    IndexedHeap heap = new IndexedHeap(arrivals.length);
    for (Truck truck : instance.trucks()) {
      arrivals[truck.site()] =
          Math.min(arrivals[truck.site()], truck.shifts().firstFrom(truck.time()));
      heap.offer(truck.site(), arrivals[truck.site()]);
    }
    while (!heap.isEmpty()) {
      int from = heap.poll();
      for (int to = 0; to < arrivals.length; to++) {
        double arrival = arrivals[from] + instance.times()[from][to];
        if (arrival < arrivals[to]) {
          arrivals[to] = arrival;
          heap.offer(to, arrival);
        }
      }
    }
    return arrivals;
  }
}
