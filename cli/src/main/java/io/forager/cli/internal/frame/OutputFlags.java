package io.forager.cli.internal.frame;

import io.forager.cli.internal.report.Report;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.output.WholeFile;
import io.forager.core.table.Reading;
import io.forager.core.table.Table;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where results go: the terminal, a folder and a report, but never over an input. */
final class OutputFlags {
  private static final String RESULT_FILE = "result.json";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 150,
      description = "Write a CSV per table, and result.json.")
  private @Nullable Path folder;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      order = 151,
      description = "Write a report with pictures, as one offline file.")
  private @Nullable Path report;

  @Option(
      names = "--json",
      order = 152,
      description = "Print the result as JSON, and nothing else.")
  private boolean json;

  /** Refuses, before any work is done, places that hold an input or cannot be written. */
  void requireSafe(List<Path> inputs, List<String> tableNames) {
    if (report != null) {
      Targets.requireSafe("--report", report, inputs);
    }
    if (folder != null) {
      Targets.requireSafe("--out", folder.resolve(RESULT_FILE), inputs);
      for (String table : tableNames) {
        Targets.requireSafe("--out", folder.resolve(table + ".csv"), inputs);
      }
    }
  }

  void deliver(
      Delivery delivery,
      Reading reading,
      Supplier<Report.Section> section,
      List<Path> inputs,
      Terminal terminal) {
    String document =
        json || folder != null ? ResultJson.of(delivery.fields(), delivery.tables()) : "";
    terminal
        .out()
        .print(json ? document : TextSummary.of(reading, delivery.story(), delivery.shown()));
    terminal.out().flush();
    requireSafe(inputs, delivery.tables().stream().map(Table::name).toList());
    if (folder != null) {
      Map<Path, String> files = new LinkedHashMap<>();
      for (Table table : delivery.tables()) {
        files.put(folder.resolve(table.name() + ".csv"), table.toCsv());
      }
      files.put(folder.resolve(RESULT_FILE), document);
      WholeFile.writeAll(files);
      terminal.err().println("wrote " + Words.count(files.size(), "file") + " to " + folder);
    }
    if (report != null) {
      Report.Section content = section.get();
      WholeFile.write(report, Report.html(content.title(), List.of(content)));
      terminal.err().println("wrote " + report);
    }
  }

  /** Tables of an earlier run that this one leaves standing, and that would pass for its own. */
  List<String> staleFiles(List<String> tableNames, List<Table> written) {
    Path place = folder;
    return tableNames.stream()
        .filter(name -> written.stream().noneMatch(table -> table.name().equals(name)))
        .map(name -> name + ".csv")
        .filter(file -> place != null && Files.exists(place.resolve(file)))
        .toList();
  }
}
