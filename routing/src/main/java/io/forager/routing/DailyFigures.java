package io.forager.routing;

import io.forager.routing.internal.model.DailyChecker;

/** The three costs of a plan by day, whose sum is its objective. Immutable. */
public final class DailyFigures {
  private final DailyChecker checker;
  private final double directDistance;

  DailyFigures(DailyChecker checker, double directDistance) {
    this.checker = checker;
    this.directDistance = directDistance;
  }

  /** The plain alternative: the distance if each delivery were a trip from the depot and back. */
  public double directDistance() {
    return directDistance;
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
