package io.forager.knapsack.internal.whatif;

import io.forager.core.Result;
import io.forager.core.Status;
import io.forager.core.StopReason;
import io.forager.core.table.Table;
import io.forager.knapsack.internal.model.Amounts;
import io.forager.knapsack.internal.model.Budget;
import io.forager.knapsack.internal.model.Instance;
import io.forager.knapsack.internal.model.Items;
import io.forager.knapsack.internal.model.Rule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What forcing a project costs, what a budget buys, and which plans come next. */
public final class Questions {
  /** The budget curve has this many steps from nothing to twice the ceiling. */
  private static final int CURVE_STEPS = 20;

  private final Instance instance;
  private final boolean[] plan;
  private final Variants variants;
  private final Changes changes;

  /** The best set under some forced projects. */
  private record Region(List<Rule> forced, boolean[] best, BigDecimal total) {}

  /** Questions about a plan. */
  public Questions(Instance instance, boolean[] plan, Variants variants) {
    this.instance = instance;
    this.plan = plan;
    this.variants = variants;
    changes = new Changes(instance.items());
  }

  /** The best plan with each of these projects the other way round. */
  public Table forcing(int[] projects) {
    Table.Builder table =
        changes.table(
            "forcing", "id", "forced", "status", "total", "loss", "enter", "leave", "reason");
    for (int at = 0; at < projects.length; at++) {
      String id = instance.ids().get(projects[at]);
      boolean isFunded = instance.items().chosenOf(plan, projects[at]) >= 0;
      String forced = isFunded ? "out" : "in";
      if (variants.isOver()) {
        changes.row(
            table,
            plan,
            plan,
            id,
            forced,
            Status.UNKNOWN.name(),
            null,
            null,
            null,
            null,
            "the time ran out");
        continue;
      }
      Result<boolean[]> result =
          variants.solve(
              instance.with(List.of(Rule.forcing(instance.items(), projects[at], !isFunded))),
              projects.length - at);
      String status = result.status().name();
      if (result.hasSolution()) {
        boolean[] other = result.solution();
        changes.row(
            table,
            plan,
            other,
            id,
            forced,
            status,
            result.objective(),
            loss(other),
            changes.only(other, plan),
            changes.only(plan, other),
            null);
      } else {
        changes.row(
            table,
            plan,
            plan,
            id,
            forced,
            status,
            null,
            null,
            null,
            null,
            String.join("; ", result.warnings()));
      }
    }
    return table.build();
  }

  /** The best total as each of these ceilings moves alone. */
  public Table budgetCurve(List<Budget> ceilings) {
    Table.Builder table = Table.builder("curve", "budget", "ceiling", "status", "total", "spent");
    int left = ceilings.size() * (CURVE_STEPS + 1);
    for (Budget ceiling : ceilings) {
      BigDecimal end =
          ceiling.amount().signum() > 0
              ? ceiling.amount().add(ceiling.amount())
              : Amounts.sum(List.of(ceiling.costs()));
      for (int step = 0; step <= CURVE_STEPS && !variants.isOver(); step++) {
        BigDecimal amount =
            end.multiply(BigDecimal.valueOf(step)).divide(BigDecimal.valueOf(CURVE_STEPS));
        Result<boolean[]> result =
            variants.solve(instance.withCeiling(ceiling.name(), amount), left--);
        boolean solved = result.hasSolution();
        table.row(
            ceiling.name(),
            amount.doubleValue(),
            result.status().name(),
            solved ? result.objective() : null,
            solved ? ceiling.spent(result.solution()).doubleValue() : null);
      }
    }
    return table.build();
  }

  /** The next-best plans that drop something from each plan before them (Lawler, 1972). */
  public Table alternatives(int count) {
    Table.Builder table =
        changes.table("alternatives", "rank", "status", "total", "loss", "cost", "enter", "leave");
    Queue<Region> regions =
        new PriorityQueue<>(
            Comparator.comparing(Region::total)
                .reversed()
                .thenComparing(region -> Amounts.total(instance.costs(), region.best)));
    Region region = new Region(List.of(), plan, BigDecimal.ZERO);
    boolean complete = true;
    for (int rank = 1; rank <= count; rank++) {
      complete &= split(region, regions, count - rank + 1);
      if (regions.isEmpty()) {
        break;
      }
      region = regions.remove();
      Status status = complete ? Status.OPTIMAL : Status.FEASIBLE;
      changes.row(
          table,
          plan,
          region.best,
          rank + 1,
          status.name(),
          region.total.doubleValue(),
          loss(region.best),
          Amounts.total(instance.costs(), region.best).doubleValue(),
          changes.only(region.best, plan),
          changes.only(plan, region.best));
    }
    return table.build();
  }

  /**
   * Parts a region by the first of its best set's projects that is dropped; true if all is proven.
   */
  private boolean split(Region region, Queue<Region> regions, int splitsLeft) {
    Items items = instance.items();
    Set<Integer> decided =
        region.forced.stream().map(rule -> rule.projects()[0]).collect(Collectors.toSet());
    int[] projects =
        IntStream.range(0, plan.length)
            .filter(item -> region.best[item])
            .map(items::projectOf)
            .filter(project -> !decided.contains(project))
            .toArray();
    List<Rule> kept = new ArrayList<>(region.forced);
    boolean proven = true;
    for (int at = 0; at < projects.length; at++) {
      if (variants.isOver()) {
        return false;
      }
      List<Rule> forced = new ArrayList<>(kept);
      forced.add(Rule.forcing(items, projects[at], false));
      Result<boolean[]> result =
          variants.solve(instance.with(forced), splitsLeft * projects.length - at);
      proven &= result.stopReason() == StopReason.PROVEN;
      if (result.hasSolution()) {
        regions.add(
            new Region(
                forced, result.solution(), Amounts.total(instance.values(), result.solution())));
      }
      kept.add(Rule.forcing(items, projects[at], true));
    }
    return proven;
  }

  private double loss(boolean[] other) {
    return Amounts.total(instance.values(), plan)
        .subtract(Amounts.total(instance.values(), other))
        .doubleValue();
  }
}
