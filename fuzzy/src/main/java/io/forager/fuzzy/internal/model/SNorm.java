package io.forager.fuzzy.internal.model;

/** A way to say OR, also used to accumulate conclusions. 0 is neutral in every one. */
public enum SNorm {
  MAX,
  ASUM,
  BSUM,
  DMAX,
  NIPMAX,
  EINSTEIN,
  HSUM,
  SUM,
  /** A sum that is divided by max(1, its peak) once it is complete. */
  NSUM;

  public double apply(double a, double b) {
    if (this == MAX) {
      return a > b ? a : b;
    }
    return switch (this) {
      case MAX, SUM, NSUM -> a + b;
      case ASUM -> a + b - a * b;
      case BSUM -> Math.min(1, a + b);
      case DMAX -> Math.min(a, b) == 0 ? Math.max(a, b) : 1;
      case NIPMAX -> a + b < 1 ? Math.max(a, b) : 1;
      case EINSTEIN -> (a + b) / (1 + a * b);
      case HSUM -> a * b == 1 ? 1 : (a + b - 2 * a * b) / (1 - a * b);
    };
  }

  /** Whether the result can pass 1, so that it cannot join conditions. */
  public boolean isUnbounded() {
    return this == SUM || this == NSUM;
  }

  /** The AND that naming this OR implies. */
  public TNorm partner() {
    return switch (this) {
      case MAX, SUM, NSUM -> TNorm.MIN;
      case ASUM -> TNorm.PROD;
      case BSUM -> TNorm.BDIF;
      case DMAX -> TNorm.DMIN;
      case NIPMAX -> TNorm.NIPMIN;
      case EINSTEIN, HSUM -> TNorm.HAMACHER;
    };
  }
}
