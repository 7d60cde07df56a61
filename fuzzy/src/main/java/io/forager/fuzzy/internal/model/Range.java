package io.forager.fuzzy.internal.model;

import java.util.List;

/**
 * The values of a variable: as stated, or else the span of its terms. A locked range clamps them.
 */
public record Range(double min, double max, boolean isStated, boolean isLocked) {
  /** The span of the terms' fixed edges; the whole axis if they have none. */
  public static Range spanning(List<TermModel> terms) {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (TermModel term : terms) {
      for (int side = -1; side <= 1; side += 2) {
        double edge = term.profile().shape().edge(side, term.profile().numbers());
        min = edge < min ? edge : min;
        max = edge > max ? edge : max;
      }
    }
    return min <= max
        ? new Range(min, max, false, false)
        : new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false, false);
  }

  public double width() {
    return max - min;
  }

  public boolean isFinite() {
    return Double.isFinite(width());
  }

  /** The value itself unless the range is locked. */
  public double admit(double value) {
    return isLocked ? Math.max(min, Math.min(max, value)) : value;
  }
}
