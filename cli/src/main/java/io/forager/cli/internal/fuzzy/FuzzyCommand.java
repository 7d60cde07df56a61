package io.forager.cli.internal.fuzzy;

import io.forager.cli.internal.frame.DataCommand;
import io.forager.cli.internal.frame.Delivery;
import io.forager.cli.internal.frame.ExitStatus;
import io.forager.cli.internal.frame.SearchFlags;
import io.forager.cli.internal.report.Story;
import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.table.Table;
import io.forager.fuzzy.Dialect;
import io.forager.fuzzy.Finding;
import io.forager.fuzzy.FuzzyData;
import io.forager.fuzzy.FuzzyExamples;
import io.forager.fuzzy.FuzzyFiles;
import io.forager.fuzzy.FuzzySystem;
import io.forager.fuzzy.FuzzyTuner;
import io.forager.fuzzy.Sampling;
import io.forager.fuzzy.Tuning;
import io.forager.fuzzy.Variable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forager fuzzy}. */
@Command(
    name = "fuzzy",
    description = "Evaluate a fuzzy system for each row of a table, or tune it to one.",
    footer = {
      "%nExample:",
      "  forager example fuzzy rating",
      "  forager fuzzy rating/traffic.fcl rating/inputs.csv --explain"
    })
public final class FuzzyCommand extends DataCommand {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "SYSTEM",
      description = "The system, as FCL, FIS or FLL.")
  private @Nullable Path systemFile;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "INPUTS",
      description = "A table with a column per input; --lint and --write need none.")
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
      description =
          "exact (default), or jfuzzylogic, matlab, octave or fuzzylite to match their numbers.")
  private String sampling = "exact";

  @Option(
      names = "--block",
      paramLabel = "NAME",
      description = "Which function block of an FCL file to use (default: the first).")
  private @Nullable String block;

  @Option(
      names = "--dialect",
      paramLabel = "NAME",
      description =
          "Whose reading holds: iec, jfuzzylogic, jfuzzylogic-print, fuzzylite, matlab or octave"
              + " (default: by the text).")
  private @Nullable String dialect;

  @Option(
      names = "--write",
      paramLabel = "FILE",
      description = "Write the system as FCL, FIS or FLL, by the file's ending.")
  private @Nullable Path copy;

  @Mixin private TuneFlags tuneFlags = new TuneFlags();
  @Mixin private SearchFlags searchFlags = new SearchFlags();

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
    return Stream.of(systemFile, inputsFile, tuneFlags.lesson, tuneFlags.validation)
        .filter(Objects::nonNull)
        .toList();
  }

  @Override
  protected List<String> tableNames() {
    return List.of("outputs", "memberships", "rules", "findings", "errors", "history", "fit");
  }

  @Override
  protected int execute() {
    tuneFlags.requireCoherent();
    if (tuneFlags.target != null) {
      return tune(tuneFlags.target);
    }
    Path table = inputsFile;
    if (table == null && (explains || (!lints && copy == null)) && systemFile != null) {
      throw new InputException(
          "fuzzy needs a table of inputs after the system; only --lint and --write work without"
              + " one");
    }
    if (copy != null) {
      requireSafe("--write", copy);
    }
    FuzzySystem system = readSystem();
    List<Table> tables = new ArrayList<>();
    Story story =
        table == null
            ? new Story((lints ? "Checked " : "Read ") + system + ".")
            : evaluate(system, table, tables);
    story.figure("Dialect", system.dialect().toString());
    if (copy != null) {
      FuzzyFiles.write(system, copy);
      wrote(copy);
    }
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

  private int tune(Path target) {
    if (explains || lints || copy != null) {
      throw new InputException(
          "--tune writes a new system; use --explain, --lint or --write on that file afterwards");
    }
    requireSafe("--tune", target);
    Tuning tuning = tuneFlags.lesson == null ? tuned(target) : learnt(tuneFlags.lesson);
    tuning.warnings().forEach(this::warn);
    FuzzyFiles.write(tuning.system(), target);
    deliver(TuningStory.of(tuneFlags.lesson == null ? "Tuned" : "Learnt", tuning));
    wrote(target);
    return ExitStatus.OK;
  }

  private Tuning tuned(Path target) {
    FuzzySystem system = readSystem();
    if (inputsFile == null) {
      throw new InputException("--tune needs a table of examples after the system");
    }
    // A format that cannot hold the system is refused before the work, and not after it.
    FuzzyFiles.toText(system, target);
    FuzzyData data = FuzzyFiles.readData(system, inputsFile, readOptions());
    FuzzyTuner.Builder tuner =
        tuneFlags.tuner(
            Stream.concat(system.inputs().stream(), system.outputs().stream())
                .map(Variable::name)
                .toList());
    if (tuneFlags.validation != null) {
      tuner.validation(FuzzyFiles.readData(system, tuneFlags.validation, readOptions()));
    }
    return search(searchFlags, options -> tuner.build().tune(system, data, options));
  }

  private Tuning learnt(Path lesson) {
    if (systemFile != null) {
      throw new InputException("--learn makes its own system; leave out " + systemFile);
    }
    int terms = tuneFlags.terms();
    String output = Objects.requireNonNull(tuneFlags.output);
    FuzzyData data = FuzzyFiles.readData(lesson, readOptions());
    FuzzyTuner.Builder tuner = tuneFlags.tuner(data.columns());
    if (tuneFlags.validation != null) {
      tuner.validation(FuzzyFiles.readData(tuneFlags.validation, data.columns(), readOptions()));
    }
    return search(searchFlags, options -> tuner.build().learn(data, output, terms, options));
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
    Path file = systemFile;
    if (file == null) {
      throw new InputException(
          "fuzzy needs a system, or a table after --learn; see forager fuzzy --help");
    }
    Sampling chosen = sampling();
    if (block != null) {
      return block(
              block,
              dialect == null
                  ? FuzzyFiles.readAll(file, readOptions())
                  : FuzzyFiles.readAll(file, readOptions(), dialect(dialect)))
          .withSampling(chosen);
    }
    return (dialect == null
            ? FuzzyFiles.read(file, readOptions())
            : FuzzyFiles.read(file, readOptions(), dialect(dialect)))
        .withSampling(chosen);
  }

  private static Dialect dialect(String name) {
    List<String> names = Arrays.stream(Dialect.values()).map(Dialect::toString).toList();
    int place = names.indexOf(name.toLowerCase(Locale.ROOT));
    if (place < 0) {
      throw new InputException(
          "--dialect is " + Words.quote(name) + "; " + Words.suggest(name, names));
    }
    return Dialect.values()[place];
  }

  private static FuzzySystem block(String wanted, List<FuzzySystem> systems) {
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
        Pattern.compile("(jfuzzylogic|matlab|octave|fuzzylite)(?::([0-9]{1,9}))?|exact")
            .matcher(sampling.toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new InputException(
          "--sampling is "
              + Words.quote(sampling)
              + "; give exact, jfuzzylogic, matlab, octave or fuzzylite, or with a number of points"
              + " as in matlab:201");
    }
    String points = parts.group(2);
    return switch (Objects.toString(parts.group(1), "exact")) {
      case "jfuzzylogic" ->
          points == null ? Sampling.jFuzzyLogic() : Sampling.jFuzzyLogic(Integer.parseInt(points));
      case "matlab" ->
          points == null ? Sampling.matlab() : Sampling.matlab(Integer.parseInt(points));
      case "octave" ->
          points == null ? Sampling.octave() : Sampling.octave(Integer.parseInt(points));
      case "fuzzylite" ->
          points == null ? Sampling.fuzzylite() : Sampling.fuzzylite(Integer.parseInt(points));
      default -> Sampling.exact();
    };
  }
}
