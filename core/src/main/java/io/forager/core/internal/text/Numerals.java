package io.forager.core.internal.text;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Numbers as programs write them, and as people do. */
public final class Numerals {
  private static final int MOST_CHARACTERS = 400;
  private static final Pattern CURRENCY =
      Pattern.compile(
          "^(-?)(?:[A-Z]{0,2}\\p{Sc}|EUR|USD|GBP|CHF) ?| ?(?:\\p{Sc}|EUR|USD|GBP|CHF)$");
  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern WITH_POINT =
      Pattern.compile(
          "[+-]?(?:\\d*+|[1-9]\\d{0,2}(?:["
              + " ',]\\d{3})++|[1-9]\\d?(?:,\\d\\d(?=,))++,\\d{3})(?:\\.\\d*+)?(?:[eE][+-]?\\d++)?");
  private static final Pattern WITH_COMMA =
      Pattern.compile(
          "[+-]?(?:\\d*+|[1-9]\\d{0,2}(?:[ '.]\\d{3})++)(?:,\\d++)?(?:[eE][+-]?\\d++)?");
  private static final Pattern WITH_UNIT =
      Pattern.compile(
          "([-+(\\u2212]?) ?((?:[A-Z]{0,2}\\p{Sc}|[A-Z]{3})?) ?([-+]?(?:[\\d.,'\\u2019]|"
              + " (?=\\d))*+(?:[eE][+-]?\\d++)?) ?(.*?)([-)]?)");

  /** A double holds this many digits exactly, so one division gives the nearest double. */
  private static final int EXACT_DIGITS = 15;

  /** A group of thousands with the mark before it. */
  private static final int GROUP = 4;

  private static final double[] POWERS_OF_TEN =
      IntStream.rangeClosed(0, EXACT_DIGITS).mapToDouble(power -> Math.pow(10, power)).toArray();

  private Numerals() {}

  /** A cell such as "$1.2M" or "90 %" in its two parts. */
  public record Measured(String numeral, String unit) {}

  /** Parts a numeral from the unit around it. Neither part is checked. */
  public static Measured split(String text) {
    if (text.length() > MOST_CHARACTERS || isPlain(text)) {
      return new Measured(text, "");
    }
    Matcher parts = WITH_UNIT.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC));
    return parts.matches()
        ? new Measured(
            parts.group(1) + parts.group(3) + parts.group(5),
            (parts.group(2) + " " + parts.group(4)).strip())
        : new Measured(text, "");
  }

  /**
   * Reads the usual numbers without allocating: a minus, a few digits in groups of three, and this
   * decimal mark. NaN means that {@link #toPlain} must decide.
   */
  public static double quick(CharSequence text, int from, int to, boolean decimalComma) {
    char mark = decimalComma ? ',' : '.';
    char grouping = decimalComma ? '.' : ',';
    int first = from < to && text.charAt(from) == '-' ? from + 1 : from;
    long whole = 0;
    int digits = 0;
    int markAt = to;
    int groupAt = -1;
    for (int at = first; at < to; at++) {
      char letter = text.charAt(at);
      if (letter >= '0' && letter <= '9') {
        whole = 10 * whole + (letter - '0');
        digits++;
      } else if (letter == mark && markAt == to) {
        markAt = at;
      } else if (letter == grouping && markAt == to && endsGroup(text, first, groupAt, at)) {
        groupAt = at;
      } else {
        return Double.NaN;
      }
    }
    boolean wellGrouped = groupAt < 0 || markAt - groupAt == GROUP;
    if (digits == 0 || digits > EXACT_DIGITS || markAt == to - 1 || !wellGrouped) {
      return Double.NaN;
    }
    double value = whole / POWERS_OF_TEN[markAt == to ? 0 : to - markAt - 1];
    return first > from ? -value : value;
  }

  private static boolean endsGroup(CharSequence text, int first, int groupAt, int at) {
    return groupAt >= 0
        ? at - groupAt == GROUP
        : at > first && at - first < GROUP && text.charAt(first) != '0';
  }

  /** A number with at most a sign, a point and an exponent; NaN for anything else. */
  public static double plain(String text) {
    return isPlain(text) ? Double.parseDouble(text) : Double.NaN;
  }

  /** A plain number, exactly, if it lies within the range of a double. */
  public static Optional<BigDecimal> exact(String text) {
    double value = plain(text);
    if (!Double.isFinite(value)) {
      return Optional.empty();
    }
    return Optional.of(value == 0 ? BigDecimal.ZERO : new BigDecimal(text));
  }

  /** Whether a value such as 1,234 reads differently under the two decimal marks. */
  public static boolean isAmbiguous(String text) {
    if (isPlain(text) && !(text.length() > 4 && text.charAt(text.length() - 4) == '.')) {
      return false;
    }
    return AMBIGUOUS.matcher(unadorned(text).replace("%", "")).matches();
  }

  /**
   * Rewrites a number as people write it (groups, currency, percent, brackets for minus) as a plain
   * one, if it is a number under this decimal mark.
   */
  public static Optional<String> toPlain(String text, boolean decimalComma) {
    if (!decimalComma && isPlain(text)) {
      return Optional.of(text);
    }
    String bare = unadorned(text);
    boolean percent = bare.endsWith("%");
    String digits = percent ? bare.substring(0, bare.length() - 1) : bare;
    if (!(decimalComma ? WITH_COMMA : WITH_POINT).matcher(digits).matches()) {
      return Optional.empty();
    }
    String plain =
        digits
            .replace(" ", "")
            .replace("'", "")
            .replace(decimalComma ? "." : ",", "")
            .replace(',', '.');
    return exact(plain).map(value -> percent ? value.movePointLeft(2).toString() : plain);
  }

  private static String unadorned(String text) {
    if (text.length() > MOST_CHARACTERS) {
      return "";
    }
    String bare =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .replace('\u2212', '-')
            .replace('\u2019', '\'')
            .replace(" %", "%");
    if (bare.startsWith("(") && bare.endsWith(")")) {
      bare = "-" + bare.substring(1, bare.length() - 1);
    } else if (bare.endsWith("-")) {
      bare = "-" + bare.substring(0, bare.length() - 1);
    }
    return CURRENCY.matcher(bare).replaceFirst("$1");
  }

  private static boolean isPlain(String text) {
    int start = afterSign(text, 0);
    int end = afterDigits(text, start);
    int digits = end - start;
    if (end < text.length() && text.charAt(end) == '.') {
      start = end + 1;
      end = afterDigits(text, start);
      digits += end - start;
    }
    if (end < text.length() && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
      start = afterSign(text, end + 1);
      end = afterDigits(text, start);
      digits = end > start ? digits : 0;
    }
    return digits > 0 && end == text.length() && end <= MOST_CHARACTERS;
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
