package io.forager.routing.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.sheet.Book;
import io.forager.core.internal.sheet.Column;
import io.forager.core.internal.sheet.Names;
import io.forager.core.internal.sheet.Row;
import io.forager.core.internal.sheet.Sheet;
import io.forager.routing.internal.model.DailyDraft;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The table of names and values, which also says what a date in the other tables means. */
final class SettingsTable {
  static final Column VALUE = Column.required("value");
  private static final Column NAME = Column.required("setting", "name", "parameter", "key");

  /** The year 2000 as spreadsheets count days. As hours, it would be over four years. */
  private static final int EARLIEST_SERIAL_DATE = 36_526;

  private final Sheet sheet;
  private final Set<String> given = new HashSet<>();
  private @Nullable LocalDateTime firstMidnight;

  SettingsTable(Book book) {
    sheet = book.table("settings", "parameters").keepingTotals().sheet(NAME, VALUE);
    sheet.forEach(
        row -> {
          String name = Names.key(row.text(NAME));
          if (!given.add(name)) {
            row.fault(NAME, "has a second row; keep one");
          }
          if (name.equals("start") && row.isDate(VALUE)) {
            firstMidnight = row.date(VALUE).toLocalDate().atStartOfDay();
          }
        });
  }

  boolean isDaily() {
    return given.contains("days");
  }

  /** Hands each row to the reader of its name. */
  void read(Map<String, Consumer<Row>> readers) {
    sheet.forEach(
        row -> {
          String name = row.text(NAME);
          readers.entrySet().stream()
              .filter(reader -> Names.key(reader.getKey()).equals(Names.key(name)))
              .findFirst()
              .ifPresentOrElse(
                  reader -> reader.getValue().accept(row),
                  () ->
                      row.fault(
                          NAME,
                          "is not a setting "
                              + (isDaily() ? "by day; " : "in continuous time; ")
                              + Words.suggest(name, new TreeSet<>(readers.keySet()))));
        });
  }

  /** A time in hours from the first day's midnight: a number, a clock time or a date. */
  double hours(Row row, Column column) {
    if (!row.isDate(column)) {
      double hours = row.hours(column);
      if (firstMidnight != null && hours >= EARLIEST_SERIAL_DATE) {
        row.fault(
            column, "looks like a spreadsheet's number for a date; format the cell as a date");
      }
      return hours;
    }
    if (firstMidnight == null) {
      row.fault(column, "is a date, but the setting start is not; give start as a date too");
      return 0;
    }
    return Duration.between(firstMidnight, row.date(column)).toSeconds() / 3600.0;
  }

  /** A day counted from 1: a number or a date. */
  int day(Row row, Column column) {
    return row.isDate(column)
        ? 1 + (int) Math.floor(hours(row, column) / 24)
        : row.whole(column, 1, DailyDraft.MOST_DAYS);
  }
}
