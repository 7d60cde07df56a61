package io.forager.networkdesign.internal.equilibrium;

import io.forager.core.internal.graph.Dijkstra;
import io.forager.networkdesign.internal.model.Network;

/** One thread's scratch arrays for work on an origin. */
final class Workspace {
  final Dijkstra dijkstra;
  final ShortestTree tree;

  /** By node: the step of the route tree that is its shortest path, if there is one yet. */
  final int[] stepTo;

  final int[] pending;
  final double[] nodeFlows;

  /** By step: a cost or a flow. */
  double[] stepValues = new double[0];

  int[] stepNumbers = new int[0];
  final RouteList routes = new RouteList(0);

  Workspace(Network network) {
    dijkstra = network.graph.dijkstra();
    tree = new ShortestTree(network, dijkstra);
    stepTo = new int[network.graph.arcs.nodes()];
    pending = new int[network.graph.arcs.nodes()];
    nodeFlows = new double[network.graph.arcs.nodes()];
  }

  void makeRoom(int steps) {
    if (stepValues.length < steps) {
      stepValues = new double[2 * steps];
      stepNumbers = new int[2 * steps];
    }
  }
}
