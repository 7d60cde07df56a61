package io.forager.core.internal.sheet;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.output.CsvText;
import io.forager.core.table.ReadOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table under its header. Reading its rows gathers their faults, and reports them together. */
public final class Sheet {
  private static final int MOST_FAULTS = 20;

  final Conventions conventions;
  private final Header header;
  private final List<Grid.Line> lines;
  private final ReadOptions options;
  private final Map<Column, Integer> positions;
  private final List<String> faults = new ArrayList<>();

  Sheet(Header header, List<Grid.Line> lines, ReadOptions options) {
    this.header = header;
    this.lines = lines;
    this.options = options;
    positions = new HashMap<>(header.positions());
    conventions = new Conventions(header.grid().origin(), lines, options);
  }

  /** What messages call this table. */
  public String name() {
    return header.grid().name();
  }

  /** The number of data rows. */
  public int size() {
    return lines.size();
  }

  /** Whether the table has this column. */
  public boolean has(Column column) {
    return positions.containsKey(column);
  }

  /** Whether a column of this name stands in the header and was not asked for. */
  public boolean hasSpare(String name) {
    return header.hasSpare(name);
  }

  /** Refuses a table that has a header and nothing under it. */
  public Sheet requireRows() {
    if (lines.isEmpty()) {
      throw new InputException(
          name() + " has a header but no rows; add the data, and check that the file is complete");
    }
    return this;
  }

  /** The titled columns that were not asked for, in order and named as written: for wide tables. */
  public List<Column> otherColumns() {
    Map<Column, Integer> others = new LinkedHashMap<>();
    for (int at = 0; at < header.line().width(); at++) {
      String title = CsvText.restore(header.line().cell(at));
      if (!title.isEmpty()
          && !header.positions().containsValue(at)
          && others.put(Column.required(title, ""), at) != null) {
        throw new InputException(
            name()
                + ", row "
                + header.line().number()
                + ": column "
                + Words.quote(title)
                + " is there twice; rename or delete one");
      }
    }
    positions.putAll(others);
    return List.copyOf(others.keySet());
  }

  /** The first column with anything in it, titled or not: the row labels of a matrix. */
  public Column firstColumn() {
    int first =
        IntStream.range(0, header.line().width())
            .filter(at -> lines.stream().anyMatch(line -> !line.cell(at).isEmpty()))
            .findFirst()
            .orElse(0);
    Column column = Column.required(CsvText.restore(header.line().cell(first)), "");
    positions.put(column, first);
    return column;
  }

  /**
   * Hands over each row, then throws one error for up to twenty faults. An {@link InputException}
   * from the reader, such as a builder's, becomes a fault of its row.
   */
  public void forEach(Consumer<Row> reader) {
    for (int index = 0; index < lines.size() && faults.size() <= MOST_FAULTS; index++) {
      Row row = new Row(this, lines.get(index), index);
      try {
        requireShape(lines.get(index));
        reader.accept(row);
      } catch (InputException e) {
        // After a fault the row yields stand-ins, and errors that those cause say nothing new.
        if (row.isSound()) {
          row.fault(String.valueOf(e.getMessage()));
        }
      }
    }
    if (!faults.isEmpty()) {
      String more =
          faults.size() > MOST_FAULTS
              ? "\n" + name() + ": there are more faults; correct these and run again"
              : "";
      throw new InputException(
          faults.stream().limit(MOST_FAULTS).collect(Collectors.joining("\n")) + more);
    }
  }

  /** Tells the listener, if there is one, of a doubt about this table. */
  public void warn(String doubt) {
    options.warningListener().ifPresent(listener -> listener.accept(name() + ": " + doubt));
  }

  int position(Column column) {
    return positions.getOrDefault(column, -1);
  }

  String title(Column column) {
    String title = header.line().cell(position(column));
    return title.isEmpty() ? column.name() : title;
  }

  void addFault(String fault) {
    faults.add(fault);
  }

  private void requireShape(Grid.Line line) {
    boolean ragged =
        line.width() > header.line().cells().length || line.cells().length < header.line().width();
    if (ragged && header.grid().origin() != Grid.Origin.WORKBOOK) {
      throw new InputException(
          "has "
              + Words.count(line.cells().length, "cell")
              + " under a header of "
              + header.line().width()
              + "; give one for each column, and quote values that hold the separator");
    }
  }
}
