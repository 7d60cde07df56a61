package io.forager.knapsack.internal.coresearch;

import io.forager.core.internal.random.SplitMix;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The linear relaxation of a core as a dense dual simplex tableau, small enough to copy at every
 * node of a search. {@link Prices} turns its prices, optimal or not, into a valid bound.
 *
 * <p>Groups take no rows (Dantzig and Van Slyke's generalised upper bounds, 1967). One choice of
 * each group is its key, and has whatever the others leave of 1. The variables are the choices and
 * then a slack for each row. Columns hold the nonbasic ones that are not banned, all at 0, so a
 * pivot gets cheaper as a search goes deeper.
 *
 * <p>Invariant: no gain is above 0, so no plan of the choices left is worth more than the
 * objective.
 */
final class Tableau {
  static final double TOLERANCE = 1e-9;

  /** The group of a slack. */
  static final int NO_GROUP = -1;

  /**
   * Profits are raised at random by this much over a whole plan, in whole units. That ends the ties
   * among which the simplex would wander, and is too little to matter to a bound.
   */
  private static final double PERTURBATION = 0.2;

  /** By variable. All copies share it. */
  final int[] groupOf;

  final int[] keys;
  final int[] basic;
  final double[] levels;
  final int[] nonbasic;

  /** What raising each nonbasic variable by 1 adds to the objective. */
  final double[] gains;

  /** What raising a column's variable by 1 takes from a row's level. */
  final double[][] rates;

  /**
   * Whether a node in this tableau was ever called infeasible by a hair. Copying leaves it alone.
   */
  boolean hasDoubt;

  int columns;
  double objective;

  /** Working space by group, which all copies share. */
  private final double[] keyLevels;

  /** Picks the most profitable choice of each group. Each row is scaled to numbers near 1. */
  Tableau(Core core) {
    this(
        Arrays.copyOf(core.groupOf, core.size() + core.rows()),
        new double[core.groups()],
        core.rows(),
        core.size() - core.groups());
    Arrays.fill(groupOf, core.size(), groupOf.length, NO_GROUP);
    Arrays.setAll(basic, row -> core.size() + row);
    double mostRaised = PERTURBATION / Math.max(1, keys.length);
    RandomGenerator random = new SplitMix(core.size());
    for (int group = 0; group < keys.length; group++) {
      // A group's choices come by falling profit.
      keys[group] = core.firsts[group];
      objective += core.profits[keys[group]] + mostRaised;
      for (int choice = keys[group] + 1; choice < core.firsts[group + 1]; choice++) {
        gains[columns] =
            (core.profits[choice] - core.profits[keys[group]]) - random.nextDouble() * mostRaised;
        nonbasic[columns++] = choice;
      }
    }
    for (int row = 0; row < basic.length; row++) {
      long[] weights = core.weights[row];
      double magnitude = core.magnitude(row);
      levels[row] =
          (core.capacities[row] - Arrays.stream(keys).mapToLong(key -> weights[key]).sum())
              / magnitude;
      for (int column = 0; column < columns; column++) {
        int choice = nonbasic[column];
        rates[row][column] = (weights[choice] - weights[keys[groupOf[choice]]]) / magnitude;
      }
    }
  }

  private Tableau(int[] groupOf, double[] keyLevels, int rows, int width) {
    this.groupOf = groupOf;
    this.keyLevels = keyLevels;
    keys = new int[keyLevels.length];
    basic = new int[rows];
    levels = new double[rows];
    nonbasic = new int[width];
    gains = new double[width];
    rates = new double[rows][width];
  }

  /** An empty tableau that can hold a copy of this one. */
  Tableau blank() {
    return new Tableau(groupOf, keyLevels, basic.length, nonbasic.length);
  }

  void copyFrom(Tableau other) {
    columns = other.columns;
    objective = other.objective;
    System.arraycopy(other.keys, 0, keys, 0, keys.length);
    System.arraycopy(other.basic, 0, basic, 0, basic.length);
    System.arraycopy(other.levels, 0, levels, 0, levels.length);
    System.arraycopy(other.nonbasic, 0, nonbasic, 0, columns);
    System.arraycopy(other.gains, 0, gains, 0, columns);
    for (int row = 0; row < rates.length; row++) {
      System.arraycopy(other.rates[row], 0, rates[row], 0, columns);
    }
  }

  /** Pivots until optimal, or at most so often; false once the objective is below the cut-off. */
  boolean optimise(double cutOff, int mostPivots) {
    for (int pivots = 0; pivots < mostPivots && objective >= cutOff; pivots++) {
      int row = mostNegative();
      if (row < 0) {
        break;
      }
      int column = entering(row, -1);
      if (column < 0) {
        doubtInfeasibility(row, -1);
        return false;
      }
      exchange(row, column);
    }
    return objective >= cutOff;
  }

  /** The row of the variable furthest below 0, or -1. A key that is furthest gets a row first. */
  int mostNegative() {
    findKeyLevels();
    int worstRow = -1;
    boolean isKey = false;
    double worst = -TOLERANCE;
    for (int row = 0; row < basic.length; row++) {
      int group = groupOf[basic[row]];
      if (levels[row] < worst) {
        worst = levels[row];
        worstRow = row;
        isKey = false;
      } else if (group != NO_GROUP && keyLevels[group] < worst) {
        worst = keyLevels[group];
        worstRow = row;
        isKey = true;
      }
    }
    if (isKey) {
      swapWithKey(worstRow);
    }
    return worstRow;
  }

  /** The level of a group's key, for a group with a basic choice, as of the last optimum. */
  double keyLevel(int group) {
    return keyLevels[group];
  }

  /** Makes the choice that is basic in a row its group's key, and puts the old key in its place. */
  void swapWithKey(int row) {
    int group = groupOf[basic[row]];
    double[] keyRates = rates[row];
    for (int column = 0; column < columns; column++) {
      keyRates[column] = (groupOf[nonbasic[column]] == group ? 1 : 0) - keyRates[column];
    }
    levels[row] = 1 - levels[row];
    for (int other = 0; other < basic.length; other++) {
      if (other != row && groupOf[basic[other]] == group) {
        levels[row] -= levels[other];
        subtract(keyRates, rates[other], 1);
      }
    }
    int oldKey = keys[group];
    keys[group] = basic[row];
    basic[row] = oldKey;
  }

  /** Bans every choice of a group but its key; false if nothing can make up for them. */
  boolean banAllButKey(int group) {
    for (int column = columns - 1; column >= 0; column--) {
      if (groupOf[nonbasic[column]] == group) {
        banNonbasic(column);
      }
    }
    for (int row = 0; row < basic.length; row++) {
      if (groupOf[basic[row]] == group && !banBasic(row)) {
        return false;
      }
    }
    return true;
  }

  /** Bans the choice that is basic in a row; false if nothing can make up for it. */
  boolean banBasic(int row) {
    int direction = levels[row] > 0 ? 1 : -1;
    boolean isAtZero = Math.abs(levels[row]) <= TOLERANCE;
    int column = entering(row, direction);
    if (column < 0 && isAtZero) {
      column = entering(row, -direction);
    }
    if (column < 0) {
      if (!isAtZero) {
        doubtInfeasibility(row, direction);
      }
      return isAtZero;
    }
    exchange(row, column);
    banNonbasic(column);
    return true;
  }

  /** Bans a nonbasic choice; the last column takes its place. */
  void banNonbasic(int column) {
    columns--;
    nonbasic[column] = nonbasic[columns];
    gains[column] = gains[columns];
    for (double[] row : rates) {
      row[column] = row[columns];
    }
  }

  /** Sends a row's variable to 0, by raising a column's. */
  void exchange(int row, int column) {
    double[] pivotRow = rates[row];
    double inverse = 1 / pivotRow[column];
    double rise = levels[row] * inverse;
    raise(column, rise);
    levels[row] = rise;
    int entering = nonbasic[column];
    nonbasic[column] = basic[row];
    basic[row] = entering;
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

  /** Moves the objective and the levels as raising a column's variable does. */
  void raise(int column, double rise) {
    objective += gains[column] * rise;
    for (int row = 0; row < levels.length; row++) {
      levels[row] -= rates[row][column] * rise;
    }
  }

  /**
   * The ratio test: the column that lowers (1) or lifts (-1) a row's level at least loss, or -1.
   */
  private int entering(int row, int direction) {
    double[] pivotRow = rates[row];
    int entering = -1;
    double leastLoss = 1;
    double itsRate = 0;
    for (int column = 0; column < columns; column++) {
      double rate = direction * pivotRow[column];
      double loss = Math.abs(gains[column]);
      if (loss * itsRate < leastLoss * rate && rate > TOLERANCE) {
        leastLoss = loss;
        itsRate = rate;
        entering = column;
      }
    }
    return entering;
  }

  /** Rates too small to pivot on may still, all together, move a row's level to 0. */
  private void doubtInfeasibility(int row, int direction) {
    double reach = 0;
    for (int column = 0; column < columns; column++) {
      // A choice can rise by 1, and a slack by about 1 for each group.
      reach +=
          Math.max(0, direction * rates[row][column])
              * (groupOf[nonbasic[column]] == NO_GROUP ? 2 * keys.length + 1 : 1);
    }
    hasDoubt |= reach + TOLERANCE >= Math.abs(levels[row]);
  }

  private void findKeyLevels() {
    for (int variable : basic) {
      if (groupOf[variable] != NO_GROUP) {
        keyLevels[groupOf[variable]] = 1;
      }
    }
    for (int row = 0; row < basic.length; row++) {
      if (groupOf[basic[row]] != NO_GROUP) {
        keyLevels[groupOf[basic[row]]] -= levels[row];
      }
    }
  }

  private void eliminate(double[] target, double[] pivotRow, int column) {
    double factor = target[column];
    if (factor != 0) {
      target[column] = 0;
      subtract(target, pivotRow, factor);
    }
  }

  private void subtract(double[] target, double[] row, double factor) {
    for (int at = 0; at < columns; at++) {
      target[at] -= factor * row[at];
    }
  }
}
