package io.forager.knapsack.internal.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A limit in whole numbers: the weights of the chosen items sum to at most the capacity.
 *
 * @param isRule whether it only counts items
 * @param isExact false where the decimals had too many digits and were rounded
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record Inequality(
    int[] items, long[] weights, long capacity, boolean isRule, boolean isExact) {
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

  /** Whether no weight is negative, so that leaving an item out never breaks it. */
  public boolean isCeiling() {
    for (long weight : weights) {
      if (weight < 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether some set breaks it. */
  boolean canBind() {
    long most = 0;
    for (long weight : weights) {
      most += Math.max(0, weight);
    }
    return most > capacity;
  }

  private static Inequality of(Limit limit, RoundingMode rounding) {
    if (limit instanceof Rule rule) {
      int[] items =
          IntStream.concat(Arrays.stream(rule.counted()), Arrays.stream(rule.allowing())).toArray();
      long[] weights = new long[items.length];
      Arrays.setAll(weights, at -> at < rule.counted().length ? 1 : -1);
      return new Inequality(items, weights, rule.most(), true, true);
    }
    Budget budget = ((Budget) limit).cumulative();
    return budget.isCeiling()
        ? scaled(budget.items(), budget.costs(), budget.amount(), rounding)
        : scaled(
            budget.items(),
            Arrays.stream(budget.costs()).map(BigDecimal::negate).toArray(BigDecimal[]::new),
            budget.amount().negate(),
            rounding);
  }

  private static Inequality scaled(
      int[] items, BigDecimal[] costs, BigDecimal amount, RoundingMode rounding) {
    Scaled scaled = Scaled.of(costs, rounding);
    if (!scaled.isExact()
        && Arrays.stream(costs).mapToInt(BigDecimal::signum).distinct().count() == 1) {
      scaled = Scaled.of(capped(costs, amount), rounding);
    }
    long beyondAll = Arrays.stream(scaled.units()).map(Math::abs).sum() + 1;
    BigDecimal capacity =
        amount
            .movePointRight(scaled.decimals())
            .setScale(0, RoundingMode.FLOOR)
            .min(BigDecimal.valueOf(beyondAll))
            .max(BigDecimal.valueOf(-beyondAll));
    return new Inequality(
        items, scaled.units(), capacity.longValueExact(), false, scaled.isExact());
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
