package io.forager.core.internal.numeric;

import java.util.List;

/**
 * The violation that still counts as none (Takahama and Sakai 2006). It starts at what the best
 * fifth of the first generation achieves, and falls to 0 over a horizon. Meanwhile a population can
 * travel along a thin feasible region, such as an equality's.
 */
final class EpsilonLevel {
  private static final double TOLERATED_SHARE = 0.2;

  /** The paper's exponent: most of the horizon is spent near the feasible region. */
  private static final double STEEPNESS = 5;

  private final double horizon;
  private double first = Double.NaN;
  private double level;
  private long evaluations;

  EpsilonLevel(double horizon) {
    this.horizon = horizon;
  }

  /** Counts a scored generation. */
  void advance(List<Candidate> generation) {
    if (Double.isNaN(first)) {
      double[] violations =
          generation.stream()
              .mapToDouble(candidate -> candidate.violation)
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      first = violations.length == 0 ? 0 : violations[(int) (TOLERATED_SHARE * violations.length)];
    }
    evaluations += generation.size();
    level =
        evaluations < horizon && first > 0
            ? first * Math.pow(1 - evaluations / horizon, STEEPNESS)
            : 0;
  }

  double level() {
    return level;
  }

  int compare(Candidate one, Candidate other) {
    return one.compare(other, level);
  }
}
