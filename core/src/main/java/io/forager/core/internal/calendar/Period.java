package io.forager.core.internal.calendar;

import io.forager.core.internal.text.Moments;
import io.forager.core.internal.text.Names;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A period's label, and what it says of its place in time.
 *
 * @param year 0 where the label has none; below 100 where it has two digits
 * @param number within the year or the series; of a date, its seconds since 1970
 */
record Period(String label, Grain grain, int year, long number) {
  static final Comparator<Period> IN_TIME =
      Comparator.comparingInt(Period::fullYear).thenComparingLong(Period::number);
  static final int CENTURY = 100;

  private static final int LONGEST_LABEL = 40;
  private static final Pattern WHOLE = Pattern.compile("0*(\\d{1,9}?)(?:[.,]0+)?");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(?:fy ?(\\d\\d)|(?:fy ?)?((?:19|20)\\d\\d))(?:[-/. ]+|(?=\\p{L}))(.+)");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(.+?)(?:[-/. ]+(?:fy ?)?((?:19|20)\\d\\d)|(?:[-/ ]+(?:'|fy ?)?|')(\\d\\d))");
  private static final Pattern NUMBER_FIRST =
      Pattern.compile(
          "^([1-4])(?:st|nd|rd|th|\\.)? ?(q|qtr|quarter|quartal|h)(?![a-z])(?= ?(\\d)?)");
  private static final Pattern MONTH_AND_YEAR = Pattern.compile("(\\p{L}{3,9})((?:20)?\\d\\d)");
  private static final Pattern COMPACT_DATE = Pattern.compile("(20\\d\\d)(\\d\\d)(\\d\\d)");
  private static final Pattern YEAR_AND_NUMBER =
      Pattern.compile("(20\\d\\d)[-/. ]?(\\d\\d)|(\\d\\d?)[-/.](20\\d\\d)");
  private static final Pattern FISCAL_YEAR = Pattern.compile("(?:fy|year) ?((?:19|20)?\\d\\d)");
  private static final Pattern NUMBERED = Pattern.compile("(\\p{L}+)[-_. ]*(\\d{1,4})");

  static Period of(String text) {
    Optional<LocalDateTime> compact =
        COMPACT_DATE.matcher(text).matches()
            ? Moments.date(COMPACT_DATE.matcher(text).replaceFirst("$1-$2-$3"), true)
            : Optional.empty();
    if (compact.isPresent()) {
      return of(compact.get()).labelled(text);
    }
    Matcher whole = WHOLE.matcher(text);
    if (whole.matches()) {
      return new Period(whole.group(1), Grain.NUMBER, 0, Long.parseLong(whole.group(1)));
    }
    Optional<LocalDateTime> date = Moments.date(text, true);
    if (date.isPresent() && date.equals(Moments.date(text, false))) {
      return of(date.get());
    }
    String plain =
        text.length() > LONGEST_LABEL
            ? ""
            : text.toLowerCase(Locale.ROOT).replaceFirst(" ?[(\\[].*", "");
    plain = NUMBER_FIRST.matcher(plain).replaceFirst("$2$1 ").strip();
    return ofWords(text, plain);
  }

  private static Period ofWords(String text, String plain) {
    return withinAYear(text, plain)
        .or(() -> withYear(text, plain))
        .orElseGet(() -> new Period(text, Grain.TEXT, 0, 0));
  }

  /**
   * A label under a header that says "week" or "month", where 2027-03 or 202703 needs that said.
   */
  static Period of(String text, Grain ofNumbers) {
    Matcher parts = YEAR_AND_NUMBER.matcher(text);
    if ((ofNumbers == Grain.WEEK || ofNumbers == Grain.MONTH) && parts.matches()) {
      boolean yearFirst = parts.group(1) != null;
      int number = Integer.parseInt(parts.group(yearFirst ? 2 : 3));
      if (number >= 1 && number <= ofNumbers.cycle + (ofNumbers == Grain.WEEK ? 1 : 0)) {
        return new Period(
            text, ofNumbers, Integer.parseInt(parts.group(yearFirst ? 1 : 4)), number);
      }
    }
    return of(text);
  }

  static Period of(LocalDateTime date) {
    return new Period(
        date.toString().replace("T00:00", ""), Grain.DATE, 0, date.toEpochSecond(ZoneOffset.UTC));
  }

  Period labelled(String other) {
    return new Period(other, grain, year, number);
  }

  /** This period of a year that another column gives; a bare number is of the header's grain. */
  Period in(int given, Grain ofNumbers) {
    if (year != 0 || grain == Grain.DATE || grain == Grain.TEXT) {
      return this;
    }
    if (grain != Grain.NUMBER) {
      return new Period(label + " " + given, grain, given, number);
    }
    String prefix =
        switch (ofNumbers) {
          case WEEK -> "W";
          case MONTH -> "";
          case QUARTER -> "Q";
          default -> "P";
        };
    return new Period(
        String.format(Locale.ROOT, "%d-%s%02d", given, prefix, number),
        ofNumbers == Grain.NUMBER ? Grain.SERIES : ofNumbers,
        given,
        number);
  }

  int fullYear() {
    return year > 0 && year < CENTURY ? 2000 + year : year;
  }

  /** What two spellings of one period share, such as "Jan" and "January". */
  List<Object> identity() {
    Period own = resolved();
    return grain == Grain.TEXT || (grain == Grain.SERIES && year == 0)
        ? List.of(label)
        : List.of(own.grain, own.fullYear(), own.number);
  }

  /** The date that a spreadsheet's day number stands for, or else this period. */
  Period resolved() {
    return grain == Grain.NUMBER
        ? Moments.serial((double) number).map(Period::of).orElse(this)
        : this;
  }

  /** The month of a date, as a period of its own. */
  Period month() {
    LocalDateTime date = LocalDateTime.ofEpochSecond(number, 0, ZoneOffset.UTC);
    return new Period(label, Grain.MONTH, date.getYear(), date.getMonthValue());
  }

  /** Whether it is a quarter or a half that holds this month. */
  boolean holds(Period month) {
    return (grain == Grain.QUARTER || grain == Grain.HALF)
        && month.grain == Grain.MONTH
        && fullYear() == month.fullYear()
        && (month.number - 1) * grain.cycle / Grain.MONTH.cycle + 1 == number;
  }

  /** The word of a series. */
  String series() {
    return grain == Grain.SERIES ? Names.key(label).replaceAll("\\d", "") : "";
  }

  private static Optional<Period> withYear(String label, String plain) {
    Matcher first = YEAR_FIRST.matcher(plain);
    if (first.matches()) {
      return part(label, first.group(3), first.group(1) != null ? first.group(1) : first.group(2));
    }
    Matcher joined = MONTH_AND_YEAR.matcher(plain);
    if (joined.matches()) {
      return part(label, joined.group(1), joined.group(2));
    }
    Matcher last = YEAR_LAST.matcher(plain);
    return last.matches()
        ? part(label, last.group(1), last.group(2) != null ? last.group(2) : last.group(3))
        : Optional.empty();
  }

  private static Optional<Period> part(String label, String part, String year) {
    Optional<Period> period =
        year.length() > 2 && part.matches("m?(?:0?[1-9]|1[0-2])")
            ? Optional.of(new Period(label, Grain.MONTH, 0, Long.parseLong(part.replace("m", ""))))
            : withinAYear(label, part);
    return period.map(
        found -> new Period(label, found.grain, Integer.parseInt(year), found.number));
  }

  private static Optional<Period> withinAYear(String label, String plain) {
    Matcher fiscal = FISCAL_YEAR.matcher(plain);
    if (fiscal.matches() && (plain.startsWith("fy") || fiscal.group(1).length() > 2)) {
      return Optional.of(new Period(label, Grain.YEAR, Integer.parseInt(fiscal.group(1)), 0));
    }
    String word = plain.replaceFirst("\\.$", "");
    if (Moments.monthNumber(word) > 0) {
      return Optional.of(new Period(label, Grain.MONTH, 0, Moments.monthNumber(word)));
    }
    Matcher numbered = NUMBERED.matcher(plain);
    if (numbered.matches() && Moments.monthNumber(numbered.group(1)) == 0) {
      Grain grain =
          switch (numbered.group(1)) {
            case "w", "wk", "week", "kw", "cw" -> Grain.WEEK;
            case "q", "qtr", "quarter", "quartal", "trimestre" -> Grain.QUARTER;
            case "h" -> Grain.HALF;
            default -> Grain.SERIES;
          };
      int number = Integer.parseInt(numbered.group(2));
      // Some years have a week 53. Beyond that the weeks are merely counted.
      boolean fits = number >= 1 && number <= grain.cycle + (grain == Grain.WEEK ? 1 : 0);
      return Optional.of(new Period(label, fits ? grain : Grain.SERIES, 0, number));
    }
    return Moments.weekday(word).map(day -> new Period(label, Grain.WEEKDAY, 0, day.getValue()));
  }
}
