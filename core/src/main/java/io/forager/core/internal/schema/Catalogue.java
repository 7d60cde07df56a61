package io.forager.core.internal.schema;

import io.forager.core.table.Table;
import java.util.List;

/** Turns declarations into the table behind {@code forager columns} and the manual. */
public final class Catalogue {
  private Catalogue() {}

  /** A row for each table, with no column, and then a row for each column that it reads. */
  public static Table of(List<TableSchema> schemas) {
    Table.Builder rows =
        Table.builder("columns", "table", "column", "also", "holds", "absent", "empty", "help");
    for (TableSchema schema : schemas) {
      rows.row(
          schema.name(), null, synonyms(schema.names()), null, null, null, schema.description());
      schema.columns().stream()
          .filter(Column::isRead)
          .forEach(
              column ->
                  rows.row(
                      schema.name(),
                      column.name(),
                      synonyms(column.names()),
                      column.holds(),
                      column.whenAbsent(),
                      column.whenEmpty(),
                      column.help()));
    }
    return rows.build();
  }

  private static String synonyms(List<String> names) {
    return String.join(", ", names.subList(1, names.size()));
  }
}
