package io.forager.core.internal.calendar;

import io.forager.core.InputException;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.text.Moments;
import io.forager.core.internal.text.Names;
import io.forager.core.internal.unit.Unit;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The periods of a plan in the order of time. One table defines them, by its rows or by its
 * columns, and every table may then name them in any spelling.
 */
public final class Calendar {
  public static final Column PERIOD =
      Column.moment("period")
          .or("week", "month", "day", "date", "quarter")
          .help("A number from 1, a date, or a label such as W3 or Mar 2027.");
  public static final Column YEAR =
      Column.number("year")
          .or("calendar year", "iso year", "yr", "jahr")
          .emptyMeans("every year")
          .help("The year of the period, where its label has none.");

  private static final Pattern FISCAL_YEAR =
      Pattern.compile("(?i)FY ?((?:20)?\\d\\d)|(?:FY ?)?(20\\d\\d)[-/](?:20)?\\d\\d");
  private static final long DAY = Duration.ofDays(1).toSeconds();
  private static final int SHORTEST_MONTH = 28;
  private static final int LONGEST_MONTH = 31;

  private final List<Period> periods;
  private final Grain ofNumbers;
  private final boolean monthly;
  private final Map<Object, Integer> indices = new HashMap<>();

  private Calendar(List<Period> periods, Grain ofNumbers) {
    this.periods = periods;
    this.ofNumbers = ofNumbers;
    for (int index = 0; index < periods.size(); index++) {
      indices.put(periods.get(index).label(), index);
      indices.put(periods.get(index).identity(), index);
    }
    indexDays();
    monthly = periodLength().filter(Unit.MONTH::equals).isPresent();
  }

  /** The month that a date stands for, where the dates come month by month. */
  private Period asMonth(Period period) {
    return monthly && period.resolved().grain() == Grain.DATE ? period.resolved().month() : period;
  }

  /** Other tables may name a timestamp by its day, if no two share one. */
  private void indexDays() {
    List<List<Object>> days = periods.stream().map(period -> dayOf(period).identity()).toList();
    if (Set.copyOf(days).size() == periods.size()) {
      IntStream.range(0, periods.size())
          .forEach(index -> indices.putIfAbsent(days.get(index), index));
    }
  }

  /** The calendar of a problem that is already read. */
  public static Calendar of(List<String> labels) {
    return new Calendar(
        labels.stream().map(label -> Period.of(label).labelled(label)).toList(), Grain.NUMBER);
  }

  /** The calendar that a table defines. */
  public static Calendar definedBy(Sheet sheet) {
    leaveOutSubtotals(sheet);
    Grain ofNumbers = Grain.ofTitle(Names.key(sheet.writtenTitle(PERIOD)));
    boolean severalYears = sheet.distinct(YEAR).size() > 1;
    if (severalYears && sheet.distinct(YEAR).stream().anyMatch(FISCAL_YEAR.asMatchPredicate())) {
      sheet.doubt(
          "each fiscal year is taken to begin with its lowest month or week",
          "give dates if it does not");
    }
    Map<Object, Period> named = new LinkedHashMap<>();
    Map<String, Period> byText = new HashMap<>();
    sheet.forEachCell(
        row -> {
          Period period =
              byText.computeIfAbsent(
                  row.text(PERIOD), text -> period(row, sheet.crosstab().isPresent(), ofNumbers));
          int year = year(row);
          Period dated = severalYears && year > 0 ? period.in(year, ofNumbers) : period;
          named.putIfAbsent(dated.identity(), dated);
        });
    if (sheet.crosstab().isEmpty()) {
      Subtotals.refuseInRows(sheet, named.values());
    }
    if (named.isEmpty()) {
      throw new InputException(
          sheet.name()
              + " has no periods; give the columns period and quantity, or a column for each"
              + " period");
    }
    List<Period> order = new PeriodOrder(sheet, List.copyOf(named.values()), ofNumbers).inTime();
    return new Calendar(byDay(sheet, order), ofNumbers);
  }

  /** Takes the columns that are no periods out of a table, if it is wide. */
  public static void leaveOutSubtotals(Sheet sheet) {
    sheet.crosstab().ifPresent(crosstab -> Subtotals.leaveOut(sheet, crosstab));
  }

  /** The labels, from the first period to the last. */
  public List<String> labels() {
    return periods.stream().map(Period::label).toList();
  }

  /** Whether the periods are the numbers from 1. */
  public boolean isCounted() {
    return IntStream.range(0, periods.size())
        .allMatch(index -> periods.get(index).label().equals(Integer.toString(index + 1)));
  }

  /** How long a period is, where the labels tell. */
  public Optional<Unit> periodLength() {
    List<Period> resolved = periods.stream().map(Period::resolved).toList();
    Grain grain = resolved.get(0).grain();
    if (resolved.stream().anyMatch(period -> period.grain() != grain)) {
      return Optional.empty();
    }
    if (grain != Grain.DATE) {
      return (grain == Grain.NUMBER ? ofNumbers : grain).length();
    }
    List<Period> dates = resolved.stream().map(Calendar::dayOf).toList();
    long days = steps(dates).getMin() / DAY;
    return days >= SHORTEST_MONTH && days <= LONGEST_MONTH
        ? Optional.of(Unit.MONTH)
        : Optional.ofNullable(
            days == 1 ? Unit.DAY : days == Grain.WEEKDAY.cycle ? Unit.WEEK : null);
  }

  /** The one period that a row names; 0 after a fault. */
  public int index(Row row) {
    int[] named = named(row);
    if (named.length > 1) {
      row.fault(PERIOD, "comes in several years; add a column year");
    }
    return named[0];
  }

  /** The periods that a row names, of any year unless it gives one; all if it names none. */
  public int[] covered(Row row) {
    if (row.has(PERIOD)) {
      return named(row);
    }
    int year = year(row);
    int[] covered =
        IntStream.range(0, periods.size())
            .filter(index -> isOf(periods.get(index), year))
            .toArray();
    if (covered.length == 0) {
      row.doubt(
          YEAR,
          "the rows of a year without periods count for nothing",
          "if it is no year of the plan, give --ignore year");
    }
    return covered;
  }

  private int[] named(Row row) {
    int year = year(row);
    Integer known = indices.get(row.text(PERIOD));
    if (known != null && isOf(periods.get(known), year)) {
      return new int[] {known};
    }
    Period period = period(row, false, ofNumbers);
    known = indices.getOrDefault(period.identity(), indices.get(dayOf(period).identity()));
    int[] found =
        known != null
            ? new int[] {known}
            : IntStream.range(0, periods.size())
                .filter(index -> isMeant(asMonth(periods.get(index)), period, year))
                .toArray();
    if (found.length == 0) {
      row.fault(
          PERIOD,
          "is not a period of the demand; give one from %s to %s, or add a demand of 0 for it"
              .formatted(periods.get(0).label(), periods.get(periods.size() - 1).label()));
      return new int[] {0};
    }
    return found;
  }

  /** "Mar" or a bare 3 is March of any year, and a bare 3 is W3. */
  private static boolean isMeant(Period own, Period named, int year) {
    boolean sameKind =
        named.grain() == own.grain()
            || (named.grain() == Grain.NUMBER && (own.grain().cycle > 0 || own.year() > 0));
    return sameKind
        && named.grain() != Grain.TEXT
        && own.number() == named.number()
        && named.series().equals(named.grain() == Grain.NUMBER ? "" : own.series())
        && isOf(own, named.year() > 0 ? named.fullYear() : year);
  }

  private static boolean isOf(Period period, int year) {
    int own =
        period.grain() == Grain.DATE
            ? LocalDate.ofEpochDay(Math.floorDiv(period.number(), DAY)).getYear()
            : period.fullYear();
    return year == 0 || own == 0 || own == year;
  }

  private static int year(Row row) {
    if (!row.has(YEAR)) {
      return 0;
    }
    Matcher fiscal = FISCAL_YEAR.matcher(row.text(YEAR));
    int year =
        fiscal.matches()
            ? Integer.parseInt(fiscal.group(fiscal.group(1) == null ? 2 : 1))
            : row.whole(YEAR, 1, 9999);
    return year > 0 && year < Period.CENTURY ? 2000 + year : year;
  }

  /** A title such as 04/01/2027 keeps its spelling, and its place if nothing settles its order. */
  private static Period period(Row row, boolean isTitle, Grain ofNumbers) {
    String text = row.text(PERIOD);
    if (row.isDate(PERIOD) && !(isTitle && row.isAmbiguousDate(PERIOD))) {
      Period date = Period.of(row.date(PERIOD));
      return Moments.isOrnate(text) || (isTitle && Period.of(text).grain() != Grain.DATE)
          ? date.labelled(text)
          : date;
    }
    Period period = Period.of(text, ofNumbers);
    if (!isTitle
        && period.grain() == Grain.TEXT
        && row.isNumber(PERIOD)
        && !text.matches("\\d{4}.*")) {
      row.fault(PERIOD, "will not do; give a whole number, 0 or more");
    }
    return period;
  }

  /** Times of day are those of orders, unless they come at even steps as shifts do. */
  private static List<Period> byDay(Sheet sheet, List<Period> periods) {
    List<Period> days = periods.stream().map(Calendar::dayOf).distinct().toList();
    if (days.size() == periods.size()) {
      return periods;
    }
    long timesOfDay =
        periods.stream().map(period -> Math.floorMod(period.number(), DAY)).distinct().count();
    boolean even = periods.size() > 2 && steps(periods).getMin() == steps(periods).getMax();
    if (even || (days.size() > 1 && periods.size() == days.size() * timesOfDay)) {
      sheet.doubt(
          "each time of day is a period of its own, with a period's capacity",
          "give bare dates to plan by day");
      return periods;
    }
    sheet.doubt(
        "the times of day are left out, and each day is one period",
        "give labels to plan by shift");
    return days;
  }

  private static Period dayOf(Period period) {
    return period.grain() == Grain.DATE && Math.floorMod(period.number(), DAY) != 0
        ? Period.of(LocalDate.ofEpochDay(Math.floorDiv(period.number(), DAY)).atStartOfDay())
        : period;
  }

  private static LongSummaryStatistics steps(List<Period> periods) {
    return IntStream.range(1, periods.size())
        .mapToLong(index -> periods.get(index).number() - periods.get(index - 1).number())
        .summaryStatistics();
  }
}
