package io.forager.core.internal.tour;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.sort.KeyedSort;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The costs between items, and each item's nearest successors. An open order is a round trip
 * through one more stop, the last, which costs nothing to reach or leave.
 */
public final class Links {
  /** Keeps the sum along any order finite. */
  private static final double MOST_COST = 1e290;

  final int stops;
  private final double[][] costs;
  private final int[][] nearest;

  /** The successors that a local search tries: the nearest, after the free stop if there is one. */
  final int[][] tried;

  private final boolean open;
  private final boolean symmetric;

  /** Checks and copies a square matrix. */
  public Links(double[][] matrix, int candidates, boolean open) {
    int items = matrix.length;
    this.open = open;
    stops = open ? items + 1 : items;
    costs = new double[stops][stops];
    nearest = new int[items][];
    for (int from = 0; from < items; from++) {
      double[] row = checked(matrix, from);
      System.arraycopy(row, 0, costs[from], 0, items);
      row[from] = Double.POSITIVE_INFINITY;
      nearest[from] = KeyedSort.lowest(row, candidates);
    }
    symmetric =
        IntStream.range(0, items)
            .allMatch(
                from ->
                    IntStream.range(0, from).allMatch(to -> costs[from][to] == costs[to][from]));
    tried = open ? new int[stops][] : nearest;
    if (open) {
      Arrays.setAll(
          tried,
          from ->
              from == items
                  ? new int[0]
                  : IntStream.concat(IntStream.of(items), Arrays.stream(nearest[from])).toArray());
    }
  }

  /** The cost from one stop to another. */
  public double cost(int from, int to) {
    return costs[from][to];
  }

  /** An item's candidates, nearest first; to be read only. */
  public int[] nearest(int from) {
    return nearest[from];
  }

  /** Whether an order ends without returning. */
  public boolean isOpen() {
    return open;
  }

  /** Whether every link costs the same both ways. */
  public boolean isSymmetric() {
    return symmetric;
  }

  private static double[] checked(double[][] matrix, int from) {
    if (matrix[from].length != matrix.length) {
      throw new InputException(
          "row "
              + from
              + " of the costs has "
              + Words.count(matrix[from].length, "number")
              + "; give "
              + matrix.length);
    }
    double[] row = matrix[from].clone();
    row[from] = 0;
    for (int to = 0; to < row.length; to++) {
      if (!(row[to] >= 0 && row[to] <= MOST_COST)) {
        Require.between("the cost from item " + from + " to item " + to, row[to], 0, MOST_COST);
      }
    }
    return row;
  }
}
