package io.forager.core.internal.sheet;

import io.forager.core.internal.text.Moments;
import io.forager.core.internal.text.Numerals;
import io.forager.core.table.ReadOptions;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** What a table's other cells say about its decimal mark and its order of day and month. */
final class Conventions {
  private static final int WHOLE_TABLE = -1;

  private final Grid.Origin origin;
  private final List<Grid.Line> lines;
  private final ReadOptions options;
  private final Map<Integer, Optional<Boolean>> commaByColumn = new HashMap<>();
  private final Map<Integer, Optional<Boolean>> dayFirstByColumn = new HashMap<>();

  Conventions(Grid.Origin origin, List<Grid.Line> lines, ReadOptions options) {
    this.origin = origin;
    this.lines = lines;
    this.options = options;
  }

  /** Whether to read this cell with a decimal comma; empty where nothing settles it. */
  Optional<Boolean> decimalComma(String cell, int column) {
    if (origin == Grid.Origin.WORKBOOK && !Double.isNaN(Numerals.plain(cell))) {
      return Optional.of(false);
    }
    if (options.decimalMark().isPresent()) {
      return Optional.of(options.decimalMark().get() == ReadOptions.DecimalMark.COMMA);
    }
    if (!Numerals.isAmbiguous(cell)) {
      return Optional.of(Numerals.toPlain(cell, false).isEmpty());
    }
    boolean pointIsUsual = origin != Grid.Origin.SEMICOLONS && cell.contains(".");
    Optional<Boolean> byColumn = commaByColumn.computeIfAbsent(column, this::commaVerdict);
    // A list such as "1,2" in some other column must not turn 1.234 into a thousand.
    return byColumn.or(
        () ->
            pointIsUsual
                ? Optional.of(false)
                : commaByColumn.computeIfAbsent(WHOLE_TABLE, this::commaVerdict));
  }

  /** Whether the day leads in this date; empty where it matters and nothing settles it. */
  Optional<Boolean> dayFirst(String cell, int column) {
    if (options.dateOrder().isPresent()) {
      return Optional.of(options.dateOrder().get() == ReadOptions.DateOrder.DAY_FIRST);
    }
    if (Moments.date(cell, true).equals(Moments.date(cell, false))) {
      return Optional.of(true);
    }
    return dayFirstByColumn.computeIfAbsent(
        column, at -> verdict(at, (text, dayFirst) -> Moments.date(text, dayFirst).isPresent()));
  }

  private Optional<Boolean> commaVerdict(int column) {
    return verdict(column, (text, comma) -> Numerals.toPlain(text, comma).isPresent());
  }

  /** The reading that some cells need, unless others need the opposite. */
  private Optional<Boolean> verdict(int column, BiPredicate<String, Boolean> readsAs) {
    List<Boolean> needed =
        lines.stream()
            .flatMap(
                line ->
                    column == WHOLE_TABLE
                        ? Arrays.stream(line.cells())
                        : Stream.of(line.cell(column)))
            .filter(cell -> readsAs.test(cell, true) != readsAs.test(cell, false))
            .map(cell -> readsAs.test(cell, true))
            .distinct()
            .limit(2)
            .toList();
    return needed.size() == 1 ? Optional.of(needed.get(0)) : Optional.empty();
  }
}
