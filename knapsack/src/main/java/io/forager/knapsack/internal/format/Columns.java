package io.forager.knapsack.internal.format;

import io.forager.core.internal.sheet.Column;
import io.forager.core.internal.sheet.Names;
import io.forager.core.internal.sheet.RawTable;
import io.forager.core.internal.sheet.Sheet;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** The columns that criteria and budgets name in the table of projects, each asked for once. */
final class Columns {
  private final Map<String, Column> byKey = new LinkedHashMap<>();

  /** Starts from the table's fixed columns. */
  Columns(Column... fixed) {
    Arrays.stream(fixed).forEach(column -> byKey.put(Names.key(column.name()), column));
    Arrays.stream(fixed)
        .forEach(
            column ->
                column.names().stream()
                    .filter(name -> name.contains("cost"))
                    .forEach(name -> byKey.putIfAbsent(Names.key(name), column)));
  }

  Column required(String name) {
    return byKey.computeIfAbsent(Names.key(name), key -> Column.required(name));
  }

  /** The column in which a budget such as 2027 may have costs of its own. */
  Column costsOf(String budget) {
    return byKey.computeIfAbsent(
        Names.key(budget), key -> Column.optional(budget, "cost " + budget, budget + " cost"));
  }

  Sheet find(RawTable table) {
    return table.sheet(byKey.values().stream().distinct().toArray(Column[]::new)).requireRows();
  }
}
