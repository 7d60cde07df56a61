package io.forager.fuzzy;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.fuzzy.internal.model.Columns;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Named columns of numbers to learn from. Those named like a system's inputs are its inputs, and
 * those named like its outputs are the targets. Immutable.
 */
public final class FuzzyData {
  final Columns columns;

  FuzzyData(Columns columns) {
    this.columns = columns;
  }

  /** Rows with a finite number for each of these columns. */
  public static FuzzyData of(List<String> columns, List<double[]> rows) {
    Require.atLeast("number of rows", rows.size(), 1);
    if (Set.copyOf(columns).size() < columns.size()) {
      throw new InputException(
          "the columns are " + Words.list(columns) + "; give each its own name");
    }
    List<double[]> copies = rows.stream().map(double[]::clone).toList();
    for (int row = 0; row < copies.size(); row++) {
      double[] cells = copies.get(row);
      if (cells.length != columns.size() || !Arrays.stream(cells).allMatch(Double::isFinite)) {
        throw new InputException(
            "row "
                + (row + 1)
                + " is "
                + Words.quote(Arrays.toString(cells))
                + "; give a finite number for each of "
                + Words.list(columns));
      }
    }
    return new FuzzyData(new Columns(List.copyOf(columns), copies));
  }

  /** The names of the columns. */
  public List<String> columns() {
    return columns.names();
  }

  /** The number of rows. */
  public int size() {
    return columns.rows().size();
  }
}
