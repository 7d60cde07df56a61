package io.forager.cli.internal.frame;

import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.Report;
import io.forager.cli.internal.report.Story;
import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.Verdict;
import io.forager.core.internal.check.Words;
import io.forager.core.study.StudyResult;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/**
 * The flow of every solving command: read, then solve, compare or check, then deliver. A subclass
 * declares its inputs and own flags, and says how its problem is read and its plan is shown.
 *
 * @param <P> the problem
 * @param <S> its solution
 */
public abstract class SolvingCommand<P, S> extends DataCommand {
  private static final List<String> OWN_TABLES =
      List.of("study", "comparisons", "runs", "violations");

  @Mixin private SolveFlags flags = new SolveFlags();

  /**
   * Reads the problem from the {@link #inputs}, of which there is at least one, and applies own
   * flags.
   */
  protected abstract P read(ReadOptions options);

  /** The built-in example, with own flags applied. */
  protected abstract P example();

  /** A factory for each solver by name, {@code standard} among them. */
  protected abstract Map<String, Function<Settings, Solver<P, S>>> solvers();

  /** Whether the problem's objective is minimised or maximised. */
  protected abstract Sense sense(P problem);

  /** Reads a plan that {@code --out} saved, perhaps edited since. */
  protected abstract S readPlan(P problem, Path folder, ReadOptions options);

  /** Reads the plan that {@code --start} names, and warns if it breaks a rule. */
  protected S readStart(P problem, Path folder, ReadOptions options) {
    S start = readPlan(problem, folder, options);
    Verdict verdict = check(problem, start);
    if (!verdict.isFeasible()) {
      warn(
          "the plan in "
              + folder
              + " breaks a rule, so it is at best a hint: "
              + verdict.violations().get(0));
    }
    return start;
  }

  /** The problem's checker. */
  protected abstract Verdict check(P problem, S plan);

  /** A feasible plan in a sentence and a few figures, the objective first. */
  protected abstract Story story(P problem, S plan);

  /** A feasible plan's tables. */
  protected abstract List<Table> tables(P problem, S plan);

  /** A feasible plan's pictures. */
  protected abstract List<Chart> charts(P problem, S plan);

  /** What the readable summary prints of the tables; by default the first. */
  protected List<Table> shown(List<Table> tables) {
    return tables.subList(0, 1);
  }

  /** This command's line in the demo, if it has one. */
  public Optional<DemoCase> demo() {
    return Optional.empty();
  }

  /**
   * Makes one run. Override it for a flag that takes more than one solve; runs may go on at once.
   */
  protected Result<S> solve(
      P problem, Solver<P, S> solver, @Nullable S start, SolveOptions options) {
    return start == null ? solver.solve(problem, options) : solver.solve(problem, start, options);
  }

  /** Makes one run. Override it where a run yields tables or charts that its plan does not hold. */
  protected Solved<S> run(P problem, Solver<P, S> solver, @Nullable S start, SolveOptions options) {
    return Solved.of(solve(problem, solver, start, options));
  }

  /** The threads that the flags allow. */
  protected final int threads() {
    return flags.options().build().threads();
  }

  /** The shared flags' options, for further solves such as an explanation's. */
  protected final SolveOptions solveOptions() {
    return flags.options().cancelWhen(terminal().ctrlC().watch()).build();
  }

  /** Solves the example, as the demo does, and returns the result with its part of the report. */
  public final Map.Entry<Result<S>, Supplier<Report.Section>> solveExample(
      String solver, Terminal terminal) {
    attach(terminal);
    P problem = example();
    Result<S> result = solve(problem, create(solver, new Settings(Map.of())), null, solveOptions());
    return Map.entry(
        result,
        () ->
            section(
                delivery(problem, solver, Solved.of(result), 0),
                "forager " + name() + " --example"));
  }

  @Override
  final List<Path> protectedPaths() {
    return Stream.concat(readPaths().stream(), Stream.ofNullable(flags.journal)).toList();
  }

  /** Refuses, before any work is done, a further file that cannot be written for this problem. */
  void prepareExport(P problem) {}

  /** Writes a feasible plan's further files. */
  void export(P problem, S plan, List<Table> tables) {}

  private List<Path> readPaths() {
    return Stream.concat(
            super.protectedPaths().stream(),
            Stream.of(flags.start, flags.check).filter(Objects::nonNull))
        .toList();
  }

  @Override
  protected final int execute() {
    if (flags.example != inputs().isEmpty()) {
      throw new InputException(
          name() + " needs either its input or --example; see forager " + name() + " --help");
    }
    flags.options();
    if (flags.journal != null) {
      Targets.requireSafe("--journal", flags.journal, readPaths());
    }
    Map<String, Solver<P, S>> solvers = chosenSolvers();
    long startNanos = System.nanoTime();
    P problem = flags.example ? example() : read(readOptions());
    double readSeconds = (System.nanoTime() - startNanos) / 1e9;
    if (flags.example) {
      noteExample();
    }
    prepareExport(problem);
    if (flags.check != null) {
      return price(problem, readPlan(problem, flags.check, readOptions()), readSeconds);
    }
    S start = flags.start == null ? null : readStart(problem, flags.start, readOptions());
    Map<String, BiFunction<P, SolveOptions, Solved<S>>> runners = new LinkedHashMap<>();
    solvers.forEach(
        (name, solver) ->
            runners.put(name, (instance, options) -> run(instance, solver, start, options)));
    return flags.isStudy()
        ? compare(problem, runners, readSeconds)
        : solveOnce(problem, runners.entrySet().iterator().next(), readSeconds);
  }

  private Map<String, Solver<P, S>> chosenSolvers() {
    Settings settings = new Settings(flags.settings);
    Map<String, Solver<P, S>> chosen = new LinkedHashMap<>();
    flags.solverNames().forEach(name -> chosen.put(name, create(name, settings)));
    settings.requireAllKnown(flags.solverNames());
    return chosen;
  }

  private Solver<P, S> create(String name, Settings settings) {
    Function<Settings, Solver<P, S>> factory = solvers().get(name);
    if (factory == null) {
      throw new InputException(
          "--solver is "
              + Words.quote(name)
              + "; "
              + Words.suggest(name, new TreeSet<>(solvers().keySet())));
    }
    return factory.apply(settings);
  }

  private int solveOnce(
      P problem,
      Map.Entry<String, BiFunction<P, SolveOptions, Solved<S>>> runner,
      double readSeconds) {
    Solved<S> solved;
    try (ProgressLine progress = ProgressLine.start(terminal())) {
      solved =
          runner
              .getValue()
              .apply(problem, solveOptions().toBuilder().listener(progress::show).build());
    }
    return finish(delivery(problem, runner.getKey(), solved, readSeconds), problem, solved.plan());
  }

  private int compare(
      P problem, Map<String, BiFunction<P, SolveOptions, Solved<S>>> runners, double readSeconds) {
    Contest<P, S> contest = new Contest<>(flags.journal, flags.revision(readPaths()), this::warn);
    StudyResult study;
    try (ProgressLine progress = ProgressLine.start(terminal())) {
      study = contest.run(problem, runners, flags.runs, solveOptions(), progress);
    }
    Contest.Entry<S> winner = contest.winner();
    study.trials().stream()
        .filter(trial -> trial.failure().isPresent())
        .forEach(trial -> warn(trial.toString()));
    if (!study.isComplete()) {
      warn(
          "stopped early; the statistics hold the "
              + Words.count(study.trials().size(), "finished run"));
    }
    Delivery best = delivery(problem, winner.solver(), winner.solved(), readSeconds);
    List<Table> statistics = study.tables();
    Delivery all =
        new Delivery(
            best.story(),
            best.fields(),
            join(best.tables(), statistics),
            statistics.subList(0, 2),
            () -> join(best.charts().get(), List.of(Contest.boxPlots(study))),
            best.convergence());
    return finish(all, problem, winner.solved().plan());
  }

  private int price(P problem, S plan, double readSeconds) {
    Verdict verdict = check(problem, plan);
    Table.Builder violations = Table.builder("violations", "violation");
    verdict.violations().forEach(violations::row);
    List<Table> broken = List.of(violations.build());
    Map<String, @Nullable Object> fields =
        Outcomes.fields(name(), sense(problem), verdict, readSeconds);
    if (verdict.isFeasible()) {
      Story story = story(problem, plan).figure("Status", "the plan keeps every rule");
      return finish(
          new Delivery(
              story,
              fields,
              join(tables(problem, plan), broken),
              List.of(),
              () -> charts(problem, plan),
              List.of()),
          problem,
          Optional.of(plan));
    }
    Story story =
        new Story("The plan breaks " + Words.count(verdict.violations().size(), "rule") + ".")
            .figure("Objective as it stands", verdict.objective());
    return finish(
        new Delivery(story, fields, broken, broken, List::of, List.of()),
        problem,
        Optional.empty());
  }

  private Delivery delivery(P problem, String solver, Solved<S> solved, double readSeconds) {
    Result<S> result = solved.result();
    result.warnings().forEach(this::warn);
    Map<String, @Nullable Object> fields = Outcomes.fields(name(), solver, result, readSeconds);
    Story story =
        result.hasSolution() ? story(problem, result.solution()) : Outcomes.withoutPlan(result);
    Outcomes.addFigures(story, solver, result);
    if (!result.hasSolution()) {
      return new Delivery(
          story, fields, solved.tables(), solved.tables(), solved.charts(), List.of());
    }
    List<Table> tables = join(tables(problem, result.solution()), solved.tables());
    return new Delivery(
        story,
        fields,
        tables,
        shown(tables),
        () -> join(charts(problem, result.solution()), solved.charts().get()),
        Outcomes.convergence(result));
  }

  private int finish(Delivery delivery, P problem, Optional<S> feasible) {
    List<String> stale = outputFlags.staleFiles(join(tableNames(), OWN_TABLES), delivery.tables());
    if (!stale.isEmpty()) {
      warn("the --out folder still holds " + Words.list(stale) + " from an earlier run");
    }
    deliver(delivery);
    feasible.ifPresent(plan -> export(problem, plan, delivery.tables()));
    return feasible.isPresent() ? ExitStatus.OK : ExitStatus.NO_PLAN;
  }

  private static <T> List<T> join(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
