package io.forager.pmedian.internal.distance;

import io.forager.core.internal.graph.Digraph;
import io.forager.core.internal.graph.Dijkstra;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * Adds up the roads of shortest paths as they were typed. Roads of 1.1 and 2.2 make a path of 3.3,
 * and not a hair more, since a radius or a cutoff would tell the two apart.
 */
final class DecimalSums {
  /** A length with more decimals or digits than these was worked out, and not typed. */
  private static final int TYPED_DECIMALS = 9;

  private static final int TYPED_DIGITS = 12;

  /** Below this, a double holds every whole number. */
  private static final double EXACT = 0x1p53;

  private final Digraph graph;
  private final double stepsPerLength;

  /** Each road in steps of the last decimal that any was typed to; NaN if it is no whole number. */
  private final double[] steps;

  private final double[] stepsTo;

  DecimalSums(Digraph graph, double[] lengths) {
    this.graph = graph;
    stepsPerLength = Math.pow(10, typedDecimals(lengths));
    steps = Arrays.stream(lengths).map(this::inSteps).toArray();
    stepsTo = new double[graph.nodes()];
  }

  /** Follows the tree that was last grown. */
  void addUp(Dijkstra tree) {
    for (int rank = 0; rank < tree.reached() && hasDecimals(); rank++) {
      int node = tree.nodeAt(rank);
      int arc = tree.arcInto(node);
      stepsTo[node] = arc == Dijkstra.NO_ARC ? 0 : stepsTo[graph.tail(arc)] + steps[arc];
    }
  }

  /** The length of a path in that tree: exact if all its roads were typed, and else the tree's. */
  double distance(Dijkstra tree, int node) {
    double rounded = tree.distance(node);
    boolean exact = hasDecimals() && rounded < Double.POSITIVE_INFINITY && stepsTo[node] < EXACT;
    return exact ? stepsTo[node] / stepsPerLength : rounded;
  }

  private boolean hasDecimals() {
    return stepsPerLength > 1;
  }

  private double inSteps(double length) {
    double count = Math.rint(length * stepsPerLength);
    return count / stepsPerLength == length ? count : Double.NaN;
  }

  private static int typedDecimals(double[] lengths) {
    return Arrays.stream(lengths)
        .filter(length -> length != Math.rint(length))
        .mapToObj(length -> BigDecimal.valueOf(length).stripTrailingZeros())
        .filter(length -> length.scale() <= TYPED_DECIMALS && length.precision() <= TYPED_DIGITS)
        .mapToInt(BigDecimal::scale)
        .max()
        .orElse(0);
  }
}
