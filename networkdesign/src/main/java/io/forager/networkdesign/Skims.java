package io.forager.networkdesign;

import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.graph.Dijkstra;
import io.forager.networkdesign.internal.model.Network;
import io.forager.networkdesign.internal.model.RoadGraph;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What one class's cheapest route between every two zones costs and takes. A figure is 0 within a
 * zone, and infinite where there is no route. Where routes tie in cost, the other figures are those
 * of one of them. Immutable.
 */
public final class Skims {
  private static final int MATRICES = 4;

  final double[][] costs;
  final double[][] times;
  final double[][] distances;
  final double[][] tolls;

  private final Ids zones = new Ids("zone");

  Skims(Flows flows, int fleet) {
    Network network = flows.network;
    network.zones.keySet().forEach(zones::add);
    int size = zones.size();
    Require.heapFor(
        "skimming " + Words.count(size, "zone"), (double) MATRICES * Double.BYTES * size * size);
    costs = new double[size][];
    times = new double[size][];
    distances = new double[size][];
    tolls = new double[size][];
    RoadGraph graph = network.graph;
    double[] arcCosts = flows.audit.costs(fleet);
    double[] arcTimes = byArc(graph, flows::time);
    Arrays.setAll(arcTimes, arc -> arcTimes[arc] + graph.penalties[fleet][arc]);
    double[] arcLengths = byArc(graph, link -> network.roads.get(link).length());
    double[] arcTolls = byArc(graph, link -> network.roads.get(link).toll());
    int[] nodes = network.zones.values().stream().mapToInt(Integer::intValue).toArray();
    Dijkstra tree = graph.dijkstra();
    for (int origin = 0; origin < size; origin++) {
      tree.run(nodes[origin], arcCosts);
      costs[origin] = along(tree, graph, arcCosts, nodes);
      times[origin] = along(tree, graph, arcTimes, nodes);
      distances[origin] = along(tree, graph, arcLengths, nodes);
      tolls[origin] = along(tree, graph, arcTolls, nodes);
    }
  }

  /** The zones, as {@link AssignmentProblem#zones} lists them. */
  public List<String> zones() {
    return zones.list();
  }

  /** Time plus weighted tolls and lengths. */
  public double cost(String origin, String destination) {
    return costs[zones.indexOf(origin)][zones.indexOf(destination)];
  }

  /** The time on links and in turns. */
  public double time(String origin, String destination) {
    return times[zones.indexOf(origin)][zones.indexOf(destination)];
  }

  /** The sum of the links' lengths. */
  public double distance(String origin, String destination) {
    return distances[zones.indexOf(origin)][zones.indexOf(destination)];
  }

  /** The sum of the links' tolls. */
  public double toll(String origin, String destination) {
    return tolls[zones.indexOf(origin)][zones.indexOf(destination)];
  }

  private static double[] byArc(RoadGraph graph, IntToDoubleFunction ofLink) {
    return IntStream.range(0, graph.arcs.arcs())
        .map(graph::linkOf)
        .mapToDouble(link -> link == RoadGraph.NO_LINK ? 0 : ofLink.applyAsDouble(link))
        .toArray();
  }

  /** The sum of a figure over the tree's path to each of these nodes. */
  private static double[] along(Dijkstra tree, RoadGraph graph, double[] byArc, int[] nodes) {
    double[] sums = new double[graph.arcs.nodes()];
    Arrays.fill(sums, Double.POSITIVE_INFINITY);
    int origin = tree.nodeAt(0);
    sums[origin] = 0;
    for (int rank = 1; rank < tree.reached(); rank++) {
      int arc = tree.arcInto(tree.nodeAt(rank));
      sums[tree.nodeAt(rank)] = sums[graph.arcs.tail(arc)] + byArc[arc];
    }
    return Arrays.stream(nodes)
        .mapToDouble(node -> node == origin ? 0 : sums[graph.arrivalAt(node)])
        .toArray();
  }
}
