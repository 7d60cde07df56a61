package io.forager.networkdesign.internal.model;

import io.forager.core.internal.check.Words;
import java.util.Arrays;
import java.util.function.Consumer;

/** Checks one class's flows: signs, bans, closed zones, and the balance at nodes and in turns. */
final class FlowRules {
  /** Flows may have been rounded by this share of the busiest node's. */
  private static final double TOLERANCE = 1e-6;

  /**
   * But by no more than this share of a node's own, or a village could go missing beside a city.
   */
  private static final double OWN_TOLERANCE = 1e-3;

  private final Network network;
  private final RoadGraph graph;
  private final int fleet;
  private final double[] byArc;
  private final double[] byLink;

  /** By node: what rounding may explain. */
  private final double[] slacks;

  FlowRules(Network network, int fleet, double[] byArc, double[] byLink) {
    this.network = network;
    this.fleet = fleet;
    this.byArc = byArc;
    this.byLink = byLink;
    graph = network.graph;
    slacks = new double[network.nodes.size()];
  }

  void check(Consumer<String> faults) {
    checkLinks(faults);
    checkNodes(faults);
    if (graph.hasTurns()) {
      checkTurns(faults);
    }
  }

  private void checkLinks(Consumer<String> faults) {
    for (int link = 0; link < byLink.length; link++) {
      double flow = byLink[link];
      if (flow < 0) {
        faults.accept(network.describe(link) + " has the negative flow " + Words.number(flow));
      } else if (flow > 0 && Double.isInfinite(network.charges[fleet][link])) {
        String rule = network.roads.get(link).isClosed() ? " is closed" : " is banned";
        faults.accept(network.describe(link) + rule + " but carries " + Words.number(flow));
      }
    }
  }

  private void checkNodes(Consumer<String> faults) {
    // What is left after taking off the trips that start or end at a node passes through it.
    double[] leaving = new double[slacks.length];
    double[] arriving = new double[slacks.length];
    for (int link = 0; link < byLink.length; link++) {
      leaving[graph.arcs.tail(link)] += byLink[link];
      arriving[graph.nodeOf(graph.arcs.head(link))] += byLink[link];
    }
    double mostSlack = TOLERANCE * Arrays.stream(leaving).max().orElse(0);
    Arrays.setAll(
        slacks,
        node -> Math.min(mostSlack, OWN_TOLERANCE * Math.max(leaving[node], arriving[node])));
    for (Origin origin : network.origins) {
      for (int pair = 0; origin.fleet == fleet && pair < origin.demand.length; pair++) {
        leaving[origin.node] -= origin.demand[pair];
        arriving[origin.destinations[pair]] -= origin.demand[pair];
      }
    }
    for (int node = 0; node < leaving.length; node++) {
      double slack = slacks[node];
      if (Math.abs(leaving[node] - arriving[node]) > slack) {
        faults.accept(
            "flow in and out of node %s misses its demand by %s"
                .formatted(network.nodes.get(node), Words.number(leaving[node] - arriving[node])));
      } else if (leaving[node] < -slack) {
        faults.accept(
            Words.number(-leaving[node])
                + " trips of zone "
                + network.zoneAt(node)
                + " are not carried");
      } else if (graph.terminal[node] && leaving[node] > slack) {
        faults.accept(
            "%s pass through zone %s, which is closed to through traffic"
                .formatted(Words.number(leaving[node]), network.zoneAt(node)));
      }
    }
  }

  private void checkTurns(Consumer<String> faults) {
    double[] unturned = byLink.clone();
    double[] ending = new double[slacks.length];
    for (int arc = 0; arc < byArc.length; arc++) {
      int node = graph.nodeOf(graph.arcs.tail(arc));
      int link = graph.linkOf(arc);
      int approach = graph.approachOf(arc);
      if (byArc[arc] < -slacks[node] && (approach != RoadGraph.NO_LINK || byLink[link] >= 0)) {
        faults.accept(
            "the turning volumes at node %s are negative, or exceed the flow of %s"
                .formatted(
                    network.nodes.get(node),
                    network.describe(link == RoadGraph.NO_LINK ? approach : link)));
      } else if (approach != RoadGraph.NO_LINK && Double.isFinite(graph.penalties[fleet][arc])) {
        unturned[approach] -= byArc[arc];
        ending[node] += link == RoadGraph.NO_LINK ? byArc[arc] : 0;
      }
    }
    for (int link = 0; link < byLink.length; link++) {
      if (graph.isApproach(link)
          && Math.abs(unturned[link]) > slacks[graph.nodeOf(graph.arcs.head(link))]) {
        faults.accept(
            "the volumes of the allowed turns from %s miss its flow by %s"
                .formatted(network.describe(link), Words.number(unturned[link])));
      }
    }
    checkArrivals(ending, faults);
  }

  /**
   * Traffic that makes a banned turn at a zone must not pass for trips that end and start there.
   */
  private void checkArrivals(double[] ending, Consumer<String> faults) {
    for (Origin origin : network.origins) {
      for (int pair = 0; origin.fleet == fleet && pair < origin.demand.length; pair++) {
        ending[origin.destinations[pair]] -= origin.demand[pair];
      }
    }
    for (int node = 0; node < ending.length; node++) {
      if (graph.arrivalAt(node) != node && Math.abs(ending[node]) > slacks[node]) {
        faults.accept(
            "the volumes of the allowed turns at node %s miss its through traffic by %s"
                .formatted(network.nodes.get(node), Words.number(ending[node])));
      }
    }
  }
}
