package io.forager.core.internal.sheet;

import io.forager.core.InputException;
import io.forager.core.internal.text.InputFile;
import io.forager.core.internal.text.TextFile;
import io.forager.core.table.ReadOptions;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A table whose header is not yet found: a CSV file, a worksheet, or a workbook to search. */
public final class RawTable {
  /** How many filled rows of titles and notes may stand above the header. */
  private static final int MOST_TITLE_ROWS = 30;

  private final List<Grid> grids;
  private final ReadOptions options;
  private final boolean keepsTotals;

  RawTable(List<Grid> grids, ReadOptions options) {
    this(grids, options, false);
  }

  private RawTable(List<Grid> grids, ReadOptions options, boolean keepsTotals) {
    this.grids = grids;
    this.options = options;
    this.keepsTotals = keepsTotals;
  }

  /** Reads a delimited text file or a workbook. */
  public static RawTable read(Path file, ReadOptions options) {
    if (!InputFile.isWorkbook(file)) {
      return of(TextFile.read(file, options), options);
    }
    return filled(file.toString(), List.copyOf(Workbooks.read(file).values()), options);
  }

  /** Reads delimited text. */
  public static RawTable of(TextFile file, ReadOptions options) {
    return filled(file.name(), List.of(CsvGrids.read(file)), options);
  }

  /** The same table for a reader to whom "total" is an ordinary name, such as a budget's. */
  public RawTable keepingTotals() {
    return new RawTable(grids, options, true);
  }

  /** What messages call this table. */
  public String name() {
    return grids.get(0).name();
  }

  /** Whether some row has all the required columns: for recognising a format by its content. */
  public boolean fits(Column... columns) {
    return grids.stream().anyMatch(grid -> likeliestHeader(grid, List.of(columns)).isComplete());
  }

  /** Finds the header that has these columns. With none, it is the first row of full width. */
  public Sheet sheet(Column... columns) {
    List<Header> headers =
        grids.stream().map(grid -> likeliestHeader(grid, List.of(columns))).toList();
    List<Header> complete = headers.stream().filter(Header::isComplete).toList();
    Header header =
        complete.isEmpty()
            ? Collections.max(headers, Comparator.comparing(found -> found.positions().size()))
            : complete.get(0);
    header.vet();
    if (complete.size() > 1) {
      options
          .warningListener()
          .ifPresent(
              listener ->
                  listener.accept(
                      header.grid().name()
                          + " is read, but "
                          + complete.get(1).grid().name()
                          + " fits too; put the sheet you mean first"));
    }
    List<Grid.Line> lines = header.grid().lines();
    List<Grid.Line> data = lines.subList(header.row() + 1, lines.size());
    return new Sheet(
        header, keepsTotals ? data : TotalsRows.drop(header.grid().name(), data, options), options);
  }

  private static RawTable filled(String name, List<Grid> grids, ReadOptions options) {
    if (grids.isEmpty() || grids.get(0).lines().isEmpty()) {
      throw new InputException(name + " is empty; give a header row and data");
    }
    return new RawTable(grids, options);
  }

  /** The complete header with the most columns, or failing that the nearest miss. */
  private Header likeliestHeader(Grid grid, List<Column> columns) {
    List<Grid.Line> top =
        grid.lines().subList(0, Math.min(grid.lines().size(), MOST_TITLE_ROWS + 1));
    int usualWidth = top.get(top.size() - 1).width();
    int firstFull =
        IntStream.range(0, top.size())
            .filter(row -> top.get(row).width() >= usualWidth)
            .findFirst()
            .orElse(0);
    Header likeliest = new Header(grid, firstFull, columns, options);
    for (int row = 0; row < top.size() && !columns.isEmpty(); row++) {
      Header header = new Header(grid, row, columns, options);
      boolean better =
          header.isComplete() == likeliest.isComplete()
              ? header.positions().size() > likeliest.positions().size()
              : header.isComplete();
      likeliest = better ? header : likeliest;
    }
    return likeliest;
  }
}
