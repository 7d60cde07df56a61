package io.forager.core.internal.sheet;

import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.output.CsvText;
import io.forager.core.internal.text.Moments;
import io.forager.core.internal.text.Numerals;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * One row of a {@link Sheet}. A bad cell is recorded as a fault and yields a stand-in (NaN, 0 or
 * empty text), so that reading goes on and all faults are reported together.
 */
public final class Row {
  private static final Set<String> YES = Set.of("yes", "y", "true", "1", "x", "ja", "oui", "wahr");
  private static final Set<String> NO = Set.of("no", "n", "false", "0", "nein", "non", "falsch");
  private static final Pattern SHORTER_UNIT =
      Pattern.compile("[(\\[](in )?(min|sec|s\\b)", Pattern.CASE_INSENSITIVE);
  private static final LocalDateTime NO_DATE = LocalDate.EPOCH.atStartOfDay();

  private final Sheet sheet;
  private final Grid.Line line;
  private final int index;
  private final Set<Column> faulty = new HashSet<>();
  private boolean sound = true;

  Row(Sheet sheet, Grid.Line line, int index) {
    this.sheet = sheet;
    this.line = line;
    this.index = index;
  }

  /** This row's place among the data rows, from 0. */
  public int index() {
    return index;
  }

  /** File and row, for a message that is raised later. */
  public String place() {
    return sheet.name() + ", row " + line.number();
  }

  /** Whether no fault has been found in this row so far. */
  public boolean isSound() {
    return sound;
  }

  /** Whether the column is there and this cell is filled. */
  public boolean has(Column column) {
    return !cell(column).isEmpty();
  }

  /** Text that must be there, such as an id; leading zeros are kept. */
  public String text(Column column) {
    check(has(column), column, "fill it in");
    return text(column, "");
  }

  /** Text, or the fallback for an empty cell. */
  public String text(Column column, String fallback) {
    return has(column) ? CsvText.restore(cell(column)) : fallback;
  }

  /** The index of an id that must be known; 0 after a fault. */
  public int indexIn(Column column, Ids ids) {
    int found = ids.find(text(column));
    if (found < 0) {
      fault(column, "is unknown; " + Words.suggest(text(column), ids.list()));
    }
    return Math.max(0, found);
  }

  /** Whether the cell holds a number, where it might also hold a word. */
  public boolean isNumber(Column column) {
    return Numerals.toPlain(cell(column), false)
        .or(() -> Numerals.toPlain(cell(column), true))
        .isPresent();
  }

  /** A finite number. A percentage is read as its fraction. */
  public double number(Column column) {
    double value = Numerals.plain(plain(column));
    return check(Double.isFinite(value), column, "give a number") ? value : Double.NaN;
  }

  /** A finite number, or the fallback for an empty cell. */
  public double number(Column column, double fallback) {
    return has(column) ? number(column) : fallback;
  }

  /** A number, 0 or more. */
  public double nonNegative(Column column) {
    double value = number(column);
    return check(value >= 0, column, "give a number, 0 or more") ? value : Double.NaN;
  }

  /** A number, 0 or more, or the fallback for an empty cell. */
  public double nonNegative(Column column, double fallback) {
    return has(column) ? nonNegative(column) : fallback;
  }

  /** A number above 0. */
  public double positive(Column column) {
    double value = number(column);
    return check(value > 0, column, "give a number above 0") ? value : Double.NaN;
  }

  /** A number exactly as written. */
  public BigDecimal decimal(Column column) {
    return Double.isNaN(number(column))
        ? BigDecimal.ZERO
        : Numerals.exact(plain(column)).orElseThrow();
  }

  /** A whole number within inclusive limits; the least after a fault. */
  public int whole(Column column, int least, int most) {
    double value = number(column);
    String range =
        most == Integer.MAX_VALUE ? ", " + least + " or more" : " from " + least + " to " + most;
    return check(
            value == Math.rint(value) && value >= least && value <= most,
            column,
            "give a whole number" + range)
        ? (int) value
        : least;
  }

  /** Yes or no, or the fallback for an empty cell. */
  public boolean flag(Column column, boolean fallback) {
    if (!has(column)) {
      return fallback;
    }
    String word = cell(column).toLowerCase(Locale.ROOT).replaceFirst("[.,]0+$", "");
    return check(YES.contains(word) || NO.contains(word), column, "give yes or no")
        && YES.contains(word);
  }

  /** Hours, written as a number or as a clock time such as 8:30. */
  public double hours(Column column) {
    double clock = Moments.clockHours(cell(column));
    if (!Double.isNaN(clock)) {
      return clock;
    }
    if (SHORTER_UNIT.matcher(sheet.title(column)).find()) {
      fault(
          column,
          "would be read as hours; give hours, such as 0.5 or 0:30, and correct the header");
    }
    return check(isNumber(column), column, "give hours, such as 8.5 or 8:30")
        ? number(column)
        : Double.NaN;
  }

  /** Whether the cell holds a date, where it might also hold a number. */
  public boolean isDate(Column column) {
    return Moments.date(cell(column), true).or(() -> Moments.date(cell(column), false)).isPresent();
  }

  /** A date, with its time of day if it has one. */
  public LocalDateTime date(Column column) {
    Optional<Boolean> dayFirst = sheet.conventions.dayFirst(cell(column), sheet.position(column));
    if (dayFirst.isEmpty()) {
      fault(
          column,
          "may have the day or the month first; say which with --dates (ReadOptions.dateOrder)");
    }
    Optional<LocalDateTime> date = dayFirst.flatMap(order -> Moments.date(cell(column), order));
    check(date.isPresent(), column, "give a date such as 2027-03-31");
    return date.orElse(NO_DATE);
  }

  /** Records a fault of a cell, once. The message follows its value: "is unknown; use A or B". */
  public void fault(Column column, String message) {
    sound = false;
    if (faulty.add(column)) {
      String value = has(column) ? Words.quote(cell(column)) : "an empty cell";
      sheet.addFault(place() + ", column " + sheet.title(column) + ": " + value + " " + message);
    }
  }

  /** Records a fault of the row as a whole. */
  public void fault(String message) {
    sound = false;
    sheet.addFault(place() + ": " + message);
  }

  private boolean check(boolean holds, Column column, String cure) {
    if (!holds) {
      fault(column, "will not do; " + cure);
    }
    return holds;
  }

  private String plain(Column column) {
    Optional<Boolean> comma = sheet.conventions.decimalComma(cell(column), sheet.position(column));
    if (comma.isEmpty()) {
      fault(
          column,
          "may be a decimal or thousands; say which with --decimal point or --decimal comma"
              + " (ReadOptions.decimalMark)");
    }
    return comma.flatMap(mark -> Numerals.toPlain(cell(column), mark)).orElse("");
  }

  private String cell(Column column) {
    return line.cell(sheet.position(column));
  }
}
