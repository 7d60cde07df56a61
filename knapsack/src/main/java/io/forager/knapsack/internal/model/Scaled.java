package io.forager.knapsack.internal.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;

/** Decimals as whole numbers of their last decimal place, with room to sum them in a long. */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record Scaled(long[] units, int decimals, boolean isExact) {
  private static final BigDecimal LARGEST_EXACT_SUM = BigDecimal.valueOf(1L << 61);
  private static final int DIGITS_OF_ROUNDED_SUM = 16;

  /** Scales exactly if the sum allows, and else rounds in this direction. */
  public static Scaled of(BigDecimal[] numbers, RoundingMode rounding) {
    BigDecimal sum = BigDecimal.ZERO;
    int needed = Integer.MIN_VALUE;
    for (BigDecimal number : numbers) {
      if (number.signum() != 0) {
        sum = sum.add(number.abs());
        needed =
            number.scale() <= needed
                ? needed
                : Math.max(needed, number.stripTrailingZeros().scale());
      }
    }
    needed = sum.signum() == 0 ? 0 : needed;
    boolean exact = sum.movePointRight(needed).compareTo(LARGEST_EXACT_SUM) <= 0;
    int decimals = exact ? needed : DIGITS_OF_ROUNDED_SUM - (sum.precision() - sum.scale());
    long[] units = new long[numbers.length];
    Arrays.setAll(
        units, at -> numbers[at].movePointRight(decimals).setScale(0, rounding).longValueExact());
    return new Scaled(units, decimals, exact);
  }

  /** A number of units in the user's own terms. */
  public BigDecimal decimal(long count) {
    return BigDecimal.valueOf(count, decimals);
  }

  /** The units of a set. */
  public long sum(boolean[] chosen) {
    long sum = 0;
    for (int item = 0; item < units.length; item++) {
      sum += chosen[item] ? units[item] : 0;
    }
    return sum;
  }
}
