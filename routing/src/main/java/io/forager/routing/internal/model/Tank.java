package io.forager.routing.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;

/** A customer in continuous time. Service must start within its hours. */
public record Tank(
    double capacity,
    double stock,
    double safetyStock,
    double finalStock,
    Usage usage,
    Spans hours,
    double fixedService,
    double unitService,
    double minimumDrop) {
  /** How long it takes to deliver this much. */
  public double serviceTime(double quantity) {
    return fixedService + unitService * quantity;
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
