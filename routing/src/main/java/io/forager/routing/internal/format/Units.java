package io.forager.routing.internal.format;

import io.forager.core.InputException;
import io.forager.core.internal.sheet.Column;
import io.forager.core.internal.sheet.RawTable;
import java.util.List;
import java.util.stream.Stream;

/** Refuses a header that states a unit other than the one in which its column is read. */
final class Units {
  private static final List<String> SHORT_TIMES =
      List.of("min", "mins", "minutes", "in minutes", "sec", "seconds");
  private static final List<String> AMOUNTS =
      List.of("", "l", "litres", "liters", "kg", "t", "tonnes", "gal", "gallons", "m3", "units");

  private Units() {}

  /** Refuses headers such as "service time (min)". */
  static void requireHours(RawTable table, Column... columns) {
    for (Column column : columns) {
      if (hasHeader(table, withEndings(column, SHORT_TIMES))) {
        throw new InputException(
            table.name()
                + " gives "
                + column.name()
                + " in minutes or seconds; give hours, such as 0.5 or 0:30, and correct the"
                + " header");
      }
    }
  }

  /** Refuses headers such as "daily use" and "use (l/day)". */
  static void requireUsePerHour(RawTable table) {
    if (hasHeader(table, Stream.concat(Stream.of("daily use"), ratesPer("day")))) {
      throw new InputException(
          table.name()
              + " gives the use per day, but in continuous time it counts per hour; divide it by"
              + " 24, and call the column use");
    }
  }

  /** Refuses headers such as "use (l/h)". */
  static void requireUsePerDay(RawTable table) {
    if (hasHeader(table, Stream.concat(ratesPer("hour"), ratesPer("h")))) {
      throw new InputException(
          table.name()
              + " gives the use per hour, but by day it counts per day; give a day's use, and call"
              + " the column use");
    }
  }

  private static Stream<String> ratesPer(String period) {
    return withEndings(
        SiteTables.USE,
        AMOUNTS.stream()
            .flatMap(amount -> Stream.of(amount + "/" + period, amount + " per " + period))
            .toList());
  }

  private static Stream<String> withEndings(Column column, List<String> endings) {
    return column.names().stream()
        .flatMap(name -> endings.stream().map(ending -> name + " " + ending));
  }

  private static boolean hasHeader(RawTable table, Stream<String> headers) {
    return table.fits(Column.required(headers.toArray(String[]::new)));
  }
}
