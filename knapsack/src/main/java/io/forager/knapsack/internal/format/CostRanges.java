package io.forager.knapsack.internal.format;

import static io.forager.knapsack.internal.format.Schemas.COST;
import static io.forager.knapsack.internal.format.Schemas.COST_HIGH;
import static io.forager.knapsack.internal.format.Schemas.COST_LOW;

import io.forager.core.InputException;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.schema.Column;
import io.forager.knapsack.internal.model.Risk;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The columns {@code cost_low} and {@code cost_high}. A stored table may use those headers for
 * anything, and must still open, so what cannot be read in them draws a warning and no error.
 */
final class CostRanges {
  private static final List<Column> ENDS = List.of(COST_LOW, COST_HIGH);

  private final Sheet sheet;
  private final List<Column> readable;

  /** The ranges in a table of projects; each look at that table leaves no trace. */
  CostRanges(Sheet sheet, Supplier<Sheet> look) {
    this.sheet = sheet;
    readable = ENDS.stream().filter(end -> sheet.has(end) && converts(look.get(), end)).toList();
  }

  /** A project's range, if its row has one. Its cost is null unless that is known by now. */
  Optional<Risk.Range> read(Row row, @Nullable BigDecimal cost) {
    if (ENDS.stream().noneMatch(row::has)) {
      return Optional.empty();
    }
    return Optional.of(
        new Risk.Range(
            end(row, COST_LOW, low -> cost == null || low.compareTo(cost) <= 0),
            end(row, COST_HIGH, high -> cost == null || liesAbove(high, cost))));
  }

  /** A range is kept as shares of the cost, so a cost of 0 cannot rise. */
  private static boolean liesAbove(BigDecimal high, BigDecimal cost) {
    return cost.signum() == 0 ? high.signum() == 0 : high.compareTo(cost) >= 0;
  }

  private @Nullable BigDecimal end(Row row, Column column, Predicate<BigDecimal> isOnItsSide) {
    if (!row.has(column)) {
      return null;
    }
    if (!readable.contains(column) || !isAmount(sheet, row, column)) {
      row.doubt(
          column,
          "where it is no amount that converts to the cost's unit, the cost is taken in its place",
          "give amounts of money, and no words or shares");
      return null;
    }
    BigDecimal end = row.decimal(column);
    if (end.signum() < 0 || !isOnItsSide.test(end)) {
      row.doubt(
          column,
          "where it lies on the wrong side of the cost, or the cost is 0, the cost is taken in its"
              + " place",
          "give 0 <= cost_low <= cost <= cost_high, as amounts of money");
      return null;
    }
    return end;
  }

  private static boolean isAmount(Sheet table, Row row, Column column) {
    return row.isNumber(column) && !(row.text(column) + table.title(column)).contains("%");
  }

  /** Whether the amounts in a column can be read in the unit of the costs. */
  private static boolean converts(Sheet look, Column end) {
    try {
      look.forEach(
          row ->
              List.of(COST, end).stream()
                  .filter(column -> row.has(column) && isAmount(look, row, column))
                  .forEach(row::decimal));
      return true;
    } catch (InputException e) {
      return false;
    }
  }
}
