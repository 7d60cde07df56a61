package io.forager.cli.internal.frame;

import io.forager.cli.internal.report.Boxes;
import io.forager.cli.internal.report.Chart;
import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.study.Study;
import io.forager.core.study.StudyResult;
import io.forager.core.study.Trial;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * {@code --runs} and {@code --solver a,b}: a study on one instance that also keeps its best plan.
 */
final class Contest<P, S> {
  private static final Comparator<Entry<?>> BEST_FIRST =
      Comparator.comparing((Entry<?> entry) -> !entry.result().hasSolution())
          .thenComparingDouble(entry -> entry.result().urgentShortfall())
          .thenComparingDouble(entry -> entry.result().shortfall())
          .thenComparingDouble(
              entry ->
                  entry.result().hasSolution()
                      ? entry.result().sense().cost(entry.result().objective())
                      : 0)
          .thenComparing(entry -> entry.result().status())
          .thenComparingInt(Entry::order)
          .thenComparingLong(entry -> entry.result().seed());

  private final @Nullable Path journal;
  private final String revision;
  private final Consumer<String> warnings;
  private @Nullable Entry<S> winner;
  private @Nullable RuntimeException failure;

  /** One run's result, and the place of its solver on the command line. */
  record Entry<S>(String solver, int order, Solved<S> solved) {
    Result<S> result() {
      return solved.result();
    }
  }

  Contest(@Nullable Path journal, String revision, Consumer<String> warnings) {
    this.journal = journal;
    this.revision = revision;
    this.warnings = warnings;
  }

  StudyResult run(
      P problem,
      Map<String, BiFunction<P, SolveOptions, Solved<S>>> solvers,
      int runs,
      SolveOptions options,
      ProgressLine progress) {
    int trials = runs * solvers.size();
    int parallel = Math.min(options.threads(), Math.max(1, trials));
    Set<Trial> fresh = ConcurrentHashMap.newKeySet();
    SolveOptions each = options.toBuilder().threads(options.threads() / parallel).build();
    Study.Builder<P> study =
        Study.<P>builder()
            .instance("input", problem)
            .runs(runs)
            .parallelRuns(parallel)
            .options(each)
            .revision(revision)
            .listener(
                trial -> {
                  fresh.add(trial);
                  progress.show(
                      fresh.size()
                          + " of "
                          + trials
                          + " runs done"
                          + (journal == null ? "" : ", besides the journal's"));
                });
    if (journal != null) {
      study.journal(journal);
    }
    List<String> names = List.copyOf(solvers.keySet());
    solvers.forEach(
        (name, solver) -> study.solver(name, new Watched(name, names.indexOf(name), solver)));
    progress.show("0 of " + trials + " runs done");
    StudyResult result = study.build().run();
    Optional<Trial> noted = result.best("input").filter(best -> !fresh.contains(best));
    if (noted.isPresent()) {
      progress.show("repeating the journal's best run");
      String name = noted.get().solver();
      repeat(
          noted.get(),
          new Watched(name, names.indexOf(name), Objects.requireNonNull(solvers.get(name))),
          problem,
          each);
    }
    return result;
  }

  /** A journal holds figures and no plans, so its best run is made once more. */
  private void repeat(Trial noted, Watched solver, P problem, SolveOptions options) {
    Result<S> again = solver.solve(problem, options.toBuilder().seed(noted.seed()).build());
    if (!noted
        .objective()
        .equals(
            again.hasSolution() ? OptionalDouble.of(again.objective()) : OptionalDouble.empty())) {
      warnings.accept(
          "the journal's best run ("
              + noted
              + ") ended otherwise this time, as a timed or stopped run may; the plan is the best"
              + " made now");
    }
  }

  /** The best run. If every run failed, the failure is the command's own. */
  synchronized Entry<S> winner() {
    if (winner == null) {
      throw failure != null
          ? failure
          : new InputException("stopped before any run began; run again");
    }
    return winner;
  }

  static Chart boxPlots(StudyResult study) {
    Map<String, double[]> samples = new LinkedHashMap<>();
    study
        .summaries()
        .forEach(
            summary ->
                samples.put(
                    summary.solver(),
                    summary.trials().stream()
                        .flatMapToDouble(trial -> trial.objective().stream())
                        .toArray()));
    return new Boxes("Objective over the seeds", "objective", samples);
  }

  private synchronized void enter(Entry<S> entry) {
    winner = winner == null || BEST_FIRST.compare(entry, winner) < 0 ? entry : winner;
  }

  private synchronized void fail(RuntimeException cause) {
    failure = cause;
  }

  private final class Watched implements Solver<P, S> {
    private final String name;
    private final int order;
    private final BiFunction<P, SolveOptions, Solved<S>> solver;

    Watched(String name, int order, BiFunction<P, SolveOptions, Solved<S>> solver) {
      this.name = name;
      this.order = order;
      this.solver = solver;
    }

    @Override
    public Result<S> solve(P problem, SolveOptions options) {
      try {
        Solved<S> solved = solver.apply(problem, options);
        enter(new Entry<>(name, order, solved));
        return solved.result();
      } catch (RuntimeException e) {
        fail(e);
        throw e;
      }
    }

    @Override
    public Result<S> solve(P problem, S start, SolveOptions options) {
      throw new UnsupportedOperationException(
          "a study gives no start; the command's own is already bound");
    }
  }
}
