package io.forager.core.internal.graph;

import io.forager.core.internal.heap.IndexedHeap;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Shortest-path trees of one graph, one at a time and without allocation. Not thread-safe. */
public final class Dijkstra {
  /** The arc into the source, and into a node that is not reached. */
  public static final int NO_ARC = -1;

  private final Digraph graph;
  private final boolean[] terminal;
  private final IndexedHeap heap;
  private final double[] distances;
  private final int[] arcsInto;
  private final int[] order;
  private int reached;

  /** Work space for a graph whose every node can be passed through. */
  public Dijkstra(Digraph graph) {
    this(graph, new boolean[graph.nodes()]);
  }

  /**
   * Work space for a graph whose terminal nodes may start or end a path, but not lie inside one.
   */
  public Dijkstra(Digraph graph, boolean[] terminal) {
    this.graph = graph;
    this.terminal = terminal;
    heap = new IndexedHeap(graph.nodes());
    distances = new double[graph.nodes()];
    arcsInto = new int[graph.nodes()];
    order = new int[graph.nodes()];
    forgetAll();
  }

  /**
   * Grows the tree of a source. Lengths are by arc and not negative; an infinite one shuts its arc.
   */
  public void run(int source, double[] lengths) {
    forgetAll();
    reached = 0;
    distances[source] = 0;
    heap.offer(source, 0);
    while (!heap.isEmpty()) {
      int node = heap.poll();
      order[reached++] = node;
      if (node == source || !terminal[node]) {
        relaxArcsOf(node, lengths);
      }
    }
  }

  /**
   * Grows the tree only as far as the first node that passes a test. That takes time for the nodes
   * reached, however large the graph is.
   */
  public void runUntil(int source, double[] lengths, IntPredicate isLast) {
    while (reached > 0) {
      forget(order[--reached]);
    }
    distances[source] = 0;
    heap.offer(source, 0);
    while (!heap.isEmpty()) {
      int node = heap.poll();
      order[reached++] = node;
      if (isLast.test(node)) {
        break;
      }
      if (node == source || !terminal[node]) {
        relaxArcsOf(node, lengths);
      }
    }
    while (!heap.isEmpty()) {
      forget(heap.poll());
    }
  }

  private void forgetAll() {
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    Arrays.fill(arcsInto, NO_ARC);
  }

  private void forget(int node) {
    distances[node] = Double.POSITIVE_INFINITY;
    arcsInto[node] = NO_ARC;
  }

  private void relaxArcsOf(int node, double[] lengths) {
    double distance = distances[node];
    for (int slot = graph.firstSlot(node), end = graph.firstSlot(node + 1); slot < end; slot++) {
      int arc = graph.arcAt(slot);
      int head = graph.headAt(slot);
      double through = distance + lengths[arc];
      if (through < distances[head]) {
        distances[head] = through;
        arcsInto[head] = arc;
        heap.offer(head, through);
      }
    }
  }

  /** The distance to a node; infinite if it is not reached. */
  public double distance(int node) {
    return distances[node];
  }

  /** The last arc of the path to a node, or {@link #NO_ARC}. */
  public int arcInto(int node) {
    return arcsInto[node];
  }

  /** The number of nodes reached, the source included. */
  public int reached() {
    return reached;
  }

  /** The reached node of this rank by distance; each comes after the nodes on its path. */
  public int nodeAt(int rank) {
    return order[rank];
  }
}
