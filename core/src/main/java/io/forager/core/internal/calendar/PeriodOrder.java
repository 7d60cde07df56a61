package io.forager.core.internal.calendar;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Sheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Puts the periods that a table names in the order of time, and says where that is a guess. */
final class PeriodOrder {
  /** Numbers beyond this are years or codes, and no count from 1. */
  private static final int MOST_COUNTED = 1200;

  /** A table that begins with this week or later is taken from the calendar, and not from 1. */
  private static final int FIRST_CALENDAR_WEEK = 14;

  /** Two digits after a month are its day, unless they span this few years. */
  private static final int MOST_SHORT_YEARS = 3;

  private final Sheet sheet;
  private final List<Period> named;
  private final List<Period> sorted;
  private final boolean inColumns;

  /** What the header says that bare numbers are. */
  private final Grain ofNumbers;

  /** The periods come as first named, which says little where they stand in rows. */
  PeriodOrder(Sheet sheet, List<Period> named, Grain ofNumbers) {
    this.sheet = sheet;
    this.named = named;
    this.ofNumbers = ofNumbers;
    sorted = named.stream().sorted(Period.IN_TIME).toList();
    inColumns = sheet.crosstab().isPresent();
  }

  List<Period> inTime() {
    Grain grain = named.get(0).grain();
    boolean alike =
        named.stream()
            .allMatch(
                period -> period.grain() == grain && period.series().equals(named.get(0).series()));
    IntSummaryStatistics years = named.stream().mapToInt(Period::year).summaryStatistics();
    if (alike && grain == Grain.NUMBER) {
      return ofNumbers();
    }
    if (alike && (grain == Grain.DATE || years.getMin() > Period.CENTURY)) {
      return sorted;
    }
    if (inColumns || named.size() == 1) {
      return named;
    }
    if (alike && years.getMin() > 0 && years.getMax() - years.getMin() < MOST_SHORT_YEARS) {
      return sorted;
    }
    if (alike && years.getMax() == 0 && grain != Grain.TEXT) {
      return grain == Grain.SERIES ? sorted : aroundTheYear(grain);
    }
    if (named.stream()
        .allMatch(
            period -> period.year() == 0 && period.label().matches("(?i)(?:w|wk|week) ?\\d+"))) {
      return sorted;
    }
    return doubted(named, "are taken in the order ");
  }

  private List<Period> ofNumbers() {
    long lowest = sorted.get(0).number();
    long highest = last(sorted).number();
    Grain cyclic =
        highest <= Grain.MONTH.cycle && ofNumbers != Grain.WEEK ? Grain.MONTH : Grain.WEEK;
    if (lowest > 0 && highest <= Grain.WEEK.cycle + 1) {
      List<Period> turned = startingAt(afterWidestGap(cyclic));
      boolean ofCalendar =
          inColumns ? turned.equals(named) : ofNumbers == cyclic && hasLongGap(cyclic);
      if (runsThroughYearEnd() || (ofCalendar && !turned.equals(sorted))) {
        return doubted(runsThroughYearEnd() ? named : turned, "are taken to run over a new year: ");
      }
    }
    if ((inColumns && lowest != 1) || lowest == 0 || highest > MOST_COUNTED) {
      return sorted;
    }
    boolean ofAYear = ofNumbers != Grain.NUMBER && sheet.has(Calendar.YEAR);
    long first = ofAYear || (ofNumbers == Grain.WEEK && lowest >= FIRST_CALENDAR_WEEK) ? lowest : 1;
    List<Period> counted =
        LongStream.rangeClosed(first, highest)
            .mapToObj(number -> Period.of(Long.toString(number)))
            .toList();
    List<String> unnamed =
        counted.stream().filter(period -> !named.contains(period)).map(Period::label).toList();
    if (!unnamed.isEmpty()) {
      sheet.doubt(
          "periods count from "
              + first
              + ", so the plan may also produce in "
              + Words.list(unnamed),
          "to leave those out, give dates or labels such as W" + highest);
    }
    return counted;
  }

  /** As weeks 51, 52, 1, 2 do, one after another. */
  private boolean runsThroughYearEnd() {
    int restart = named.indexOf(sorted.get(0));
    return restart > 0
        && named.get(restart).number() == 1
        && List.of(12L, 52L, 53L).contains(named.get(restart - 1).number())
        && IntStream.range(1, named.size())
            .allMatch(
                at -> at == restart || named.get(at).number() == named.get(at - 1).number() + 1);
  }

  /** From the period that makes the horizon shortest, unless weeks are already in plain order. */
  private List<Period> aroundTheYear(Grain grain) {
    boolean plain = grain == Grain.WEEK && named.equals(sorted) && !hasLongGap(grain);
    List<Period> turned = startingAt(plain ? 0 : afterWidestGap(grain));
    return turned.equals(sorted) ? sorted : doubted(turned, "are taken in the order ");
  }

  /** Whether two thirds of a year lie idle between two periods, as around a new year. */
  private boolean hasLongGap(Grain grain) {
    return IntStream.range(1, sorted.size())
        .anyMatch(at -> 3 * gapBefore(at, grain) > 2L * grain.cycle);
  }

  /** Among equal gaps, the one before the first named if the rest follow it, or else the year's. */
  private int afterWidestGap(Grain grain) {
    int first = sorted.indexOf(named.get(0));
    int widest = startingAt(first).equals(named) ? first : 0;
    for (int at = 0; at < sorted.size(); at++) {
      widest = gapBefore(at, grain) > gapBefore(widest, grain) ? at : widest;
    }
    return widest;
  }

  private long gapBefore(int at, Grain grain) {
    long highest = last(sorted).number();
    long before = at == 0 ? highest - Math.max(grain.cycle, highest) : sorted.get(at - 1).number();
    return sorted.get(at).number() - before;
  }

  private List<Period> startingAt(int first) {
    List<Period> turned = new ArrayList<>(sorted);
    Collections.rotate(turned, -first);
    return turned;
  }

  private List<Period> doubted(List<Period> order, String how) {
    sheet.doubt(
        "the periods " + how + Words.list(order.stream().map(Period::label).toList()),
        "dates, or a column year, would leave no doubt");
    return order;
  }

  private static Period last(List<Period> periods) {
    return periods.get(periods.size() - 1);
  }
}
