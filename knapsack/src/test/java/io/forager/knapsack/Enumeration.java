package io.forager.knapsack;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Tries every set in exact decimals, by the rules of the manual and with none of our code. */
final class Enumeration {
  private final Scenario given;

  Enumeration(Scenario given) {
    this.given = given;
  }

  /** The greatest total, unless the rules cannot all hold. Every street is then overlaid. */
  Optional<BigDecimal> optimum() {
    return best(new int[given.items], 0).map(BigDecimal.valueOf(2L * given.streets)::add);
  }

  /** The total of a set, unless it breaks a rule. */
  Optional<BigDecimal> total(List<String> funded) {
    Set<String> ids = new HashSet<>(funded);
    long streetTotal = 0;
    for (int street = 0; street < given.streets; street++) {
      int worth =
          (ids.contains("patch " + street) ? 1 : 0) + (ids.contains("overlay " + street) ? 2 : 0);
      if (worth == 3) {
        return Optional.empty();
      }
      streetTotal += worth;
    }
    int[] counts =
        IntStream.range(0, given.items)
            .map(item -> (int) given.ids("", item).filter(ids::contains).count())
            .toArray();
    return total(counts).map(BigDecimal.valueOf(streetTotal)::add);
  }

  private Optional<BigDecimal> best(int[] counts, int item) {
    if (item == counts.length) {
      return total(counts);
    }
    BigDecimal best = null;
    for (counts[item] = 0; counts[item] <= given.copies; counts[item]++) {
      BigDecimal found = best(counts, item + 1).orElse(best);
      best = best == null ? found : best.max(found);
    }
    return Optional.ofNullable(best);
  }

  private Optional<BigDecimal> total(int[] counts) {
    boolean kept =
        given.rules.stream().allMatch(rule -> keeps(rule, counts))
            && given.budgets.stream().allMatch(budget -> keeps(budget, counts));
    return kept ? Optional.of(sum(given.values, counts)) : Optional.empty();
  }

  private static boolean keeps(Scenario.Rule rule, int[] counts) {
    int first = counts[rule.items().get(0)];
    return switch (rule.kind()) {
      case MUST_FUND -> first == 1;
      case NEVER_FUND -> first == 0;
      case REQUIRES -> first <= counts[rule.items().get(1)];
      case AT_MOST_ONE -> rule.items().stream().mapToInt(item -> counts[item]).sum() <= 1;
      case EXACTLY_ONE -> rule.items().stream().mapToInt(item -> counts[item]).sum() == 1;
    };
  }

  private static boolean keeps(Scenario.Budget budget, int[] counts) {
    BigDecimal spent = sum(budget.costs(), counts);
    return (budget.ceiling() == null || spent.compareTo(budget.ceiling()) <= 0)
        && (budget.floor() == null || spent.compareTo(budget.floor()) >= 0);
  }

  private static BigDecimal sum(List<BigDecimal> amounts, int[] counts) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int item = 0; item < counts.length; item++) {
      if (counts[item] > 0) {
        sum = sum.add(amounts.get(item).multiply(BigDecimal.valueOf(counts[item])));
      }
    }
    return sum;
  }
}
