package io.forager.cli.internal.frame;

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

  /** A table without the counts of hours that it also gives as dates and clock times. */
  static Table byTheClock(Table table) {
    List<String> columns = table.columns();
    return keeping(table, column -> !columns.contains(column.equals("time") ? "clock" : column + "_at"));
  }

  /** The table of this name, which must be there. */
  public static Table named(List<Table> tables, String name) {
    return tables.stream().filter(table -> table.name().equals(name)).findFirst().orElseThrow();
  }
}
