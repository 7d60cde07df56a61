package io.forager.core.internal.input;

import io.forager.core.InputException;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.text.Moments;
import io.forager.core.internal.text.Numerals;
import io.forager.core.internal.unit.Conversion;
import io.forager.core.internal.unit.Dimension;
import io.forager.core.internal.unit.Kind;
import io.forager.core.internal.unit.Phrase;
import io.forager.core.internal.unit.Unit;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a filled cell as a number in the problem's units. A cell that is none faults its row. */
final class Figures {
  private Figures() {}

  /** A cell's numeral, and what brings it into the problem's units. */
  private record Figure(BigDecimal numeral, Conversion conversion, boolean needsBase) {}

  static boolean isNumeral(String text) {
    return Numerals.toPlain(text, false).or(() -> Numerals.toPlain(text, true)).isPresent();
  }

  /** Whether a cell is a number, with a unit if its column has a dimension. */
  static boolean isFigure(Row row, Field field, Column column) {
    String cell = row.cell(column);
    Meter meter = meter(row, field, column);
    Numerals.Measured parts = Numerals.split(cell);
    return isNumeral(cell)
        || (meter != null && isNumeral(parts.numeral()) && meter.unitOf(parts.unit()).isPresent());
  }

  /** The unit that a cell or its header states. */
  static Phrase unit(Row row, Field field, Column column) {
    Meter meter = meter(row, field, column);
    return meter == null
        ? Phrase.NONE
        : meter.unitOf(Numerals.split(row.cell(column)).unit()).orElse(meter.header);
  }

  /** The number, where a percentage is that share of the base; NaN after a fault. */
  static double number(Row row, Field field, Column column, double base) {
    double bare = row.sheet.conventions.quickNumber(row.gridRow, field.position);
    Meter meter = meter(row, field, column);
    if (!Double.isNaN(bare) && (meter == null || !meter.header.isShare())) {
      try {
        return meter == null ? bare : meter.conversion().apply(bare);
      } catch (InputException e) {
        row.faultOfColumn(column, String.valueOf(e.getMessage()));
        return Double.NaN;
      }
    }
    Figure figure = figure(row, field, column, !Double.isNaN(base));
    if (figure == null) {
      return Double.NaN;
    }
    BigDecimal numeral =
        figure.needsBase() ? figure.numeral().multiply(BigDecimal.valueOf(base)) : figure.numeral();
    return figure.conversion().apply(numeral).doubleValue();
  }

  /** The number exactly; 0 after a fault. */
  static BigDecimal decimal(Row row, Field field, Column column) {
    Figure figure = figure(row, field, column, false);
    return figure == null ? BigDecimal.ZERO : figure.conversion().apply(figure.numeral());
  }

  private static @Nullable Meter meter(Row row, Field field, Column column) {
    Dimension dimension = column.dimension().orElse(null);
    return dimension == null ? null : row.sheet.meter(field, column, dimension);
  }

  private static @Nullable Figure figure(Row row, Field field, Column column, boolean hasBase) {
    String cell = row.cell(column);
    Meter meter = meter(row, field, column);
    if (meter == null) {
      return numeral(row, field, column, cell)
          .map(value -> new Figure(value, Conversion.NONE, false))
          .orElse(null);
    }
    double clock =
        meter.dimension.quantity().accepts(Kind.TIME) ? Moments.clockHours(cell) : Double.NaN;
    if (!Double.isNaN(clock)) {
      return clockTime(row, field, column, meter, clock);
    }
    Numerals.Measured parts = Numerals.split(cell);
    Phrase unit = meter.unitOf(parts.unit()).orElse(null);
    BigDecimal value =
        numeral(row, field, column, unit == null ? "" : parts.numeral()).orElse(null);
    if (unit == null || value == null) {
      return null;
    }
    if (meter.needsBase(unit) && !hasBase) {
      row.fault(
          column,
          "is a percentage, and nothing says of what; give the " + meter.dimension + " itself");
      return null;
    }
    return converted(row, column, meter, value, unit);
  }

  private static @Nullable Figure clockTime(
      Row row, Field field, Column column, Meter meter, double hours) {
    Unit stated = meter.header.unit();
    boolean ofMinutes =
        stated != null
            && stated.in(Unit.HOUR) < 1
            && row.cell(column).matches("0*[1-9]\\d*:\\d\\d");
    if (ofMinutes || field.title.bracket().matches("(?i)m+:s+")) {
      row.faultOfColumn(column, "would be read as hours and minutes; give minutes, or h:mm:ss");
      return null;
    }
    return converted(
        row, column, meter, new BigDecimal(hours), Phrase.of(Unit.HOUR).under(meter.header));
  }

  private static @Nullable Figure converted(
      Row row, Column column, Meter meter, BigDecimal value, Phrase unit) {
    try {
      return new Figure(value, meter.conversion(unit), meter.needsBase(unit));
    } catch (InputException e) {
      if (unit.equals(meter.header)) {
        row.faultOfColumn(column, String.valueOf(e.getMessage()));
      } else {
        row.fault(column, String.valueOf(e.getMessage()));
      }
      return null;
    }
  }

  private static Optional<BigDecimal> numeral(Row row, Field field, Column column, String text) {
    Optional<Boolean> comma = row.sheet.conventions.decimalComma(text, field.position);
    if (comma.isEmpty()) {
      row.fault(
          column,
          "may be a decimal or thousands; say which with --decimal point or --decimal comma"
              + " (ReadOptions.decimalMark)");
      return Optional.empty();
    }
    Optional<BigDecimal> value = Numerals.toPlain(text, comma.get()).flatMap(Numerals::exact);
    if (value.isEmpty()) {
      row.fault(
          column,
          "will not do; give a number"
              + (column.type() == Column.Type.MOMENT ? ", or a date such as 2027-03-31" : ""));
    }
    return value;
  }
}
