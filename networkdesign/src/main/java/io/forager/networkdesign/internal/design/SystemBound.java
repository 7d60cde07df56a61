package io.forager.networkdesign.internal.design;

import io.forager.networkdesign.internal.equilibrium.GradientProjection;
import io.forager.networkdesign.internal.equilibrium.LinkCosts;
import io.forager.networkdesign.internal.model.CustomDelay;
import io.forager.networkdesign.internal.model.FlowAudit;
import io.forager.networkdesign.internal.model.PowerDelay;
import io.forager.networkdesign.internal.model.Road;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * The least objective if drivers could be told their routes. Widening each link to suit its flow
 * leaves a convex cost of flow alone, so one assignment solves it. A budget enters by a Lagrange
 * multiplier.
 */
final class SystemBound {
  /** What this gap leaves open is taken off the bound. */
  private static final double GAP = 1e-7;

  /** So many multipliers are tried. Each gives a valid bound, and the best is kept. */
  private static final int MULTIPLIERS = 14;

  /** The first multiplier makes the budget worth this share of the objective. */
  private static final double FIRST_WORTH = 0.02;

  /** For that guess, a budget of next to nothing counts as this share of what is wanted. */
  private static final double LEAST_BUDGET_SHARE = 1e-3;

  /** The multiplier grows by this factor until the budget is kept, and is then bisected. */
  private static final double MULTIPLIER_GROWTH = 4;

  private static final int NEWTON_STEPS = 200;
  private static final double ROUNDING = 1e-14;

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
    if (!space.network.isConvex()) {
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
      double firstGuess =
          FIRST_WORTH * bound / Math.max(space.budget, LEAST_BUDGET_SHARE * relaxed.spending);
      multiplier =
          Double.isFinite(high) ? (low + high) / 2 : Math.max(MULTIPLIER_GROWTH * low, firstGuess);
    }
    return bounds.build().max();
  }

  private double solve(BooleanSupplier timeIsUp) {
    GradientProjection equilibrium = GradientProjection.ofSystemOptimum(space.network, timeIsUp);
    for (int candidate = 0; candidate < space.size(); candidate++) {
      relax(candidate, equilibrium.links());
    }
    double gap = equilibrium.start() ? equilibrium.converge(GAP) : Double.NaN;
    if (Double.isNaN(gap)) {
      return gap;
    }
    double[] design = new double[space.size()];
    Arrays.setAll(design, at -> bestExpansion(at, equilibrium.links().flow(space.links[at])));
    double[] paidFor = new double[space.size()];
    Arrays.setAll(paidFor, at -> powerCurve(at).isPresent() ? design[at] : space.lower[at]);
    spending = space.spending(paidFor);
    double travel =
        new FlowAudit(space.network.widened(space.byLink(design)), equilibrium.flows()).totalCost();
    double overrun = multiplier == 0 ? 0 : multiplier * (spending - space.budget);
    // By convexity no flows are cheaper than these by more than their excess marginal cost.
    return travel + space.theta * spending + overrun - gap * equilibrium.totalCost();
  }

  private void relax(int candidate, LinkCosts links) {
    int link = space.links[candidate];
    Road road = space.network.roads.get(link);
    if (powerCurve(candidate).isEmpty()) {
      links.replace(link, road.widened(upper[candidate]));
      return;
    }
    DoubleUnaryOperator marginal =
        flow -> road.widened(bestExpansion(candidate, flow)).marginalTime(flow);
    links.follow(link, road.withDelay(new CustomDelay(marginal, road.id()), road.capacity()));
  }

  /**
   * The curve of a candidate whose cost is convex in flow and capacity together. Any other gets its
   * greatest expansion for the price of its least.
   */
  private Optional<PowerDelay> powerCurve(int candidate) {
    Road road = space.network.roads.get(space.links[candidate]);
    return road.delay() instanceof PowerDelay curve && curve.usesCapacity() && road.preload() == 0
        ? Optional.of(curve)
        : Optional.empty();
  }

  /** Where one more unit of capacity saves as much time as it costs. */
  private double bestExpansion(int candidate, double flow) {
    Road road = space.network.roads.get(space.links[candidate]);
    PowerDelay curve = powerCurve(candidate).orElse(null);
    double price = (space.theta + multiplier) * space.prices[candidate];
    if (curve == null) {
      return upper[candidate];
    }
    if (flow == 0) {
      return space.lower[candidate];
    }
    if (price == 0) {
      return upper[candidate];
    }
    double exponent = curve.power() + 1;
    double benefit = curve.power() * curve.delay() / (space.power * price);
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
      if (fall <= ROUNDING * expansion) {
        break;
      }
      expansion -= fall;
    }
    return space.clamp(candidate, expansion);
  }
}
