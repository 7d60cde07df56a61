package io.forager.routing.internal.format;

import static io.forager.routing.internal.format.Clock.DAY;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.text.Moments;
import io.forager.routing.internal.model.InstanceBuilder;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The days of the week on which a row holds, such as "Mon-Fri" or "Sat, Sun". */
final class Weekdays {
  static final String CURE = "write them as Mon, Mon-Fri or Sat, Sun";

  private static final int WEEK = 7;
  private static final Map<String, String> PHRASES =
      Map.of(
          "weekdays", "Mon-Fri",
          "weekend", "Sat-Sun",
          "weekends", "Sat-Sun",
          "daily", "Mon-Sun",
          "every day", "Mon-Sun",
          "all", "Mon-Sun");

  private Weekdays() {}

  /** Whether a cell names days of the week. */
  static boolean areNamed(Row row, Column column) {
    return row.has(column) && !parse(row.text(column)).isEmpty();
  }

  /**
   * The hours at which a row's days begin, from the eve of the plan. They span a week at least,
   * since a customer without any hours would be always open. There are none, with a warning, if the
   * days cannot be placed.
   */
  static double[] midnights(Row row, Column column, Clock clock, double horizon) {
    LocalDateTime first = clock.firstMidnight();
    Set<DayOfWeek> days = parse(row.text(column));
    if (first == null) {
      row.doubt(
          column,
          "the days of the week change nothing, and times count from the first midnight",
          "give the setting start as a date");
      return new double[0];
    }
    if (days.isEmpty()) {
      row.doubt(
          column,
          Words.quote(row.text(column)) + " names no days of the week, and is not read",
          CURE);
      return new double[0];
    }
    int span = (int) Math.min(InstanceBuilder.MOST_DAYS, Math.max(WEEK, Math.ceil(horizon / DAY)));
    return IntStream.range(-1, span)
        .filter(day -> days.contains(first.getDayOfWeek().plus(day)))
        .mapToDouble(day -> (double) DAY * day)
        .toArray();
  }

  /** None if any word is no day. */
  private static Set<DayOfWeek> parse(String cell) {
    String text = PHRASES.getOrDefault(cell.toLowerCase(Locale.ROOT), cell);
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    for (String range : text.replaceAll(" ?(?:-|\\u2013| to ) ?", "-").split("[,;/& ]+", -1)) {
      String[] ends = range.split("-", 2);
      Optional<DayOfWeek> from = Moments.weekday(ends[0]);
      Optional<DayOfWeek> to = Moments.weekday(ends[ends.length - 1]);
      if (from.isEmpty() || to.isEmpty()) {
        return Set.of();
      }
      int further = Math.floorMod(to.get().getValue() - from.get().getValue(), WEEK);
      IntStream.rangeClosed(0, further).forEach(step -> days.add(from.get().plus(step)));
    }
    return days;
  }
}
