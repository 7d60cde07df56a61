package io.forager.core.internal.flow;

import java.util.function.BooleanSupplier;

/**
 * Minimum-cost flow by the network simplex method, on strongly feasible trees with block pricing.
 * Whole supplies and capacities give whole flows. Reusable without allocation; not thread-safe.
 */
public final class MinCostFlow {
  private static final int NONE = -1;

  private final int[] tails;
  private final int[] heads;
  private final double[] capacities;
  private final double[] costs;
  private final double[] flows;

  /** 1 for an empty arc, -1 for a full one, 0 for one in the tree. */
  private final byte[] states;

  private final double[] supplies;
  private final double[] potentials;
  private final int[] parents;
  private final int[] parentArcs;
  private final int[] depths;
  private final int[] firstChildren;
  private final int[] nextSiblings;
  private final int[] previousSiblings;
  private int nodes;
  private int arcs;
  private int nextPriced;
  private double tolerance;

  /** Makes room for networks up to this size. */
  public MinCostFlow(int mostNodes, int mostArcs) {
    int arcRoom = mostArcs + mostNodes;
    tails = new int[arcRoom];
    heads = new int[arcRoom];
    capacities = new double[arcRoom];
    costs = new double[arcRoom];
    flows = new double[arcRoom];
    states = new byte[arcRoom];
    supplies = new double[mostNodes + 1];
    potentials = new double[mostNodes + 1];
    parents = new int[mostNodes + 1];
    parentArcs = new int[mostNodes + 1];
    depths = new int[mostNodes + 1];
    firstChildren = new int[mostNodes + 1];
    nextSiblings = new int[mostNodes + 1];
    previousSiblings = new int[mostNodes + 1];
  }

  /** Forgets the network. */
  public void clear() {
    nodes = 0;
    arcs = 0;
  }

  /** Adds a node, whose supply is negative for a demand, and returns its index. */
  public int addNode(double supply) {
    supplies[nodes] = supply;
    return nodes++;
  }

  /** Adds an arc and returns its index. No cycle of unlimited arcs may have a negative cost. */
  public int addArc(int from, int to, double capacity, double cost) {
    setArc(arcs, from, to, capacity, cost);
    return arcs++;
  }

  /** The flow that the last solve put on an arc. */
  public double flow(int arc) {
    return flows[arc];
  }

  /** A node's dual price in the last solve: along an arc in use it rises by the arc's cost. */
  public double potential(int node) {
    return potentials[node];
  }

  /** Finds the cheapest flow; false if the supplies cannot meet the demands, or it gave up. */
  public boolean solve(BooleanSupplier giveUp) {
    plantTree();
    int pivots = 0;
    for (int entering = price(); entering != NONE; entering = price()) {
      if (++pivots % 256 == 0 && giveUp.getAsBoolean()) {
        return false;
      }
      pivot(entering);
    }
    for (int node = 0; node < nodes; node++) {
      if (flows[arcs + node] > 1e-9) {
        return false;
      }
    }
    return true;
  }

  private void setArc(int arc, int from, int to, double capacity, double cost) {
    tails[arc] = from;
    heads[arc] = to;
    capacities[arc] = capacity;
    costs[arc] = cost;
  }

  /** Hangs every node from an artificial root by an arc dearer than any path. */
  private void plantTree() {
    double dearest = 0;
    for (int arc = 0; arc < arcs; arc++) {
      dearest = Math.max(dearest, Math.abs(costs[arc]));
      flows[arc] = 0;
      states[arc] = 1;
    }
    double prohibitive = (dearest > 0 ? dearest : 1) * (nodes + 1);
    tolerance = 1e-13 * prohibitive;
    int root = nodes;
    firstChildren[root] = NONE;
    depths[root] = 0;
    potentials[root] = 0;
    for (int node = 0; node < nodes; node++) {
      int arc = arcs + node;
      boolean gives = supplies[node] >= 0;
      setArc(
          arc,
          gives ? node : root,
          gives ? root : node,
          Double.POSITIVE_INFINITY,
          gives ? 0 : prohibitive);
      flows[arc] = Math.abs(supplies[node]);
      potentials[node] = costs[arc];
      depths[node] = 1;
      firstChildren[node] = NONE;
      attach(node, root, arc);
    }
    nextPriced = 0;
  }

  /** The most promising arc of the next block that has one. */
  private int price() {
    int block = 10 + (int) Math.sqrt(arcs);
    int best = NONE;
    double steepest = -tolerance;
    for (int seen = 0; seen < arcs && (best == NONE || seen < block); seen++) {
      int arc = nextPriced;
      nextPriced = arc + 1 == arcs ? 0 : arc + 1;
      double slope = states[arc] * (costs[arc] + potentials[tails[arc]] - potentials[heads[arc]]);
      if (slope < steepest) {
        steepest = slope;
        best = arc;
      }
    }
    return best;
  }

  private void pivot(int entering) {
    int source = states[entering] > 0 ? tails[entering] : heads[entering];
    int target = states[entering] > 0 ? heads[entering] : tails[entering];
    int apex = commonAncestor(source, target);
    double amount = capacities[entering];
    int blocked = NONE;
    boolean onSourceSide = false;
    // Of equal blockers the last from the apex leaves, which rules out cycling.
    for (int node = source; node != apex; node = parents[node]) {
      double room = room(parentArcs[node], parents[node]);
      if (room < amount) {
        amount = room;
        blocked = node;
        onSourceSide = true;
      }
    }
    for (int node = target; node != apex; node = parents[node]) {
      double room = room(parentArcs[node], node);
      if (room <= amount) {
        amount = room;
        blocked = node;
        onSourceSide = false;
      }
    }
    flows[entering] += states[entering] * amount;
    pushUp(source, apex, -amount);
    pushUp(target, apex, amount);
    if (blocked == NONE) {
      states[entering] = (byte) -states[entering];
      return;
    }
    int leaving = parentArcs[blocked];
    boolean filled = onSourceSide == (heads[leaving] == blocked);
    states[leaving] = (byte) (filled ? -1 : 1);
    states[entering] = 0;
    rehang(onSourceSide ? source : target, onSourceSide ? target : source, entering, blocked);
  }

  private double room(int arc, int from) {
    return tails[arc] == from ? capacities[arc] - flows[arc] : flows[arc];
  }

  private void pushUp(int from, int apex, double amount) {
    for (int node = from; node != apex; node = parents[node]) {
      flows[parentArcs[node]] += tails[parentArcs[node]] == node ? amount : -amount;
    }
  }

  private int commonAncestor(int first, int second) {
    while (first != second) {
      if (depths[first] >= depths[second]) {
        first = parents[first];
      } else {
        second = parents[second];
      }
    }
    return first;
  }

  /** Turns the subtree under the old top so that it hangs by its new top from a new parent. */
  private void rehang(int top, int parent, int arc, int oldTop) {
    int node = top;
    while (parent != oldTop) {
      int oldParent = parents[node];
      int oldArc = parentArcs[node];
      detach(node);
      attach(node, parent, arc);
      parent = node;
      arc = oldArc;
      node = oldParent;
    }
    for (node = top; node != NONE; node = nextBelow(top, node)) {
      int link = parentArcs[node];
      depths[node] = depths[parents[node]] + 1;
      potentials[node] =
          potentials[parents[node]] + (heads[link] == node ? costs[link] : -costs[link]);
    }
  }

  /** The next node in preorder within the subtree under the top. */
  private int nextBelow(int top, int node) {
    if (firstChildren[node] != NONE) {
      return firstChildren[node];
    }
    while (node != top && nextSiblings[node] == NONE) {
      node = parents[node];
    }
    return node == top ? NONE : nextSiblings[node];
  }

  private void attach(int node, int parent, int arc) {
    parents[node] = parent;
    parentArcs[node] = arc;
    previousSiblings[node] = NONE;
    nextSiblings[node] = firstChildren[parent];
    if (firstChildren[parent] != NONE) {
      previousSiblings[firstChildren[parent]] = node;
    }
    firstChildren[parent] = node;
  }

  private void detach(int node) {
    if (previousSiblings[node] == NONE) {
      firstChildren[parents[node]] = nextSiblings[node];
    } else {
      nextSiblings[previousSiblings[node]] = nextSiblings[node];
    }
    if (nextSiblings[node] != NONE) {
      previousSiblings[nextSiblings[node]] = previousSiblings[node];
    }
  }
}
