package io.forager.knapsack.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Settles the items that the rows leave no choice about, and drops the rows that cannot bind. */
public final class Presolve {
  private final long[] profits;
  private final boolean[] settled;
  private final boolean[] taken;
  private final List<Inequality> binding = new ArrayList<>();
  private boolean infeasible;

  /** Propagates the rows until nothing changes. */
  public Presolve(long[] profits, List<Inequality> rows) {
    this.profits = profits;
    settled = new boolean[profits.length];
    taken = new boolean[profits.length];
    boolean changed = true;
    for (int sweep = 0; changed && !infeasible; sweep++) {
      changed = false;
      // Alternate directions, so that a chain of requirements settles in either order.
      for (int at = 0; at < rows.size(); at++) {
        changed |= propagate(rows.get(sweep % 2 == 0 ? at : rows.size() - 1 - at));
      }
    }
    rows.stream().map(this::withoutSettled).filter(Inequality::canBind).forEach(binding::add);
  }

  /** Whether the rows were found to contradict each other. */
  public boolean isInfeasible() {
    return infeasible;
  }

  /** Whether only ceilings are left, so that leaving an item out never breaks a row. */
  public boolean isPacking() {
    return !infeasible && binding.stream().allMatch(Inequality::isCeiling);
  }

  /** The rows that can bind, without the settled items. */
  public List<Inequality> bindingRows() {
    return List.copyOf(binding);
  }

  /** The profit of the forced items and of every open one that adds to it: a first bound. */
  public long allGains() {
    return IntStream.range(0, profits.length)
        .filter(item -> settled[item] ? taken[item] : profits[item] > 0)
        .mapToLong(item -> profits[item])
        .sum();
  }

  /** The items that every feasible set holds, as far as propagation shows. */
  public boolean[] forced() {
    return taken.clone();
  }

  /** Whether no feasible set holds an item, as far as propagation shows. */
  public boolean excludes(int item) {
    return settled[item] && !taken[item];
  }

  /** Whether the rows leave a choice about an item. */
  public boolean isOpen(int item) {
    return !settled[item];
  }

  /** The open part of a feasible problem in which no row binds but this one. */
  public Knapsack knapsack(Inequality only) {
    Inequality row = withoutSettled(only);
    boolean[] base = new boolean[profits.length];
    for (int item = 0; item < base.length; item++) {
      base[item] = settled[item] ? taken[item] : profits[item] > 0;
    }
    int[] origins = new int[row.items().length];
    long[] gains = new long[origins.length];
    long[] weights = new long[origins.length];
    long capacity = row.capacity();
    int count = 0;
    for (int at = 0; at < origins.length; at++) {
      int item = row.items()[at];
      long weight = row.weights()[at];
      long gain = weight < 0 ? -profits[item] : profits[item];
      base[item] = weight < 0;
      capacity -= Math.min(0, weight);
      if (gain > 0) {
        origins[count] = item;
        gains[count] = gain;
        weights[count++] = Math.abs(weight);
      }
    }
    long baseProfit = 0;
    for (int item = 0; item < base.length; item++) {
      baseProfit += base[item] ? profits[item] : 0;
    }
    return new Knapsack(
        Arrays.copyOf(gains, count),
        Arrays.copyOf(weights, count),
        capacity,
        Arrays.copyOf(origins, count),
        base,
        baseProfit);
  }

  private boolean propagate(Inequality row) {
    int[] items = row.items();
    long[] weights = row.weights();
    long slack = row.capacity();
    for (int at = 0; at < items.length; at++) {
      slack -= taken[items[at]] || (!settled[items[at]] && weights[at] < 0) ? weights[at] : 0;
    }
    infeasible |= slack < 0;
    boolean changed = false;
    for (int at = 0; at < items.length && !infeasible; at++) {
      if (!settled[items[at]] && Math.abs(weights[at]) > slack) {
        settled[items[at]] = true;
        taken[items[at]] = weights[at] < 0;
        changed = true;
      }
    }
    return changed;
  }

  private Inequality withoutSettled(Inequality row) {
    int[] items = new int[row.items().length];
    long[] weights = new long[items.length];
    long capacity = row.capacity();
    int count = 0;
    for (int at = 0; at < items.length; at++) {
      int item = row.items()[at];
      capacity -= taken[item] ? row.weights()[at] : 0;
      if (!settled[item] && row.weights()[at] != 0) {
        items[count] = item;
        weights[count++] = row.weights()[at];
      }
    }
    return new Inequality(
        Arrays.copyOf(items, count),
        Arrays.copyOf(weights, count),
        capacity,
        row.isRule(),
        row.isExact());
  }
}
