package io.forager.knapsack.internal.exact;

import java.util.Arrays;

/**
 * The bundles still to decide, in order of ratio, and a cursor on their linear relaxation: the
 * bundles before the cursor fit whole, and the one under it fills the rest at its slope.
 */
final class Undecided {
  /** Raises each slope past any rounding, so that bounds in doubles stay valid. */
  static final double SAFETY = 1 + 1e-14;

  int cursor;
  long wholeWeight;
  long wholeProfit;
  double slope;

  /** Of the undecided bundles before the break bundle. */
  long breakWeight;

  long breakProfit;
  private final Bundles bundles;
  private final int end;
  private final int[] next;
  private final int[] previous;
  private final boolean[] removed;

  Undecided(Bundles bundles) {
    this.bundles = bundles;
    end = bundles.size();
    next = new int[end + 1];
    previous = new int[end + 1];
    removed = new boolean[end];
    Arrays.setAll(next, bundle -> bundle == end ? 0 : bundle + 1);
    Arrays.setAll(previous, bundle -> bundle == 0 ? end : bundle - 1);
    cursor = bundles.breakBundle;
    wholeWeight = bundles.breakWeight;
    wholeProfit = bundles.breakProfit;
    breakWeight = wholeWeight;
    breakProfit = wholeProfit;
  }

  boolean contains(int bundle) {
    return !removed[bundle];
  }

  void remove(int bundle) {
    removed[bundle] = true;
    if (bundle < bundles.breakBundle) {
      breakWeight -= bundles.weights[bundle];
      breakProfit -= bundles.profits[bundle];
    }
    if (bundle < cursor) {
      wholeWeight -= bundles.weights[bundle];
      wholeProfit -= bundles.profits[bundle];
    } else if (bundle == cursor) {
      cursor = next[bundle];
    }
    next[previous[bundle]] = next[bundle];
    previous[next[bundle]] = previous[bundle];
  }

  /** Moves the cursor to where this much room, 0 or more, runs out. */
  void seek(long room) {
    while (wholeWeight > room) {
      cursor = previous[cursor];
      wholeWeight -= bundles.weights[cursor];
      wholeProfit -= bundles.profits[cursor];
    }
    while (cursor != end && wholeWeight + bundles.weights[cursor] <= room) {
      wholeWeight += bundles.weights[cursor];
      wholeProfit += bundles.profits[cursor];
      cursor = next[cursor];
    }
    slope = cursor == end ? 0 : SAFETY * bundles.profits[cursor] / bundles.weights[cursor];
  }

  /** The most that these bundles can add in this much room. */
  long bound(long room) {
    seek(room);
    return wholeProfit + (long) (slope * (room - wholeWeight));
  }
}
