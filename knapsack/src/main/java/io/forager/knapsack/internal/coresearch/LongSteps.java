package io.forager.knapsack.internal.coresearch;

import io.forager.core.internal.heap.IndexedHeap;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Solves a fresh tableau with the long-step rule. As a row's price rises, each group that it passes
 * just changes its key, so that far from the optimum one pivot does the work of thousands.
 */
final class LongSteps {
  private static final int MOST_PIVOTS = 5000;

  private final Core core;
  private final Tableau tableau;

  /** By variable; -1 for a key or a basic one. */
  private final int[] columnOf;

  /** By group: the column that is next to take its key's place, and whether it has a basic one. */
  private final int[] nextKeys;

  private final boolean[] isSplit;

  private LongSteps(Core core) {
    this.core = core;
    tableau = new Tableau(core);
    columnOf = new int[tableau.groupOf.length];
    nextKeys = new int[core.groups()];
    isSplit = new boolean[core.groups()];
  }

  /** A core's tableau, optimal unless it is infeasible or time or patience ran out. */
  static Tableau solve(Core core, BooleanSupplier timeIsUp) {
    LongSteps steps = new LongSteps(core);
    int pivots = 0;
    while (pivots < MOST_PIVOTS && !timeIsUp.getAsBoolean() && steps.pivot()) {
      pivots++;
    }
    return steps.tableau;
  }

  /** False if there was no pivot to make. */
  private boolean pivot() {
    int row = tableau.mostNegative();
    if (row < 0) {
      return false;
    }
    index();
    int blocking = -1;
    IndexedHeap byPrice = new IndexedHeap(core.groups());
    for (int slack = core.size(); slack < columnOf.length; slack++) {
      blocking = cheaper(row, blocking, columnOf[slack]);
    }
    for (int group = 0; group < nextKeys.length; group++) {
      queue(row, group, byPrice);
    }
    while (!byPrice.isEmpty()) {
      int group = byPrice.poll();
      int column = nextKeys[group];
      if (cheaper(row, blocking, column) != column) {
        break;
      }
      if (isSplit[group] || tableau.rates[row][column] <= tableau.levels[row]) {
        blocking = column;
        break;
      }
      changeKey(group, column);
      queue(row, group, byPrice);
    }
    if (blocking >= 0) {
      tableau.exchange(row, blocking);
    }
    return blocking >= 0;
  }

  private void index() {
    Arrays.fill(columnOf, -1);
    for (int column = 0; column < tableau.columns; column++) {
      columnOf[tableau.nonbasic[column]] = column;
    }
    Arrays.fill(isSplit, false);
    Arrays.stream(tableau.basic)
        .filter(variable -> variable < core.size())
        .forEach(choice -> isSplit[core.groupOf[choice]] = true);
  }

  private void queue(int row, int group, IndexedHeap byPrice) {
    int best = -1;
    for (int choice = core.firsts[group]; choice < core.firsts[group + 1]; choice++) {
      best = cheaper(row, best, columnOf[choice]);
    }
    nextKeys[group] = best;
    if (best >= 0) {
      byPrice.offer(group, price(row, best));
    }
  }

  /** Of two columns, either of which may be -1, the one that lifts a row's level at less loss. */
  private int cheaper(int row, int known, int column) {
    boolean lifts = column >= 0 && tableau.rates[row][column] < -Tableau.TOLERANCE;
    return lifts && (known < 0 || price(row, column) < price(row, known)) ? column : known;
  }

  private double price(int row, int column) {
    return tableau.gains[column] / tableau.rates[row][column];
  }

  /** Gives a group without basic choices a new key, against which its columns are then measured. */
  private void changeKey(int group, int column) {
    tableau.raise(column, 1);
    int oldKey = tableau.keys[group];
    tableau.keys[group] = tableau.nonbasic[column];
    columnOf[tableau.keys[group]] = -1;
    rebase(tableau.gains, group, column);
    for (double[] row : tableau.rates) {
      rebase(row, group, column);
    }
    tableau.nonbasic[column] = oldKey;
    columnOf[oldKey] = column;
  }

  private void rebase(double[] row, int group, int column) {
    for (int choice = core.firsts[group];
        row[column] != 0 && choice < core.firsts[group + 1];
        choice++) {
      if (columnOf[choice] >= 0) {
        row[columnOf[choice]] -= row[column];
      }
    }
    row[column] = -row[column];
  }
}
