package io.forager.lotsizing.internal.example;

import io.forager.core.internal.text.TextFile;
import io.forager.core.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns Table 3 of Li, Wu and Pang into the planner's tables of their decomposed model. */
public final class PaperTables {
  private static final int HOURS_PER_DAY = 24;

  private PaperTables() {}

  /**
   * The tables by file name, with or without the paper's inferred inventory term on each shipment.
   */
  public static Map<String, String> files(boolean inventoryTerm) {
    Table.Builder products =
        Table.builder(
            "products", "product", "plant", "period", "unit_cost", "unit_time", "max_lot");
    Table.Builder lanes =
        Table.builder(
            "lanes", "product", "from", "to", "mode", "period", "unit_cost", "fixed_cost");
    List<int[]> times = rows("transport_time");
    List<int[]> rates = rows("transport_rate");
    List<int[]> windows = rows("windows");
    for (int[] making : rows("production")) {
      List<int[]> ways = times.stream().filter(way -> way[0] == making[1]).toList();
      int slowest = ways.stream().mapToInt(way -> way[3]).max().orElseThrow();
      for (int[] window : windows.stream().filter(row -> row[1] == making[0]).toList()) {
        products.row(
            making[0],
            "F" + making[1],
            window[0],
            making[3],
            making[2],
            Math.max(0, HOURS_PER_DAY * (window[3] - slowest)) / making[2]);
        for (int[] way : ways) {
          int rate =
              rates.stream()
                  .filter(row -> row[0] == making[0] && row[1] == way[2])
                  .findFirst()
                  .orElseThrow()[2];
          // The printed totals come out only in integer arithmetic, multiplying first.
          lanes.row(
              making[0],
              "F" + making[1],
              "R" + way[1],
              way[2],
              window[0],
              rate * way[3],
              inventoryTerm ? making[4] * (window[2] - way[3]) / making[2] : 0);
        }
      }
    }
    Table.Builder demand = Table.builder("demand", "product", "site", "period", "quantity");
    rows("demand").forEach(row -> demand.row(row[1], "R" + row[2], row[0], row[3]));
    Table settings =
        Table.builder("settings", "setting", "value")
            .row("balance", 0.25)
            .row("whole_units", "yes")
            .build();
    return Stream.of(products.build(), demand.build(), lanes.build(), settings)
        .collect(Collectors.toUnmodifiableMap(table -> table.name() + ".csv", Table::toCsv));
  }

  /** The rows of one of the paper's tables, in the order of its file's header. */
  public static List<int[]> rows(String table) {
    return TextFile.resource(PaperTables.class, table + ".csv").lines().stream()
        .skip(1)
        .map(line -> Arrays.stream(line.split(",", -1)).mapToInt(Integer::parseInt).toArray())
        .toList();
  }
}
