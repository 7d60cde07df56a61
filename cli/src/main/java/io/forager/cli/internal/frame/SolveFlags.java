package io.forager.cli.internal.frame;

import io.forager.core.InputException;
import io.forager.core.SolveOptions;
import io.forager.core.internal.check.Require;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that every solving command takes. */
final class SolveFlags {
  static final String STANDARD = "standard";

  @Option(
      names = "--example",
      order = 100,
      description = "Solve the built-in example in place of an input.")
  boolean example;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      split = ",",
      order = 101,
      description = "The solver (default: standard); several, with commas, are compared.")
  private List<String> solvers = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      order = 102,
      description = "A setting of the solver.")
  Map<String, String> settings = new LinkedHashMap<>();

  @Mixin private SearchFlags search = new SearchFlags();

  @Option(
      names = "--runs",
      paramLabel = "N",
      order = 107,
      description = "Run N seeds, show their statistics and keep the best plan.")
  int runs = 1;

  @Option(
      names = "--journal",
      paramLabel = "FILE",
      order = 108,
      description = "Note each finished run there, and make only the runs that it lacks.")
  @Nullable Path journal;

  @Option(
      names = "--start",
      paramLabel = "DIR",
      order = 109,
      description = "Continue from a plan saved with --out.")
  @Nullable Path start;

  @Option(
      names = "--check",
      paramLabel = "DIR",
      order = 110,
      description = "Price a saved or edited plan, and list the rules it breaks.")
  @Nullable Path check;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  /** What a journal must have been written for, beyond the solvers, seeds and limits. */
  String revision(List<Path> inputs) {
    return journal == null ? "" : Revision.of(command.commandLine().getParseResult(), inputs);
  }

  List<String> solverNames() {
    return solvers.isEmpty() ? List.of(STANDARD) : solvers;
  }

  boolean isStudy() {
    return Require.atLeast("--runs", runs, 1) > 1 || solvers.size() > 1 || journal != null;
  }

  SolveOptions.Builder options() {
    if (check != null && (start != null || isStudy())) {
      throw new InputException(
          "--check prices one plan and solves nothing; leave out --start, --runs, --journal and"
              + " further solvers");
    }
    return search.options();
  }
}
