package io.forager.core.table;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.output.CsvText;
import io.forager.core.internal.output.WholeFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A named table of results. A cell is a {@link String} (ids always are), a {@link Number}, a {@link
 * Boolean}, or null where nothing is known. Immutable.
 */
public final class Table {
  private final String name;
  private final List<String> columns;
  private final List<List<@Nullable Object>> rows;

  private Table(Builder builder) {
    name = builder.name;
    columns = builder.columns;
    rows = List.copyOf(builder.rows);
  }

  /** Starts a table with these columns. */
  public static Builder builder(String name, String... columns) {
    return new Builder(name, List.of(columns));
  }

  /** The name, which is also the file's when tables are written to a folder. */
  public String name() {
    return name;
  }

  /** The column names. */
  public List<String> columns() {
    return columns;
  }

  /** The rows, each with a cell per column. */
  public List<List<@Nullable Object>> rows() {
    return rows;
  }

  /** The cells of one column. */
  public List<@Nullable Object> column(String column) {
    int index = columns.indexOf(column);
    if (index < 0) {
      throw new InputException(
          "table "
              + name
              + " has no column "
              + Words.quote(column)
              + "; "
              + Words.suggest(column, columns));
    }
    return rows.stream().<@Nullable Object>map(row -> row.get(index)).toList();
  }

  /**
   * The table as CSV, with numbers at full precision. Text that a spreadsheet would run as a
   * formula gets a leading apostrophe, which Forager's readers take off again.
   */
  public String toCsv() {
    return CsvText.of(columns, rows);
  }

  /** Writes {@link #toCsv} in UTF-8, whole or not at all. */
  public void writeCsv(Path file) {
    WholeFile.write(file, toCsv());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Table table
        && name.equals(table.name)
        && columns.equals(table.columns)
        && rows.equals(table.rows);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, columns, rows);
  }

  @Override
  public String toString() {
    return toCsv();
  }

  /** Collects rows. */
  public static final class Builder {
    private final String name;
    private final List<String> columns;
    private final List<List<@Nullable Object>> rows = new ArrayList<>();

    private Builder(String name, List<String> columns) {
      if (Set.copyOf(columns).size() < columns.size()) {
        throw new InputException(
            "table "
                + name
                + " has the columns "
                + Words.list(columns)
                + "; give each its own name");
      }
      this.name = name;
      this.columns = columns;
    }

    /** Adds a row with a cell for each column. */
    public Builder row(@Nullable Object... cells) {
      if (cells.length != columns.size()) {
        throw new InputException(
            "a row of table " + name + " has " + cells.length + " cells; give " + columns.size());
      }
      for (Object cell : cells) {
        if (!(cell == null
            || cell instanceof String
            || cell instanceof Number
            || cell instanceof Boolean)) {
          throw new InputException(
              "table "
                  + name
                  + " cannot hold a "
                  + cell.getClass().getName()
                  + "; give text, a number, a boolean or null");
        }
      }
      rows.add(Collections.unmodifiableList(Arrays.asList(cells.clone())));
      return this;
    }

    /** Builds the table. */
    public Table build() {
      return new Table(this);
    }
  }
}
