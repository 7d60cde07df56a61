package io.forager.core.internal.numeric;

/** A position in the {@link Box} and, once it is scored, its cost and violation. */
public final class Candidate {
  /** Whole genes are not yet rounded here. Never changed. */
  public final double[] position;

  double cost = Double.POSITIVE_INFINITY;
  double violation = Double.POSITIVE_INFINITY;

  Candidate(double[] position) {
    this.position = position;
  }

  /** Records the cost, which counts even where constraints are broken, and the violation. */
  public void score(double itsCost, double itsViolation) {
    cost = itsCost;
    violation = itsViolation;
  }

  /** Deb's rules, where a violation within the level counts as none. Negative if this one wins. */
  int compare(Candidate other, double level) {
    int byViolation = Double.compare(Math.max(violation, level), Math.max(other.violation, level));
    return byViolation != 0 ? byViolation : Double.compare(cost, other.cost);
  }
}
