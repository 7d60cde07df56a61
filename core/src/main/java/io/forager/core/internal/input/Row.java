package io.forager.core.internal.input;

import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.grid.Grid;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.text.Moments;
import io.forager.core.internal.text.Names;
import io.forager.core.internal.text.Numerals;
import io.forager.core.internal.unit.Phrase;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One row of a {@link Sheet}. A bad cell is recorded as a fault and yields a stand-in (NaN, 0 or
 * empty text), so that reading goes on and all faults are reported together. Numbers come in the
 * problem's units, and an empty cell means what its column declares.
 */
public final class Row {
  private static final Set<String> YES = Set.of("yes", "y", "true", "1", "x", "ja", "oui", "wahr");
  private static final Set<String> NO = Set.of("no", "n", "false", "0", "nein", "non", "falsch");
  private static final Set<String> NO_ROUTE =
      Set.of(
          "na",
          "n/a",
          "#n/a",
          "nan",
          "null",
          "none",
          "inf",
          "+inf",
          "infinity",
          "\u221E",
          "-",
          "\u2013",
          "\u2014");
  private static final LocalDateTime NO_DATE = LocalDate.EPOCH.atStartOfDay();

  final Sheet sheet;
  final int gridRow;
  private final int index;

  /** In a crosstab, the one cell that this row stands for. */
  private final @Nullable Field crossing;

  private @Nullable Set<String> faulty;

  Row(Sheet sheet, int index, @Nullable Field crossing) {
    this.sheet = sheet;
    this.index = index;
    this.crossing = crossing;
    gridRow = sheet.rows[index];
  }

  /** Its place among the data rows of the file, from 0. */
  public int index() {
    return index;
  }

  /** File and row, for a message that is raised later. */
  public String place() {
    return place(null);
  }

  /** Whether no fault has been found in this row so far. */
  public boolean isSound() {
    return faulty == null;
  }

  /** Whether the column is there and this cell says something. */
  public boolean has(Column column) {
    Field field = field(column);
    if (field == null || sheet.isAcross(column)) {
      return field != null;
    }
    if (sheet.header.grid.isEmpty(gridRow, field.position)) {
      return false;
    }
    if (column.empty() == Column.Empty.NO_ROUTE
        && !startsWithDigit(field)
        && saysNoRoute(cell(column))) {
      field.used = true;
      return false;
    }
    return true;
  }

  /** Whether there is nothing at all in the cell, not even an NA. */
  public boolean isBlank(Column column) {
    return cell(column).isEmpty();
  }

  /** Text that must be there, such as an id; leading zeros are kept. */
  public String text(Column column) {
    check(has(column), column, "fill it in");
    return text(column, "");
  }

  /** Text, or the fallback for an empty cell. */
  public String text(Column column, String fallback) {
    use(column);
    return has(column) ? cell(column) : fallback;
  }

  /** The index of an id that must be known; 0 after a fault. */
  public int indexIn(Column column, Ids ids) {
    int found = ids.find(text(column));
    if (found < 0) {
      fault(column, "is unknown; " + Words.suggest(text(column), ids.list()));
    }
    return Math.max(0, found);
  }

  /** The one of its column's words that the cell holds, as declared; the first after a fault. */
  public String word(Column column) {
    String text = text(column);
    Optional<String> word =
        column.words().stream().filter(known -> Names.same(known, text)).findFirst();
    if (word.isEmpty()) {
      fault(column, "is unknown; " + Words.suggest(text, column.words()));
    }
    return word.orElse(column.words().get(0));
  }

  /** Whether the cell holds a number, where it might also hold a word. */
  public boolean isNumber(Column column) {
    Field field = field(column);
    return field != null && Figures.isFigure(this, field, column);
  }

  /** The unit that the cell or its header states, before any conversion. */
  public Phrase unit(Column column) {
    Field field = field(column);
    return field == null ? Phrase.NONE : Figures.unit(this, field, column);
  }

  /** Whether the cell's figure, once read, was brought from another unit. */
  public boolean isConverted(Column column) {
    Field field = field(column);
    return field != null && field.meter != null && field.meter.conversion(unit(column)).changes();
  }

  /** A finite number. In a column of times it may be a clock time, such as 8:30. */
  public double number(Column column) {
    return numberOrShareOf(column, Double.NaN);
  }

  /** A finite number, or the fallback for an empty cell. */
  public double number(Column column, double fallback) {
    return has(column) ? number(column) : fallback;
  }

  /** A number, 0 or more. */
  public double nonNegative(Column column) {
    return nonNegativeOrShareOf(column, Double.NaN);
  }

  /** A number, 0 or more, or the fallback for an empty cell. */
  public double nonNegative(Column column, double fallback) {
    return has(column) ? nonNegative(column) : fallback;
  }

  /** A number, 0 or more, where a percentage is that share of a base such as the tank. */
  public double nonNegativeOrShareOf(Column column, double base) {
    double value = numberOrShareOf(column, base);
    return check(value >= 0, column, "give a number, 0 or more") ? value : Double.NaN;
  }

  /** A number above 0. */
  public double positive(Column column) {
    double value = number(column);
    return check(value > 0, column, "give a number above 0") ? value : Double.NaN;
  }

  /** A number exactly as written, or as converted; 0 after a fault. */
  public BigDecimal decimal(Column column) {
    double value = number(column);
    Field field = field(column);
    if (Double.isNaN(value)) {
      return BigDecimal.ZERO;
    }
    return field != null && has(column)
        ? Figures.decimal(this, field, column)
        : BigDecimal.valueOf(value).stripTrailingZeros();
  }

  /** A whole number within inclusive limits; the least after a fault. */
  public int whole(Column column, int least, int most) {
    double value = number(column);
    if (value == Math.rint(value) && value >= least && value <= most) {
      return (int) value;
    }
    String range =
        most == Integer.MAX_VALUE ? ", " + least + " or more" : " from " + least + " to " + most;
    check(false, column, "give a whole number" + range);
    return least;
  }

  /** Yes or no, or the fallback for an empty cell. */
  public boolean flag(Column column, boolean fallback) {
    if (!has(column)) {
      return fallback;
    }
    String word = text(column).toLowerCase(Locale.ROOT).replaceFirst("[.,]0+$", "");
    return check(YES.contains(word) || NO.contains(word), column, "give yes or no")
        && YES.contains(word);
  }

  /** Whether the cell is written as a date, where it might also hold a number. */
  public boolean isDate(Column column) {
    return Moments.date(cell(column), true).or(() -> Moments.date(cell(column), false)).isPresent();
  }

  /** Whether the cell holds a number that a spreadsheet would show as a date of this century. */
  public boolean isSerialDate(Column column) {
    return serial(column).isPresent();
  }

  /** Whether the cell is a date whose order of day and month nothing settles. */
  public boolean isAmbiguousDate(Column column) {
    return isDate(column) && dayFirst(column).isEmpty();
  }

  /** A date, with its time of day if it has one, in the input's zone; or a spreadsheet's serial. */
  public LocalDateTime date(Column column) {
    String text = text(column);
    Optional<LocalDateTime> serial = serial(column);
    if (serial.isPresent()) {
      noteConversion(column, "a spreadsheet's day numbers to dates");
      return serial.get();
    }
    Optional<Boolean> dayFirst = dayFirst(column);
    if (dayFirst.isEmpty()) {
      fault(
          column,
          "may have the day or the month first; say which with --dates (ReadOptions.dateOrder)");
    }
    Optional<LocalDateTime> date = dayFirst.flatMap(order -> Moments.date(text, order));
    check(date.isPresent(), column, "give a date such as 2027-03-31");
    return date.map(local -> inCommonZone(local, column)).orElse(NO_DATE);
  }

  /** Records a fault of a cell, once. The message follows its value: "is unknown; use A or B". */
  public void fault(Column column, String message) {
    Field field = field(column);
    if (markFaulty(column.name())) {
      String value = cell(column).isEmpty() ? "an empty cell" : Words.quote(cell(column));
      String place = sheet.isAcross(column) ? sheet.name() : place(field);
      sheet.addFault(place + ", " + subject(field, column) + ": " + value + " " + message);
    }
  }

  /** Warns, once for all rows, of an assumption about a column. */
  public void doubt(Column column, String assumption, String cure) {
    sheet.receipt.doubt(sheet.name(), subject(use(column), column), assumption, cure);
  }

  /** Records a fault of the row as a whole. */
  public void fault(String message) {
    markFaulty("");
    sheet.addFault(place() + ": " + message);
  }

  /** Records a fault of a header, which all rows share. The message follows the column's name. */
  void faultOfColumn(Column column, String message) {
    markFaulty(column.name());
    String subject = sheet.isValue(column) ? "the table" : subject(field(column), column);
    sheet.addFault(sheet.name() + ": " + subject + " " + message);
  }

  static boolean saysNoRoute(String cell) {
    return NO_ROUTE.contains(cell.toLowerCase(Locale.ROOT));
  }

  int lineNumber() {
    return sheet.lineNumber(gridRow, null);
  }

  String cell(Column column) {
    Field field = field(column);
    if (field == null) {
      return "";
    }
    return sheet.isAcross(column) ? field.title.text() : field.text(sheet.header.grid, gridRow);
  }

  private double numberOrShareOf(Column column, double base) {
    Field field = use(column);
    if (field == null || !has(column)) {
      return ofEmpty(field, column);
    }
    double value =
        sheet.isAcross(column)
            ? Numerals.plain(cell(column))
            : Figures.number(this, field, column, base);
    return check(Double.isFinite(value), column, "give a number") ? value : Double.NaN;
  }

  private double ofEmpty(@Nullable Field field, Column column) {
    boolean allowed = field == null || column.empty() != Column.Empty.REFUSED;
    if (field != null && column.empty() == Column.Empty.DOUBTED) {
      field.gaps.set(gridRow);
      field.gapFiller = column.fallback();
    }
    return check(allowed && !Double.isNaN(column.fallback()), column, "give a number")
        ? column.fallback()
        : Double.NaN;
  }

  private Optional<LocalDateTime> serial(Column column) {
    return Moments.serial(Numerals.plain(cell(column).replace(',', '.')));
  }

  private Optional<Boolean> dayFirst(Column column) {
    Field field = field(column);
    return sheet.conventions.dayFirst(
        cell(column),
        field == null || sheet.isAcross(column) ? Conventions.TITLES : field.position);
  }

  private LocalDateTime inCommonZone(LocalDateTime local, Column column) {
    ZoneOffset own = Moments.zone(cell(column)).orElse(null);
    if (own == null || own.equals(sheet.receipt.zone(own))) {
      return local;
    }
    noteConversion(column, "times from UTC" + own.getId().replace("Z", ""));
    return local.atOffset(own).withOffsetSameInstant(sheet.receipt.zone(own)).toLocalDateTime();
  }

  private void noteConversion(Column column, String detail) {
    sheet.receipt.converted(
        sheet.name(),
        sheet.isAcross(column) ? "the header" : subject(field(column), column),
        detail);
  }

  private boolean startsWithDigit(Field field) {
    Grid grid = sheet.header.grid;
    return Character.isDigit(grid.text().charAt(grid.start(gridRow, field.position)));
  }

  private boolean check(boolean holds, Column column, String cure) {
    if (!holds) {
      fault(column, "will not do; " + cure);
    }
    return holds;
  }

  private boolean markFaulty(String column) {
    if (faulty == null) {
      faulty = new HashSet<>();
    }
    return faulty.add(column);
  }

  private String place(@Nullable Field field) {
    return sheet.isSettings() && field == null
        ? sheet.name()
        : sheet.name()
            + ", "
            + sheet.header.grid.origin().rowNoun()
            + " "
            + sheet.lineNumber(gridRow, field);
  }

  private String subject(@Nullable Field field, Column column) {
    return field == null || field.title.text().isEmpty()
        ? (sheet.isSettings() ? "setting " : "column ") + column.name()
        : sheet.subject(field);
  }

  private @Nullable Field use(Column column) {
    Field field = field(column);
    if (field != null) {
      field.used = true;
    }
    return field;
  }

  private @Nullable Field field(Column column) {
    return crossing != null && (sheet.isAcross(column) || sheet.isValue(column))
        ? crossing
        : sheet.field(column);
  }
}
