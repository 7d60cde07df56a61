package io.forager.knapsack;

import io.forager.core.internal.input.Book;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.text.TextFile;
import io.forager.knapsack.internal.format.ProjectTables;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The built-in selection. */
public final class SelectionExamples {
  private static final List<String> FILES =
      List.of(
          "projects.csv",
          "criteria.csv",
          "budgets.csv",
          "rules.csv",
          "settings.csv",
          "terms.csv",
          "traffic.fcl",
          "economy.fcl",
          "environment.fcl");

  private SelectionExamples() {}

  /** The ten road projects of Nosoohi and Shetab-Boushehri (2011), without their rounding. */
  public static SelectionProblem paper() {
    List<TextFile> tables =
        FILES.stream().filter(name -> name.endsWith(".csv")).map(SelectionExamples::file).toList();
    return new SelectionProblem.Builder(
            ProjectTables.read(
                Book.of("the example", tables, Receipt.none()), SelectionExamples::file, List.of()))
        .build();
  }

  /** That case as files to edit, by name; {@link SelectionFiles#read} reads their folder. */
  public static Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    FILES.forEach(name -> files.put(name, file(name).text()));
    return Collections.unmodifiableMap(files);
  }

  private static TextFile file(String name) {
    return TextFile.resource(SelectionExamples.class, name);
  }
}
