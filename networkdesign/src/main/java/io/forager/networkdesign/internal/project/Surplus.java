package io.forager.networkdesign.internal.project;

import io.forager.networkdesign.internal.model.PowerDelay;
import io.forager.networkdesign.internal.model.Road;

/**
 * What a road earns if it takes any flow up to a limit at a price: the conjugate of its total cost.
 */
final class Surplus {
  /** Enough to find a flow of 1e-3 to ten digits below a limit of 1e15. */
  private static final int MOST_BISECTIONS = 100;

  private static final double PRECISION = 1e-11;

  private Surplus() {}

  /** The most by which price times flow exceeds time times flow, rounded up. */
  static double of(Road road, double price, double mostFlow) {
    double flow = bestFlow(road, price, mostFlow);
    // The tangent there lies above the earnings, which are concave, also where it is not quite
    // level.
    return flow == 0
        ? 0
        : Math.max(
            0,
            flow * (price - road.time(flow)) + flow * Math.max(0, road.marginalTime(flow) - price));
  }

  /** The flow at which the marginal time reaches the price, rounded up. */
  static double bestFlow(Road road, double price, double mostFlow) {
    if (road.isClosed() || road.time(0) >= price) {
      return 0;
    }
    if (road.preload() == 0 && road.delay() instanceof PowerDelay curve && curve.usesCapacity()) {
      double steepness = (price - curve.freeTime()) / (curve.delay() * (curve.power() + 1));
      double ratio =
          curve.power() == PowerDelay.USUAL_POWER
              ? Math.sqrt(Math.sqrt(steepness))
              : Math.pow(steepness, 1 / curve.power());
      return Math.min(mostFlow, road.capacity() * ratio);
    }
    double low = 0;
    double high = mostFlow;
    for (int bisection = 0;
        bisection < MOST_BISECTIONS && high - low > PRECISION * high;
        bisection++) {
      double middle = (low + high) / 2;
      if (road.marginalTime(middle) < price) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
