package io.forager.cli.internal.routing;

import io.forager.core.table.Table;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A row of a result table, read by column name. */
record Cells(List<String> columns, List<@Nullable Object> values) {
  static List<Cells> of(Table table) {
    return table.rows().stream().map(row -> new Cells(table.columns(), row)).toList();
  }

  String text(String column) {
    return String.valueOf(values.get(columns.indexOf(column)));
  }

  double number(String column) {
    return ((Number) Objects.requireNonNull(values.get(columns.indexOf(column)))).doubleValue();
  }
}
