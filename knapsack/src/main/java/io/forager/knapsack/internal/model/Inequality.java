package io.forager.knapsack.internal.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;

/**
 * A limit in whole numbers: the weights of the chosen items sum to at most the capacity.
 *
 * @param isExact false where the decimals had too many digits and were rounded
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record Inequality(int[] items, long[] weights, long capacity, boolean isExact) {
  /** Rounds, where it must, so that no set that keeps the limit is lost. */
  public static Inequality lenient(Limit limit) {
    return of(limit, RoundingMode.FLOOR);
  }

  /** Rounds, where it must, so that every set that fits keeps the limit. */
  public static Inequality strict(Limit limit) {
    return of(limit, RoundingMode.CEILING);
  }

  /** Whether a set fits. */
  boolean holds(boolean[] chosen) {
    long sum = 0;
    for (int at = 0; at < items.length; at++) {
      sum += chosen[items[at]] ? weights[at] : 0;
    }
    return sum <= capacity;
  }

  private static Inequality of(Limit limit, RoundingMode rounding) {
    int[] items = limit.items();
    return switch (limit.kind()) {
      case CEILING -> scaled(items, limit.costs(), limit.amount(), rounding);
      case FLOOR ->
          scaled(
              items,
              Arrays.stream(limit.costs()).map(BigDecimal::negate).toArray(BigDecimal[]::new),
              limit.amount().negate(),
              rounding);
      case MUST_FUND -> new Inequality(items, new long[] {-1}, -1, true);
      case NEVER_FUND -> new Inequality(items, new long[] {1}, 0, true);
      case REQUIRES -> new Inequality(items, new long[] {1, -1}, 0, true);
      case AT_MOST_ONE ->
          new Inequality(items, Arrays.stream(items).mapToLong(item -> 1).toArray(), 1, true);
    };
  }

  private static Inequality scaled(
      int[] items, BigDecimal[] costs, BigDecimal amount, RoundingMode rounding) {
    Scaled scaled = Scaled.of(costs, rounding);
    if (!scaled.isExact()) {
      scaled = Scaled.of(capped(costs, amount), rounding);
    }
    long beyondAll = Arrays.stream(scaled.units()).map(Math::abs).sum() + 1;
    BigDecimal capacity =
        amount
            .movePointRight(scaled.decimals())
            .setScale(0, RoundingMode.FLOOR)
            .min(BigDecimal.valueOf(beyondAll))
            .max(BigDecimal.valueOf(-beyondAll));
    return new Inequality(items, scaled.units(), capacity.longValueExact(), scaled.isExact());
  }

  /** By how far a cost passes the whole amount is of no matter, and must not take up the digits. */
  private static BigDecimal[] capped(BigDecimal[] costs, BigDecimal amount) {
    if (amount.signum() == 0) {
      return Arrays.stream(costs)
          .map(cost -> BigDecimal.valueOf(cost.signum()))
          .toArray(BigDecimal[]::new);
    }
    BigDecimal cap = BigDecimal.ONE.scaleByPowerOfTen(amount.precision() - amount.scale());
    return Arrays.stream(costs)
        .map(cost -> cost.min(cap).max(cap.negate()))
        .toArray(BigDecimal[]::new);
  }
}
