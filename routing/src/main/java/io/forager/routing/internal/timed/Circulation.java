package io.forager.routing.internal.timed;

import java.util.Arrays;

/**
 * Changes to a flow, each held between two bounds, by shortest augmenting paths (Edmonds and Karp,
 * 1972). A step disturbs few arcs of a flow that was maximal, so a few short paths restore it.
 * Reusable; not thread-safe.
 */
final class Circulation {
  /** The two nodes at which flow need not be conserved. */
  static final int SOURCE = 0;

  static final int SINK = 1;
  private static final int NONE = -1;
  private static final int FIRST_ROOM = 64;

  // By node.
  private int[] firstEdges = new int[FIRST_ROOM];
  private int[] reachedBy = new int[FIRST_ROOM];
  private int[] visits = new int[FIRST_ROOM];
  private int[] queue = new int[FIRST_ROOM];
  private double[] excesses = new double[FIRST_ROOM];
  private double[] roundings = new double[FIRST_ROOM];

  // By edge. An arc is an edge with an even index, and its reverse is the next one.
  private int[] heads = new int[FIRST_ROOM];
  private int[] nextEdges = new int[FIRST_ROOM];
  private double[] residuals = new double[FIRST_ROOM];
  private double[] changes = new double[FIRST_ROOM];

  private int nodes;
  private int edges;
  private int searches;

  /** Forgets all but the source and the sink. */
  void clear() {
    nodes = 0;
    edges = 0;
    addNode(0);
    addNode(0);
  }

  /** Adds a node, at which so much flow is only rounding. */
  int addNode(double rounding) {
    if (nodes == firstEdges.length) {
      firstEdges = Arrays.copyOf(firstEdges, 2 * nodes);
      reachedBy = Arrays.copyOf(reachedBy, 2 * nodes);
      visits = Arrays.copyOf(visits, 2 * nodes);
      queue = Arrays.copyOf(queue, 2 * nodes);
      excesses = Arrays.copyOf(excesses, 2 * nodes);
      roundings = Arrays.copyOf(roundings, 2 * nodes);
    }
    firstEdges[nodes] = NONE;
    excesses[nodes] = 0;
    roundings[nodes] = rounding;
    return nodes++;
  }

  /** Adds an arc whose flow must change by an amount between two bounds, and returns its index. */
  int addArc(int from, int to, double least, double most) {
    if (edges == heads.length) {
      heads = Arrays.copyOf(heads, 2 * edges);
      nextEdges = Arrays.copyOf(nextEdges, 2 * edges);
      residuals = Arrays.copyOf(residuals, 2 * edges);
      changes = Arrays.copyOf(changes, 2 * edges);
    }
    double rounding = Duty.later(roundings[from], roundings[to]);
    double forced = most < -rounding ? most : least > rounding ? least : 0;
    int arc = edges;
    addEdge(from, to, most - forced, forced);
    addEdge(to, from, forced - least, -forced);
    excesses[from] -= forced;
    excesses[to] += forced;
    return arc;
  }

  /** By how much an arc's flow has changed. */
  double change(int arc) {
    return changes[arc];
  }

  /** By how much the flow into the sink has changed. */
  double totalChange() {
    return excesses[SINK];
  }

  /**
   * Conserves the flow at every node, and says whether it could.
   *
   * @param goOn whether to do what can be done at the other nodes after one has failed
   */
  boolean balance(boolean goOn) {
    boolean balanced = true;
    for (int node = SINK + 1; node < nodes && (balanced || goOn); node++) {
      balanced &= balance(node);
    }
    return balanced;
  }

  /** Sends all that can go from the source to the sink. */
  void push() {
    while (search(SOURCE, 0, SINK) == SINK) {
      augment(SOURCE, SINK, 0, Double.POSITIVE_INFINITY);
    }
  }

  private boolean balance(int node) {
    while (Math.abs(excesses[node]) > roundings[node]) {
      // A node that lacks flow searches against the edges, for one that can spare some.
      int reversed = excesses[node] < 0 ? 1 : 0;
      int other = search(node, reversed, NONE);
      if (other == NONE) {
        return false;
      }
      double limit = other <= SINK ? Double.POSITIVE_INFINITY : Math.abs(excesses[other]);
      augment(node, other, reversed, Math.min(limit, Math.abs(excesses[node])));
    }
    return true;
  }

  /** Breadth first, for a given node or else for any that can take the start's excess or lack. */
  private int search(int start, int reversed, int wanted) {
    searches++;
    visits[start] = searches;
    queue[0] = start;
    int end = 1;
    double sign = reversed == 0 ? -1 : 1;
    for (int next = 0; next < end; next++) {
      int node = queue[next];
      for (int edge = firstEdges[node]; edge != NONE; edge = nextEdges[edge]) {
        int head = heads[edge];
        if (visits[head] != searches
            && residuals[edge ^ reversed] > Duty.later(roundings[node], roundings[head])) {
          visits[head] = searches;
          reachedBy[head] = edge;
          queue[end++] = head;
          if (head <= SINK || (wanted == NONE && sign * excesses[head] > roundings[head])) {
            return head;
          }
        }
      }
    }
    return NONE;
  }

  private void augment(int start, int found, int reversed, double limit) {
    double amount = limit;
    for (int node = found; node != start; node = heads[reachedBy[node] ^ 1]) {
      amount = Duty.sooner(amount, residuals[reachedBy[node] ^ reversed]);
    }
    for (int node = found; node != start; node = heads[reachedBy[node] ^ 1]) {
      int edge = reachedBy[node] ^ reversed;
      residuals[edge] -= amount;
      residuals[edge ^ 1] += amount;
      changes[edge] += amount;
      changes[edge ^ 1] -= amount;
    }
    double sent = reversed == 0 ? amount : -amount;
    excesses[start] -= sent;
    excesses[found] += sent;
  }

  private void addEdge(int from, int to, double residual, double change) {
    heads[edges] = to;
    nextEdges[edges] = firstEdges[from];
    residuals[edges] = residual;
    changes[edges] = change;
    firstEdges[from] = edges++;
  }
}
