package io.forager.knapsack.internal.several;

import io.forager.core.internal.sort.KeyedSort;
import java.util.Arrays;

/**
 * The linear relaxation as a dense dual simplex tableau, small enough to copy at every node of a
 * search. {@link Prices} turns its prices, optimal or not, into a valid bound.
 *
 * <p>Variables are the items, then a slack per budget. Columns hold the nonbasic variables that are
 * not fixed, so a pivot gets cheaper as a search goes deeper.
 */
final class Tableau {
  private static final double TOLERANCE = 1e-9;

  final int items;
  final int[] basic;
  final double[] levels;
  final int[] nonbasic;

  /** What raising each nonbasic variable by 1 adds to the objective. */
  final double[] gains;

  /** For each item that is fixed or nonbasic, whether it stands at 1. */
  final boolean[] atOne;

  int columns;
  double objective;

  /** What raising a column's variable by 1 takes from a row's level. */
  private final double[][] rates;

  /** Takes every item with a profit, which is dual feasible. Each row's numbers are near 1. */
  Tableau(double[] profits, double[][] shares, double[] capacities) {
    this(profits.length, shares.length);
    columns = items;
    Arrays.setAll(nonbasic, column -> column);
    Arrays.setAll(basic, row -> items + row);
    System.arraycopy(profits, 0, gains, 0, items);
    System.arraycopy(capacities, 0, levels, 0, levels.length);
    Arrays.setAll(rates, row -> shares[row].clone());
    for (int item = 0; item < items; item++) {
      if (profits[item] > 0) {
        flip(item);
      }
    }
  }

  Tableau(int items, int budgets) {
    this.items = items;
    basic = new int[budgets];
    levels = new double[budgets];
    nonbasic = new int[items];
    gains = new double[items];
    atOne = new boolean[items + budgets];
    rates = new double[budgets][items];
  }

  void copyFrom(Tableau other) {
    columns = other.columns;
    objective = other.objective;
    System.arraycopy(other.basic, 0, basic, 0, basic.length);
    System.arraycopy(other.levels, 0, levels, 0, levels.length);
    System.arraycopy(other.nonbasic, 0, nonbasic, 0, columns);
    System.arraycopy(other.gains, 0, gains, 0, columns);
    System.arraycopy(other.atOne, 0, atOne, 0, items);
    for (int row = 0; row < rates.length; row++) {
      System.arraycopy(other.rates[row], 0, rates[row], 0, columns);
    }
  }

  /** Pivots until optimal, or at most so often; false once the objective is below the cut-off. */
  boolean optimise(double cutOff, int mostPivots) {
    for (int pivots = 0; pivots < mostPivots && objective >= cutOff; pivots++) {
      int row = mostViolated();
      if (row < 0) {
        break;
      }
      if (pivotOut(row, levels[row] > 0) < 0) {
        return false;
      }
    }
    return objective >= cutOff;
  }

  /**
   * One pivot with the long-step rule: items that the ratio test passes just go to their other
   * bound. Far from the optimum it does the work of thousands of pivots. False if there was none to
   * make.
   */
  boolean leap() {
    int row = mostViolated();
    if (row < 0) {
      return false;
    }
    boolean toOne = levels[row] > 0;
    double[] ratios = new double[columns];
    int[] order = new int[columns];
    int count = 0;
    for (int column = 0; column < columns; column++) {
      double rate = atOne[nonbasic[column]] == toOne ? -rates[row][column] : rates[row][column];
      if (rate > TOLERANCE) {
        ratios[count] = Math.abs(gains[column]) / rate;
        order[count++] = column;
      }
    }
    KeyedSort.sort(ratios, order, 0, count);
    for (int at = 0; at < count; at++) {
      int column = order[at];
      double excess = levels[row] - (toOne ? 1 : 0);
      if (at == count - 1
          || nonbasic[column] >= items
          || Math.abs(rates[row][column]) >= Math.abs(excess)) {
        exchange(row, column, excess / rates[row][column], toOne);
        return true;
      }
      flip(column);
    }
    return false;
  }

  /** Fixes the item that is basic in a row; false if nothing can make up for it. */
  boolean fixBasic(int row, boolean one) {
    int column = pivotOut(row, one);
    if (column >= 0) {
      fixNonbasic(column);
    }
    return column >= 0;
  }

  /** Fixes a nonbasic item where it stands; the last column takes its place. */
  void fixNonbasic(int column) {
    columns--;
    nonbasic[column] = nonbasic[columns];
    gains[column] = gains[columns];
    for (double[] row : rates) {
      row[column] = row[columns];
    }
  }

  /** The row whose variable lies furthest outside its bounds, or -1. */
  int mostViolated() {
    int worstRow = -1;
    double worst = TOLERANCE;
    for (int row = 0; row < basic.length; row++) {
      double violation = Math.max(-levels[row], basic[row] < items ? levels[row] - 1 : 0);
      if (violation > worst) {
        worst = violation;
        worstRow = row;
      }
    }
    return worstRow;
  }

  /** Sends a row's variable to 0 or 1, and returns the column that it then has, or -1. */
  private int pivotOut(int row, boolean toOne) {
    double excess = levels[row] - (toOne ? 1 : 0);
    double[] pivotRow = rates[row];
    double direction = excess > 0 ? 1 : -1;
    int entering = -1;
    double leastLoss = 1;
    double itsRate = 0;
    for (int column = 0; column < columns; column++) {
      double rate =
          atOne[nonbasic[column]] ? -direction * pivotRow[column] : direction * pivotRow[column];
      double loss = Math.abs(gains[column]);
      if (loss * itsRate < leastLoss * rate && rate > TOLERANCE) {
        leastLoss = loss;
        itsRate = rate;
        entering = column;
      }
    }
    if (entering >= 0) {
      exchange(row, entering, excess / pivotRow[entering], toOne);
    }
    return entering;
  }

  private void exchange(int row, int column, double change, boolean toOne) {
    move(column, change);
    int entering = nonbasic[column];
    levels[row] = (atOne[entering] ? 1 : 0) + change;
    nonbasic[column] = basic[row];
    atOne[basic[row]] = toOne;
    basic[row] = entering;
    double[] pivotRow = rates[row];
    double inverse = 1 / pivotRow[column];
    pivotRow[column] = 1;
    for (int at = 0; at < columns; at++) {
      pivotRow[at] *= inverse;
    }
    for (int other = 0; other < rates.length; other++) {
      if (other != row) {
        eliminate(rates[other], pivotRow, column);
      }
    }
    eliminate(gains, pivotRow, column);
  }

  private void eliminate(double[] target, double[] pivotRow, int column) {
    double factor = target[column];
    target[column] = 0;
    for (int at = 0; at < columns; at++) {
      target[at] -= factor * pivotRow[at];
    }
  }

  private void flip(int column) {
    move(column, atOne[nonbasic[column]] ? -1 : 1);
    atOne[nonbasic[column]] ^= true;
  }

  private void move(int column, double change) {
    objective += gains[column] * change;
    for (int row = 0; row < levels.length; row++) {
      levels[row] -= rates[row][column] * change;
    }
  }
}
