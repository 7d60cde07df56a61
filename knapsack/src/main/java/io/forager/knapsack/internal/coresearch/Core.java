package io.forager.knapsack.internal.coresearch;

import io.forager.core.internal.check.Require;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Some choices left open while every other group holds its pick, with the rows that those choices
 * can break as a dense table. The open choices are numbered anew, group by group.
 */
final class Core {
  static final int NO_BAN = -1;

  final Choices whole;

  /** Where each open group's choices begin, and where the last ends. */
  final int[] firsts;

  final int[] groupOf;
  final long[] profits;

  /** By row, then choice. */
  final long[][] weights;

  final long[] capacities;

  /** The profit of all that is not open. */
  final long baseProfit;

  private final int[] held;
  private final int[] origins;

  /**
   * Opens some choices.
   *
   * @param open rising indices in the whole
   * @param held a pick for each group of the whole
   * @param mostRows any further rows are left out, which makes the core a relaxation
   */
  Core(Choices whole, int[] open, int[] held, int mostRows) {
    this.whole = whole;
    this.held = held;
    origins = open;
    groupOf = new int[open.length];
    firsts =
        IntStream.rangeClosed(0, open.length)
            .filter(
                at ->
                    at == 0
                        || at == open.length
                        || whole.groupOf[open[at]] != whole.groupOf[open[at - 1]])
            .toArray();
    boolean[] isOpen = new boolean[held.length];
    for (int group = 0; group < groups(); group++) {
      Arrays.fill(groupOf, firsts[group], firsts[group + 1], group);
      isOpen[whole.groupOf[open[firsts[group]]]] = true;
    }
    long[] room = whole.capacities.clone();
    long profit = whole.baseProfit;
    for (int group = 0; group < held.length; group++) {
      if (!isOpen[group]) {
        whole.uses.draw(held[group], 1, room);
        profit += whole.profits[held[group]];
      }
    }
    baseProfit = profit;
    profits = Arrays.stream(open).mapToLong(choice -> whole.profits[choice]).toArray();
    long[] heaviest = heaviestLoads();
    int[] rows =
        IntStream.range(0, room.length)
            .filter(row -> heaviest[row] > room[row])
            .limit(mostRows)
            .toArray();
    capacities = Arrays.stream(rows).mapToLong(row -> room[row]).toArray();
    weights = tabulate(rows);
  }

  /** All choices, under the first so many rows. */
  static Core ofAll(Choices whole, int mostRows) {
    return new Core(
        whole, IntStream.range(0, whole.size()).toArray(), new int[whole.groups()], mostRows);
  }

  /**
   * These choices, in any order, and with each of them the pick that its group holds, unless that
   * is banned.
   */
  static Core around(Choices whole, int[] held, int[] alternatives, int banned) {
    int[] open =
        Arrays.stream(alternatives)
            .flatMap(choice -> IntStream.of(choice, held[whole.groupOf[choice]]))
            .filter(choice -> choice != banned)
            .sorted()
            .distinct()
            .toArray();
    return new Core(whole, open, held, Integer.MAX_VALUE);
  }

  int size() {
    return profits.length;
  }

  int groups() {
    return firsts.length - 1;
  }

  int rows() {
    return capacities.length;
  }

  /** The size of a row's numbers: its capacity or its largest weight, and at least 1. */
  double magnitude(int row) {
    return (double)
        Arrays.stream(weights[row])
            .map(Math::abs)
            .reduce(Math.max(1, Math.abs(capacities[row])), Math::max);
  }

  /** Whether these picks, one for each open group, keep every row. */
  boolean fits(int[] picks) {
    for (int row = 0; row < capacities.length; row++) {
      long load = 0;
      for (int pick : picks) {
        load += weights[row][pick];
      }
      if (load > capacities[row]) {
        return false;
      }
    }
    return true;
  }

  /** These picks together with the held ones, as choices of the whole. */
  int[] complete(int[] picks) {
    int[] all = held.clone();
    for (int pick : picks) {
      all[whole.groupOf[origins[pick]]] = origins[pick];
    }
    return all;
  }

  /** For each row of the whole, a load that the open groups cannot pass. */
  private long[] heaviestLoads() {
    long[] loads = new long[whole.capacities.length];
    long[] heaviestInGroup = new long[loads.length];
    int[] lastGroup = new int[loads.length];
    for (int choice = 0; choice < origins.length; choice++) {
      int[] rows = whole.uses.rows()[origins[choice]];
      for (int at = 0; at < rows.length; at++) {
        int row = rows[at];
        long before = lastGroup[row] == groupOf[choice] ? heaviestInGroup[row] : 0;
        heaviestInGroup[row] = Math.max(before, whole.uses.weights()[origins[choice]][at]);
        loads[row] += heaviestInGroup[row] - before;
        lastGroup[row] = groupOf[choice];
      }
    }
    return loads;
  }

  private long[][] tabulate(int[] kept) {
    // The tableau needs as much again in doubles, and its first copy too.
    Require.heapFor(
        "a table of " + kept.length + " budgets by " + origins.length + " choices",
        3.0 * Long.BYTES * kept.length * origins.length);
    long[][] table = new long[kept.length][origins.length];
    for (int choice = 0; choice < origins.length; choice++) {
      int[] rows = whole.uses.rows()[origins[choice]];
      for (int at = 0; at < rows.length; at++) {
        int row = Arrays.binarySearch(kept, rows[at]);
        if (row >= 0) {
          table[row][choice] = whole.uses.weights()[origins[choice]][at];
        }
      }
    }
    return table;
  }
}
