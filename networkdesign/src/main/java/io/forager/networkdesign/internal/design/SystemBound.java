package io.forager.networkdesign.internal.design;

import io.forager.networkdesign.internal.equilibrium.GradientProjection;
import io.forager.networkdesign.internal.model.FlowAudit;
import io.forager.networkdesign.internal.model.Road;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;

/**
 * The least objective if drivers could be told their routes. Widening each link to suit its flow
 * leaves a convex cost of flow alone, so one assignment solves it. A budget enters by a Lagrange
 * multiplier.
 */
final class SystemBound {
  private static final double GAP = 1e-7;
  private static final int MULTIPLIERS = 14;
  private static final int NEWTON_STEPS = 200;

  private final DesignSpace space;
  private final double multiplier;
  private final double[] upper;
  private double spending;

  private SystemBound(DesignSpace space, double multiplier) {
    this.space = space;
    this.multiplier = multiplier;
    upper = space.usefulUpper(Double.POSITIVE_INFINITY);
  }

  /**
   * The bound; none where interactions or users' own curves may break convexity, or time ran out.
   */
  static OptionalDouble of(DesignSpace space, BooleanSupplier timeIsUp) {
    if (!space.network.interactions.isEmpty()
        || space.network.roads.stream().anyMatch(road -> road.curve() != null)) {
      return OptionalDouble.empty();
    }
    DoubleStream.Builder bounds = DoubleStream.builder();
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double multiplier = 0;
    for (int turn = 0; turn < MULTIPLIERS && high > 0; turn++) {
      SystemBound relaxed = new SystemBound(space, multiplier);
      double bound = relaxed.solve(timeIsUp);
      if (Double.isNaN(bound)) {
        break;
      }
      bounds.add(bound);
      if (relaxed.spending > space.budget) {
        low = multiplier;
      } else {
        high = multiplier;
      }
      double firstGuess = 0.02 * bound / Math.max(space.budget, 1e-3 * relaxed.spending);
      multiplier = Double.isFinite(high) ? (low + high) / 2 : Math.max(4 * low, firstGuess);
    }
    return bounds.build().max();
  }

  private double solve(BooleanSupplier timeIsUp) {
    List<Road> given = space.network.roads;
    List<Road> marginal = new ArrayList<>(given.stream().map(SystemBound::marginal).toList());
    for (int at = 0; at < space.size(); at++) {
      int candidate = at;
      Road road = given.get(space.links[at]);
      if (road.isCongestible()) {
        marginal.set(
            space.links[at],
            road.following(
                flow ->
                    road.freeTime()
                        + (road.power() + 1)
                            * road.delay()
                            * Math.pow(
                                flow / (road.capacity() + bestExpansion(candidate, flow)),
                                road.power())));
      }
    }
    GradientProjection equilibrium =
        new GradientProjection(space.network.withRoads(marginal), timeIsUp);
    double gap = equilibrium.start() ? equilibrium.converge(GAP) : Double.NaN;
    if (Double.isNaN(gap)) {
      return gap;
    }
    double[] design = new double[space.size()];
    Arrays.setAll(design, at -> bestExpansion(at, equilibrium.links().flow(space.links[at])));
    spending = space.spending(design);
    double travel =
        new FlowAudit(space.network.widened(space.byLink(design)), equilibrium.flows()).totalCost();
    double overrun = multiplier == 0 ? 0 : multiplier * (spending - space.budget);
    // By convexity no flows are cheaper than these by more than their excess marginal cost.
    return travel + space.theta * spending + overrun - gap * equilibrium.totalCost();
  }

  private static Road marginal(Road road) {
    return new Road(
        road.id(),
        road.from(),
        road.to(),
        road.freeTime(),
        road.delay() * (road.power() + 1),
        road.capacity(),
        road.power(),
        road.length(),
        road.toll(),
        null);
  }

  /** Where one more unit of capacity saves as much time as it costs. */
  private double bestExpansion(int candidate, double flow) {
    Road road = space.network.roads.get(space.links[candidate]);
    double price = (space.theta + multiplier) * space.prices[candidate];
    if (!road.isCongestible() || flow == 0) {
      return space.lower[candidate];
    }
    if (price == 0) {
      return upper[candidate];
    }
    double exponent = road.power() + 1;
    double benefit = road.power() * road.delay() / (space.power * price);
    if (space.power == 1) {
      double ideal = flow * Math.pow(benefit, 1 / exponent) - road.capacity();
      return space.clamp(candidate, Math.min(upper[candidate], ideal));
    }
    // y ((capacity + y) / flow)^exponent is convex and rising, so Newton falls to its root from
    // above.
    double expansion =
        Math.min(upper[candidate], benefit * Math.pow(flow / road.capacity(), exponent));
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double capacity = road.capacity() + expansion;
      double fall =
          (expansion - benefit * Math.pow(flow / capacity, exponent))
              / (1 + exponent * expansion / capacity);
      if (fall <= 1e-14 * expansion) {
        break;
      }
      expansion -= fall;
    }
    return space.clamp(candidate, expansion);
  }
}
