package io.forager.cli.internal.frame;

import io.forager.cli.internal.report.Story;
import io.forager.core.InputException;
import io.forager.core.internal.output.WholeFile;
import io.forager.core.internal.schema.Positions;
import io.forager.core.table.Table;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes tables as the sheets of a workbook. Text stays text, and is never run as a formula. */
public final class WorkbookFile {
  private static final int MOST_ROWS = 1_048_575;
  private static final int LONGEST_CELL = 32_767;
  private static final int WIDEST_COLUMN = 80;

  /** Beyond this many rows a column is no wider than those were. */
  private static final int ROWS_MEASURED = 2000;

  /** Only under these names is text a time; an id may merely look like one. */
  private static final Pattern OF_TIMES =
      Pattern.compile("(?:.*_)?(?:date|clock|period|ready|due|delivered|arrives|at)(?:_.*)?");

  private static final Pattern DATE =
      Pattern.compile("(?:19|2\\d)\\d\\d-\\d\\d-\\d\\d(?:[T ]\\d\\d:\\d\\d)?");
  private static final Pattern CLOCK = Pattern.compile("(?:[01]\\d|2[0-3]):[0-5]\\d");
  private static final Pattern OF_YEARS = Pattern.compile("year|start|end|earliest|latest|seed");
  private static final String TEXT = "@";

  private WorkbookFile() {}

  /** Whether a path is named as a workbook is. */
  public static boolean isNamed(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
  }

  /** Writes a sheet for each table, whole or not at all, and warns of what no sheet can hold. */
  public static void write(Path file, List<Table> tables, Consumer<String> warn) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "Forager", "1.0")) {
      for (Table table : tables) {
        if (table.rows().size() > MOST_ROWS) {
          throw new InputException(
              "%s cannot hold the %s rows of the table %s; use --out"
                  .formatted(file, Story.number(table.rows().size()), table.name()));
        }
        fill(book.newWorksheet(table.name()), table, warn);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    WholeFile.write(file, bytes.toByteArray());
  }

  private static void fill(Worksheet sheet, Table table, Consumer<String> warn) throws IOException {
    List<String> names = table.columns();
    List<String> formats =
        names.stream().map(name -> numberFormat(name, table.column(name))).toList();
    sheet.freezePane(0, 1);
    for (int column = 0; column < names.size(); column++) {
      sheet.width(column, width(names.get(column), table.column(names.get(column))));
      sheet.value(0, column, names.get(column));
      sheet.style(0, column).bold().fillColor("DDE6F1").set();
    }
    for (int column = 0; column < names.size(); column++) {
      boolean holdsTimes = OF_TIMES.matcher(names.get(column)).matches();
      int row = 0;
      for (Object value : table.column(names.get(column))) {
        row++;
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
          sheet.value(row, column, number);
          sheet.style(row, column).format(formats.get(column)).set();
        } else if (value instanceof Boolean truth) {
          sheet.value(row, column, truth);
        } else if (value instanceof String text
            && !text.isEmpty()
            && !(holdsTimes && putTime(sheet, row, column, text))) {
          if (text.length() > LONGEST_CELL) {
            warn.accept(
                "the workbook cuts long cells of "
                    + names.get(column)
                    + " in "
                    + table.name()
                    + "; --out has them whole");
          }
          sheet.value(row, column, text.substring(0, Math.min(text.length(), LONGEST_CELL)));
          sheet.style(row, column).format(TEXT).set();
        }
      }
    }
    sheet.finish();
  }

  /** Puts a date or a time of day, and says whether the text is one. */
  private static boolean putTime(Worksheet sheet, int row, int column, String text) {
    try {
      if (CLOCK.matcher(text).matches()) {
        sheet.value(
            row,
            column,
            LocalTime.parse(text).toSecondOfDay() / (double) Duration.ofDays(1).toSeconds());
        sheet.style(row, column).format("hh:mm").set();
        return true;
      }
      if (DATE.matcher(text).matches()) {
        boolean hasClock = text.contains(":");
        sheet.value(
            row, column, LocalDateTime.parse(hasClock ? text.replace(' ', 'T') : text + "T00:00"));
        sheet.style(row, column).format(hasClock ? "yyyy-mm-dd hh:mm" : "yyyy-mm-dd").set();
        return true;
      }
      return false;
    } catch (DateTimeParseException noSuchDay) {
      return false;
    }
  }

  /** What a cell shows; it holds every digit whatever the format. */
  private static String numberFormat(String name, List<@Nullable Object> cells) {
    double[] sizes =
        cells.stream()
            .flatMapToDouble(
                cell ->
                    cell instanceof Number number
                        ? DoubleStream.of(Math.abs(number.doubleValue()))
                        : DoubleStream.empty())
            .filter(size -> size > 0 && Double.isFinite(size))
            .toArray();
    if (OF_YEARS.matcher(name).matches()
        || name.equals("value")
        || Positions.COLUMNS.contains(name)
        || Arrays.stream(sizes).allMatch(size -> size < 1)) {
      return "General";
    }
    return Arrays.stream(sizes).allMatch(size -> size == Math.rint(size)) ? "#,##0" : "#,##0.00";
  }

  private static double width(String name, List<@Nullable Object> cells) {
    int widest =
        cells.stream()
            .limit(ROWS_MEASURED)
            .mapToInt(
                cell ->
                    cell instanceof Number number
                        ? Story.number(number.doubleValue(), 8).length() + 1
                        : Objects.toString(cell, "").length())
            .reduce(name.length(), Math::max);
    return Math.min(WIDEST_COLUMN, 1.1 * widest + 2);
  }
}
