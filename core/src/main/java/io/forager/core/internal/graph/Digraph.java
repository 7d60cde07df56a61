package io.forager.core.internal.graph;

/**
 * An immutable directed multigraph in forward-star form. Arcs keep the numbers they were given; the
 * arcs that leave a node lie in the slots from {@code firstSlot(node)} to just before {@code
 * firstSlot(node + 1)}.
 */
public final class Digraph {
  private final int[] tails;
  private final int[] heads;
  private final int[] firstSlots;
  private final int[] slotArcs;
  private final int[] slotHeads;

  /** A graph of the nodes 0 to {@code nodes - 1}, where arc a runs from tails[a] to heads[a]. */
  public Digraph(int nodes, int[] tails, int[] heads) {
    this.tails = tails.clone();
    this.heads = heads.clone();
    firstSlots = new int[nodes + 1];
    for (int tail : tails) {
      firstSlots[tail + 1]++;
    }
    for (int node = 0; node < nodes; node++) {
      firstSlots[node + 1] += firstSlots[node];
    }
    slotArcs = new int[tails.length];
    slotHeads = new int[tails.length];
    int[] free = firstSlots.clone();
    for (int arc = 0; arc < tails.length; arc++) {
      int slot = free[tails[arc]]++;
      slotArcs[slot] = arc;
      slotHeads[slot] = heads[arc];
    }
  }

  /** The number of nodes. */
  public int nodes() {
    return firstSlots.length - 1;
  }

  /** The number of arcs. */
  public int arcs() {
    return tails.length;
  }

  /** Where an arc starts. */
  public int tail(int arc) {
    return tails[arc];
  }

  /** Where an arc ends. */
  public int head(int arc) {
    return heads[arc];
  }

  /** The first slot of a node's outgoing arcs; {@code nodes()} gives the end of the last. */
  public int firstSlot(int node) {
    return firstSlots[node];
  }

  /** The arc in a slot. */
  public int arcAt(int slot) {
    return slotArcs[slot];
  }

  /** The head of the arc in a slot. */
  public int headAt(int slot) {
    return slotHeads[slot];
  }
}
