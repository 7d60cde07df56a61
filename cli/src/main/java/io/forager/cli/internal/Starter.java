package io.forager.cli.internal;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.grid.Grid;
import io.forager.core.internal.grid.TextGrids;
import io.forager.core.internal.text.TextFile;
import io.forager.core.table.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A made-up problem that a user can edit into their own. Its resource opens with a line of flags,
 * and then has each file under a line such as {@code == demand.csv}.
 */
record Starter(List<String> flags, Map<String, String> files) {
  static final List<String> COMMANDS =
      List.of("select", "knapsack", "assign", "design", "lotsize", "route", "pmedian");

  static Starter of(String command) {
    if (!COMMANDS.contains(command)) {
      throw new InputException(command + " has no starter; " + Words.suggest(command, COMMANDS));
    }
    String[] parts =
        TextFile.resource(Starter.class, "starters/" + command + ".txt")
            .text()
            .split("(?m)^== ", -1);
    Map<String, String> files = new LinkedHashMap<>();
    for (String part : List.of(parts).subList(1, parts.length)) {
      int end = part.indexOf('\n');
      files.put(part.substring(0, end), part.substring(end + 1).strip() + "\n");
    }
    return new Starter(List.of(parts[0].strip().split(" ", -1)), files);
  }

  /** The files as tables, with their numbers as numbers. */
  List<Table> sheets() {
    return files.entrySet().stream().map(file -> sheet(file.getKey(), file.getValue())).toList();
  }

  private static Table sheet(String file, String text) {
    Grid cells = TextGrids.read(TextFile.of(file, text));
    Table.Builder table =
        Table.builder(file.replace(".csv", ""), cells.cells(0).toArray(String[]::new));
    for (int row = 1; row < cells.rows(); row++) {
      table.row(
          cells.cells(row).stream()
              .<Object>map(cell -> cell.matches("-?\\d+(?:\\.\\d+)?") ? Double.valueOf(cell) : cell)
              .toArray());
    }
    return table.build();
  }
}
