package io.forager.knapsack.internal.exact;

/** The best set of pieces and the best bound, which all sweeps share. */
final class Standing {
  final Pieces pieces;
  long profit;
  long bound;
  boolean[] chosen;
  private boolean hasCounted;

  /** Starts from the greedy set and Dantzig's bound. */
  Standing(Pieces pieces) {
    this.pieces = pieces;
    chosen = new boolean[pieces.size()];
    long room = pieces.capacity;
    for (int piece = 0; piece < chosen.length; piece++) {
      chosen[piece] = pieces.weights[piece] <= room;
      room -= chosen[piece] ? pieces.weights[piece] : 0;
      profit += chosen[piece] ? pieces.profits[piece] : 0;
    }
    bound = new Undecided(pieces).bound(pieces.capacity);
  }

  boolean isProven() {
    return profit >= bound;
  }

  /** Tightens the bound, once, by counting items. Easy problems end before they need it. */
  void tightenByCardinality() {
    if (!hasCounted && !isProven()) {
      hasCounted = true;
      bound = Math.min(bound, new CardinalityBound(pieces).above(profit));
    }
  }
}
