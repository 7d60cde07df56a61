package io.forager.lotsizing.internal.format;

import io.forager.core.internal.sheet.Column;
import io.forager.core.internal.sheet.Row;
import io.forager.core.internal.text.Moments;
import io.forager.lotsizing.internal.model.Periods;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Turns what tables say in their period columns into indices: numbers from 1, dates, or any labels.
 */
final class Calendar {
  static final Column PERIOD = Column.optional("period", "week", "month", "day", "date");

  private final Periods periods;
  private final Map<String, Integer> indices = new HashMap<>();

  Calendar(Periods periods) {
    this.periods = periods;
    IntStream.range(0, periods.count())
        .forEach(period -> indices.put(periods.cell(period).toString(), period));
  }

  /** One spelling for each period, so that 3 and 3.0, or two forms of a date, agree. */
  static String key(Row row, Column column) {
    if (row.isDate(column)) {
      return row.date(column).toString().replace("T00:00", "");
    }
    return plain(row.text(column));
  }

  /** The same for a period that heads a column. */
  static String key(String header) {
    Optional<LocalDateTime> date = Moments.date(header, true);
    return date.isPresent() && date.equals(Moments.date(header, false))
        ? date.get().toString().replace("T00:00", "")
        : plain(header);
  }

  Periods periods() {
    return periods;
  }

  int index(String key) {
    return indices.getOrDefault(key, -1);
  }

  /** The period that a row names; 0 after a fault. */
  int index(Row row, Column column) {
    int period = index(key(row, column));
    if (period < 0) {
      row.fault(
          column,
          "is not a period of the demand; give one from "
              + periods.cell(0)
              + " to "
              + periods.cell(periods.count() - 1)
              + ", or add a demand of 0 for it");
    }
    return Math.max(0, period);
  }

  /** The period that a row names, or all if it names none. */
  int[] covered(Row row) {
    return row.has(PERIOD)
        ? new int[] {index(row, PERIOD)}
        : IntStream.range(0, periods.count()).toArray();
  }

  private static String plain(String label) {
    return label.replaceFirst("^0*(\\d+?)([.,]0+)?$", "$1");
  }
}
