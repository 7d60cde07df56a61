package io.forager.core.internal.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cells as CSV text. */
public final class CsvText {
  /** Leading apostrophes count too, so that taking one off always gives the original. */
  private static final Pattern FORMULA = Pattern.compile("'*+[=+\\-@\\t\\r].*", Pattern.DOTALL);

  private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

  private CsvText() {}

  /** A header and its rows. */
  public static String of(
      List<String> columns, List<? extends List<? extends @Nullable Object>> rows) {
    return lines(List.of(columns)) + lines(rows);
  }

  /** Rows, each ending in a line feed. */
  public static String lines(List<? extends List<? extends @Nullable Object>> rows) {
    StringWriter text = new StringWriter();
    try (CsvWriter writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
      for (List<? extends @Nullable Object> row : rows) {
        writer.writeRecord(row.stream().map(CsvText::cell).toList());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Takes off the apostrophe that keeps a spreadsheet from running text. */
  public static String restore(String text) {
    return text.startsWith("'") && FORMULA.matcher(text).matches() ? text.substring(1) : text;
  }

  /** A number at full precision, without a needless fraction. */
  public static String number(Number number) {
    if (!(number instanceof Double)) {
      return number instanceof BigDecimal decimal ? decimal.toPlainString() : number.toString();
    }
    double value = number.doubleValue();
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    return Double.isNaN(value) ? "" : Double.toString(value);
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof String text) {
      return FORMULA.matcher(text).matches() && !NEGATIVE_NUMBER.matcher(text).matches()
          ? "'" + text
          : text;
    }
    return value instanceof Number figure ? number(figure) : Objects.toString(value, "");
  }
}
