package io.forager.knapsack.internal.exact;

import java.util.Arrays;

/**
 * The pieces still to decide, in order of ratio, and a cursor on their linear relaxation: the
 * pieces before the cursor fit whole, and the one under it fills the rest at its slope.
 */
final class Undecided {
  /** Raises each slope past any rounding, so that bounds in doubles stay valid. */
  static final double SAFETY = 1 + 1e-14;

  int cursor;
  long wholeWeight;
  long wholeProfit;
  double slope;

  /** Of the undecided pieces before the break piece. */
  long breakWeight;

  long breakProfit;
  private final Pieces pieces;
  private final int end;
  private final int[] next;
  private final int[] previous;
  private final boolean[] removed;

  Undecided(Pieces pieces) {
    this.pieces = pieces;
    end = pieces.size();
    next = new int[end + 1];
    previous = new int[end + 1];
    removed = new boolean[end];
    Arrays.setAll(next, piece -> piece == end ? 0 : piece + 1);
    Arrays.setAll(previous, piece -> piece == 0 ? end : piece - 1);
    cursor = pieces.breakPiece;
    wholeWeight = pieces.breakWeight;
    wholeProfit = pieces.breakProfit;
    breakWeight = wholeWeight;
    breakProfit = wholeProfit;
  }

  boolean contains(int piece) {
    return !removed[piece];
  }

  void remove(int piece) {
    removed[piece] = true;
    if (piece < pieces.breakPiece) {
      breakWeight -= pieces.weights[piece];
      breakProfit -= pieces.profits[piece];
    }
    if (piece < cursor) {
      wholeWeight -= pieces.weights[piece];
      wholeProfit -= pieces.profits[piece];
    } else if (piece == cursor) {
      cursor = next[piece];
    }
    next[previous[piece]] = next[piece];
    previous[next[piece]] = previous[piece];
  }

  /** Moves the cursor to where this much room, 0 or more, runs out. */
  void seek(long room) {
    while (wholeWeight > room) {
      cursor = previous[cursor];
      wholeWeight -= pieces.weights[cursor];
      wholeProfit -= pieces.profits[cursor];
    }
    while (cursor != end && wholeWeight + pieces.weights[cursor] <= room) {
      wholeWeight += pieces.weights[cursor];
      wholeProfit += pieces.profits[cursor];
      cursor = next[cursor];
    }
    slope = cursor == end ? 0 : SAFETY * pieces.profits[cursor] / pieces.weights[cursor];
  }

  /** The most that these pieces can add in this much room. */
  long bound(long room) {
    seek(room);
    return wholeProfit + (long) (slope * (room - wholeWeight));
  }
}
