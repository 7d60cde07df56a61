package io.forager.cli.internal.frame;

import io.forager.core.SolveOptions;
import io.forager.core.internal.check.Require;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The seed, the threads and the limits of a search. */
public final class SearchFlags {
  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 103,
      description = "Seed of all random choices (default: 1).")
  private long seed = 1;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 104,
      description = "Threads to use (default: all cores).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      order = 105,
      description =
          "Search this long: seconds, or such as 5m. Without a limit the solver stops by itself.")
  private @Nullable String timeLimit;

  @Option(
      names = "--evaluations",
      paramLabel = "N",
      order = 106,
      description = "Stop after this many evaluations; unlike a time limit, this repeats exactly.")
  private @Nullable Long evaluations;

  SolveOptions.Builder options() {
    SolveOptions.Builder options =
        SolveOptions.builder().seed(seed).threads(Require.atLeast("--threads", threads, 1));
    if (timeLimit != null) {
      options.timeLimit(TimeSpan.parse("--time-limit", timeLimit));
    }
    if (evaluations != null) {
      options.evaluationLimit(evaluations);
    }
    return options;
  }
}
