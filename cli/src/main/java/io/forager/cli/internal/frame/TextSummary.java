package io.forager.cli.internal.frame;

import io.forager.cli.internal.report.Story;
import io.forager.core.internal.schema.Positions;
import io.forager.core.table.Reading;
import io.forager.core.table.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A result as a few readable lines. */
public final class TextSummary {
  private static final int MOST_ROWS = 20;
  private static final int WIDEST_CELL = 100;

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
        .forEach(table -> text.append('\n').append(of(table)));
    return text.toString();
  }

  /** The first rows of a table, in aligned columns. Positions are for a map, and are left out. */
  private static String of(Table whole) {
    Table table =
        Tables.keeping(
            whole, column -> !Positions.COLUMNS.contains(column) || whole.name().equals("outputs"));
    List<List<String>> lines = new ArrayList<>();
    lines.add(table.columns().stream().map(TextSummary::cell).toList());
    table.rows().stream()
        .limit(MOST_ROWS)
        .forEach(row -> lines.add(row.stream().map(TextSummary::cell).toList()));
    List<StringBuilder> texts = lines.stream().map(line -> new StringBuilder()).toList();
    for (int column = 0; column < table.columns().size(); column++) {
      int at = column;
      int width = lines.stream().mapToInt(line -> line.get(at).length()).max().orElse(0);
      boolean numeric =
          table.rows().stream().limit(MOST_ROWS).anyMatch(row -> row.get(at) instanceof Number);
      for (int line = 0; line < lines.size(); line++) {
        texts.get(line).append("  ").append(pad(lines.get(line).get(at), width, numeric));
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

  private static String cell(@Nullable Object value) {
    boolean rounded = value instanceof Double || value instanceof BigDecimal;
    String text =
        rounded
            ? Story.number(((Number) Objects.requireNonNull(value)).doubleValue())
            : printable(Objects.toString(value, ""));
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
