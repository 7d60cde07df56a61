package io.forager.core.internal.input;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.grid.Grid;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.text.Numerals;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Keeps totals out of the data. A label alone does not make a row a total, since a customer can be
 * called Total: one of its cells must also be the sum of those above.
 */
final class TotalsRows {
  /** The second letters of the labels of totals, which spare most rows the pattern. */
  private static final String SECOND_LETTERS = "ouerOUER";

  /** Sums of rounded cells differ a little from the rounded sum. */
  private static final double TOLERANCE = 1e-3;

  private static final Pattern SUBTOTAL = Pattern.compile("(?i)(?:.{1,80}[ -])?(?:sub)?totals?");
  private static final int LABEL_COLUMNS = 3;

  /**
   * After so many such rows that add up nothing, Total is somebody's name and is summed no more.
   */
  private static final int MOST_MISSES = 5;

  private final Grid grid;
  private final Matcher subtotal;
  private final Matcher label;
  private final int[] data;
  private int size;
  private int misses;

  private TotalsRows(Grid grid, int room) {
    this.grid = grid;
    label = TableSchema.TOTALS_LABEL.matcher(grid.text());
    subtotal = SUBTOTAL.matcher(grid.text());
    data = new int[room];
  }

  /** The rows of data under a header. */
  static int[] dataRows(Header header, TableSchema.Totals rule, Receipt receipt) {
    Grid grid = header.grid;
    TotalsRows rows = new TotalsRows(grid, grid.rows() - header.row - 1);
    int groupStart = 0;
    for (int row = header.row + 1; row < grid.rows(); row++) {
      if (rule != TableSchema.Totals.KEPT && rows.isTotal(row, groupStart, rule)) {
        groupStart = rows.size;
        receipt.doubt(
            grid.name(),
            "row " + grid.lineNumber(row),
            "holds totals and is left out",
            "rename it if it is data");
      } else {
        rows.data[rows.size++] = row;
      }
    }
    return rows.size == rows.data.length ? rows.data : Arrays.copyOf(rows.data, rows.size);
  }

  /** Whether a figure is a sum to within the rounding of its parts. */
  static boolean agree(double sum, double claimed) {
    return Math.abs(sum - claimed) <= TOLERANCE * Math.abs(claimed);
  }

  static double value(String cell, boolean decimalComma) {
    return Numerals.toPlain(cell, decimalComma).map(Numerals::plain).orElse(0.0);
  }

  private boolean isTotal(int row, int groupStart, TableSchema.Totals rule) {
    int first = 0;
    while (grid.isEmpty(row, first)) {
      first++;
    }
    boolean labelled = isLabel(row, first);
    boolean isLast = row == grid.rows() - 1;
    if (rule == TableSchema.Totals.DROPPED_IF_SURE) {
      return labelled && isLast && addsUpWholly(row, first + 1);
    }
    if (!labelled && misses < MOST_MISSES && isSubtotal(row, groupStart)) {
      return true;
    }
    boolean suspect =
        labelled || (isLast && first > 0 && size > 1 && allAbove(above -> !grid.isEmpty(above, 0)));
    if (suspect && (addsUp(row, groupStart) || (isLast && addsUp(row, 0)))) {
      return true;
    }
    if (labelled && isLast && size > 0) {
      throw new InputException(
          grid.name()
              + ", row "
              + grid.lineNumber(row)
              + ": "
              + Words.quote(grid.cell(row, first))
              + " looks like a totals row, but adds up no column; delete the row, or rename it if"
              + " it is data");
    }
    return false;
  }

  /**
   * As "North Total", or Total in a later cell. Such a label says less, so all figures must add up.
   */
  private boolean isSubtotal(int row, int groupStart) {
    for (int column = 0; column < LABEL_COLUMNS; column++) {
      int end = grid.end(row, column);
      if (end > grid.start(row, column)
          && "lLsS".indexOf(grid.text().charAt(end - 1)) >= 0
          && subtotal.region(grid.start(row, column), end).matches()) {
        int[] figures =
            IntStream.range(column + 1, grid.width(row))
                .filter(
                    at ->
                        value(grid.cell(row, at), false) != 0
                            || value(grid.cell(row, at), true) != 0)
                .toArray();
        // One equal row above may be chance, unless the table is known to have subtotals.
        boolean addsUp =
            figures.length > 0
                && size > 1
                && Arrays.stream(figures).allMatch(at -> isSum(row, groupStart, at));
        misses += addsUp ? 0 : 1;
        return addsUp;
      }
    }
    return false;
  }

  private boolean isLabel(int row, int column) {
    int start = grid.start(row, column);
    int end = grid.end(row, column);
    return end - start > 2
        && SECOND_LETTERS.indexOf(grid.text().charAt(start + 1)) >= 0
        && label.region(start, end).matches();
  }

  private boolean allAbove(IntPredicate test) {
    return Arrays.stream(data, 0, size).allMatch(test);
  }

  private boolean addsUp(int row, int from) {
    return IntStream.range(0, grid.width(row)).anyMatch(column -> isSum(row, from, column));
  }

  private boolean addsUpWholly(int row, int firstFigure) {
    return grid.width(row) > firstFigure
        && IntStream.range(firstFigure, grid.width(row))
            .allMatch(column -> grid.isEmpty(row, column) || isSum(row, 0, column));
  }

  private boolean isSum(int row, int from, int column) {
    return isSum(row, from, column, false) || isSum(row, from, column, true);
  }

  private boolean isSum(int row, int from, int column, boolean decimalComma) {
    double claimed = value(grid.cell(row, column), decimalComma);
    return claimed != 0
        && agree(
            Arrays.stream(data, from, size)
                .mapToDouble(above -> value(grid.cell(above, column), decimalComma))
                .sum(),
            claimed);
  }
}
