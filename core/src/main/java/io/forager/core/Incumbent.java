package io.forager.core;

import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The best plan and the best bound of a search. Both are held as costs: lower is better. */
final class Incumbent<S> {
  /** Rounding between a solver's sums and the checker's, relative to the objective. */
  private static final double ROUNDING = 1e-9;

  /** A bound further past a feasible plan than LP tolerances explain is a solver's fault. */
  private static final double BOUND_TOLERANCE = 1e-6;

  private final Sense sense;
  private @Nullable S solution;
  private double cost = Double.POSITIVE_INFINITY;
  private double shortfall;
  private double lowerBound = Double.NEGATIVE_INFINITY;

  Incumbent(Sense sense) {
    this.sense = sense;
  }

  boolean isBeatenBy(double objective, double otherShortfall) {
    if (Double.isNaN(objective) || Double.isNaN(otherShortfall)) {
      throw new InputException("the objective is NaN; return a number for every solution");
    }
    double otherCost = sense.cost(objective);
    if (otherCost == Double.POSITIVE_INFINITY) {
      return false;
    }
    if (solution == null) {
      return true;
    }
    boolean sameShortfall = Math.abs(otherShortfall - shortfall) <= ROUNDING * shortfall;
    return sameShortfall ? otherCost < cost : otherShortfall < shortfall;
  }

  void set(S better, double objective, double itsShortfall) {
    solution = better;
    cost = sense.cost(objective);
    shortfall = itsShortfall;
  }

  boolean tighten(double bound) {
    boolean tighter = sense.cost(bound) > lowerBound;
    if (tighter) {
      lowerBound = sense.cost(bound);
    }
    return tighter;
  }

  boolean reaches(double target) {
    return solution != null
        && shortfall == 0
        && cost <= sense.cost(target) + 1e-12 * Math.abs(target);
  }

  boolean meetsBound() {
    return solution != null && shortfall == 0 && lowerBound >= cost - 1e-12 * Math.abs(cost);
  }

  /** Replaces the solver's own figures by the checker's. */
  void verify(Function<? super S, Verdict> checker) {
    if (solution == null) {
      return;
    }
    Verdict verdict = checker.apply(solution);
    if (!verdict.isFeasible() || Double.isNaN(verdict.objective())) {
      throw new IllegalStateException("the solver's plan fails its checker: " + verdict);
    }
    set(solution, verdict.objective(), verdict.shortfall());
    if (shortfall == 0 && lowerBound > cost + BOUND_TOLERANCE * Math.max(1, Math.abs(cost))) {
      throw new IllegalStateException(
          "the solver's bound " + sense.cost(lowerBound) + " passes its plan's " + objective());
    }
  }

  void closeGap() {
    lowerBound = cost;
  }

  @Nullable S solution() {
    return solution;
  }

  double objective() {
    return sense.cost(cost);
  }

  double shortfall() {
    return shortfall;
  }

  OptionalDouble bound() {
    double valid = Math.min(lowerBound, cost);
    return Double.isFinite(valid) ? OptionalDouble.of(sense.cost(valid)) : OptionalDouble.empty();
  }
}
