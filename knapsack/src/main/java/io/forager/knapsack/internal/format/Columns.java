package io.forager.knapsack.internal.format;

import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.text.Names;
import io.forager.core.internal.unit.Dimension;
import io.forager.core.internal.unit.Quantity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The columns that criteria and budgets name in the table of projects, each asked for once. */
final class Columns {
  private final TableSchema fixed;
  private final Map<String, Column> byKey = new LinkedHashMap<>();

  Columns(TableSchema fixed) {
    this.fixed = fixed;
    fixed.columns().forEach(column -> byKey.put(Names.key(column.name()), column));
    for (Column column : fixed.columns()) {
      column.names().stream()
          .filter(name -> name.contains("cost"))
          .forEach(name -> byKey.putIfAbsent(Names.key(name), column));
    }
  }

  /** What the amounts in a budget's column are in; each such column has a unit of its own. */
  static Dimension unitsOf(Column column) {
    return column
        .dimension()
        .orElseGet(() -> Quantity.ofAnyKind(column.name()).per(Quantity.PERIOD));
  }

  Column required(String name) {
    return byKey.computeIfAbsent(Names.key(name), key -> Column.number(name).required());
  }

  Column optional(String name) {
    return byKey.computeIfAbsent(Names.key(name), key -> Column.number(name));
  }

  /** The column in which a budget such as 2027 may have costs of its own. */
  Column costsOf(String budget) {
    // A budget called high counts cost_high.
    Column declared = byKey.get(Names.key("cost " + budget));
    if (declared != null && fixed.columns().contains(declared)) {
      return declared;
    }
    return byKey.computeIfAbsent(
        Names.key(budget),
        key ->
            Column.number(budget)
                .or(
                    "cost " + budget,
                    budget + " cost",
                    "spend " + budget,
                    budget + " spend",
                    "cost FY" + budget,
                    "FY" + budget + " cost"));
  }

  TableSchema schema() {
    List<Column> named =
        byKey.values().stream().filter(column -> !fixed.columns().contains(column)).toList();
    return fixed.and(named);
  }
}
