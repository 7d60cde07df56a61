package io.forager.routing.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;

/**
 * A customer in continuous time. Service must start within its hours.
 *
 * @param rounding the largest lack that is only rounding
 */
public record Tank(
    double capacity,
    double stock,
    double safetyStock,
    double finalStock,
    Usage usage,
    Spans hours,
    double fixedService,
    double unitService,
    double minimumDrop,
    double rounding) {
  /** How long it takes to deliver this much. */
  public double serviceTime(double quantity) {
    return fixedService + unitService * quantity;
  }

  /** Whether it can lack anything without running dry. */
  public boolean hasReserve() {
    return safetyStock > 0 || finalStock > 0;
  }

  /** A lack, or 0 if it is only rounding. */
  public double significant(double lack) {
    return lack > rounding ? lack : 0;
  }

  static double requireFits(String what, String id, double amount, double capacity) {
    if (amount > capacity) {
      throw new InputException(
          "the "
              + what
              + " of "
              + Words.quote(id)
              + " is "
              + Words.number(amount)
              + ", above its tank of "
              + Words.number(capacity)
              + "; lower it or enlarge the tank");
    }
    return amount;
  }
}
