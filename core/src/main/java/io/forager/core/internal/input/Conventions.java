package io.forager.core.internal.input;

import io.forager.core.internal.grid.Grid;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.text.Moments;
import io.forager.core.internal.text.Numerals;
import io.forager.core.table.ReadOptions;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntBinaryOperator;

/** What a table's other cells say about its decimal mark and its order of day and month. */
final class Conventions {
  /** Stands for a column where the cell is a title, whose fellows are the other titles. */
  static final int TITLES = -2;

  private static final int WHOLE_TABLE = -1;

  /** What a cell shows: nothing, the first reading, the second, or both together. */
  private static final int NEITHER = 0;

  private static final int COMMA_OR_DAY = 1;
  private static final int POINT_OR_MONTH = 2;

  private final Grid grid;
  private final int headerRow;
  private final int[] rows;
  private final Receipt receipt;
  private final Optional<Boolean> askedComma;
  private final Map<Integer, Optional<Boolean>> commaByColumn = new HashMap<>();
  private final Map<Integer, Optional<Boolean>> dayFirstByColumn = new HashMap<>();

  /** The order that some table of the input has shown, for the tables that do not. */
  private static final class KnownOrder {
    Optional<Boolean> dayFirst = Optional.empty();
  }

  Conventions(Grid grid, int headerRow, int[] rows, Receipt receipt) {
    this.grid = grid;
    this.headerRow = headerRow;
    this.rows = rows;
    this.receipt = receipt;
    askedComma = receipt.options().decimalMark().map(ReadOptions.DecimalMark.COMMA::equals);
  }

  /** A cell that is a bare number whose reading is settled; else NaN, and the long way decides. */
  double quickNumber(int row, int column) {
    int from = grid.start(row, column);
    int to = grid.end(row, column);
    double withPoint = Numerals.quick(grid.text(), from, to, false);
    if (!contains(from, to, ',') && (grid.origin().hasTypedNumbers() || !contains(from, to, '.'))) {
      return withPoint;
    }
    double withComma = Numerals.quick(grid.text(), from, to, true);
    if (askedComma.isEmpty() && Double.isNaN(withPoint) != Double.isNaN(withComma)) {
      return Double.isNaN(withPoint) ? withComma : withPoint;
    }
    if (Double.isNaN(withPoint) && Double.isNaN(withComma)) {
      return Double.NaN;
    }
    Optional<Boolean> comma =
        askedComma.isPresent() ? askedComma : settle(column, contains(from, to, '.'));
    return comma.isEmpty() ? Double.NaN : comma.get() ? withComma : withPoint;
  }

  /** Whether to read this numeral with a decimal comma; empty where nothing settles it. */
  Optional<Boolean> decimalComma(String numeral, int column) {
    if (grid.origin().hasTypedNumbers()
        && !Double.isNaN(Numerals.plain(numeral.replace("%", "")))) {
      return Optional.of(false);
    }
    if (askedComma.isPresent()) {
      return askedComma;
    }
    return Numerals.isAmbiguous(numeral)
        ? settle(column, numeral.contains("."))
        : Optional.of(Numerals.toPlain(numeral, false).isEmpty());
  }

  /** Whether the day leads in this date; empty where it matters and nothing settles it. */
  Optional<Boolean> dayFirst(String cell, int column) {
    Optional<ReadOptions.DateOrder> asked = receipt.options().dateOrder();
    if (asked.isPresent()) {
      return asked.map(ReadOptions.DateOrder.DAY_FIRST::equals);
    }
    if (Moments.date(cell, true).equals(Moments.date(cell, false))) {
      return Optional.of(true);
    }
    return dayFirstByColumn.computeIfAbsent(column, this::settleOrder);
  }

  private Optional<Boolean> settleOrder(int column) {
    KnownOrder known = receipt.shared(KnownOrder.class, KnownOrder::new);
    int shown = evidence(column, this::orderShown);
    shown = shown == NEITHER ? evidence(WHOLE_TABLE, this::orderShown) : shown;
    Optional<Boolean> dayFirst = shown == NEITHER ? known.dayFirst : verdict(shown);
    known.dayFirst = known.dayFirst.or(() -> dayFirst);
    dayFirst.ifPresent(
        day ->
            receipt.assumed(
                grid.name(), "", "the " + (day ? "day" : "month") + " comes first in dates"));
    return dayFirst;
  }

  private Optional<Boolean> settle(int column, boolean hasPoint) {
    Optional<Boolean> byColumn = commaByColumn.computeIfAbsent(column, this::commaVerdict);
    if (byColumn.isPresent()) {
      return byColumn;
    }
    // A list such as "1,2" in some other column must not turn 1.234 into a thousand.
    return hasPoint && grid.origin() != Grid.Origin.SEMICOLONS
        ? Optional.of(false)
        : commaByColumn.computeIfAbsent(WHOLE_TABLE, this::commaVerdict);
  }

  private Optional<Boolean> commaVerdict(int column) {
    Optional<Boolean> comma = verdict(evidence(column, this::markShown));
    if (comma.orElse(false)) {
      receipt.assumed(grid.name(), "", "the comma is the decimal mark");
    }
    return comma;
  }

  private static Optional<Boolean> verdict(int shown) {
    return shown == COMMA_OR_DAY || shown == POINT_OR_MONTH
        ? Optional.of(shown == COMMA_OR_DAY)
        : Optional.empty();
  }

  /** The readings that some cells need, given what each needs. */
  private int evidence(int column, IntBinaryOperator shownByCell) {
    int shown = NEITHER;
    for (int row : column == TITLES ? new int[] {headerRow} : rows) {
      int end = column < 0 ? grid.length(row) : column + 1;
      for (int at = Math.max(0, column); at < end; at++) {
        shown |= shownByCell.applyAsInt(row, at);
      }
    }
    return shown;
  }

  private int markShown(int row, int column) {
    int from = grid.start(row, column);
    int to = grid.end(row, column);
    if (!contains(from, to, ',') && !contains(from, to, '.')) {
      return NEITHER;
    }
    boolean comma = !Double.isNaN(Numerals.quick(grid.text(), from, to, true));
    boolean point = !Double.isNaN(Numerals.quick(grid.text(), from, to, false));
    if (!comma && !point) {
      String numeral = Numerals.split(grid.cell(row, column)).numeral();
      return shown(
          Numerals.toPlain(numeral, true).isPresent(),
          Numerals.toPlain(numeral, false).isPresent());
    }
    return shown(comma, point);
  }

  private int orderShown(int row, int column) {
    String cell = grid.cell(row, column);
    return shown(Moments.date(cell, true).isPresent(), Moments.date(cell, false).isPresent());
  }

  private static int shown(boolean first, boolean second) {
    return first == second ? NEITHER : first ? COMMA_OR_DAY : POINT_OR_MONTH;
  }

  private boolean contains(int from, int to, char letter) {
    CharSequence text = grid.text();
    for (int at = from; at < to; at++) {
      if (text.charAt(at) == letter) {
        return true;
      }
    }
    return false;
  }
}
