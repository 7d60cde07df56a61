package io.forager.cli.internal.frame;

import io.forager.cli.internal.report.Report;
import io.forager.core.SolveOptions;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Reading;
import io.forager.core.table.Table;
import io.forager.roads.RoadMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/**
 * A command that reads users' files and gives tables. It owns the flags for reading and for output,
 * and its {@code @Command} footer ends in a working example.
 */
public abstract class DataCommand implements Action {
  private static final int MOST_WARNINGS_SHOWN = 20;

  @Mixin private ReadFlags readFlags = new ReadFlags();
  @Mixin OutputFlags outputFlags = new OutputFlags();

  private final List<String> warnings = new ArrayList<>();
  private final Reading.Builder reading = Reading.builder();
  private @Nullable Terminal terminal;

  /** The built-in example as files to edit, by file name; none if it has no example. */
  public abstract Map<String, String> exampleFiles();

  /** The arguments that read those files back from a folder. */
  public abstract List<String> exampleArguments(Path folder);

  /** The tables and columns that it reads, as its module declares them. */
  public abstract Table columns();

  /** The files and folders that were given to read. No output is ever written over them. */
  protected abstract List<Path> inputs();

  /**
   * The name of every table that this command can give, so that a clash with an input shows before
   * the work.
   */
  protected abstract List<String> tableNames();

  /** Does the work and {@link #deliver}s it. */
  protected abstract int execute();

  /** The name on the command line. */
  public final String name() {
    return getClass().getAnnotation(Command.class).name();
  }

  @Override
  public final int run(Terminal terminal) {
    attach(terminal);
    outputFlags.requireSafe(
        protectedPaths(), Stream.concat(tableNames().stream(), Stream.of("reading")).toList());
    outputFlags.warning().ifPresent(this::warn);
    return execute();
  }

  /** The options that the reading flags ask for. What is read with them goes on the receipt. */
  protected final ReadOptions readOptions() {
    return readFlags.options().warningListener(this::warn).readingListener(reading::addAll).build();
  }

  /**
   * Runs a search of the command's own within these flags, with its progress shown and Ctrl-C
   * heard.
   */
  protected final <T> T search(SearchFlags flags, Function<SolveOptions, T> search) {
    try (ProgressLine progress = ProgressLine.start(terminal())) {
      return search.apply(
          flags.options().cancelWhen(terminal().ctrlC().watch()).listener(progress::show).build());
    }
  }

  /** Says on standard error that a file of the command's own was written. */
  protected final void wrote(Path file) {
    terminal().err().println("wrote " + file);
  }

  final void noteExample() {
    reading.add(Reading.Kind.READ, "", "", "the built-in example");
  }

  /** Prints a warning to standard error, once, and keeps it for the report. */
  protected final void warn(String message) {
    String warning = StandardInput.tidy(message);
    if (warnings.size() < MOST_WARNINGS_SHOWN && !warnings.contains(warning)) {
      warnings.add(warning);
      terminal().err().println("warning: " + warning);
    } else if (warnings.size() == MOST_WARNINGS_SHOWN && !warnings.contains(warning)) {
      warnings.add("further warnings are left out");
      terminal().err().println("warning: further warnings are left out");
    }
  }

  /** Refuses a file of the command's own that cannot be written, or would replace an input. */
  protected final void requireSafe(String flag, Path target) {
    Targets.requireSafe(flag, target, protectedPaths());
    outputFlags.requireOwnPlace(flag, target);
  }

  /** Prints the summary or the JSON, and writes the files that the flags ask for. */
  protected final void deliver(Delivery delivery) {
    Reading receipt = reading.build();
    Delivery all = delivery.with(receipt.table());
    outputFlags.deliver(all, receipt, this);
  }

  /** A table as a folder or a workbook holds it. */
  protected Table asFile(Table table) {
    return table;
  }

  /** Opens the map that these flags name, if any, and says so if it must first be imported. */
  protected final Optional<RoadMap> open(RoadFlags flags, int threads) {
    return flags.open(
        threads,
        file ->
            terminal().err().println("importing " + file + "; later runs take it from the cache"));
  }

  final List<String> warnings() {
    return List.copyOf(warnings);
  }

  final Report.Section section(Delivery delivery, String command) {
    String title =
        getClass().getAnnotation(Command.class).description()[0].replaceFirst("\\.$", "");
    return new Report.Section(
        title,
        delivery.story(),
        reading.build(),
        warnings(),
        delivery.charts().get(),
        delivery.tables().stream().map(Tables::forPeople).toList(),
        delivery.convergence(),
        command);
  }

  List<Path> protectedPaths() {
    return Stream.concat(inputs().stream(), readFlags.files().stream()).toList();
  }

  final void attach(Terminal terminal) {
    this.terminal = terminal;
  }

  final Terminal terminal() {
    return Objects.requireNonNull(terminal);
  }
}
