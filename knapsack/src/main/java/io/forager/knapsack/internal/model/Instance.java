package io.forager.knapsack.internal.model;

import io.forager.core.Verdict;
import io.forager.core.internal.check.Ids;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A problem, both as given and in whole numbers.
 *
 * @param values each item's value
 * @param costs each item's main cost
 * @param rows one for each limit
 */
public record Instance(
    Items items,
    List<BigDecimal> values,
    List<BigDecimal> costs,
    List<Limit> limits,
    Risk risk,
    Scaled profits,
    List<Inequality> rows) {

  static Instance of(Items items, List<BigDecimal> costs, List<Limit> limits, Risk risk) {
    List<BigDecimal> values = items.discounted(items.projects().values());
    return new Instance(
        items,
        values,
        costs,
        limits,
        risk,
        scale(values),
        limits.stream().map(Inequality::lenient).toList());
  }

  /** The number of items. */
  public int size() {
    return values.size();
  }

  /** The projects' ids. */
  public Ids ids() {
    return items.projects().ids();
  }

  /** The ceilings and floors, in order. */
  public List<Budget> budgets() {
    return limits.stream().filter(Budget.class::isInstance).map(Budget.class::cast).toList();
  }

  /** The ceilings, in order. */
  public List<Budget> ceilings() {
    return budgets().stream().filter(Budget::isCeiling).toList();
  }

  /** The rules, in order. */
  public List<Rule> rules() {
    return limits.stream().filter(Rule.class::isInstance).map(Rule.class::cast).toList();
  }

  /** The same limits with other values. */
  public Instance withValues(List<BigDecimal> others) {
    return new Instance(items, others, costs, limits, risk, scale(others), rows);
  }

  /** The same problem with costs taken as certain. */
  public Instance withoutConfidence() {
    return new Instance(items, values, costs, limits, risk.withoutConfidence(), profits, rows);
  }

  /** The same problem under further limits. */
  public Instance with(List<? extends Limit> more) {
    return new Instance(
        items,
        values,
        costs,
        Stream.<Limit>concat(limits.stream(), more.stream()).toList(),
        risk,
        profits,
        Stream.concat(rows.stream(), more.stream().map(Inequality::lenient)).toList());
  }

  /** The same problem with a ceiling at another amount, which later years may carry forward. */
  public Instance withCeiling(String name, BigDecimal amount) {
    List<Limit> newLimits = new ArrayList<>(limits);
    List<Inequality> newRows = new ArrayList<>(rows);
    Map<String, Budget> changed = new HashMap<>();
    for (int index = 0; index < limits.size(); index++) {
      if (limits.get(index) instanceof Budget old && old.isCeiling()) {
        Budget earlier = old.earlier() == null ? null : changed.get(old.earlier().name());
        if (earlier != null || old.name().equals(name)) {
          Budget budget = earlier == null ? old.at(amount) : old.carryingFrom(earlier);
          changed.put(old.name(), budget);
          newLimits.set(index, budget);
          newRows.set(index, Inequality.lenient(budget));
        }
      }
    }
    return new Instance(items, values, costs, newLimits, risk, profits, newRows);
  }

  /** The checker: exact sums of the user's own decimals, which no solver works with. */
  public Verdict check(boolean[] chosen) {
    Set<String> violations = new LinkedHashSet<>();
    for (Limit limit : limits) {
      if (!limit.isKeptBy(chosen)) {
        String spent =
            limit instanceof Budget budget
                ? "; it spends " + Amounts.plain(budget.spent(chosen))
                : "";
        violations.add("the plan breaks the rule: " + limit.describe() + spent);
      }
    }
    if (violations.isEmpty() && risk.confidence() > 0) {
      risk.objection(ceilings(), chosen).ifPresent(violations::add);
    }
    return Verdict.of(Amounts.total(values, chosen).doubleValue(), 0, List.copyOf(violations));
  }

  BigDecimal worth(boolean[] chosen) {
    return profits.isExact() ? profits.decimal(profits.sum(chosen)) : Amounts.total(values, chosen);
  }

  /** Rounds upwards where it must, so that a bound on the units holds for the values. */
  private static Scaled scale(List<BigDecimal> values) {
    return Scaled.of(values.toArray(BigDecimal[]::new), RoundingMode.CEILING);
  }
}
