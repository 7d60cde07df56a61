package io.forager.pmedian.internal.distance;

import io.forager.core.internal.graph.Digraph;
import io.forager.core.internal.graph.Dijkstra;
import io.forager.core.internal.heap.IndexedHeap;
import io.forager.core.internal.work.ScratchPool;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Roads, with the node of each client and site. Safe to share between threads. */
final class RoadNetwork {
  /**
   * Lengths are counted in whole units, this many digits below the median road. Sums are then
   * exact, so a path has one length from whichever end it is explored.
   */
  private static final int DIGITS = 10;

  private static final int FINEST_DECIMALS = 300;

  final int[] clientNodes;
  final int[] siteNodes;
  private final Digraph forward;
  private final Digraph backward;
  private final double[] lengths;
  private final double[] units;
  private final double unitsPerLength;
  private final ScratchPool<Explorer> explorers;

  /** Hears of the nodes in order of distance. */
  interface Visitor {
    /** Says whether to go on along this node's roads. */
    boolean visit(int node, double distance);
  }

  RoadNetwork(Digraph forward, double[] lengths, int[] clientNodes, int[] siteNodes) {
    this.forward = forward;
    this.lengths = lengths;
    this.clientNodes = clientNodes;
    this.siteNodes = siteNodes;
    backward =
        new Digraph(
            forward.nodes(),
            IntStream.range(0, forward.arcs()).map(forward::head).toArray(),
            IntStream.range(0, forward.arcs()).map(forward::tail).toArray());
    double[] sorted = Arrays.stream(lengths).filter(length -> length > 0).sorted().toArray();
    double median = sorted.length == 0 ? 1 : sorted[sorted.length / 2];
    double decimals = DIGITS - Math.ceil(Math.log10(median));
    unitsPerLength = Math.pow(10, Math.max(0, Math.min(FINEST_DECIMALS, decimals)));
    units = Arrays.stream(lengths).map(length -> Math.rint(length * unitsPerLength)).toArray();
    explorers = new ScratchPool<>(Explorer::new);
  }

  int nodes() {
    return forward.nodes();
  }

  boolean isIntegral() {
    return Arrays.stream(lengths).allMatch(length -> length == Math.rint(length));
  }

  /** No shortest path is longer than all roads together. */
  double totalLength() {
    return Arrays.stream(units).sum() / unitsPerLength;
  }

  /** All distances, a row per client, from the lengths as they were given. */
  double[][] matrix() {
    double[][] rows = new double[clientNodes.length][siteNodes.length];
    // There are rarely more sites than clients, so the trees grow from the sites.
    Dijkstra trees = new Dijkstra(backward);
    DecimalSums sums = new DecimalSums(backward, lengths);
    for (int site = 0; site < siteNodes.length; site++) {
      trees.run(siteNodes[site], lengths);
      sums.addUp(trees);
      for (int client = 0; client < rows.length; client++) {
        rows[client][site] = sums.distance(trees, clientNodes[client]);
      }
    }
    return rows;
  }

  /** Explores the nodes that can be reached from this one. */
  void exploreFrom(int node, Visitor visitor) {
    explore(forward, node, visitor);
  }

  /** Explores the nodes that can reach this one. */
  void exploreTowards(int node, Visitor visitor) {
    explore(backward, node, visitor);
  }

  private void explore(Digraph graph, int source, Visitor visitor) {
    Explorer explorer = explorers.borrow();
    explorer.run(graph, source, visitor);
    explorers.giveBack(explorer);
  }

  /** Dijkstra's method at a cost that grows with the nodes visited, not with the network. */
  private final class Explorer {
    private final IndexedHeap heap = new IndexedHeap(nodes());
    private final double[] labels = new double[nodes()];
    private final long[] labelledInRun = new long[nodes()];
    private long runs;

    void run(Digraph graph, int source, Visitor visitor) {
      runs++;
      label(source, 0);
      while (!heap.isEmpty()) {
        int node = heap.poll();
        if (visitor.visit(node, labels[node] / unitsPerLength)) {
          for (int slot = graph.firstSlot(node); slot < graph.firstSlot(node + 1); slot++) {
            label(graph.headAt(slot), labels[node] + units[graph.arcAt(slot)]);
          }
        }
      }
    }

    private void label(int node, double distance) {
      if (labelledInRun[node] != runs || distance < labels[node]) {
        labelledInRun[node] = runs;
        labels[node] = distance;
        heap.offer(node, distance);
      }
    }
  }
}
