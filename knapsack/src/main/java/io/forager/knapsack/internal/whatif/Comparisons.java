package io.forager.knapsack.internal.whatif;

import io.forager.core.Result;
import io.forager.core.table.Table;
import io.forager.knapsack.internal.method.Methods;
import io.forager.knapsack.internal.method.RankedList;
import io.forager.knapsack.internal.model.Amounts;
import io.forager.knapsack.internal.model.Budget;
import io.forager.knapsack.internal.model.Instance;
import io.forager.knapsack.internal.model.Risk;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A plan beside what would have been funded otherwise, and beside its risk. */
public final class Comparisons {
  private final Instance instance;
  private final boolean[] plan;
  private final Changes changes;

  /** Comparisons of a plan. */
  public Comparisons(Instance instance, boolean[] plan) {
    this.instance = instance;
    this.plan = plan;
    changes = new Changes(instance.items());
  }

  /** What the two ranked lists fund, and the official outcome if there is one. */
  public Table rankedLists(Variants variants) {
    Table.Builder table =
        changes.table(
            "ranked_lists",
            "list",
            "total",
            "cost",
            "gain",
            "gain_share",
            "enter",
            "leave",
            "projects",
            "breaks");
    addList(table, "score", ranked(RankedList.Order.VALUE, variants, 2));
    addList(table, "score per cost", ranked(RankedList.Order.VALUE_PER_COST, variants, 1));
    instance
        .items()
        .projects()
        .official()
        .ifPresent(
            projects -> {
              boolean[] funded = new boolean[instance.size()];
              projects.forEach(project -> funded[instance.items().of(project)[0]] = true);
              addList(table, "official", funded);
            });
    return table.build();
  }

  /** For each ceiling, and then for all together, the chance of an overrun. */
  public Table risk() {
    Table.Builder table =
        Table.builder("risk", "budget", "available", "planned", "expected", "overrun_chance");
    List<Budget> ceilings = instance.ceilings();
    Risk.Outcome outcome = instance.risk().simulate(ceilings, plan);
    Map<String, Double> strayings = new HashMap<>();
    for (int at = 0; at < ceilings.size(); at++) {
      Budget ceiling = ceilings.get(at);
      Budget earlier = ceiling.earlier();
      strayings.put(ceiling.name(), outcome.strayings()[at]);
      double own =
          outcome.strayings()[at]
              - (earlier == null ? 0 : strayings.getOrDefault(earlier.name(), 0.0));
      double planned = ceiling.spent(plan).doubleValue();
      table.row(
          ceiling.name(),
          ceiling.amount().add(ceiling.carried(plan)).doubleValue(),
          planned,
          planned + own,
          outcome.overruns()[at]);
    }
    if (ceilings.size() > 1) {
      table.row(
          "any",
          null,
          null,
          null,
          BigDecimal.ONE.subtract(BigDecimal.valueOf(outcome.kept())).doubleValue());
    }
    return table.build();
  }

  /** The plan beside the best one that takes costs as certain. */
  public Table confidence(Variants variants) {
    Table.Builder table =
        changes.table(
            "confidence",
            "plan",
            "status",
            "total",
            "cost",
            "kept_chance",
            "loss",
            "enter",
            "leave");
    Result<boolean[]> result = variants.solve(instance.withoutConfidence(), 1);
    boolean[] certain =
        result.hasSolution() && gainOver(result.solution()).signum() < 0 ? result.solution() : plan;
    changes.row(
        table,
        certain,
        certain,
        "costs as estimated",
        result.status().name(),
        total(certain),
        cost(certain),
        kept(certain),
        0.0,
        "",
        "");
    changes.row(
        table,
        certain,
        plan,
        "this plan",
        null,
        total(plan),
        cost(plan),
        kept(plan),
        gainOver(certain).negate().doubleValue(),
        changes.only(plan, certain),
        changes.only(certain, plan));
    return table.build();
  }

  /** Under a confidence the list is cut back until it passes, as it is for a solver. */
  private boolean[] ranked(RankedList.Order order, Variants variants, int sharers) {
    Result<boolean[]> result =
        variants.solve(instance, sharers, attempt -> Methods.ranked(attempt, order));
    return result.hasSolution()
        ? result.solution()
        : RankedList.fill(instance, instance.rows(), order);
  }

  private void addList(Table.Builder table, String name, boolean[] funded) {
    double total = total(funded);
    double gain = gainOver(funded).doubleValue();
    List<String> violations = instance.check(funded).violations();
    changes.row(
        table,
        funded,
        plan,
        name,
        total,
        cost(funded),
        gain,
        total > 0 ? gain / total : null,
        changes.only(plan, funded),
        changes.only(funded, plan),
        changes.all(funded),
        violations.isEmpty() ? null : violations.get(0));
  }

  private BigDecimal gainOver(boolean[] other) {
    return Amounts.total(instance.values(), plan).subtract(Amounts.total(instance.values(), other));
  }

  private double total(boolean[] chosen) {
    return Amounts.total(instance.values(), chosen).doubleValue();
  }

  private double cost(boolean[] chosen) {
    return Amounts.total(instance.costs(), chosen).doubleValue();
  }

  private double kept(boolean[] chosen) {
    return instance.risk().simulate(instance.ceilings(), chosen).kept();
  }
}
