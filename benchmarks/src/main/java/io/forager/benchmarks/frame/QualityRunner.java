package io.forager.benchmarks.frame;

import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.Status;
import io.forager.core.study.Study;
import io.forager.core.study.StudyResult;
import io.forager.core.study.Summary;
import io.forager.core.table.Table;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs solvers over instances and prints gap, bound and time for each, then each solver's totals.
 * Reference values are used only afterwards: no solver sees one.
 *
 * @param <P> the problem
 */
public final class QualityRunner<P> {
  private static final Duration WARM_UP = Duration.ofMillis(500);

  private final String name;
  private final Protocol protocol;
  private final Study.Builder<P> study = Study.builder();
  private final List<Solver<P, ?>> solvers = new ArrayList<>();
  private final List<P> problems = new ArrayList<>();
  private final Map<String, Double> references = new HashMap<>();

  /** Starts a run whose tables carry this name. */
  public QualityRunner(String name, Protocol protocol) {
    this.name = name;
    this.protocol = protocol;
  }

  /**
   * Adds an instance unless the protocol leaves it out. With a NaN reference, gaps are to the best
   * found.
   */
  public QualityRunner<P> instance(String instance, Supplier<P> reader, double reference) {
    if (protocol.wantsInstance(instance)) {
      P problem = reader.get();
      problems.add(problem);
      references.put(instance, reference);
      if (Double.isNaN(reference)) {
        study.instance(instance, problem);
      } else {
        study.instance(instance, problem, reference);
      }
    }
    return this;
  }

  /** Adds a solver unless the protocol leaves it out. */
  public QualityRunner<P> solver(String solverName, Solver<P, ?> solver) {
    if (protocol.wantsSolver(solverName)) {
      solvers.add(solver);
      study.solver(solverName, solver);
    }
    return this;
  }

  /** How near the reference a run must come to count as a hit. */
  public QualityRunner<P> tolerance(double fraction) {
    study.tolerance(fraction);
    return this;
  }

  /** Warms the JVM up, runs and prints. Empty if the protocol left nothing to run. */
  public Optional<StudyResult> run(int ownRuns, SolveOptions options) {
    if (problems.isEmpty() || solvers.isEmpty()) {
      return Optional.empty();
    }
    solvers.forEach(
        solver -> solver.solve(problems.get(0), options.toBuilder().timeLimit(WARM_UP).build()));
    StudyResult result =
        study
            .runs(protocol.runs(ownRuns))
            .options(options)
            .parallelRuns(protocol.jobs())
            .listener(trial -> trial.failure().ifPresent(failure -> System.err.println(trial)))
            .build()
            .run();
    protocol.print(byInstance(result));
    protocol.print(bySolver(result));
    return Optional.of(result);
  }

  private Table byInstance(StudyResult result) {
    Table.Builder table =
        Table.builder(
            name,
            "instance",
            "solver",
            "reference",
            "best",
            "mean",
            "gap %",
            "gap to bound %",
            "plans",
            "hits",
            "proven",
            "seconds",
            "seconds to hit");
    for (Summary summary : result.summaries()) {
      double reference = references.getOrDefault(summary.instance(), Double.NaN);
      table.row(
          summary.instance(),
          summary.solver(),
          Double.isNaN(reference) ? null : reference,
          cell(summary.best()),
          cell(summary.mean()),
          percent(summary.meanGap()),
          percent(boundGap(summary)),
          summary.solved(),
          summary.hits(),
          proven(summary),
          seconds(summary.meanSeconds()),
          seconds(summary.meanSecondsToTarget()));
    }
    return table.build();
  }

  private Table bySolver(StudyResult result) {
    Table.Builder table =
        Table.builder(
            name + "-totals",
            "solver",
            "runs",
            "plans",
            "hits",
            "instances hit",
            "proven",
            "mean gap %",
            "worst gap %",
            "mean gap to bound %",
            "worst gap to bound %",
            "mean seconds",
            "longest seconds");
    result.summaries().stream()
        .collect(Collectors.groupingBy(Summary::solver, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (solver, all) ->
                table.row(
                    solver,
                    total(all, summary -> summary.trials().size()),
                    total(all, Summary::solved),
                    total(all, Summary::hits),
                    total(all, summary -> Math.min(1, summary.hits())),
                    total(all, QualityRunner::proven),
                    percent(each(all, Summary::meanGap).average()),
                    percent(each(all, Summary::meanGap).max()),
                    percent(each(all, QualityRunner::boundGap).average()),
                    percent(each(all, QualityRunner::boundGap).max()),
                    seconds(each(all, Summary::meanSeconds).average()),
                    seconds(each(all, Summary::meanSeconds).max())));
    return table.build();
  }

  private static int total(List<Summary> summaries, Function<Summary, Integer> count) {
    return summaries.stream().mapToInt(count::apply).sum();
  }

  private static DoubleStream each(
      List<Summary> summaries, Function<Summary, OptionalDouble> figure) {
    return summaries.stream().flatMapToDouble(summary -> figure.apply(summary).stream());
  }

  private static int proven(Summary summary) {
    return (int)
        summary.trials().stream().filter(trial -> trial.status() == Status.OPTIMAL).count();
  }

  private static OptionalDouble boundGap(Summary summary) {
    return summary.trials().stream()
        .mapToDouble(
            trial ->
                Math.abs(
                    1 - trial.bound().orElse(Double.NaN) / trial.objective().orElse(Double.NaN)))
        .filter(Double::isFinite)
        .average();
  }

  private static @Nullable Double cell(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }

  private static @Nullable BigDecimal percent(OptionalDouble fraction) {
    return Protocol.rounded(100 * fraction.orElse(Double.NaN), 4);
  }

  private static @Nullable BigDecimal seconds(OptionalDouble value) {
    return Protocol.rounded(value.orElse(Double.NaN), 3);
  }
}
