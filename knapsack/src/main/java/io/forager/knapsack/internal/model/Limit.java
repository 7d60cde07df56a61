package io.forager.knapsack.internal.model;

import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * One of the user's own rules, a budget's ceiling or floor among them.
 *
 * @param name the budget or group; empty for other kinds
 * @param items for {@link Kind#REQUIRES}, the project and then what it needs
 * @param costs one for each item of a budget; empty for other kinds
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record Limit(Kind kind, String name, int[] items, BigDecimal[] costs, BigDecimal amount) {
  /** What a limit demands. */
  public enum Kind {
    CEILING,
    FLOOR,
    MUST_FUND,
    NEVER_FUND,
    REQUIRES,
    AT_MOST_ONE
  }

  /** A rule that involves no money. */
  public static Limit rule(Kind kind, String name, int... items) {
    return new Limit(kind, name, items, new BigDecimal[0], BigDecimal.ZERO);
  }

  /** Forces an item in or out. */
  public static Limit forcing(int item, boolean funded) {
    return rule(funded ? Kind.MUST_FUND : Kind.NEVER_FUND, "", item);
  }

  /** The same budget at another amount. */
  public Limit at(BigDecimal other) {
    return new Limit(kind, name, items, costs, other);
  }

  /** Whether this is a ceiling or a floor. */
  public boolean isBudget() {
    return kind == Kind.CEILING || kind == Kind.FLOOR;
  }

  /** What a set draws on this budget. */
  public BigDecimal spent(boolean[] chosen) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int at = 0; at < items.length; at++) {
      if (chosen[items[at]]) {
        sum = sum.add(costs[at]);
      }
    }
    return sum;
  }

  /** Whether a set keeps this limit, in exact arithmetic. */
  public boolean isKeptBy(boolean[] chosen) {
    return switch (kind) {
      case CEILING -> spent(chosen).compareTo(amount) <= 0;
      case FLOOR -> spent(chosen).compareTo(amount) >= 0;
      case MUST_FUND -> chosen[items[0]];
      case NEVER_FUND -> !chosen[items[0]];
      case REQUIRES -> !chosen[items[0]] || chosen[items[1]];
      case AT_MOST_ONE -> Arrays.stream(items).filter(item -> chosen[item]).count() <= 1;
    };
  }

  /** The limit in the user's words. */
  public String describe(Ids ids) {
    return switch (kind) {
      case CEILING -> "spend at most " + plain(amount) + " on " + Words.quote(name);
      case FLOOR -> "spend at least " + plain(amount) + " on " + Words.quote(name);
      case MUST_FUND -> "must fund " + Words.quote(ids.get(items[0]));
      case NEVER_FUND -> "never fund " + Words.quote(ids.get(items[0]));
      case REQUIRES ->
          Words.quote(ids.get(items[0])) + " requires " + Words.quote(ids.get(items[1]));
      case AT_MOST_ONE ->
          "fund at most one of "
              + Words.quote(name)
              + " ("
              + Words.list(Arrays.stream(items).mapToObj(ids::get).toList())
              + ")";
    };
  }

  static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
