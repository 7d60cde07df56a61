package io.forager.benchmarks.frame;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.forager.core.SolveOptions;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.output.CsvText;
import io.forager.core.internal.output.WholeFile;
import io.forager.core.table.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a suite is run. Each suite's defaults are its target's protocol; the flags shorten it. */
public final class Protocol {
  @Option(names = "--data", paramLabel = "DIR", description = "The public benchmark files.")
  private Path data = Path.of(System.getProperty("forager.data", "../shared/data"));

  @Option(names = "--runs", paramLabel = "N", description = "Seeds for each instance.")
  private @Nullable Integer runs;

  @Option(names = "--seconds", paramLabel = "S", description = "Time limit of each run.")
  private @Nullable Double seconds;

  @Option(names = "--threads", paramLabel = "N", description = "Threads of each run (default: 1).")
  private int threads = 1;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Runs at once (default: 1); give each a core of its own.")
  private int jobs = 1;

  @Option(
      names = "--only",
      paramLabel = "REGEX",
      description = "Only instances whose name holds a match.")
  private Pattern only = Pattern.compile("");

  @Option(
      names = "--solvers",
      paramLabel = "REGEX",
      description = "Only solvers whose name holds a match.")
  private Pattern solvers = Pattern.compile("");

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A suite's own option, such as the path of a peer.")
  private Map<String, String> settings = new HashMap<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write each table there, as CSV and Markdown.")
  private @Nullable Path out;

  /** A file of the public data. */
  public Path data(String relative) {
    return data.resolve(relative);
  }

  /** The rows of a reference table, each by column name. */
  public List<Map<String, String>> referenceRows(String relative) {
    try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(data(relative))) {
      return rows.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A cell of a reference row. */
  public static String cell(Map<String, String> row, String column) {
    return Objects.requireNonNull(row.get(column), column);
  }

  /** The seeds to run: the suite's own number, unless overridden. */
  public int runs(int own) {
    return runs == null ? own : runs;
  }

  /** Options with the suite's own time limit, unless overridden. */
  public SolveOptions timed(double ownSeconds) {
    return untimed().toBuilder().timeLimit(limit(seconds == null ? ownSeconds : seconds)).build();
  }

  /** Options without a time limit, unless one was asked for. */
  public SolveOptions untimed() {
    SolveOptions.Builder options = SolveOptions.builder().threads(threads);
    return (seconds == null ? options : options.timeLimit(limit(seconds))).build();
  }

  /** How many runs go on at once. */
  public int jobs() {
    return jobs;
  }

  /** Whether an instance is to be run. */
  public boolean wantsInstance(String name) {
    return only.matcher(name).find();
  }

  /** Whether a solver is to be run. */
  public boolean wantsSolver(String name) {
    return solvers.matcher(name).find();
  }

  /** A suite's own option. */
  public Optional<String> setting(String name) {
    return Optional.ofNullable(settings.get(name));
  }

  /** Prints a table as Markdown, and writes it if asked. */
  public void print(Table table) {
    String markdown =
        line(table.columns())
            + "|"
            + "---|".repeat(table.columns().size())
            + "\n"
            + table.rows().stream().map(Protocol::line).collect(Collectors.joining());
    System.out.println("### " + table.name() + "\n\n" + markdown);
    if (out != null) {
      WholeFile.writeAll(
          Map.of(
              out.resolve(table.name() + ".csv"),
              table.toCsv(),
              out.resolve(table.name() + ".md"),
              markdown));
    }
  }

  /** A figure rounded for a table; null where there is none. */
  public static @Nullable BigDecimal rounded(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP)
        : null;
  }

  private static String line(List<? extends @Nullable Object> cells) {
    return cells.stream()
        .map(
            cell ->
                cell instanceof Double real
                    ? Words.number(real)
                    : cell instanceof Number number
                        ? CsvText.number(number)
                        : Objects.toString(cell, ""))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static Duration limit(double seconds) {
    return Duration.ofNanos((long) (seconds * 1e9));
  }
}
