package io.forager.knapsack.internal.score;

import io.forager.core.internal.check.Require;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A weight or a cost: a number, or a word of some {@link Scale}. */
public record Amount(BigDecimal number, @Nullable String term) {
  /** Nothing. */
  public static final Amount ZERO = new Amount(BigDecimal.ZERO, null);

  /** A number, 0 or more. */
  public static Amount of(String name, double number) {
    return new Amount(BigDecimal.valueOf(Require.nonNegative(name, number)), null);
  }

  /** A word. */
  public static Amount of(String term) {
    return new Amount(BigDecimal.ZERO, term);
  }
}
