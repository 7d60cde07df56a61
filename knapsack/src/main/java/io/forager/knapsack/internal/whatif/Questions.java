package io.forager.knapsack.internal.whatif;

import io.forager.core.Result;
import io.forager.core.Status;
import io.forager.core.StopReason;
import io.forager.core.table.Table;
import io.forager.knapsack.internal.model.Instance;
import io.forager.knapsack.internal.model.Limit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What forcing a project costs, what a budget buys, and which plans come next. */
public final class Questions {
  /** The budget curve has this many steps from nothing to twice the ceiling. */
  private static final int CURVE_STEPS = 20;

  private final Instance instance;
  private final boolean[] plan;
  private final Variants variants;

  /** The best set under some forced items. */
  private record Region(List<Limit> forced, boolean[] best, BigDecimal total) {}

  /** Questions about a plan. */
  public Questions(Instance instance, boolean[] plan, Variants variants) {
    this.instance = instance;
    this.plan = plan;
    this.variants = variants;
  }

  /** The best plan with each of these items the other way round. */
  public Table forcing(int[] items) {
    Table.Builder table =
        Table.builder(
            "forcing", "id", "forced", "status", "total", "loss", "enter", "leave", "reason");
    for (int at = 0; at < items.length; at++) {
      int item = items[at];
      String id = instance.ids().get(item);
      String forced = plan[item] ? "out" : "in";
      if (variants.isOver()) {
        table.row(id, forced, Status.UNKNOWN.name(), null, null, null, null, "the time ran out");
        continue;
      }
      Result<boolean[]> result =
          variants.solve(
              instance.with(List.of(Limit.forcing(item, !plan[item]))), items.length - at);
      if (result.hasSolution()) {
        boolean[] other = result.solution();
        table.row(
            id,
            forced,
            result.status().name(),
            result.objective(),
            loss(other),
            difference(instance, other, plan),
            difference(instance, plan, other),
            null);
      } else {
        table.row(
            id,
            forced,
            result.status().name(),
            null,
            null,
            null,
            null,
            String.join("; ", result.warnings()));
      }
    }
    return table.build();
  }

  /** The best total as each of these ceilings, by its index among the limits, moves alone. */
  public Table budgetCurve(int[] ceilings) {
    Table.Builder table = Table.builder("curve", "budget", "ceiling", "status", "total", "spent");
    int left = ceilings.length * (CURVE_STEPS + 1);
    for (int index : ceilings) {
      Limit ceiling = instance.limits().get(index);
      BigDecimal end =
          ceiling.amount().signum() > 0
              ? ceiling.amount().add(ceiling.amount())
              : Arrays.stream(ceiling.costs()).reduce(BigDecimal.ZERO, BigDecimal::add);
      for (int step = 0; step <= CURVE_STEPS && !variants.isOver(); step++) {
        BigDecimal amount =
            end.multiply(BigDecimal.valueOf(step)).divide(BigDecimal.valueOf(CURVE_STEPS));
        Result<boolean[]> result =
            variants.solve(instance.replacing(index, ceiling.at(amount)), left--);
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
        Table.builder("alternatives", "rank", "status", "total", "loss", "cost", "enter", "leave");
    Queue<Region> regions =
        new PriorityQueue<>(
            Comparator.comparing(Region::total)
                .reversed()
                .thenComparing(region -> Instance.total(instance.costs(), region.best)));
    Region region = new Region(List.of(), plan, BigDecimal.ZERO);
    boolean complete = true;
    for (int rank = 1; rank <= count; rank++) {
      complete &= split(region, regions, count - rank + 1);
      if (regions.isEmpty()) {
        break;
      }
      region = regions.remove();
      Status status = complete ? Status.OPTIMAL : Status.FEASIBLE;
      table.row(
          rank + 1,
          status.name(),
          region.total.doubleValue(),
          loss(region.best),
          Instance.total(instance.costs(), region.best).doubleValue(),
          difference(instance, region.best, plan),
          difference(instance, plan, region.best));
    }
    return table.build();
  }

  /** Parts a region by the first of its best set's items that is dropped; true if all is proven. */
  private boolean split(Region region, Queue<Region> regions, int splitsLeft) {
    boolean[] open = region.best.clone();
    region.forced.forEach(limit -> open[limit.items()[0]] = false);
    int[] items = IntStream.range(0, open.length).filter(item -> open[item]).toArray();
    List<Limit> kept = new ArrayList<>(region.forced);
    boolean proven = true;
    for (int at = 0; at < items.length; at++) {
      if (variants.isOver()) {
        return false;
      }
      List<Limit> forced = new ArrayList<>(kept);
      forced.add(Limit.forcing(items[at], false));
      Result<boolean[]> result =
          variants.solve(instance.with(forced), splitsLeft * items.length - at);
      proven &= result.stopReason() == StopReason.PROVEN;
      if (result.hasSolution()) {
        regions.add(
            new Region(
                forced, result.solution(), Instance.total(instance.values(), result.solution())));
      }
      kept.add(Limit.forcing(items[at], true));
    }
    return proven;
  }

  private double loss(boolean[] other) {
    return Instance.total(instance.values(), plan)
        .subtract(Instance.total(instance.values(), other))
        .doubleValue();
  }

  /** The ids in one set and not in the other. */
  static String difference(Instance instance, boolean[] first, boolean[] second) {
    return IntStream.range(0, first.length)
        .filter(item -> first[item] && !second[item])
        .mapToObj(instance.ids()::get)
        .collect(Collectors.joining(", "));
  }
}
