package io.forager.core.internal.calendar;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Crosstab;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.text.Moments;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Takes the columns that are no periods out of a wide table: subtotals, prices and the like. */
final class Subtotals {
  private static final Pattern OPEN_ENDED =
      Pattern.compile("(?i)past due|overdue|backlog|arrears|later|future|beyond");
  private static final int MONTHS_IN_QUARTER = 3;

  private final Sheet sheet;
  private final Crosstab crosstab;
  private final List<String> titles;
  private final List<Period> periods;
  private final Grain finest;
  private boolean foundOne;

  private Subtotals(Sheet sheet, Crosstab crosstab) {
    this.sheet = sheet;
    this.crosstab = crosstab;
    titles = crosstab.titles();
    periods = titles.stream().map(Period::of).toList();
    finest = periods.stream().map(Period::grain).min(Grain::compareTo).orElse(Grain.TEXT);
  }

  static void leaveOut(Sheet sheet, Crosstab crosstab) {
    Subtotals subtotals = new Subtotals(sheet, crosstab);
    subtotals.leaveOutWords();
    for (int at = 0; at < subtotals.periods.size(); at++) {
      if (subtotals.isCoarse(at)) {
        subtotals.judge(at);
      }
    }
    crosstab.leaveOutIfTotal(Calendar.YEAR);
  }

  /** Refuses a row whose period is a total, or a quarter whose months have rows of their own. */
  static void refuseInRows(Sheet sheet, Collection<Period> named) {
    List<Period> months = named.stream().filter(period -> period.grain() == Grain.MONTH).toList();
    for (Period period : named) {
      boolean total =
          named.size() > 1 && TableSchema.TOTALS_LABEL.matcher(period.label()).matches();
      if (total || months.stream().filter(period::holds).count() > 1) {
        throw new InputException(
            "%s, column %s: %s sums other periods, which would count twice; delete its rows"
                .formatted(
                    sheet.name(), sheet.title(Calendar.PERIOD), Words.quote(period.label())));
      }
    }
  }

  /** A few plain words among periods, such as "price", are something else. */
  private void leaveOutWords() {
    List<String> words = periods.stream().filter(this::isWords).map(Period::label).toList();
    for (String word : 2 * words.size() < periods.size() ? words : List.<String>of()) {
      if (OPEN_ENDED.matcher(word).matches()) {
        sheet.doubt(
            "column " + Words.quote(word) + " is read as a period", "--ignore leaves it out");
      } else {
        crosstab.leaveOut(word, "it counts as no period");
      }
    }
  }

  /** "Price 2027" is mere words too, and "Mar 2027 plan" is not. */
  private boolean isWords(Period period) {
    String rest = period.label().replaceAll("\\b20\\d\\d\\b", "");
    if (rest.equals(period.label())) {
      return period.grain() == Grain.TEXT && !rest.matches("(?s).*\\d.*");
    }
    return isUnknown(period)
        && Grain.YEAR.isCoarserThan(finest)
        && !rest.matches("(?s).*\\d.*")
        && Stream.of(rest.split("\\P{L}+")).allMatch(word -> Moments.monthNumber(word) == 0);
  }

  /** An unknown label among those of the calendar, such as "12M forecast". */
  private boolean isStranger(Period period) {
    return isUnknown(period)
        && !isWords(period)
        && Moments.date(period.label(), true).isEmpty()
        && 2 * periods.stream().filter(other -> other.grain().compareTo(Grain.YEAR) <= 0).count()
            > periods.size();
  }

  private static boolean isUnknown(Period period) {
    return period.grain() == Grain.TEXT || period.grain() == Grain.SERIES;
  }

  private boolean isCoarse(int at) {
    Period period = periods.get(at);
    boolean bareYear =
        period.grain() == Grain.NUMBER
            && period.label().matches("20\\d\\d")
            && finest != Grain.NUMBER;
    boolean amongCounted = finest.compareTo(Grain.QUARTER) >= 0 && isQuarterAmongOthers(period);
    return bareYear || amongCounted || isStranger(period) || period.grain().isCoarserThan(finest);
  }

  /** As in 1, 2, 3, Q1. */
  private boolean isQuarterAmongOthers(Period period) {
    return period.grain().compareTo(Grain.YEAR) <= 0
        && periods.stream()
                    .filter(other -> other.grain() == Grain.NUMBER || other.grain() == Grain.SERIES)
                    .count()
                * 2
            > periods.size();
  }

  /** A coarser column sums its neighbours, or else carries the horizon on in longer steps. */
  private void judge(int at) {
    boolean goesOn = !foundOne && isNextQuarter(at);
    if (!goesOn && (sumsNeighbours(at, -1) || sumsNeighbours(at, 1) || coversAMonth(at))) {
      foundOne = true;
      crosstab.leaveOut(titles.get(at), "its subtotal is not counted twice");
    } else {
      sheet.doubt(
          "column " + Words.quote(titles.get(at)) + " is read as one more period",
          "if it is a subtotal, --ignore leaves it out");
    }
  }

  private boolean sumsNeighbours(int at, int step) {
    List<String> parts = new ArrayList<>();
    for (int other = at + step; other >= 0 && other < periods.size(); other += step) {
      if (!isCoarse(other) && crosstab.titles().contains(titles.get(other))) {
        parts.add(titles.get(other));
        if (crosstab.addsUp(titles.get(at), parts) && (parts.size() > 1 || foundOne)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean coversAMonth(int at) {
    return at > 0 && quarterOf(periods.get(at - 1)) == quarter(at);
  }

  private boolean isNextQuarter(int at) {
    boolean noMonthFollows =
        periods.stream().skip(at).noneMatch(period -> period.grain() == Grain.MONTH);
    if (at == 0 || !noMonthFollows || quarter(at) == 0) {
      return false;
    }
    long before = isCoarse(at - 1) ? quarter(at - 1) : quarterOf(periods.get(at - 1));
    return quarter(at) == before % Grain.QUARTER.cycle + 1;
  }

  private long quarter(int at) {
    return periods.get(at).grain() == Grain.QUARTER ? periods.get(at).number() : 0;
  }

  private static long quarterOf(Period month) {
    return month.grain() == Grain.MONTH ? (month.number() - 1) / MONTHS_IN_QUARTER + 1 : -1;
  }
}
