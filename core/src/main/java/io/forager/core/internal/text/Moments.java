package io.forager.core.internal.text;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Clock times and dates as people write them. */
public final class Moments {
  private static final Pattern CLOCK =
      Pattern.compile(
          "(\\d{1,4})(?::([0-5]\\d)(?::([0-5]\\d(?:\\.\\d+)?))?)?(?: ?([ap])\\.?m\\.?)?",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern DATE =
      Pattern.compile(
          "(\\d{1,4}|\\p{L}{3,9})[-/. ] ?(\\d{1,2}|\\p{L}{3,9})(?:[-/. ]|, )(\\d{1,4})(?:[T"
              + " ](.+))?");

  /** Each month in English, German, French, Spanish, Italian, Dutch and Portuguese. */
  private static final List<String> MONTHS =
      List.of(
          " january januar janvier enero gennaio januari janeiro",
          " february februar fevrier febrero febbraio februari fevereiro",
          " march marz mrz mars marzo maart mrt marco",
          " april avril abril aprile",
          " may mai mayo maggio mei maio",
          " june juni juin junio giugno junho",
          " july juli juillet julio luglio julho",
          " august aout agosto augustus",
          " september septembre septiembre settembre setembro",
          " october oktober octobre octubre ottobre outubro",
          " november novembre noviembre novembro",
          " december dezember decembre diciembre dicembre dezembro");

  private static final Pattern ZONE =
      Pattern.compile(
          "(?<=:\\d\\d|\\.\\d{1,9}|[AP]M) ?(?:Z|UTC|GMT|(?:UTC|GMT)?([+-]\\d\\d?(?::?\\d\\d)?))$");
  private static final Pattern DURATION =
      Pattern.compile(
          "(?i)(?:(\\d{1,3}) ?d(?:ays?)?,? ?)?(?:(\\d{1,4}) ?h(?:(?:ou)?rs?)?,? ?)?(?:([0-5]?\\d)"
              + " ?(?:m|mins?|minutes?)?)?");

  /** The weekday before a date, and the ending of "3rd". */
  private static final Pattern ORNAMENTS =
      Pattern.compile(
          "(?i)^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? |(?<=\\d)(?:st|nd|rd|th)\\b");

  private static final int HOURS_PER_DAY = 24;
  private static final int NOON = 12;
  private static final int SECONDS_PER_DAY = 86_400;
  private static final int MOST_CHARACTERS = 60;

  /** Day 0 of spreadsheets. */
  private static final LocalDateTime SERIAL_EPOCH = LocalDate.of(1899, 12, 30).atStartOfDay();

  /** The years 2000 to 2099, as spreadsheets count days. */
  private static final int FIRST_SERIAL = 36_526;

  private static final int LAST_SERIAL = 73_050;

  private Moments() {}

  /**
   * The hours since midnight of 8:30, 1 h 30 min, 26:00 or 2 pm; NaN for anything else, a bare
   * number too.
   */
  public static double clockHours(String text) {
    Matcher duration = DURATION.matcher(text);
    if (duration.matches()
        && IntStream.rangeClosed(1, 3).filter(at -> duration.group(at) != null).count() > 1) {
      return HOURS_PER_DAY * part(duration.group(1))
          + part(duration.group(2))
          + part(duration.group(3)) / 60;
    }
    Matcher clock = CLOCK.matcher(text.replace('\u202F', ' '));
    if (!clock.matches() || (clock.group(2) == null && clock.group(4) == null)) {
      return Double.NaN;
    }
    int hours = Integer.parseInt(clock.group(1));
    if (clock.group(4) != null) {
      if (hours < 1 || hours > NOON) {
        return Double.NaN;
      }
      hours = hours % NOON + (clock.group(4).equalsIgnoreCase("p") ? NOON : 0);
    }
    return hours + part(clock.group(2)) / 60 + part(clock.group(3)) / 3600;
  }

  /** The moment that a spreadsheet means by a number of days, if it lies in this century. */
  public static Optional<LocalDateTime> serial(double days) {
    return days >= FIRST_SERIAL && days <= LAST_SERIAL
        ? Optional.of(SERIAL_EPOCH.plusSeconds(Math.round(days * SECONDS_PER_DAY)))
        : Optional.empty();
  }

  /** The number of the month that a word names or abbreviates, or 0. */
  public static int monthNumber(String word) {
    String start = word.matches("\\p{L}{3,10}") ? " " + Names.key(word) : "-";
    return 1
        + IntStream.range(0, MONTHS.size())
            .filter(month -> MONTHS.get(month).contains(start))
            .findFirst()
            .orElse(-1);
  }

  /** The zone at the end of a timestamp, such as Z or +01:00. */
  public static Optional<ZoneOffset> zone(String text) {
    if (text.length() > MOST_CHARACTERS || text.indexOf(':') < 0) {
      return Optional.empty();
    }
    Matcher zone = ZONE.matcher(text);
    try {
      return zone.find()
          ? Optional.of(ZoneOffset.of(Objects.requireNonNullElse(zone.group(1), "Z")))
          : Optional.empty();
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /**
   * A date and perhaps a time as its own clock shows it, if it is one in this order of day and
   * month. A year of two digits comes last, and lies in this century.
   */
  public static Optional<LocalDateTime> date(String text, boolean dayFirst) {
    String local = zone(text).isPresent() ? ZONE.matcher(text).replaceFirst("") : text;
    return bareDate(ORNAMENTS.matcher(local).replaceAll(""), dayFirst);
  }

  /** Whether a date has a weekday before it, or an ending as in "3rd". */
  public static boolean isOrnate(String date) {
    return ORNAMENTS.matcher(date).find();
  }

  /** The day of the week that an English word names or abbreviates. */
  public static Optional<DayOfWeek> weekday(String word) {
    String start = Names.key(word);
    return Stream.of(DayOfWeek.values())
        .filter(day -> start.length() > 2 && Names.key(day.name()).startsWith(start))
        .findFirst();
  }

  private static Optional<LocalDateTime> bareDate(String text, boolean dayFirst) {
    Matcher date = DATE.matcher(text);
    if (!date.matches()) {
      return Optional.empty();
    }
    String first = date.group(1);
    String second = date.group(2);
    String third = date.group(3);
    double hours = date.group(4) == null ? 0 : clockHours(date.group(4));
    if (first.length() == 4 && !isName(first)) {
      return at(first, second, third, hours);
    }
    // With dashes alone, 27-03-01 may as well begin with its year.
    boolean shortYear = third.length() == 2 && !text.matches("\\d+-\\d+-.*");
    String year = shortYear ? "20" + third : third;
    boolean dayLeads =
        !isName(first) && (dayFirst || isName(second) || text.charAt(first.length()) == '.');
    return dayLeads ? at(year, second, first, hours) : at(year, first, second, hours);
  }

  private static Optional<LocalDateTime> at(String year, String month, String day, double hours) {
    if (year.length() != 4 || isName(day) || Double.isNaN(hours)) {
      return Optional.empty();
    }
    try {
      LocalDate date = LocalDate.of(Integer.parseInt(year), month(month), Integer.parseInt(day));
      return Optional.of(date.atStartOfDay().plusSeconds(Math.round(hours * 3600)));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static int month(String text) {
    return isName(text) ? monthNumber(text) : Integer.parseInt(text);
  }

  private static boolean isName(String text) {
    return Character.isLetter(text.charAt(0));
  }

  private static double part(@Nullable String digits) {
    return digits == null ? 0 : Double.parseDouble(digits);
  }
}
