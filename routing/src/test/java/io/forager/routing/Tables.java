package io.forager.routing;

import io.forager.core.table.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Problems and plans as folders of tables, written on one line, and results by their names. */
final class Tables {
  private Tables() {}

  /** Writes tables that are given as name=rows, with bars between rows. */
  static Path write(Path folder, String... tables) throws IOException {
    Files.createDirectories(folder);
    for (String table : tables) {
      String[] parts = table.split("=", 2);
      Files.writeString(folder.resolve(parts[0] + ".csv"), parts[1].replace('|', '\n'));
    }
    return folder;
  }

  static Table named(List<Table> tables, String name) {
    return tables.stream().filter(table -> table.name().equals(name)).findFirst().orElseThrow();
  }
}
