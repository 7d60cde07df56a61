package io.forager.networkdesign.internal.equilibrium;

import io.forager.core.internal.graph.Digraph;
import io.forager.core.internal.random.SplitMix;
import java.util.Arrays;

/**
 * The routes from one origin with their prefixes shared. A step is a link after an earlier step, so
 * one pass over the steps prices every route, and one pass back loads them all.
 */
final class RouteTree {
  static final int ROOT = 0;
  private static final int NONE = -1;

  /** Keys of 48 bits add up without overflow along any real route, which keeps their order. */
  private static final int KEY_SHIFT = 16;

  int[] parents = new int[1];
  int[] links = new int[1];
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
      int link = links[step];
      values[step] = values[parents[step]] + costs[link];
      int head = graph.head(link);
      if (workspace.tree.linksInto[head] == link && stepTo[graph.tail(link)] == parents[step]) {
        stepTo[head] = step;
      }
    }
  }

  /** Adds what is missing of the shortest path to a node, and returns its last step. */
  int graft(int destination, Digraph graph, Workspace workspace) {
    int missing = 0;
    int node = destination;
    while (workspace.stepTo[node] == NONE) {
      int link = workspace.tree.linksInto[node];
      workspace.pending[missing++] = link;
      node = graph.tail(link);
    }
    makeRoom(size + missing);
    int step = workspace.stepTo[node];
    while (missing > 0) {
      int link = workspace.pending[--missing];
      parents[size] = step;
      links[size] = link;
      keys[size] = keys[step] + (SplitMix.mix(link + 1L) >>> KEY_SHIFT);
      step = size++;
      workspace.stepTo[graph.head(link)] = step;
    }
    return step;
  }

  /** Adds the routes' flows to their links. */
  void load(RouteList routes, double[] linkFlows, Workspace workspace) {
    workspace.makeRoom(size);
    double[] values = workspace.stepValues;
    Arrays.fill(values, 0, size, 0);
    for (int route = 0; route < routes.size; route++) {
      values[routes.ends[route]] += routes.flows[route];
    }
    for (int step = size - 1; step > ROOT; step--) {
      values[parents[step]] += values[step];
      linkFlows[links[step]] += values[step];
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
        links[kept] = links[step];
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
    System.arraycopy(other.links, 0, links, 0, size);
    System.arraycopy(other.keys, 0, keys, 0, size);
  }

  private void makeRoom(int steps) {
    if (parents.length < steps) {
      int length = steps + steps / 2;
      parents = Arrays.copyOf(parents, length);
      links = Arrays.copyOf(links, length);
      keys = Arrays.copyOf(keys, length);
    }
  }
}
