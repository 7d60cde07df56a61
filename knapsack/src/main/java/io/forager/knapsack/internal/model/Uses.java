package io.forager.knapsack.internal.model;

import java.util.List;

/**
 * Rows read the other way: for each item, the rows that it is in, rising, and its weights there.
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record Uses(int[][] rows, long[][] weights) {

  /** The uses of so many items. */
  public static Uses of(int items, List<Inequality> all) {
    int[] counts = new int[items];
    for (Inequality row : all) {
      for (int item : row.items()) {
        counts[item]++;
      }
    }
    Uses uses = new Uses(new int[items][], new long[items][]);
    for (int item = 0; item < items; item++) {
      uses.rows[item] = new int[counts[item]];
      uses.weights[item] = new long[counts[item]];
    }
    for (int index = all.size() - 1; index >= 0; index--) {
      Inequality row = all.get(index);
      for (int at = 0; at < row.items().length; at++) {
        int item = row.items()[at];
        uses.rows[item][--counts[item]] = index;
        uses.weights[item][counts[item]] = row.weights()[at];
      }
    }
    return uses;
  }

  /** Takes what an item uses from the room in each row, or with a sign of -1 gives it back. */
  public void draw(int item, int sign, long[] room) {
    for (int at = 0; at < rows[item].length; at++) {
      room[rows[item][at]] -= sign * weights[item][at];
    }
  }

  /** Whether some row has less than no room. */
  public static boolean isOverdrawn(long[] room) {
    for (long left : room) {
      if (left < 0) {
        return true;
      }
    }
    return false;
  }
}
