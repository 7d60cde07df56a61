package io.forager.cli.internal;

import io.forager.core.table.Table;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** One line of what a module declares: a column, or a table if it names none. */
record ColumnHelp(
    String table,
    String column,
    String also,
    String holds,
    String absent,
    String empty,
    String help) {
  static List<ColumnHelp> of(Table columns) {
    return IntStream.range(0, columns.rows().size()).mapToObj(row -> of(columns, row)).toList();
  }

  boolean isTable() {
    return column.isEmpty();
  }

  private static ColumnHelp of(Table columns, int row) {
    Function<String, String> cell = name -> Objects.toString(columns.column(name).get(row), "");
    return new ColumnHelp(
        cell.apply("table"),
        cell.apply("column"),
        cell.apply("also"),
        cell.apply("holds"),
        cell.apply("absent"),
        cell.apply("empty"),
        cell.apply("help"));
  }
}
