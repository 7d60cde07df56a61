package io.forager.cli.internal.frame;

import io.forager.core.table.Table;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A row of a result table, whose cells are taken by their columns' names. */
public record NamedRow(List<String> columns, List<@Nullable Object> cells) {
  public static List<NamedRow> of(Table table) {
    return table.rows().stream().map(row -> new NamedRow(table.columns(), row)).toList();
  }

  /** NaN for an empty cell. */
  public double number(String column) {
    return cells.get(columns.indexOf(column)) instanceof Number number
        ? number.doubleValue()
        : Double.NaN;
  }

  /** Empty for an empty cell, or a column that the table lacks. */
  public String text(String column) {
    return columns.contains(column) ? Objects.toString(cells.get(columns.indexOf(column)), "") : "";
  }
}
