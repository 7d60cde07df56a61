package io.forager.knapsack.internal.format;

import io.forager.core.internal.input.Row;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.text.Numerals;
import io.forager.knapsack.internal.score.Amount;
import io.forager.knapsack.internal.score.Scale;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Kinds of cell that several tables share. */
final class Cells {
  /** Such as 2027, FY2027, 2027/28 or Year 1. */
  private static final Pattern YEAR =
      Pattern.compile("(?i)(?:FY|Y|yr|year)?[ _]?(\\d{1,4})(?:[.,]0+|[/-](\\d{2}|\\d{4}))?");

  private Cells() {}

  /** The year that a text names, if it is nothing else; 2027-2031 is no one year. */
  static OptionalInt year(String text) {
    Matcher year = YEAR.matcher(text.strip());
    if (!year.matches()) {
      return OptionalInt.empty();
    }
    int first = Integer.parseInt(year.group(1));
    boolean isOneYear =
        year.group(2) == null
            || List.of(first + 1, (first + 1) % 100).contains(Integer.parseInt(year.group(2)));
    return isOneYear ? OptionalInt.of(first) : OptionalInt.empty();
  }

  /** The year in a cell; none if it is empty, or after a fault. */
  static OptionalInt year(Row row, Column column) {
    OptionalInt year = year(row.text(column, ""));
    if (year.isEmpty() && row.has(column)) {
      row.fault(column, "is no single year; give one such as 2027 or 2027/28");
    }
    return year;
  }

  /** An exact amount, 0 or more. */
  static BigDecimal money(Row row, Column column) {
    return Double.isNaN(row.nonNegative(column)) ? BigDecimal.ZERO : row.decimal(column);
  }

  /** A number, or a word of a scale. */
  static Amount amount(Row row, Column column, Scale scale) {
    String text = row.text(column, "");
    if (text.isEmpty() || row.isNumber(column)) {
      return new Amount(money(row, column), null);
    }
    if (scale.find(text).isPresent()) {
      return Amount.of(text);
    }
    if (Numerals.isAmbiguous(text)) {
      return new Amount(money(row, column), null);
    }
    row.fault(column, "is unknown; " + scale.cure(text));
    return Amount.ZERO;
  }
}
