package io.forager.networkdesign.internal.equilibrium;

import io.forager.core.internal.graph.Digraph;
import io.forager.core.internal.graph.Dijkstra;
import io.forager.core.internal.heap.IndexedHeap;
import io.forager.networkdesign.internal.model.Network;
import java.util.Arrays;

/**
 * Shortest-path trees for costs that change little from round to round. Scanning the nodes in the
 * order of an earlier tree needs a heap only for the few that turn out to have been scanned too
 * soon.
 */
final class ShortestTree {
  /** By node. */
  final double[] distances;

  /** By node: the last arc of its path, or {@link Dijkstra#NO_ARC}. */
  final int[] arcsInto;

  private final Digraph graph;
  private final boolean[] terminal;
  private final Dijkstra dijkstra;
  private final IndexedHeap tooSoon;
  private final boolean[] scanned;

  ShortestTree(Network network, Dijkstra dijkstra) {
    this.dijkstra = dijkstra;
    graph = network.graph.arcs;
    terminal = network.graph.terminal;
    distances = new double[graph.nodes()];
    arcsInto = new int[graph.nodes()];
    tooSoon = new IndexedHeap(graph.nodes());
    scanned = new boolean[graph.nodes()];
  }

  /**
   * Grows the tree by Dijkstra's method, writes the order of the nodes it scans, and returns how
   * many.
   */
  int grow(int origin, double[] costs, int[] order) {
    dijkstra.run(origin, costs);
    for (int node = 0; node < distances.length; node++) {
      distances[node] = dijkstra.distance(node);
      arcsInto[node] = dijkstra.arcInto(node);
    }
    int count = 0;
    for (int rank = 0; rank < dijkstra.reached(); rank++) {
      int node = dijkstra.nodeAt(rank);
      if (node == origin || !terminal[node]) {
        order[count++] = node;
      }
    }
    // A link that a project opens may lead to these.
    for (int node = 0; node < distances.length; node++) {
      if (distances[node] == Double.POSITIVE_INFINITY && !terminal[node]) {
        order[count++] = node;
      }
    }
    return count;
  }

  /**
   * Grows the tree along an earlier order; false, with no tree, once that proves too far out of
   * date.
   */
  boolean regrow(double[] costs, int[] order, int count) {
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    Arrays.fill(arcsInto, Dijkstra.NO_ARC);
    Arrays.fill(scanned, false);
    distances[order[0]] = 0;
    int rescansLeft = count / 4;
    for (int rank = 0; rank < count && rescansLeft >= 0; rank++) {
      scanned[order[rank]] = true;
      scan(order[rank], costs);
      for (; !tooSoon.isEmpty(); rescansLeft--) {
        scan(tooSoon.poll(), costs);
      }
    }
    return rescansLeft >= 0;
  }

  private void scan(int node, double[] costs) {
    double distance = distances[node];
    if (distance == Double.POSITIVE_INFINITY) {
      return;
    }
    for (int slot = graph.firstSlot(node), end = graph.firstSlot(node + 1); slot < end; slot++) {
      int link = graph.arcAt(slot);
      int head = graph.headAt(slot);
      double through = distance + costs[link];
      if (through < distances[head]) {
        distances[head] = through;
        arcsInto[head] = link;
        if (scanned[head]) {
          tooSoon.offer(head, through);
        }
      }
    }
  }
}
