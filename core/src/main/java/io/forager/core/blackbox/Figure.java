package io.forager.core.blackbox;

import io.forager.core.Sense;
import io.forager.core.internal.check.Words;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One named outcome of an evaluation: an objective, which has a sense, or a constraint.
 *
 * @param least the least value allowed
 * @param most the greatest value allowed
 * @param limit the limit as it was declared, by which violations are made comparable
 */
record Figure(String name, @Nullable Sense sense, double least, double most, double limit)
    implements Serializable {
  boolean isObjective() {
    return sense != null;
  }

  /**
   * How far a value lies outside, as a share of the limit; from a limit of 0, the distance itself.
   */
  double violation(double value) {
    if (sense != null) {
      return sense.cost(value) == Double.POSITIVE_INFINITY ? Double.POSITIVE_INFINITY : 0;
    }
    double excess = value > most ? value - most : value < least ? least - value : 0;
    return excess == 0 || limit == 0
        ? excess
        : Math.max(Double.MIN_VALUE, excess / Math.abs(limit));
  }

  /** Whether no evaluation may give this value: NaN, or an objective that nothing could beat. */
  boolean refuses(double value) {
    return Double.isNaN(value) || (sense != null && sense.cost(value) == Double.NEGATIVE_INFINITY);
  }

  String describeBreach(double value) {
    String rule =
        value > most ? "at most " + Words.number(most) : "at least " + Words.number(least);
    return Words.quote(name)
        + " is "
        + Words.number(value)
        + " and must be "
        + (sense == null ? rule : "finite");
  }
}
