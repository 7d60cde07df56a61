package io.forager.networkdesign.internal.design;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;

/**
 * A link that may be widened within bounds, at a price for each unit of expansion or its square.
 */
public record Candidate(String link, double price, double least, double most) {
  /** Checks every figure. */
  public Candidate {
    Require.nonNegative("the price d of link " + link, price);
    Require.nonNegative("y_min of link " + link, least);
    Require.finite("y_max of link " + link, most);
    if (most < least) {
      throw new InputException(
          "y_max of link "
              + link
              + " is "
              + Words.number(most)
              + "; give at least its y_min, "
              + Words.number(least));
    }
  }
}
