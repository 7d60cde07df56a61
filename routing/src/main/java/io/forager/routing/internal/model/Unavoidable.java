package io.forager.routing.internal.model;

import java.util.List;
import java.util.stream.IntStream;

/** The shortfall that no plan can avoid: what falls before any truck could first deliver. */
public final class Unavoidable {
  private Unavoidable() {}

  /** Each site's tank as it runs until the first possible delivery, or the horizon. */
  public static List<TankHistory> histories(TimedInstance instance) {
    Reach reach = new Reach(instance);
    return IntStream.range(0, instance.geography().size())
        .mapToObj(site -> history(instance, site, reach.firstDelivery(site)))
        .toList();
  }

  /** Each site's least shortfall. Its final stock counts only if it can never be served. */
  public static double[] shortfalls(TimedInstance instance) {
    Reach reach = new Reach(instance);
    return IntStream.range(0, instance.geography().size())
        .mapToDouble(
            site -> {
              double first = reach.firstDelivery(site);
              TankHistory history = history(instance, site, first);
              return Double.isFinite(first) ? history.belowSafety() : history.shortfall();
            })
        .toArray();
  }

  static TankHistory history(TimedInstance instance, int site, double firstDelivery) {
    return new TankHistory(
        instance.tanks().get(site),
        instance.rules(),
        List.of(),
        Math.min(instance.rules().horizon(), instance.rules().steps().periodStart(firstDelivery)));
  }
}
