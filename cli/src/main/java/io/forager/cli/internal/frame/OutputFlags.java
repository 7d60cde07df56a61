package io.forager.cli.internal.frame;

import io.forager.cli.internal.report.Report;
import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.output.WholeFile;
import io.forager.core.table.Reading;
import io.forager.core.table.Table;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where results go: the terminal, a folder, a workbook and a report, but never over an input. */
final class OutputFlags {
  private static final String RESULT_FILE = "result.json";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 150,
      description = "Write a CSV per table, and result.json.")
  private @Nullable Path folder;

  @Option(
      names = "--workbook",
      paramLabel = "FILE.xlsx",
      order = 151,
      description = "Write a workbook with a summary and a sheet per table.")
  private @Nullable Path workbook;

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
    if (workbook != null) {
      if (!WorkbookFile.isNamed(workbook)) {
        throw new InputException("--workbook is " + workbook + "; end its name in .xlsx");
      }
      Targets.requireSafe("--workbook", workbook, inputs);
      requireOwnPlace("--workbook", workbook);
    }
    if (report != null) {
      Targets.requireSafe("--report", report, inputs);
      requireOwnPlace("--report", report);
    }
    if (folder != null) {
      Targets.requireSafe("--out", folder.resolve(RESULT_FILE), inputs);
      for (String table : tableNames) {
        Targets.requireSafe("--out", folder.resolve(table + ".csv"), inputs);
      }
    }
  }

  /** Refuses a file that another of these flags would write too. */
  void requireOwnPlace(String flag, Path target) {
    Targets.requireApart(flag, target, "--out", folder);
    Targets.requireApart(flag, target, "--workbook", workbook);
    Targets.requireApart(flag, target, "--report", report);
  }

  /** What to say of a folder that is named as a workbook is. */
  Optional<String> warning() {
    return Optional.ofNullable(folder)
        .filter(WorkbookFile::isNamed)
        .map(
            name ->
                "--out makes a folder called %s; for a workbook give --workbook %s"
                    .formatted(name, Terminal.quote(name)));
  }

  void deliver(Delivery delivery, Reading reading, DataCommand command) {
    Terminal terminal = command.terminal();
    String document =
        json || folder != null ? ResultJson.of(delivery.fields(), delivery.tables()) : "";
    terminal
        .out()
        .print(json ? document : TextSummary.of(reading, delivery.story(), delivery.shown()));
    terminal.out().flush();
    requireSafe(command.protectedPaths(), delivery.tables().stream().map(Table::name).toList());
    if (folder != null) {
      Map<Path, String> files = new LinkedHashMap<>();
      for (Table table : delivery.tables()) {
        files.put(folder.resolve(table.name() + ".csv"), command.asFile(table).toCsv());
      }
      files.put(folder.resolve(RESULT_FILE), document);
      WholeFile.writeAll(files);
      terminal.err().println("wrote " + Words.count(files.size(), "file") + " to " + folder);
    }
    if (report != null) {
      Report.Section content = command.section(delivery, terminal.commandLine());
      WholeFile.write(report, Report.html(content.title(), List.of(content)));
      command.wrote(report);
    }
    if (workbook != null) {
      Stream<Table> sheets =
          Stream.concat(
              Stream.of(summary(delivery, command)),
              delivery.tables().stream().map(command::asFile));
      WorkbookFile.write(workbook, sheets.toList(), command::warn);
      command.wrote(workbook);
    }
  }

  /** The decision and its figures in words, and then the fields of the JSON. */
  private static Table summary(Delivery delivery, DataCommand command) {
    Table.Builder table =
        Table.builder("summary", "item", "value").row("Decision", delivery.story().headline());
    delivery.story().figures().forEach(table::row);
    command.warnings().forEach(warning -> table.row("Warning", warning));
    new TreeMap<>(delivery.story().columnUnits())
        .forEach(
            (column, unit) -> {
              if (delivery.tables().stream()
                  .anyMatch(
                      other ->
                          other.columns().stream()
                              .anyMatch(
                                  own ->
                                      column.equals(own)
                                          || column.equals(other.name() + "." + own)))) {
                table.row("Unit of " + column, unit);
              }
            });
    table.row("To repeat this run", command.terminal().commandLine());
    delivery
        .fields()
        .forEach(
            (name, value) -> table.row(name, value instanceof Enum<?> word ? word.name() : value));
    return table.build();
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
