package io.forager.pmedian.internal.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/** Turns amounts into whole numbers in the same proportions. */
public final class WholeNumbers {
  /** The digits of the total that are kept: as many as a long holds. */
  private static final int DIGITS = 18;

  /** Amounts are tried as multiples of a unit down to this fraction of the smallest. */
  private static final int MOST_PARTS = 10_000;

  /** Beyond this, nearly any amount would pass for a multiple. */
  private static final double LARGEST_MULTIPLE = 1e9;

  private WholeNumbers() {}

  /** Shares such as 1/7 and 2/7 have no exact decimals, and must still tie with 3/7. */
  static long[] inProportionTo(double[] amounts) {
    OptionalDouble unit = commonUnit(amounts);
    return unit.isPresent()
        ? Arrays.stream(amounts).mapToLong(each -> Math.round(each / unit.getAsDouble())).toArray()
        : byDecimals(amounts);
  }

  /** An amount of which all these are multiples but for their last digit, if it is not too fine. */
  public static OptionalDouble commonUnit(double[] amounts) {
    double[] distinct = Arrays.stream(amounts).filter(amount -> amount > 0).distinct().toArray();
    double smallest = Arrays.stream(distinct).min().orElse(1);
    return IntStream.rangeClosed(1, MOST_PARTS)
        .mapToDouble(parts -> smallest / parts)
        .filter(unit -> Arrays.stream(distinct).allMatch(amount -> isWhole(amount / unit)))
        .findFirst();
  }

  private static boolean isWhole(double multiple) {
    return multiple <= LARGEST_MULTIPLE
        && Math.abs(multiple - Math.rint(multiple)) <= Tolerances.DECIMALS * multiple;
  }

  private static long[] byDecimals(double[] amounts) {
    BigDecimal total = BigDecimal.valueOf(Arrays.stream(amounts).sum());
    int decimals = DIGITS - (total.precision() - total.scale());
    long[] wholes =
        Arrays.stream(amounts)
            .mapToLong(
                amount ->
                    Math.max(
                        amount > 0 ? 1 : 0,
                        BigDecimal.valueOf(amount)
                            .setScale(decimals, RoundingMode.HALF_EVEN)
                            .unscaledValue()
                            .longValueExact()))
            .toArray();
    long unit = Arrays.stream(wholes).reduce(0, ArithmeticUtils::gcd);
    return Arrays.stream(wholes).map(whole -> whole / unit).toArray();
  }
}
