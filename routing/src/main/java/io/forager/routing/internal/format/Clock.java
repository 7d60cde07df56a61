package io.forager.routing.internal.format;

import static io.forager.routing.internal.format.Schemas.DATE;
import static io.forager.routing.internal.format.SettingSchemas.START;

import io.forager.core.internal.input.Row;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.text.Numerals;
import io.forager.routing.internal.model.Dates;
import io.forager.routing.internal.model.InstanceBuilder;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns dates and clock times into hours from the first midnight, or into days from 1. */
record Clock(@Nullable LocalDateTime firstMidnight) {
  static final int DAY = Dates.DAY;

  /** The clock that the settings start. */
  static Clock of(Row settings) {
    boolean dated = settings.isDate(START) || settings.isSerialDate(START);
    return new Clock(dated ? settings.date(START).toLocalDate().atStartOfDay() : null);
  }

  /** A number of hours or a clock time, on the row's day if it has one; or a date. */
  double hours(Row row, Column column) {
    if (firstMidnight == null
        && row.isDate(DATE)
        && !Double.isNaN(Numerals.plain(row.text(column, "")))) {
      row.doubt(
          DATE,
          "the dates change nothing, and hours count from the first midnight",
          "give the setting start as a date");
      return row.number(column);
    }
    double day = dayStart(row);
    if (isDated(row, column)) {
      return sinceMidnight(row, column);
    }
    // Hour 33 beside the second day already counts from the first midnight.
    double hours = row.number(column);
    return hours >= day ? hours : day + hours;
  }

  /** The end of a stretch, which counts from the same midnight as its start. 00:00 ends the day. */
  double end(Row row, Column first, Column last) {
    if (isDated(row, last)) {
      return hours(row, last);
    }
    double written = row.number(last);
    double shift =
        row.has(first) && !isDated(row, first) ? hours(row, first) - row.number(first) : 0;
    return (shift > 0 ? shift + written : hours(row, last)) + (written == 0 ? DAY : 0);
  }

  /** The midnight at which the row's day begins; of a day of the week, the first. */
  double dayStart(Row row) {
    if (!row.has(DATE)) {
      return 0;
    }
    if (Weekdays.areNamed(row, DATE)) {
      return Arrays.stream(Weekdays.midnights(row, DATE, this, 0))
          .filter(hour -> hour >= 0)
          .findFirst()
          .orElse(0);
    }
    return isDated(row, DATE) ? sinceMidnight(row, DATE) : (double) DAY * (day(row, DATE) - 1);
  }

  /** A day counted from 1: a number or a date. */
  int day(Row row, Column column) {
    return isDated(row, column)
        ? 1 + (int) Math.floor(sinceMidnight(row, column) / DAY)
        : row.whole(column, 1, InstanceBuilder.MOST_DAYS);
  }

  /** Whether a cell holds a date, and not a number of hours. */
  boolean isDated(Row row, Column column) {
    return row.isDate(column) || (firstMidnight != null && row.isSerialDate(column));
  }

  private double sinceMidnight(Row row, Column column) {
    if (firstMidnight == null) {
      row.fault(column, "is a date, but the setting start is not; give start as a date too");
      return 0;
    }
    return Duration.between(firstMidnight, row.date(column)).toSeconds() / 3600.0;
  }
}
