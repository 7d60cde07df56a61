package io.forager.fuzzy.internal.model;

/** A way to say AND, also used to activate a conclusion. Every one is 0 if either side is. */
public enum TNorm {
  MIN,
  PROD,
  BDIF,
  DMIN,
  NIPMIN,
  HAMACHER,
  EPROD;

  public double apply(double a, double b) {
    if (this == MIN) {
      return a < b ? a : b;
    }
    return switch (this) {
      case MIN, PROD -> a * b;
      case BDIF -> Math.max(0, a + b - 1);
      case DMIN -> Math.max(a, b) == 1 ? Math.min(a, b) : 0;
      case NIPMIN -> a + b > 1 ? Math.min(a, b) : 0;
      case HAMACHER -> a + b == 0 ? 0 : a * b / (a + b - a * b);
      case EPROD -> a * b / (2 - (a + b - a * b));
    };
  }

  /** The OR that naming this AND implies. */
  public SNorm partner() {
    return switch (this) {
      case MIN -> SNorm.MAX;
      case PROD -> SNorm.ASUM;
      case BDIF -> SNorm.BSUM;
      case DMIN -> SNorm.DMAX;
      case NIPMIN -> SNorm.NIPMAX;
      case HAMACHER, EPROD -> SNorm.EINSTEIN;
    };
  }

  /** Whether NOT turns this AND into that OR, by De Morgan's laws. */
  public boolean isDualOf(SNorm or) {
    return or == (this == HAMACHER ? SNorm.HSUM : partner());
  }
}
