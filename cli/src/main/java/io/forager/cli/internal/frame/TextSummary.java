package io.forager.cli.internal.frame;

import io.forager.cli.internal.report.Story;
import io.forager.core.table.Reading;
import io.forager.core.table.Table;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A result as a few readable lines. */
final class TextSummary {
  private static final int MOST_ROWS = 20;
  private static final int WIDEST_CELL = 100;

  private static final int DIGITS = 4;
  private static final int MOST_DECIMALS = 6;
  private static final double LARGEST_PLAIN = 1e15;

  private TextSummary() {}

  static String of(Reading reading, Story story, List<Table> tables) {
    StringBuilder text = new StringBuilder();
    reading.toString().lines().forEach(line -> text.append(printable(line)).append('\n'));
    text.append(text.isEmpty() ? "" : "\n").append(printable(story.headline())).append('\n');
    int width = story.figures().keySet().stream().mapToInt(String::length).max().orElse(0);
    story
        .figures()
        .forEach(
            (label, value) ->
                text.append("  ")
                    .append(pad(printable(label), width, false))
                    .append("  ")
                    .append(printable(value))
                    .append('\n'));
    tables.stream()
        .filter(table -> !table.rows().isEmpty())
        .forEach(table -> text.append('\n').append(of(Tables.forPeople(table))));
    return text.toString();
  }

  /** The first rows of a table, in aligned columns. */
  private static String of(Table table) {
    int shown = Math.min(MOST_ROWS, table.rows().size());
    List<StringBuilder> texts = Stream.generate(StringBuilder::new).limit(shown + 1L).toList();
    for (String column : table.columns()) {
      List<@Nullable Object> values = table.column(column).subList(0, shown);
      int decimals = decimals(values);
      List<String> cells =
          Stream.concat(
                  Stream.of(printable(column)), values.stream().map(value -> cell(value, decimals)))
              .toList();
      int width = cells.stream().mapToInt(String::length).max().orElse(0);
      boolean numeric = values.stream().anyMatch(Number.class::isInstance);
      for (int line = 0; line < cells.size(); line++) {
        texts.get(line).append("  ").append(pad(cells.get(line), width, numeric));
      }
    }
    int hidden = table.rows().size() - MOST_ROWS;
    String rest =
        hidden > 0 ? "  ... and " + hidden + " more; --out or --json gives them all\n" : "";
    return texts.stream()
            .map(line -> line.toString().stripTrailing() + "\n")
            .collect(Collectors.joining())
        + rest;
  }

  /** As few as a column's figures need, and at most those that give its middle one four digits. */
  private static int decimals(List<@Nullable Object> values) {
    double[] sizes =
        values.stream()
            .mapToDouble(
                value -> value instanceof Number number ? Math.abs(number.doubleValue()) : 0)
            .filter(size -> size > 0 && Double.isFinite(size))
            .sorted()
            .toArray();
    int most =
        sizes.length == 0
            ? 0
            : Math.max(0, DIGITS - 1 - (int) Math.floor(Math.log10(sizes[sizes.length / 2])));
    return Arrays.stream(sizes)
        .mapToInt(
            size ->
                BigDecimal.valueOf(size)
                    .setScale(most, RoundingMode.HALF_UP)
                    .stripTrailingZeros()
                    .scale())
        .reduce(0, Math::max);
  }

  private static String cell(@Nullable Object value, int decimals) {
    if (value instanceof Double || value instanceof BigDecimal) {
      double number = ((Number) value).doubleValue();
      if (!Double.isFinite(number)) {
        // Such as the time on a closed link, which the JSON and the workbook leave empty too.
        return "";
      }
      boolean fits =
          decimals <= MOST_DECIMALS
              && Math.abs(number) < LARGEST_PLAIN
              && (number == 0 || Math.abs(number) >= Math.pow(10, -decimals));
      return fits
          ? String.format(Locale.ROOT, "%,." + decimals + "f", number + 0.0)
          : Story.number(number, DIGITS);
    }
    String text = printable(Objects.toString(value, ""));
    return text.length() > WIDEST_CELL ? text.substring(0, WIDEST_CELL) + "..." : text;
  }

  /** An id must not move the cursor or change the terminal's colours. */
  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  private static String pad(String text, int width, boolean right) {
    String space = " ".repeat(Math.max(0, width - text.length()));
    return right ? space + text : text + space;
  }
}
