package io.forager.networkdesign.internal.project;

import io.forager.networkdesign.internal.equilibrium.GradientProjection;
import io.forager.networkdesign.internal.equilibrium.LinkCosts;
import io.forager.networkdesign.internal.equilibrium.Stall;
import io.forager.networkdesign.internal.model.Reachability;
import io.forager.networkdesign.internal.model.Road;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * The user equilibrium of one plan after another, each from the routes of the last. Not
 * thread-safe.
 */
final class PlanEquilibrium {
  private final ProjectSpace space;
  private final GradientProjection equilibrium;
  private final Reachability reachability;
  private final List<Road> roads;

  /**
   * The travel cost of a plan; infinite if it leaves trips no route.
   *
   * @param least what it is at least at the exact equilibrium; the travel cost itself once the
   *     wanted gap is reached
   */
  record Estimate(double travelCost, double least) {}

  PlanEquilibrium(ProjectSpace space, BooleanSupplier timeIsUp) {
    this.space = space;
    equilibrium = new GradientProjection(space.network, timeIsUp);
    reachability = new Reachability(space.network);
    roads = new ArrayList<>(space.network.roads);
  }

  /** Loads today's network from empty; false if time ran out. */
  boolean start() {
    return equilibrium.start();
  }

  /** Takes over the routes of another, so that what follows does not depend on what went before. */
  void startFrom(PlanEquilibrium other) {
    equilibrium.copyRoutes(other.equilibrium.routes());
  }

  /** The travel cost at a gap; NaN if time ran out. */
  double travelCost(BitSet plan, double gap) {
    return estimate(plan, gap, Double.POSITIVE_INFINITY).travelCost();
  }

  /** Makes rounds until the gap is reached, or the travel cost is sure to be at least a cutoff. */
  Estimate estimate(BitSet plan, double wantedGap, double cutoff) {
    for (Site site : space.sites) {
      roads.set(site.link(), site.roadIn(plan));
      equilibrium.links().replace(site.link(), roads.get(site.link()));
    }
    if (space.mayCutOff && !reachability.servesAll(equilibrium.links().charges())) {
      return new Estimate(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    equilibrium.resume();
    Stall stall = new Stall(GradientProjection.PATIENCE);
    for (int round = 0; ; round++) {
      double gap = equilibrium.measure();
      double travelCost = equilibrium.totalCost();
      if (!(gap > wantedGap)) {
        return new Estimate(travelCost, travelCost);
      }
      double least = space.isConvex && Double.isFinite(cutoff) ? travelCost - mostError() : 0;
      if (least >= cutoff || stall.after(gap) || round == GradientProjection.MOST_ROUNDS) {
        return new Estimate(travelCost, least);
      }
      equilibrium.improve();
    }
  }

  /**
   * The most by which the total cost can still fall. With flows x and times t now, and x* and t* at
   * equilibrium, the fall is t*(x - x*) + x(t - t*). The first term, and (t - t*)(x - x*), are at
   * most the excess cost. So by Cauchy and Schwarz the second is at most the root of the excess
   * cost times the sum of x^2 s, where s bounds the secants of a link's time below its flow.
   */
  private double mostError() {
    LinkCosts links = equilibrium.links();
    double sensitivity = 0;
    for (int link = 0; link < roads.size(); link++) {
      double flow = links.flow(link);
      if (flow > 0) {
        // The tangent is the steepest secant of a convex curve, and the chord that of a concave
        // one.
        sensitivity +=
            flow * Math.max(flow * links.slope(link), links.time(link) - roads.get(link).time(0));
      }
    }
    double excess = equilibrium.excessCost();
    return excess + Math.sqrt(excess * sensitivity);
  }
}
