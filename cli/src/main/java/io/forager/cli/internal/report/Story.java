package io.forager.cli.internal.report;

import io.forager.core.internal.check.Words;
import io.forager.core.table.Reading;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A result as a person reads it: the decision in a sentence, then its key figures. */
public final class Story {
  private static final int DIGITS = 5;

  /** Beyond these a number has an exponent. */
  private static final double SMALLEST_PLAIN = 1e-6;

  private static final double LARGEST_PLAIN = 1e15;

  private static final Pattern THOUSANDS = Pattern.compile("\\B(?=(?:\\d{3})+$)");
  private static final Pattern SIGN_FIRST =
      Pattern.compile("(?:(thousand|million|billion) )?([$\u00A3\u20AC\u00A5])");

  private final String headline;
  private final Map<String, String> columnUnits = new HashMap<>();
  private final Map<String, String> figures = new LinkedHashMap<>();

  /** Starts from the decision, such as "Open 5 of 100 sites: 7, 13, 65, 91, 99." */
  public Story(String headline) {
    this.headline = headline;
  }

  /** Adds a figure in words. */
  public Story figure(String label, String value) {
    figures.put(label, value);
    return this;
  }

  /** Adds a number that has no unit. */
  public Story figure(String label, double value) {
    return figure(label, number(value));
  }

  /** Adds a number with its unit, which is empty if unknown. */
  public Story figure(String label, double value, String unit) {
    return figure(label, amount(value, unit));
  }

  /** Adds the objective, whose unit its bounds share. */
  public Story objective(String label, double value, String unit) {
    return columnsIn(unit, "objective", "bound").figure(label, value, unit);
  }

  /** The unit of the objective; empty if unknown. */
  public String objectiveUnit() {
    return columnUnits.getOrDefault("objective", "");
  }

  /**
   * Says which unit some columns are in: {@code cost} in all tables, or {@code links.cost} in one.
   */
  public Story columnsIn(String unit, String... columns) {
    Stream.of(columns)
        .filter(column -> !unit.isEmpty())
        .forEach(column -> columnUnits.put(column, unit));
    return this;
  }

  /** A number to five digits or else whole, with commas between its thousands. */
  public static String number(double value) {
    return number(value, DIGITS);
  }

  /** The same to so many digits. */
  public static String number(double value, int digits) {
    double size = Math.abs(value);
    if (!(size >= SMALLEST_PLAIN && size < LARGEST_PLAIN)) {
      return Words.number(value, digits);
    }
    String plain = Words.number(value, Math.max(digits, (int) Math.log10(size) + 1));
    int point = (plain + ".").indexOf('.');
    return THOUSANDS.matcher(plain.substring(0, point)).replaceAll(",").replace("-,", "-")
        + plain.substring(point);
  }

  /** A number with its unit, such as "12.5 km" or "$1,200". */
  public static String amount(double value, String unit) {
    return amount(value, unit, DIGITS);
  }

  /** The same to so many digits. */
  public static String amount(double value, String unit, int digits) {
    Matcher money = SIGN_FIRST.matcher(unit);
    if (!money.matches()) {
      return (number(value, digits) + " " + unit).strip();
    }
    return (value < 0 ? "-" : "")
        + money.group(2)
        + number(Math.abs(value), digits)
        + (money.group(1) == null ? "" : " " + money.group(1));
  }

  /** The unit of a product of two figures, such as "vehicle-km"; empty if the second is unknown. */
  public static String times(String first, String second) {
    return second.isEmpty() ? "" : first + "-" + second;
  }

  /** The unit of a rate, such as "EUR/l"; empty if either part is unknown. */
  public static String per(String first, String second) {
    return first.isEmpty() || second.isEmpty() ? "" : first + "/" + second;
  }

  /** An axis's title with its unit, if that is known. */
  public static String titled(String title, String unit) {
    return unit.isEmpty() ? title : title + " (" + unit + ")";
  }

  /** The unit that an input gave to a kind of figure, such as "money"; empty if it gave none. */
  public static String unit(Reading reading, String quantity) {
    String unit = reading.units().getOrDefault(quantity, "");
    return unit.equals("units") ? "" : unit;
  }

  /** A fraction as a percentage. */
  public static String percent(double fraction) {
    return Words.number(100 * fraction, 3) + "%";
  }

  /** The decision in a sentence. */
  public String headline() {
    return headline;
  }

  /** The key figures, in order. */
  public Map<String, String> figures() {
    return Collections.unmodifiableMap(figures);
  }

  /** The unit of each column that has one, by the column's name. */
  public Map<String, String> columnUnits() {
    return Collections.unmodifiableMap(columnUnits);
  }
}
