package io.forager.networkdesign.internal.equilibrium;

import io.forager.networkdesign.internal.model.Origin;
import io.forager.networkdesign.internal.model.RoadGraph;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The routes in use from one origin, with their flows. */
public final class OriginRoutes {
  /** A route must be cheaper by more than rounding to be worth adding. */
  private static final double CLEARLY_CHEAPER = 1 - 4e-15;

  final Origin origin;
  final RouteTree tree = new RouteTree();
  final RouteList routes;

  /** What the trips would cost on their cheapest routes, as of the last {@link #refresh}. */
  double leastCost;

  /** What they cost beyond that. */
  double excessCost;

  /**
   * Whether that refresh moved trips off a link that had been shut, so that the loads are stale.
   */
  boolean wasDiverted;

  private final int[] scanOrder;
  private int scannedNodes;

  OriginRoutes(Origin origin, int nodes) {
    scanOrder = new int[nodes];
    this.origin = origin;
    routes = new RouteList(origin.demand.length);
  }

  /** Hears of a route: its arcs in order, and its flow in car equivalents. */
  @FunctionalInterface
  public interface Visitor {
    /** Takes one route. */
    void visit(int[] arcs, double flow);
  }

  /** Hears of flow that takes one arc straight after another. */
  @FunctionalInterface
  public interface StepVisitor {
    /** Takes a part of the flow between two arcs, in car equivalents. */
    void visit(int arc, int next, double flow);
  }

  /** Shows the visitor every route that carries trips of one pair. */
  public void forEachRoute(int pair, Visitor visitor) {
    for (int route = routes.first[pair]; route < routes.first[pair + 1]; route++) {
      if (routes.flows[route] > 0) {
        int[] backwards =
            IntStream.iterate(
                    routes.ends[route], step -> step != RouteTree.ROOT, step -> tree.parents[step])
                .map(step -> tree.arcs[step])
                .toArray();
        int[] arcs = new int[backwards.length];
        Arrays.setAll(arcs, at -> backwards[backwards.length - 1 - at]);
        visitor.visit(arcs, routes.flows[route]);
      }
    }
  }

  /** Shows the visitor the flow from each arc to the next, over all routes. */
  public void forEachStep(StepVisitor visitor) {
    double[] flows = new double[tree.size()];
    for (int route = 0; route < routes.size; route++) {
      flows[routes.ends[route]] += routes.flows[route];
    }
    for (int step = flows.length - 1; step > RouteTree.ROOT; step--) {
      int parent = tree.parents[step];
      flows[parent] += flows[step];
      if (parent != RouteTree.ROOT && flows[step] > 0) {
        visitor.visit(tree.arcs[parent], tree.arcs[step], flows[step]);
      }
    }
  }

  /** By pair, the flow that takes any of some arcs, in car equivalents. */
  public double[] flowsThrough(IntPredicate arcs) {
    boolean[] passes = new boolean[tree.size()];
    for (int step = 1; step < passes.length; step++) {
      passes[step] = arcs.test(tree.arcs[step]) || passes[tree.parents[step]];
    }
    double[] through = new double[origin.demand.length];
    for (int pair = 0; pair < through.length; pair++) {
      for (int route = routes.first[pair]; route < routes.first[pair + 1]; route++) {
        through[pair] += passes[routes.ends[route]] ? routes.flows[route] : 0;
      }
    }
    return through;
  }

  void clear() {
    tree.clear();
    scannedNodes = 0;
    routes.size = 0;
    Arrays.fill(routes.first, 0);
  }

  /** Takes over routes of the same pairs, scaled to this origin's demand. */
  void copyFrom(OriginRoutes other) {
    tree.copyFrom(other.tree);
    scannedNodes = other.scannedNodes;
    System.arraycopy(other.scanOrder, 0, scanOrder, 0, scannedNodes);
    routes.copyFrom(other.routes, origin.demand.length);
    for (int pair = 0; pair < origin.demand.length; pair++) {
      for (int route = routes.first[pair]; route < routes.first[pair + 1]; route++) {
        routes.flows[route] *= origin.demand[pair] / other.origin.demand[pair];
      }
    }
  }

  /**
   * Drops empty routes, measures the excess cost, and adds each shortest path that is new. A pair's
   * first route takes all its demand, and trips on a link that has been shut move to an open route.
   */
  void refresh(RoadGraph graph, double[] costs, Workspace workspace) {
    if (scannedNodes == 0 || !workspace.tree.regrow(costs, scanOrder, scannedNodes)) {
      scannedNodes = workspace.tree.grow(origin.node, costs, scanOrder);
    }
    tree.price(origin.node, graph.arcs, costs, workspace);
    int pairs = origin.demand.length;
    RouteList next = workspace.routes;
    next.clear(pairs, routes.size + pairs);
    double least = 0;
    double excess = 0;
    wasDiverted = false;
    for (int pair = 0; pair < pairs; pair++) {
      double shortest = workspace.tree.distances[origin.arrivals[pair]];
      double cheapest = Double.POSITIVE_INFINITY;
      double diverted = 0;
      for (int route = routes.first[pair]; route < routes.first[pair + 1]; route++) {
        if (routes.flows[route] > 0) {
          double cost = workspace.stepValues[routes.ends[route]];
          if (cost == Double.POSITIVE_INFINITY) {
            diverted += routes.flows[route];
            wasDiverted = true;
            continue;
          }
          excess += routes.flows[route] * (cost - shortest);
          cheapest = cost < cheapest ? cost : cheapest;
          next.add(pair, routes.ends[route], routes.keys[route], routes.flows[route]);
        }
      }
      if (shortest < CLEARLY_CHEAPER * cheapest) {
        int end = tree.graft(origin.arrivals[pair], graph, workspace);
        next.add(
            pair,
            end,
            tree.key(end),
            next.size == next.first[pair] ? origin.demand[pair] : diverted);
      } else {
        next.flows[next.first[pair]] += diverted;
      }
      least += origin.demand[pair] * shortest;
    }
    leastCost = least;
    excessCost = excess;
    routes.copyFrom(next, pairs);
    tree.prune(routes, workspace);
  }
}
