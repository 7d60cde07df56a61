package io.forager.cli.internal.frame;

import io.forager.core.internal.schema.Positions;
import io.forager.core.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** What commands do to the tables that their modules give. */
public final class Tables {
  private Tables() {}

  /** A table with only some of its columns. */
  public static Table keeping(Table table, Predicate<String> isKept) {
    List<String> columns = table.columns().stream().filter(isKept).toList();
    if (columns.equals(table.columns())) {
      return table;
    }
    int[] places = columns.stream().mapToInt(table.columns()::indexOf).toArray();
    Table.Builder kept = Table.builder(table.name(), columns.toArray(String[]::new));
    table.rows().forEach(row -> kept.row(Arrays.stream(places).mapToObj(row::get).toArray()));
    return kept.build();
  }

  /**
   * A table without the positions that a map shows better, and the counts of hours that it also has
   * as clock times. A fuzzy system's outputs may have any names.
   */
  static Table forPeople(Table table) {
    List<String> columns = table.columns();
    return table.name().equals("outputs")
        ? table
        : keeping(
            table,
            column ->
                !Positions.COLUMNS.contains(column)
                    && !columns.contains(column.equals("time") ? "clock" : column + "_at"));
  }

  /** The table of this name, which must be there. */
  public static Table named(List<Table> tables, String name) {
    return tables.stream().filter(table -> table.name().equals(name)).findFirst().orElseThrow();
  }
}
