package io.forager.core.internal.unit;

import java.math.BigDecimal;
import java.math.MathContext;

/** A factor kept as a fraction, so that 30 minutes are exactly half an hour. */
public final class Conversion {
  public static final Conversion NONE = of(BigDecimal.ONE, BigDecimal.ONE);

  private final BigDecimal numerator;
  private final BigDecimal denominator;
  private final boolean changes;
  private final double times;
  private final double per;

  private Conversion(BigDecimal numerator, BigDecimal denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
    changes = numerator.compareTo(denominator) != 0;
    times = numerator.doubleValue();
    per = denominator.doubleValue();
  }

  static Conversion of(BigDecimal numerator, BigDecimal denominator) {
    return new Conversion(numerator, denominator);
  }

  Conversion dividedBy(Conversion other) {
    return of(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
  }

  /** Whether it changes any figure. */
  public boolean changes() {
    return changes;
  }

  /** Converts a figure. */
  public double apply(double value) {
    return changes ? value * times / per : value;
  }

  /** Converts a figure, exactly where the quotient ends. */
  public BigDecimal apply(BigDecimal value) {
    return changes ? value.multiply(numerator).divide(denominator, MathContext.DECIMAL128) : value;
  }
}
