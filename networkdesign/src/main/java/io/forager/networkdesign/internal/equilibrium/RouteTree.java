package io.forager.networkdesign.internal.equilibrium;

import io.forager.core.internal.graph.Digraph;
import io.forager.core.internal.random.SplitMix;
import io.forager.networkdesign.internal.model.RoadGraph;
import java.util.Arrays;

/**
 * The routes from one origin with their prefixes shared. A step is an arc after an earlier step, so
 * one pass over the steps prices every route, and one pass back loads them all.
 */
final class RouteTree {
  static final int ROOT = 0;
  private static final int NONE = -1;

  /** Keys of 48 bits add up without overflow along any real route, which keeps their order. */
  private static final int KEY_SHIFT = 16;

  int[] parents = new int[1];
  int[] arcs = new int[1];
  private long[] keys = new long[1];
  private int size = 1;
  private int sizeWhenPruned;

  int size() {
    return size;
  }

  long key(int step) {
    return keys[step];
  }

  void clear() {
    size = 1;
    sizeWhenPruned = 0;
  }

  /**
   * Writes each step's cost from the origin, and finds the steps that lie on the shortest-path
   * tree.
   */
  void price(int origin, Digraph graph, double[] costs, Workspace workspace) {
    workspace.makeRoom(size);
    double[] values = workspace.stepValues;
    int[] stepTo = workspace.stepTo;
    Arrays.fill(stepTo, NONE);
    stepTo[origin] = ROOT;
    values[ROOT] = 0;
    for (int step = 1; step < size; step++) {
      int arc = arcs[step];
      values[step] = values[parents[step]] + costs[arc];
      int head = graph.head(arc);
      if (workspace.tree.arcsInto[head] == arc && stepTo[graph.tail(arc)] == parents[step]) {
        stepTo[head] = step;
      }
    }
  }

  /** Adds what is missing of the shortest path to a node, and returns its last step. */
  int graft(int destination, RoadGraph roads, Workspace workspace) {
    Digraph graph = roads.arcs;
    int missing = 0;
    int node = destination;
    while (workspace.stepTo[node] == NONE) {
      int arc = workspace.tree.arcsInto[node];
      workspace.pending[missing++] = arc;
      node = graph.tail(arc);
    }
    makeRoom(size + missing);
    int step = workspace.stepTo[node];
    while (missing > 0) {
      int arc = workspace.pending[--missing];
      parents[size] = step;
      arcs[size] = arc;
      keys[size] = keys[step] + (SplitMix.mix(roads.kindOf(arc) + 1L) >>> KEY_SHIFT);
      step = size++;
      workspace.stepTo[graph.head(arc)] = step;
    }
    return step;
  }

  /** Adds the routes' flows to their arcs. */
  void load(RouteList routes, double[] arcFlows, Workspace workspace) {
    workspace.makeRoom(size);
    double[] values = workspace.stepValues;
    Arrays.fill(values, 0, size, 0);
    for (int route = 0; route < routes.size; route++) {
      values[routes.ends[route]] += routes.flows[route];
    }
    for (int step = size - 1; step > ROOT; step--) {
      values[parents[step]] += values[step];
      arcFlows[arcs[step]] += values[step];
    }
  }

  /** Drops the steps of abandoned routes, once the tree has grown by a quarter. */
  void prune(RouteList routes, Workspace workspace) {
    if (size <= sizeWhenPruned + sizeWhenPruned / 4) {
      return;
    }
    workspace.makeRoom(size);
    int[] numbers = workspace.stepNumbers;
    Arrays.fill(numbers, 0, size, NONE);
    numbers[ROOT] = ROOT;
    for (int route = 0; route < routes.size; route++) {
      for (int step = routes.ends[route]; numbers[step] == NONE; step = parents[step]) {
        numbers[step] = step;
      }
    }
    int kept = 1;
    for (int step = 1; step < size; step++) {
      if (numbers[step] != NONE) {
        parents[kept] = numbers[parents[step]];
        arcs[kept] = arcs[step];
        keys[kept] = keys[step];
        numbers[step] = kept++;
      }
    }
    for (int route = 0; route < routes.size; route++) {
      routes.ends[route] = numbers[routes.ends[route]];
    }
    size = kept;
    sizeWhenPruned = kept;
  }

  /** The last step that two routes share from the origin on. */
  int fork(int first, int second) {
    int one = first;
    int other = second;
    while (one != other) {
      if (one > other) {
        one = parents[one];
      } else {
        other = parents[other];
      }
    }
    return one;
  }

  void copyFrom(RouteTree other) {
    makeRoom(other.size);
    size = other.size;
    sizeWhenPruned = other.sizeWhenPruned;
    System.arraycopy(other.parents, 0, parents, 0, size);
    System.arraycopy(other.arcs, 0, arcs, 0, size);
    System.arraycopy(other.keys, 0, keys, 0, size);
  }

  private void makeRoom(int steps) {
    if (parents.length < steps) {
      int length = steps + steps / 2;
      parents = Arrays.copyOf(parents, length);
      arcs = Arrays.copyOf(arcs, length);
      keys = Arrays.copyOf(keys, length);
    }
  }
}
