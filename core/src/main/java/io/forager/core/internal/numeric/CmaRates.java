package io.forager.core.internal.numeric;

import java.util.Arrays;

/** The weights and learning rates of CMA-ES, as table 1 of Hansen's tutorial sets them. */
final class CmaRates {
  final int parents;

  /** By rank: those of the parents sum to 1, and the rest are 0 or negative. */
  final double[] weights;

  final double effectiveParents;
  final double stepPath;
  final double stepDamping;
  final double shapePath;
  final double rankOne;
  final double rankMu;

  /** The expected length of a standard normal vector. */
  final double normalLength;

  CmaRates(int genes, int children, boolean diagonal) {
    parents = children / 2;
    weights = new double[children];
    Arrays.setAll(weights, rank -> Math.log((children + 1) / 2.0) - Math.log(rank + 1));
    effectiveParents = effectiveCount(0, parents);
    stepPath = (effectiveParents + 2) / (genes + effectiveParents + 5);
    stepDamping =
        1 + 2 * Math.max(0, Math.sqrt((effectiveParents - 1) / (genes + 1)) - 1) + stepPath;
    shapePath = (4 + effectiveParents / genes) / (genes + 4 + 2 * effectiveParents / genes);
    // A diagonal has fewer entries to learn, and so learns faster (Ros and Hansen 2008).
    double haste = diagonal ? (genes + 2) / 3.0 : 1;
    rankOne = haste * 2 / (Math.pow(genes + 1.3, 2) + effectiveParents);
    rankMu =
        Math.min(
            1 - rankOne,
            haste
                * 2
                * (effectiveParents - 1.75 + 1 / effectiveParents)
                / (Math.pow(genes + 2, 2) + effectiveParents));
    normalLength = Math.sqrt(genes) * (1 - 1 / (4.0 * genes) + 1 / (21.0 * genes * genes));

    double staysPositive = (1 - rankOne - rankMu) / (genes * rankMu);
    double balanced = 1 + 2 * effectiveCount(parents, children) / (effectiveParents + 2);
    scale(parents, children, Math.min(1 + rankOne / rankMu, Math.min(balanced, staysPositive)));
    scale(0, parents, 1);
  }

  private double effectiveCount(int from, int end) {
    double sum = Arrays.stream(weights, from, end).sum();
    return sum * sum / Arrays.stream(weights, from, end).map(weight -> weight * weight).sum();
  }

  private void scale(int from, int end, double total) {
    double factor = total / Math.abs(Arrays.stream(weights, from, end).sum());
    for (int rank = from; rank < end; rank++) {
      weights[rank] *= factor;
    }
  }
}
