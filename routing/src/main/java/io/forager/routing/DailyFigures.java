package io.forager.routing;

import io.forager.routing.internal.model.DailyChecker;

/** The three costs of a plan by day, whose sum is its objective. Immutable. */
public final class DailyFigures {
  private final DailyChecker checker;

  DailyFigures(DailyChecker checker) {
    this.checker = checker;
  }

  /** The distance driven. */
  public double distance() {
    return checker.travel();
  }

  /** The cost of the customers' stocks at the end of each day. */
  public double customerHolding() {
    return checker.customerHolding();
  }

  /** The cost of the depot's stock at the end of each day. */
  public double depotHolding() {
    return checker.depotHolding();
  }
}
