package io.forager.knapsack.internal.exact;

/** The best set of bundles and the best bound, which all sweeps share. */
final class BestKnown {
  final Bundles bundles;
  long profit;
  long bound;
  boolean[] chosen;
  private boolean hasCounted;

  /** Starts from the greedy set and Dantzig's bound. */
  BestKnown(Bundles bundles) {
    this.bundles = bundles;
    chosen = new boolean[bundles.size()];
    long room = bundles.capacity;
    for (int bundle = 0; bundle < chosen.length; bundle++) {
      chosen[bundle] = bundles.weights[bundle] <= room;
      room -= chosen[bundle] ? bundles.weights[bundle] : 0;
      profit += chosen[bundle] ? bundles.profits[bundle] : 0;
    }
    bound = new Undecided(bundles).bound(bundles.capacity);
  }

  boolean isProven() {
    return profit >= bound;
  }

  /** Tightens the bound, once, by counting items. Easy problems end before they need it. */
  void tightenByCardinality() {
    if (!hasCounted && !isProven()) {
      hasCounted = true;
      bound = Math.min(bound, new CardinalityBound(bundles).above(profit));
    }
  }
}
