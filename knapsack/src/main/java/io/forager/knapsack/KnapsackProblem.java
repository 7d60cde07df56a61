package io.forager.knapsack;

import io.forager.core.InputException;
import io.forager.core.Verdict;
import io.forager.core.internal.check.Words;
import io.forager.core.table.Reading;
import io.forager.knapsack.internal.model.Amounts;
import io.forager.knapsack.internal.model.Budget;
import io.forager.knapsack.internal.model.Instance;
import io.forager.knapsack.internal.model.InstanceBuilder;
import io.forager.knapsack.internal.model.Programme;
import io.forager.knapsack.internal.model.Rule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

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
  private final InstanceBuilder data;

  KnapsackProblem(Instance instance, InstanceBuilder data) {
    this.instance = instance;
    this.data = data;
  }

  /** What was understood of its files; empty if it was built in code. */
  public Reading reading() {
    return data.reading();
  }

  /** An empty problem. */
  public static Builder builder() {
    return new Builder(new InstanceBuilder("item"));
  }

  /** A builder that holds this problem. */
  public Builder toBuilder() {
    return new Builder(new InstanceBuilder(data));
  }

  /** The items' ids, in order. */
  public List<String> items() {
    return instance.ids().list();
  }

  /** An item's value, before any discount for a later start. */
  public double value(String id) {
    return instance.items().projects().values().get(instance.ids().indexOf(id)).doubleValue();
  }

  /** An item's main cost or, where no item has one, the sum of its costs in all budgets. */
  public double cost(String id) {
    return instance.items().projects().costs().get(instance.ids().indexOf(id)).doubleValue();
  }

  /** What a portfolio costs in all, exactly; in a programme, at the prices of its years. */
  public BigDecimal totalCost(Portfolio portfolio) {
    return Amounts.total(instance.costs(), marks(portfolio));
  }

  /**
   * The names of the budgets that have a ceiling, in order. An unnamed one is "budget", and those
   * of a programme's years are such as "2027" and "North 2027".
   */
  public List<String> ceilings() {
    return instance.ceilings().stream().map(Budget::name).toList();
  }

  /** The years of a programme; none for any other problem. */
  public List<Integer> years() {
    if (!instance.items().hasYears()) {
      return List.of();
    }
    Programme.Years years = instance.items().programme().years();
    return IntStream.rangeClosed(years.first(), years.last()).boxed().toList();
  }

  /** Whether any cost has a {@linkplain PortfolioRules#costRange range}. */
  public boolean hasUncertainCosts() {
    return instance.risk().exists();
  }

  /** How often a plan must keep all its ceilings; 0 if nothing is asked. */
  public double confidence() {
    return instance.risk().confidence();
  }

  /** A portfolio's total value and each rule it breaks, from exact sums. */
  public Verdict check(Portfolio portfolio) {
    List<String> violations = new ArrayList<>();
    Verdict verdict = instance.check(marks(portfolio, violations::add));
    violations.addAll(verdict.violations());
    return Verdict.of(verdict.objective(), 0, violations);
  }

  @Override
  public String toString() {
    long rules =
        instance.budgets().size()
            + instance.rules().stream()
                .filter(rule -> rule.kind() != Rule.Kind.ONE_START)
                .map(Rule::wording)
                .distinct()
                .count();
    return Words.count(instance.ids().size(), "item") + " under " + Words.count(rules, "rule");
  }

  boolean[] marks(Portfolio portfolio) {
    return marks(
        portfolio,
        objection -> {
          throw new InputException(objection);
        });
  }

  /** Leaves out a project whose start is not one that it can have, and objects to it. */
  private boolean[] marks(Portfolio portfolio, Consumer<String> objections) {
    boolean[] marks = new boolean[instance.size()];
    for (String id : portfolio.ids()) {
      int project = instance.ids().indexOf(id);
      int item = instance.items().find(project, portfolio.start(id));
      if (item < 0) {
        objections.accept(instance.items().objection(project, portfolio.start(id)));
      } else {
        marks[item] = true;
      }
    }
    return marks;
  }

  /** Collects items, budgets and rules. */
  public static final class Builder extends PortfolioRules<Builder> {
    Builder(InstanceBuilder data) {
      super(data);
    }

    /** Adds an item with its main cost, 0 or more. The value may be negative. */
    public Builder item(String id, double value, double cost) {
      return item(
          id,
          Amounts.decimal("the value of " + id, value),
          Amounts.decimal("the cost of " + id, cost));
    }

    /** The same, for more digits than a double holds. */
    public Builder item(String id, BigDecimal value, BigDecimal cost) {
      data.addProject(id, value, cost);
      return this;
    }

    /** Adds an item whose costs are given budget by budget. */
    public Builder item(String id, double value) {
      data.addProject(id, Amounts.decimal("the value of " + id, value), null);
      return this;
    }

    /** Builds the problem. */
    public KnapsackProblem build() {
      return new KnapsackProblem(data.build(), new InstanceBuilder(data));
    }

    @Override
    Builder self() {
      return this;
    }
  }
}
