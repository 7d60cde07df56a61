package io.forager.core.internal.calendar;

import io.forager.core.internal.unit.Unit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What kind of period a label names. Those of the calendar run from the finest to the coarsest. */
enum Grain {
  DATE(0, null),
  WEEKDAY(7, Unit.DAY),
  WEEK(52, Unit.WEEK),
  MONTH(12, Unit.MONTH),
  QUARTER(4, Unit.QUARTER),
  HALF(2, null),
  YEAR(0, Unit.YEAR),
  /** A bare number. */
  NUMBER(0, null),
  /** A word and a number, such as P3. */
  SERIES(0, null),
  TEXT(0, null);

  /** After how many the numbers begin again; 0 if they never do. */
  final int cycle;

  @SuppressWarnings("ImmutableEnumChecker")
  private final @Nullable Unit length;

  Grain(int cycle, @Nullable Unit length) {
    this.cycle = cycle;
    this.length = length;
  }

  /** The grain that a header such as "week" gives to the bare numbers under it. */
  static Grain ofTitle(String key) {
    return key.contains("week")
        ? WEEK
        : key.contains("month") ? MONTH : key.contains("quarter") ? QUARTER : NUMBER;
  }

  Optional<Unit> length() {
    return Optional.ofNullable(length);
  }

  boolean isCoarserThan(Grain other) {
    return compareTo(other) > 0 && compareTo(YEAR) <= 0;
  }
}
