package io.forager.knapsack.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;

/** Checks and sums of exact decimals. */
public final class Amounts {
  /** What is kept of an amount that interest or escalation has made endless. */
  public static final MathContext DIGITS = new MathContext(12);

  private static final int LARGEST_EXPONENT = 100;

  private Amounts() {}

  /** A double as the decimal that it prints as. */
  public static BigDecimal decimal(String name, double value) {
    return BigDecimal.valueOf(Require.finite(name, value));
  }

  /** The exact sum of the chosen amounts. */
  public static BigDecimal total(List<BigDecimal> amounts, boolean[] chosen) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int item = 0; item < chosen.length; item++) {
      sum = chosen[item] ? sum.add(amounts.get(item)) : sum;
    }
    return sum;
  }

  /** The exact sum of all. */
  public static BigDecimal sum(Collection<BigDecimal> amounts) {
    return amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Each amount with the other sign. */
  public static List<BigDecimal> negated(List<BigDecimal> amounts) {
    return amounts.stream().map(BigDecimal::negate).toList();
  }

  /** An amount as messages show it. */
  public static String plain(BigDecimal amount) {
    return amount.stripTrailingZeros().toPlainString();
  }

  /** Refuses a yearly rate that is no fraction from the least to below 1. */
  public static double rate(String name, double rate, double least) {
    if (!(rate >= least && rate < 1)) {
      throw new InputException(
          "%s is %s; give a fraction from %s to below 1, such as 0.05 for 5%%"
              .formatted(name, Words.number(rate), Words.number(least)));
    }
    return rate;
  }

  static BigDecimal money(String name, BigDecimal amount) {
    if (amount.signum() < 0) {
      throw new InputException(name + " is " + amount + "; give a number, 0 or more");
    }
    return moderate(name, amount);
  }

  /** Exact sums take time and memory that grow with the spread of the exponents. */
  static BigDecimal moderate(String name, BigDecimal number) {
    if (number.signum() == 0) {
      return BigDecimal.ZERO;
    }
    if (Math.abs((long) number.precision() - number.scale()) > LARGEST_EXPONENT) {
      throw new InputException(
          name + " is " + number + "; give 0, or a size between 1e-100 and 1e99");
    }
    return number;
  }
}
