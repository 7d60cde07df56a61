package io.forager.knapsack;

import io.forager.core.Verdict;
import io.forager.core.internal.check.Words;
import io.forager.core.table.Reading;
import io.forager.knapsack.internal.model.Draft;
import io.forager.knapsack.internal.model.Instance;
import io.forager.knapsack.internal.model.Limit;
import java.math.BigDecimal;
import java.util.List;

/**
 * Choose the items of greatest total value that keep every budget and rule. Immutable.
 *
 * <pre>{@code
 * KnapsackProblem problem = KnapsackProblem.builder()
 *     .item("bridge", 9, 0.7).item("lane", 5, 0.2).item("signals", 3, 0.1).budget(0.3).build();
 * Portfolio best = KnapsackSolvers.standard().solve(problem).solution();
 * }</pre>
 *
 * <p>Numbers are taken as the decimals they print as, so 0.1 and 0.2 fit a budget of 0.3.
 */
public final class KnapsackProblem {
  final Instance instance;
  private final Draft draft;

  KnapsackProblem(Instance instance, Draft draft) {
    this.instance = instance;
    this.draft = draft;
  }

  /** What was understood of its files; empty if it was built in code. */
  public Reading reading() {
    return draft.reading();
  }

  /** An empty problem. */
  public static Builder builder() {
    return new Builder(new Draft("item"));
  }

  /** A builder that holds this problem. */
  public Builder toBuilder() {
    return new Builder(new Draft(draft));
  }

  /** The items' ids, in order. */
  public List<String> items() {
    return instance.ids().list();
  }

  /** An item's value. */
  public double value(String id) {
    return instance.values().get(instance.ids().indexOf(id)).doubleValue();
  }

  /** An item's main cost or, where no item has one, the sum of its costs in all budgets. */
  public double cost(String id) {
    return instance.costs().get(instance.ids().indexOf(id)).doubleValue();
  }

  /** The names of the budgets that have a ceiling, in order. An unnamed one is "budget". */
  public List<String> ceilings() {
    return instance.limits().stream()
        .filter(limit -> limit.kind() == Limit.Kind.CEILING)
        .map(Limit::name)
        .toList();
  }

  /** A portfolio's total value and each rule it breaks, from exact sums. */
  public Verdict check(Portfolio portfolio) {
    return instance.check(marks(portfolio));
  }

  @Override
  public String toString() {
    return Words.count(instance.size(), "item")
        + " under "
        + Words.count(instance.limits().size(), "rule");
  }

  boolean[] marks(Portfolio portfolio) {
    return instance.marks(portfolio.ids());
  }

  /** Collects items, budgets and rules. */
  public static final class Builder extends PortfolioRules<Builder> {
    Builder(Draft draft) {
      super(draft);
    }

    /** Adds an item with its main cost, 0 or more. The value may be negative. */
    public Builder item(String id, double value, double cost) {
      return item(
          id, Draft.decimal("the value of " + id, value), Draft.decimal("the cost of " + id, cost));
    }

    /** The same, for more digits than a double holds. */
    public Builder item(String id, BigDecimal value, BigDecimal cost) {
      draft.addItem(id, value, cost);
      return this;
    }

    /** Adds an item whose costs are given budget by budget. */
    public Builder item(String id, double value) {
      draft.addItem(id, Draft.decimal("the value of " + id, value), null);
      return this;
    }

    /** Builds the problem. */
    public KnapsackProblem build() {
      return new KnapsackProblem(draft.build(), new Draft(draft));
    }

    @Override
    Builder self() {
      return this;
    }
  }
}
