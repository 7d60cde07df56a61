package io.forager.core.internal.grid;

import io.forager.core.internal.check.Require;
import io.forager.core.internal.output.CsvText;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Turns worksheets into text cells. The only class that touches the optional workbook library. */
final class WorkbookGrids {
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+\\])[^\\]]*\\]|[_*].|general");
  private static final Pattern PADDED = Pattern.compile("0{2,}");
  private static final int SECONDS_PER_DAY = 86_400;
  private static final int HEAP_PER_CELL = 12;

  private WorkbookGrids() {}

  static List<Workbooks.Worksheet> read(Path file) throws IOException {
    List<Workbooks.Worksheet> sheets = new ArrayList<>();
    long cellsBefore = 0;
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(file.toFile(), new ReadingOptions(hasStyles(file), true))) {
      for (Sheet sheet : workbook.getSheets().toList()) {
        String name = file + ", sheet " + sheet.getName();
        Grid.Builder cells = cells(sheet, name, cellsBefore);
        cellsBefore += cells.cells();
        Grid grid = cells.build(name, Grid.Origin.WORKBOOK);
        if (grid.rows() > 0) {
          boolean hidden = sheet.getVisibility() != SheetVisibility.VISIBLE;
          sheets.add(new Workbooks.Worksheet(sheet.getName(), hidden, grid));
        }
      }
    }
    return sheets;
  }

  /**
   * Some programs write no styles, and the library fails when asked for formats that are not there.
   */
  private static boolean hasStyles(Path file) throws IOException {
    try (ZipFile archive = new ZipFile(file.toFile())) {
      return archive.stream().anyMatch(entry -> entry.getName().endsWith("styles.xml"));
    }
  }

  private static Grid.Builder cells(Sheet sheet, String name, long cellsBefore) throws IOException {
    Grid.Builder cells = new Grid.Builder(0);
    try (Stream<Row> rows = sheet.openStream()) {
      rows.forEach(
          row -> {
            row.stream().map(WorkbookGrids::text).forEach(cells::add);
            cells.endRow(row.getRowNum());
            // One far cell makes a whole row of empty ones, which the unpacked size does not show.
            Require.heapFor(name, (double) HEAP_PER_CELL * (cellsBefore + cells.cells()));
          });
    }
    return cells;
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() instanceof BigDecimal number) {
      return numberText(cell, number);
    }
    if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
      // Never calculated: shown as it stands, so that it is not taken for an empty cell.
      return "=" + cell.getFormula();
    }
    return Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), ""));
  }

  private static String numberText(Cell cell, BigDecimal number) {
    double value = number.doubleValue();
    String format =
        LITERALS
            .matcher(Objects.toString(cell.getDataFormatString(), "").toLowerCase(Locale.ROOT))
            .replaceAll("");
    if (format.contains("y") || format.contains("d")) {
      LocalDateTime date = cell.asDate().plusNanos(500_000_000).withNano(0);
      return value == Math.rint(value) ? date.toLocalDate().toString() : date.toString();
    }
    if (format.contains("h") || format.contains("ss")) {
      long seconds = Math.round(value * SECONDS_PER_DAY);
      return String.format(
          Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
    if (format.contains("%")) {
      return BigDecimal.valueOf(value).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }
    String text = CsvText.number(value);
    boolean padded = PADDED.matcher(format).matches() && value >= 0 && value == Math.rint(value);
    return padded ? "0".repeat(Math.max(0, format.length() - text.length())) + text : text;
  }
}
