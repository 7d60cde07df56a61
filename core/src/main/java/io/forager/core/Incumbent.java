package io.forager.core;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The best plan and the best bound of a search. Both are held as costs: lower is better. A plan is
 * evidence and a bound only a claim, so where they disagree the plan stays and the bound goes.
 */
final class Incumbent<S> {
  /** Rounding between two sums of the same shortfall, relative to it. */
  private static final double SHORTFALL_ROUNDING = 1e-9;

  /** How near a plan must come to a target or a bound to have met it, relative to the objective. */
  private static final double MEETING = 1e-12;

  /** The most that LP tolerances explain between a solver's figure and the checker's. */
  private static final double RELATIVE_TOLERANCE = 1e-6;

  /** The same for an objective of 0, of which no fraction can be taken. */
  private static final double ABSOLUTE_TOLERANCE = 1e-9;

  /** Plans kept in case the checker refuses the best: the first, often the caller's, and a few. */
  private static final int MOST_PLANS = 4;

  private final Sense sense;
  private final Consumer<String> warnings;
  private final List<S> plans = new ArrayList<>();
  private double cost = Double.POSITIVE_INFINITY;
  private double shortfall;
  private double urgentShortfall;
  private double lowerBound = Double.NEGATIVE_INFINITY;
  private boolean contradicted;

  Incumbent(Sense sense, Consumer<String> warnings) {
    this.sense = sense;
    this.warnings = warnings;
  }

  boolean isBeatenBy(double objective, double otherShortfall, double otherUrgent) {
    if (Double.isNaN(objective) || Double.isNaN(otherShortfall) || Double.isNaN(otherUrgent)) {
      throw new InputException("the objective is NaN; return a number for every solution");
    }
    double otherCost = sense.cost(objective);
    if (otherCost == Double.NEGATIVE_INFINITY) {
      throw new InputException(
          "the objective is "
              + objective
              + ", which no plan could beat; return a finite number, or "
              + -objective
              + " for a solution that is not allowed");
    }
    if (otherCost == Double.POSITIVE_INFINITY) {
      return false;
    }
    if (plans.isEmpty()) {
      return true;
    }
    if (differs(otherUrgent, urgentShortfall)) {
      return otherUrgent < urgentShortfall;
    }
    return differs(otherShortfall, shortfall) ? otherShortfall < shortfall : otherCost < cost;
  }

  void set(S better, double objective, double itsShortfall, double itsUrgent) {
    if (plans.size() == MOST_PLANS) {
      plans.remove(1);
    }
    plans.add(better);
    price(objective, itsShortfall, itsUrgent);
  }

  boolean tighten(double bound) {
    double claimed = sense.cost(bound);
    if (!(claimed > lowerBound)) {
      return false;
    }
    if (refutes(claimed)) {
      warnOfFalseBound();
      return false;
    }
    lowerBound = claimed;
    return true;
  }

  boolean reaches(double target) {
    return servesAll() && cost <= sense.cost(target) + MEETING * Math.abs(target);
  }

  boolean meetsBound() {
    return servesAll() && lowerBound >= cost - MEETING * Math.abs(cost);
  }

  /** Whether a plan or the checker has shown a claim of the solver's to be false. */
  boolean wasContradicted() {
    return contradicted;
  }

  /** Replaces the solver's figures by the checker's, and its plan by an earlier one if need be. */
  void verify(Function<? super S, Verdict> checker) {
    Verdict refused = null;
    for (; !plans.isEmpty(); plans.remove(plans.size() - 1)) {
      Verdict verdict = checker.apply(plans.get(plans.size() - 1));
      if (verdict.isFeasible() && Double.isFinite(verdict.objective())) {
        if (refused != null) {
          warnings.accept(
              "the solver's best plan was " + refused + ", so this is an earlier one; report this");
        }
        double claimed = cost;
        price(verdict.objective(), verdict.shortfall(), verdict.urgentShortfall());
        contradicted |= refused != null || cost > claimed + tolerance();
        return;
      }
      refused = refused == null ? verdict : refused;
    }
    if (refused != null) {
      throw new IllegalStateException("the solver's plan fails its checker: " + refused);
    }
  }

  void closeGap() {
    lowerBound = cost;
  }

  @Nullable S solution() {
    return plans.isEmpty() ? null : plans.get(plans.size() - 1);
  }

  double objective() {
    return sense.cost(cost);
  }

  double shortfall() {
    return shortfall;
  }

  double urgentShortfall() {
    return urgentShortfall;
  }

  OptionalDouble bound() {
    double valid = Math.min(lowerBound, cost);
    return Double.isFinite(valid) ? OptionalDouble.of(sense.cost(valid)) : OptionalDouble.empty();
  }

  private void price(double objective, double itsShortfall, double itsUrgent) {
    cost = sense.cost(objective);
    shortfall = itsShortfall;
    urgentShortfall = itsUrgent;
    if (refutes(lowerBound)) {
      lowerBound = Double.NEGATIVE_INFINITY;
      warnOfFalseBound();
    }
  }

  private boolean refutes(double bound) {
    return servesAll() && bound > cost + tolerance();
  }

  private void warnOfFalseBound() {
    contradicted = true;
    warnings.accept("a plan beat the solver's bound, so that bound was dropped; report this");
  }

  private boolean servesAll() {
    return !plans.isEmpty() && shortfall == 0;
  }

  private double tolerance() {
    return Math.max(RELATIVE_TOLERANCE * Math.abs(cost), ABSOLUTE_TOLERANCE);
  }

  private static boolean differs(double otherShortfall, double ownShortfall) {
    return Math.abs(otherShortfall - ownShortfall) > SHORTFALL_ROUNDING * ownShortfall;
  }
}
