package io.forager.routing.internal.format;

import static io.forager.routing.internal.format.Clock.DAY;
import static io.forager.routing.internal.format.Schemas.BREAK_END;
import static io.forager.routing.internal.format.Schemas.BREAK_START;
import static io.forager.routing.internal.format.Schemas.CLOSES;
import static io.forager.routing.internal.format.Schemas.DATE;
import static io.forager.routing.internal.format.Schemas.OPENS;
import static io.forager.routing.internal.format.Schemas.SHIFT_END;
import static io.forager.routing.internal.format.Schemas.SHIFT_START;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.schema.Column;
import io.forager.routing.internal.model.Breaks;
import io.forager.routing.internal.model.InstanceBuilder;
import io.forager.routing.internal.model.Particulars;
import io.forager.routing.internal.model.Particulars.Stretches;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Reads opening hours and shifts with their breaks: for every day, for some weekdays, or once. */
record StretchReader(Clock clock, double horizon) {
  private static final double NOON = 12;

  /** Clock times that differ by less than this are the same. */
  private static final double ROUNDING = 1e-9;

  /** Whether a row's stretch is for each day, as in the table customers, or for its own. */
  enum Repeat {
    DAILY,
    AS_DATED
  }

  /** Adds a row's opening hours, which its break cuts in two. */
  void readHours(Row row, Repeat repeat, Particulars customer) {
    read(
        row,
        repeat,
        OPENS,
        CLOSES,
        (from, to) -> {
          double opens = from;
          for (Breaks.Break pause : breaks(row, from, to)) {
            if (pause.start() > opens) {
              customer.add(Stretches.OPENING_HOURS, opens, pause.start());
            }
            opens = pause.end();
          }
          if (opens == from || opens < to) {
            customer.add(Stretches.OPENING_HOURS, opens, to);
          }
        });
  }

  /** Adds a row's shifts, and the breaks within them. */
  void readShifts(Row row, Repeat repeat, Particulars worker, Stretches kind) {
    read(
        row,
        repeat,
        SHIFT_START,
        SHIFT_END,
        (from, to) -> {
          worker.add(kind, from, to);
          breaks(row, from, to)
              .forEach(pause -> worker.add(Stretches.BREAKS, pause.start(), pause.end()));
        });
  }

  private void read(
      Row row, Repeat repeat, Column first, Column last, BiConsumer<Double, Double> adder) {
    if (row.has(BREAK_START) != row.has(BREAK_END)) {
      row.fault(
          row.has(BREAK_START) ? BREAK_END : BREAK_START,
          "will not do; give a break both its start and its end");
      return;
    }
    List<Double> lengths = new ArrayList<>();
    BiConsumer<Double, Double> counting =
        adder.andThen(
            (from, to) ->
                breaks(row, from, to).forEach(pause -> lengths.add(pause.end() - pause.start())));
    if (repeat == Repeat.DAILY) {
      everyDay(row, first, last, counting);
    } else {
      once(row, first, last, counting);
    }
    if (row.has(BREAK_START)
        && lengths.stream().noneMatch(length -> length > breakLength(row) - ROUNDING)) {
      row.fault(
          BREAK_START,
          "begins a break that does not lie between "
              + first.name()
              + " and "
              + last.name()
              + "; correct it");
    }
  }

  /** The parts of the row's daily break that lie within a stretch. */
  private List<Breaks.Break> breaks(Row row, double from, double to) {
    List<Breaks.Break> breaks = new ArrayList<>();
    if (row.has(BREAK_START)) {
      double start = clockTime(row, BREAK_START);
      double length = breakLength(row);
      double firstDay = Math.floor(from / DAY) - 1;
      for (int day = 0;
          day <= InstanceBuilder.MOST_DAYS && (firstDay + day) * DAY + start < to;
          day++) {
        double begins = (firstDay + day) * DAY + start;
        if (begins + length > from) {
          breaks.add(new Breaks.Break(Math.max(from, begins), Math.min(to, begins + length)));
        }
      }
    }
    return breaks;
  }

  private double breakLength(Row row) {
    return (clockTime(row, BREAK_END) - clockTime(row, BREAK_START) + DAY) % DAY;
  }

  private double clockTime(Row row, Column column) {
    double hours = clock.isDated(row, column) ? clock.hours(row, column) : row.nonNegative(column);
    return hours - DAY * Math.floor(hours / DAY);
  }

  /**
   * Repeats a stretch of clock times on the row's days of the week, and says whether it has any.
   */
  private boolean everyWeek(Row row, Column first, Column last, BiConsumer<Double, Double> adder) {
    Column days = row.has(DATE) ? DATE : Schemas.WEEKDAY;
    boolean named = row.has(DATE) ? Weekdays.areNamed(row, DATE) : row.has(days);
    if (!named || row.isDate(first) || row.number(first, 0) >= DAY) {
      return false;
    }
    double from = row.number(first, 0);
    double to = endOfDay(row, first, last);
    double[] midnights = Weekdays.midnights(row, days, clock, horizon);
    for (double midnight : midnights) {
      if (midnight + to > 0) {
        adder.accept(Math.max(0, midnight + from), midnight + to);
      }
    }
    return midnights.length > 0;
  }

  /** On a named day, a stretch that ends before it starts runs through the night. */
  private void once(Row row, Column first, Column last, BiConsumer<Double, Double> adder) {
    if (everyWeek(row, first, last, adder)) {
      return;
    }
    boolean dated = row.has(DATE);
    double from = dated && !row.has(first) ? clock.dayStart(row) : clock.hours(row, first);
    double to = dated && !row.has(last) ? clock.dayStart(row) + DAY : clock.end(row, first, last);
    adder.accept(from, dated && (to < from || isWholeDay(first, from, to)) ? to + DAY : to);
  }

  /** The hour at which a repeated stretch ends. 22:00 to 6:00 is a night, and 8 to 5 is a slip. */
  private static double endOfDay(Row row, Column first, Column last) {
    double from = row.number(first, 0);
    double to = row.number(last, 0);
    if (to == 0) {
      return DAY;
    }
    if ((to < from && from >= NOON) || isWholeDay(first, from, to)) {
      row.doubt(
          last,
          "an end that is not after its start is taken to be on the next day",
          "to leave no doubt, count on past midnight, as in 22 to 30");
      return to + DAY;
    }
    return to;
  }

  /**
   * A shift from 6:00 to 6:00 goes round the clock, while such opening hours are an appointment.
   */
  private static boolean isWholeDay(Column first, double from, double to) {
    return first.equals(SHIFT_START) && from == to;
  }

  /** Repeats a stretch on every day up to the horizon, or on the row's days of the week. */
  private void everyDay(Row row, Column first, Column last, BiConsumer<Double, Double> adder) {
    boolean weekly = row.has(Schemas.WEEKDAY) && everyWeek(row, first, last, adder);
    if (weekly || !(row.has(first) || row.has(last) || row.has(BREAK_START))) {
      return;
    }
    double from = row.number(first, 0);
    double to = endOfDay(row, first, last);
    if (to < from) {
      // The builder words the error.
      adder.accept(from, to);
    }
    if (from >= DAY || to - from > DAY || horizon > DAY * InstanceBuilder.MOST_DAYS) {
      row.fault(
          first.name()
              + " and "
              + last.name()
              + " repeat every 24 hours for up to a year, which "
              + Words.number(from)
              + " to "
              + Words.number(to)
              + " cannot do here; give single stretches in the table hours or shifts");
      return;
    }
    if (to - from > DAY - ROUNDING) {
      // Round the clock there is no change of shift, so one stretch holds all the days.
      adder.accept(0.0, to + DAY * Math.max(0, Math.ceil((horizon - from) / DAY) - 1));
      return;
    }
    adder.accept(from, to);
    if (to > DAY) {
      adder.accept(0.0, to - DAY);
    }
    for (int midnight = DAY; midnight + from < horizon; midnight += DAY) {
      adder.accept(midnight + from, midnight + to);
    }
  }
}
