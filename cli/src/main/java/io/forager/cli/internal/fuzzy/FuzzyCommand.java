package io.forager.cli.internal.fuzzy;

import io.forager.cli.internal.frame.DataCommand;
import io.forager.cli.internal.frame.Delivery;
import io.forager.cli.internal.frame.ExitStatus;
import io.forager.cli.internal.report.Story;
import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.table.Table;
import io.forager.fuzzy.Finding;
import io.forager.fuzzy.FuzzyExamples;
import io.forager.fuzzy.FuzzyFiles;
import io.forager.fuzzy.FuzzySystem;
import io.forager.fuzzy.Sampling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forager fuzzy}. */
@Command(
    name = "fuzzy",
    description = "Evaluate a fuzzy system for each row of a table.",
    footer = {
      "%nExample:",
      "  forager example fuzzy rating",
      "  forager fuzzy rating/traffic.fcl rating/inputs.csv --explain"
    })
public final class FuzzyCommand extends DataCommand {
  @Parameters(index = "0", paramLabel = "SYSTEM", description = "The system, as FCL, FIS or FLL.")
  private Path systemFile = Path.of("");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "INPUTS",
      description = "A table with a column per input; --lint needs none.")
  private @Nullable Path inputsFile;

  @Option(
      names = "--explain",
      description = "Give each row's memberships and the degrees of the rules that fire.")
  private boolean explains;

  @Option(
      names = "--lint",
      description = "Look for gaps between rules, unused terms and contradictions.")
  private boolean lints;

  @Option(
      names = "--sampling",
      paramLabel = "NAME[:POINTS]",
      description = "exact (default), or jfuzzylogic, matlab or fuzzylite to match their numbers.")
  private String sampling = "exact";

  @Option(
      names = "--block",
      paramLabel = "NAME",
      description = "Which function block of an FCL file to use (default: the first).")
  private @Nullable String block;

  @Override
  public Map<String, String> exampleFiles() {
    return FuzzyExamples.files();
  }

  @Override
  public List<String> exampleArguments(Path folder) {
    return List.of(
        folder.resolve("traffic.fcl").toString(), folder.resolve("inputs.csv").toString());
  }

  @Override
  public Table columns() {
    return FuzzyFiles.columns();
  }

  @Override
  protected List<Path> inputs() {
    return inputsFile == null ? List.of(systemFile) : List.of(systemFile, inputsFile);
  }

  @Override
  protected List<String> tableNames() {
    return List.of("outputs", "memberships", "rules", "findings");
  }

  @Override
  protected int execute() {
    Path table = inputsFile;
    if (table == null && (!lints || explains)) {
      throw new InputException(
          "fuzzy needs a table of inputs after the system; only --lint works without one");
    }
    FuzzySystem system = readSystem().withSampling(sampling());
    List<Table> tables = new ArrayList<>();
    Story story =
        table == null ? new Story("Checked " + system + ".") : evaluate(system, table, tables);
    if (lints) {
      List<Finding> findings = system.lint();
      Table.Builder listed = Table.builder("findings", "kind", "finding");
      findings.forEach(finding -> listed.row(finding.kind().name(), finding.message()));
      tables.add(listed.build());
      story.figure("Findings", findings.size());
    }
    deliver(Delivery.of(story, tables, () -> FuzzyCharts.of(system)));
    return ExitStatus.OK;
  }

  private Story evaluate(FuzzySystem system, Path table, List<Table> tables) {
    if (system.outputs().isEmpty()) {
      throw new InputException(systemFile + " has no output; declare one in VAR_OUTPUT");
    }
    if (system.rules().isEmpty()) {
      warn(systemFile + " has no rules");
    }
    List<double[]> rows = FuzzyFiles.readInputs(system, table, readOptions());
    RowTables results = new RowTables(system, explains, this::warn);
    rows.forEach(results::add);
    tables.addAll(results.tables());
    return new Story("Evaluated " + system + " on " + Words.count(rows.size(), "row") + ".")
        .figure("Sampling", system.sampling().toString())
        .figure("Rows with warnings", results.doubtfulRows());
  }

  private FuzzySystem readSystem() {
    String wanted = block;
    if (wanted == null) {
      return FuzzyFiles.read(systemFile, readOptions());
    }
    List<FuzzySystem> systems = FuzzyFiles.readAll(systemFile, readOptions());
    return systems.stream()
        .filter(system -> system.name().equals(wanted))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "--block is "
                        + Words.quote(wanted)
                        + "; "
                        + Words.suggest(wanted, systems.stream().map(FuzzySystem::name).toList())));
  }

  private Sampling sampling() {
    Matcher parts =
        Pattern.compile("(jfuzzylogic|matlab|fuzzylite)(?::([0-9]{1,9}))?|exact")
            .matcher(sampling.toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new InputException(
          "--sampling is "
              + Words.quote(sampling)
              + "; give exact, jfuzzylogic, matlab or fuzzylite, or with a number of points as in"
              + " matlab:201");
    }
    String points = parts.group(2);
    return switch (Objects.toString(parts.group(1), "exact")) {
      case "jfuzzylogic" ->
          points == null ? Sampling.jFuzzyLogic() : Sampling.jFuzzyLogic(Integer.parseInt(points));
      case "matlab" ->
          points == null ? Sampling.matlab() : Sampling.matlab(Integer.parseInt(points));
      case "fuzzylite" ->
          points == null ? Sampling.fuzzylite() : Sampling.fuzzylite(Integer.parseInt(points));
      default -> Sampling.exact();
    };
  }
}
