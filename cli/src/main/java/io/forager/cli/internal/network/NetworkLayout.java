package io.forager.cli.internal.network;

import io.forager.cli.internal.report.Point;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.graph.Digraph;
import io.forager.core.internal.graph.Dijkstra;
import io.forager.core.internal.random.SplitMix;
import io.forager.networkdesign.AssignmentProblem;
import io.forager.networkdesign.Link;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Positions for a network that has none: distances on the page follow the number of links to a few
 * far-flung pivots, by stochastic descent on their stress.
 */
final class NetworkLayout {
  private static final int MOST_PIVOTS = 50;
  private static final int PASSES = 60;

  private final List<String> nodes;
  private final Digraph graph;
  private final double[] east;
  private final double[] north;

  NetworkLayout(AssignmentProblem network) {
    nodes = network.nodes();
    Ids ids = new Ids("node");
    nodes.forEach(ids::add);
    List<Link> links = network.links();
    int[] tails =
        links.stream()
            .flatMap(link -> Stream.of(link.from(), link.to()))
            .mapToInt(ids::find)
            .toArray();
    int[] heads =
        links.stream()
            .flatMap(link -> Stream.of(link.to(), link.from()))
            .mapToInt(ids::find)
            .toArray();
    graph = new Digraph(nodes.size(), tails, heads);
    east = new double[nodes.size()];
    north = new double[nodes.size()];
  }

  Map<String, Point> places() {
    int[] pivots = new int[Math.min(MOST_PIVOTS, nodes.size())];
    double[][] hops = choosePivots(pivots);
    RandomGenerator random = new SplitMix(1);
    // The first two pivots lie opposite, and the next two across them: a start that is rarely
    // folded.
    Arrays.setAll(east, node -> hops[0][node] - hops[1 % hops.length][node] + random.nextDouble());
    Arrays.setAll(
        north,
        node -> hops[2 % hops.length][node] - hops[3 % hops.length][node] + random.nextDouble());
    for (int pass = 0; pass < PASSES; pass++) {
      double rate = Math.pow(0.02, (double) pass / PASSES);
      for (int pivot = 0; pivot < pivots.length; pivot++) {
        for (int node = 0; node < east.length; node++) {
          pull(node, pivots[pivot], hops[pivot][node], rate / (1 + hops[pivot][node]));
        }
      }
      for (int arc = 0; arc < graph.arcs(); arc++) {
        pull(graph.tail(arc), graph.head(arc), 1, rate / 2);
      }
    }
    return IntStream.range(0, east.length)
        .boxed()
        .collect(
            Collectors.toMap(
                nodes::get,
                node -> new Point(east[node], north[node], nodes.get(node)),
                (first, second) -> first,
                LinkedHashMap::new));
  }

  /**
   * Places for the nodes that have none, such as a project's new junctions: each at the mean of its
   * neighbours. A node that is far from all known ones gets none.
   */
  Map<String, Point> between(Map<String, Point> known) {
    Map<String, Point> found = new LinkedHashMap<>();
    int[] unplaced =
        IntStream.range(0, nodes.size())
            .filter(node -> !known.containsKey(nodes.get(node)))
            .toArray();
    for (int pass = 0; pass < PASSES; pass++) {
      for (int node : unplaced) {
        List<Point> around =
            IntStream.range(graph.firstSlot(node), graph.firstSlot(node + 1))
                .mapToObj(slot -> nodes.get(graph.head(graph.arcAt(slot))))
                .flatMap(next -> Stream.ofNullable(known.getOrDefault(next, found.get(next))))
                .toList();
        if (!around.isEmpty()) {
          found.put(
              nodes.get(node),
              new Point(
                  around.stream().mapToDouble(Point::horizontal).sum() / around.size(),
                  around.stream().mapToDouble(Point::vertical).sum() / around.size(),
                  nodes.get(node)));
        }
      }
    }
    return found;
  }

  /**
   * Takes each pivot as far as can be from the earlier ones, and returns their distances to all
   * nodes.
   */
  private double[][] choosePivots(int[] pivots) {
    Dijkstra tree = new Dijkstra(graph);
    double[] ones = new double[graph.arcs()];
    Arrays.fill(ones, 1);
    double apart = 2 * Math.sqrt(nodes.size());
    double[][] hops = new double[pivots.length][nodes.size()];
    double[] nearest = new double[nodes.size()];
    tree.run(0, ones);
    Arrays.setAll(nearest, tree::distance);
    for (int pivot = 0; pivot < pivots.length; pivot++) {
      for (int node = 0; node < nearest.length; node++) {
        pivots[pivot] = nearest[node] > nearest[pivots[pivot]] ? node : pivots[pivot];
      }
      tree.run(pivots[pivot], ones);
      for (int node = 0; node < nearest.length; node++) {
        hops[pivot][node] = Double.isFinite(tree.distance(node)) ? tree.distance(node) : apart;
        nearest[node] =
            pivot == 0 ? tree.distance(node) : Math.min(nearest[node], tree.distance(node));
      }
    }
    return hops;
  }

  /** Moves a node a share of the way to its proper distance from another. */
  private void pull(int node, int other, double distance, double share) {
    double across = east[node] - east[other];
    double up = north[node] - north[other];
    double length = Math.sqrt(across * across + up * up);
    if (length > 0) {
      east[node] += share * (distance / length - 1) * across;
      north[node] += share * (distance / length - 1) * up;
    }
  }
}
