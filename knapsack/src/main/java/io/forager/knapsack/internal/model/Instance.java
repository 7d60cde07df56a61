package io.forager.knapsack.internal.model;

import io.forager.core.Verdict;
import io.forager.core.internal.check.Ids;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A problem, both as given and in whole numbers.
 *
 * @param costs each item's main cost, for tables and pictures
 * @param rows one for each limit
 */
public record Instance(
    Ids ids,
    List<BigDecimal> values,
    List<BigDecimal> costs,
    List<Limit> limits,
    Scaled profits,
    List<Inequality> rows) {
  static Instance of(Ids ids, List<BigDecimal> values, List<BigDecimal> costs, List<Limit> limits) {
    return new Instance(
        ids,
        values,
        costs,
        limits,
        scale(values),
        limits.stream().map(Inequality::lenient).toList());
  }

  /** The number of items. */
  public int size() {
    return values.size();
  }

  /** The same limits with other values. */
  public Instance withValues(List<BigDecimal> others) {
    return new Instance(ids, others, costs, limits, scale(others), rows);
  }

  /** The same problem under further limits. */
  public Instance with(List<Limit> more) {
    return new Instance(
        ids,
        values,
        costs,
        Stream.concat(limits.stream(), more.stream()).toList(),
        profits,
        Stream.concat(rows.stream(), more.stream().map(Inequality::lenient)).toList());
  }

  /** The same problem with one limit exchanged. */
  public Instance replacing(int index, Limit limit) {
    List<Limit> newLimits = new ArrayList<>(limits);
    List<Inequality> newRows = new ArrayList<>(rows);
    newLimits.set(index, limit);
    newRows.set(index, Inequality.lenient(limit));
    return new Instance(ids, values, costs, newLimits, profits, newRows);
  }

  /** Marks the items with these ids, which must be known. */
  public boolean[] marks(List<String> chosen) {
    boolean[] marks = new boolean[size()];
    chosen.forEach(id -> marks[ids.indexOf(id)] = true);
    return marks;
  }

  /** The ids of the marked items, in order. */
  public List<String> idsOf(boolean[] chosen) {
    return IntStream.range(0, size()).filter(item -> chosen[item]).mapToObj(ids::get).toList();
  }

  /** The checker: exact sums of the user's own decimals, which no solver works with. */
  public Verdict check(boolean[] chosen) {
    List<String> violations = new ArrayList<>();
    for (Limit limit : limits) {
      if (!limit.isKeptBy(chosen)) {
        String spent = limit.isBudget() ? "; it spends " + Limit.plain(limit.spent(chosen)) : "";
        violations.add("the plan breaks the rule: " + limit.describe(ids) + spent);
      }
    }
    return Verdict.of(total(values, chosen).doubleValue(), 0, violations);
  }

  /** The exact sum of the chosen amounts. */
  public static BigDecimal total(List<BigDecimal> amounts, boolean[] chosen) {
    return IntStream.range(0, chosen.length)
        .filter(item -> chosen[item])
        .mapToObj(amounts::get)
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  BigDecimal worth(boolean[] chosen) {
    return profits.isExact() ? profits.decimal(profits.sum(chosen)) : total(values, chosen);
  }

  /** Rounds upwards where it must, so that a bound on the units holds for the values. */
  private static Scaled scale(List<BigDecimal> values) {
    return Scaled.of(values.toArray(BigDecimal[]::new), RoundingMode.CEILING);
  }
}
