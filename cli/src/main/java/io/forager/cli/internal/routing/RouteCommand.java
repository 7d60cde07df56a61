package io.forager.cli.internal.routing;

import io.forager.cli.internal.frame.Choices;
import io.forager.cli.internal.frame.DemoCase;
import io.forager.cli.internal.frame.GeoJson;
import io.forager.cli.internal.frame.MappedCommand;
import io.forager.cli.internal.frame.RoadFlags;
import io.forager.cli.internal.frame.Scenery;
import io.forager.cli.internal.frame.Settings;
import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.Story;
import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.Verdict;
import io.forager.core.internal.output.WholeFile;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.routing.DailyRoutingFiles;
import io.forager.routing.EvolutionSettings;
import io.forager.routing.Goal;
import io.forager.routing.RoutingExamples;
import io.forager.routing.RoutingFiles;
import io.forager.routing.RoutingProblem;
import io.forager.routing.Schedule;
import io.forager.routing.Shortage;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forager route}. */
@Command(
    name = "route",
    description = "Delivery routes that keep customers in stock.",
    footer = {
      "%nSolvers: standard; in continuous time also row-ea, column-ea, hill-climber,"
          + " biased-random.",
      "%nExample:",
      "  forager route --example --goal fleet --report routes.html"
    })
public final class RouteCommand extends MappedCommand<Dispatch, Schedule> {
  @Parameters(
      arity = "0..1",
      paramLabel = "INPUT",
      description = "A folder or workbook of tables; a DIMACS, CIRP or ROADEF file.")
  private @Nullable Path input;

  @Option(
      names = "--goal",
      paramLabel = "GOAL",
      description =
          "In continuous time: cost, cost-per-unit, fleet (fewest trucks), ratio or paper-fitness.")
  private @Nullable String goal;

  @Option(
      names = "--shortage",
      paramLabel = "KIND",
      description = "In continuous time: lost or backlog.")
  private @Nullable String shortage;

  @Option(
      names = "--dimacs",
      paramLabel = "FILE",
      description = "By day: also write the plan found as a DIMACS solution.")
  private @Nullable Path dimacs;

  @Option(
      names = "--roadef",
      paramLabel = "FILE",
      description = "For a ROADEF file: also write the plan found as a solution in XML.")
  private @Nullable Path roadef;

  @Option(
      names = "--change-cost",
      paramLabel = "COST",
      description = "In continuous time: the price of each change to the plan given as --start.")
  private @Nullable Double changeCost;

  @Mixin private RoadFlags roads = new RoadFlags();

  private Scenery scenery = Scenery.NONE;

  /** In continuous time, the plan that {@code --start} names. */
  private @Nullable Schedule earlier;

  /** The run whose plan the solution file holds. */
  private @Nullable Result<Schedule> written;

  /** A solver by name, for whichever kind of problem comes. */
  private record Named(String name, EvolutionSettings settings)
      implements Solver<Dispatch, Schedule> {
    @Override
    public Result<Schedule> solve(Dispatch problem, SolveOptions options) {
      return problem.solve(name, settings, null, options);
    }

    @Override
    public Result<Schedule> solve(Dispatch problem, Schedule start, SolveOptions options) {
      return problem.solve(name, settings, start, options);
    }
  }

  @Override
  public Map<String, String> exampleFiles() {
    return RoutingExamples.files();
  }

  @Override
  public List<String> exampleArguments(Path folder) {
    return List.of(folder.toString());
  }

  @Override
  public Optional<DemoCase> demo() {
    return Optional.of(new DemoCase("Inventory routing", "row-ea", "none (generated)"));
  }

  @Override
  public Table columns() {
    return RoutingFiles.columns();
  }

  @Override
  protected List<Path> inputs() {
    return input == null
        ? List.of()
        : Stream.concat(Stream.of(input), roads.file().stream()).toList();
  }

  @Override
  protected List<String> tableNames() {
    return List.of("stops", "vehicles", "routes", "levels", "shortages", "trips", "changes");
  }

  @Override
  protected Dispatch read(ReadOptions plain) {
    Path path = inputs().get(0);
    scenery = new Scenery(open(roads, threads()));
    ReadOptions options =
        scenery.map().map(map -> plain.toBuilder().roads(map).build()).orElse(plain);
    if (!RoutingFiles.isDaily(path, options)) {
      return withFlags(RoutingFiles.read(path, options));
    }
    if (goal != null || shortage != null || changeCost != null || roadef != null) {
      throw new InputException(
          "--goal, --shortage, --change-cost and --roadef are for continuous time, but "
              + path
              + " is by day; leave them out");
    }
    if (dimacs != null) {
      requireSafe("--dimacs", dimacs);
    }
    return new DailyDispatch(DailyRoutingFiles.read(path, options).build());
  }

  @Override
  protected Dispatch example() {
    roads.requireNone();
    return withFlags(RoutingExamples.paper().toBuilder());
  }

  @Override
  protected Map<String, Function<Settings, Solver<Dispatch, Schedule>>> solvers() {
    Map<String, Function<Settings, Solver<Dispatch, Schedule>>> solvers = new LinkedHashMap<>();
    solvers.put("standard", settings -> new Named("standard", EvolutionSettings.defaults()));
    for (String name : List.of("row-ea", "column-ea", "hill-climber", "biased-random")) {
      solvers.put(name, settings -> new Named(name, evolution(settings)));
    }
    return solvers;
  }

  @Override
  protected Result<Schedule> solve(
      Dispatch problem,
      Solver<Dispatch, Schedule> solver,
      @Nullable Schedule start,
      SolveOptions options) {
    Result<Schedule> result = super.solve(problem, solver, start, options);
    if (result.hasSolution()) {
      writeSolutionFile(problem, result);
    }
    return result;
  }

  @Override
  protected Sense sense(Dispatch problem) {
    return problem.sense();
  }

  @Override
  protected Schedule readPlan(Dispatch problem, Path folder, ReadOptions options) {
    return problem.readPlan(folder, options);
  }

  /** In continuous time a start may break rules, since the default solver repairs it. */
  @Override
  protected Schedule readStart(Dispatch problem, Path folder, ReadOptions options) {
    if (problem instanceof TimedDispatch timed) {
      earlier = RoutingFiles.readEarlierPlan(timed.problem(), folder, options);
      return earlier;
    }
    return super.readStart(problem, folder, options);
  }

  @Override
  protected Verdict check(Dispatch problem, Schedule plan) {
    return problem.check(plan);
  }

  @Override
  protected Story story(Dispatch problem, Schedule plan) {
    Story story = problem.story(plan);
    changes(problem, plan).ifPresent(table -> story.figure("Changes", summary(table)));
    return story;
  }

  @Override
  protected List<Table> tables(Dispatch problem, Schedule plan) {
    return Stream.concat(problem.tables(plan).stream(), changes(problem, plan).stream()).toList();
  }

  @Override
  protected List<Table> shown(List<Table> tables) {
    return tables.stream()
        .filter(
            table ->
                !Set.of("stops", "levels", "trips").contains(table.name())
                    && !table.rows().isEmpty())
        .toList();
  }

  @Override
  protected List<Chart> charts(Dispatch problem, Schedule plan) {
    return problem.charts(plan, scenery);
  }

  @Override
  protected boolean isOnTheGlobe(Dispatch problem) {
    return problem.maps(scenery).geographic() && problem.maps(scenery).hasPositions();
  }

  @Override
  protected GeoJson features(Dispatch problem, Schedule plan, List<Table> tables) {
    return problem.maps(scenery).features(tables);
  }

  private Optional<Table> changes(Dispatch problem, Schedule plan) {
    return problem instanceof TimedDispatch timed && earlier != null
        ? Optional.of(RoutingFiles.changes(timed.problem(), earlier, plan))
        : Optional.empty();
  }

  /** Such as "2 moved, 30 adjusted". */
  private static String summary(Table changes) {
    List<String> counts =
        Stream.of("moved", "dropped", "added", "adjusted")
            .filter(changes.column("change")::contains)
            .map(kind -> Collections.frequency(changes.column("change"), kind) + " " + kind)
            .toList();
    return counts.isEmpty() ? "none" : String.join(", ", counts);
  }

  /** Of several runs, the file keeps the best. */
  private synchronized void writeSolutionFile(Dispatch problem, Result<Schedule> result) {
    if (written != null
        && (result.shortfall() == written.shortfall()
            ? result.sense().cost(result.objective() - written.objective()) >= 0
            : result.shortfall() > written.shortfall())) {
      return;
    }
    written = result;
    if (dimacs != null && problem instanceof DailyDispatch daily) {
      String processor = System.getProperty("os.arch", "unknown");
      WholeFile.write(
          dimacs,
          DailyRoutingFiles.dimacsSolution(
              daily.problem(), result.solution(), processor, result.elapsed()));
    }
    if (roadef != null && problem instanceof TimedDispatch timed) {
      WholeFile.write(roadef, RoutingFiles.roadefSolution(timed.problem(), result.solution()));
    }
  }

  private Dispatch withFlags(RoutingProblem.Builder builder) {
    if (dimacs != null) {
      throw new InputException(
          "--dimacs writes plans by day, but this problem is in continuous time; use --out");
    }
    if (goal != null) {
      builder.goal(Choices.parse("--goal", goal, Goal.class));
    }
    if (shortage != null) {
      builder.shortage(Choices.parse("--shortage", shortage, Shortage.class));
    }
    if (changeCost != null) {
      builder.changeCost(changeCost);
    }
    RoutingProblem problem = builder.build();
    if (roadef != null) {
      requireSafe("--roadef", roadef);
      // A problem that has no such file is refused before the search, and not after it.
      RoutingFiles.roadefSolution(problem, Schedule.builder().build());
    }
    return new TimedDispatch(problem);
  }

  private static EvolutionSettings evolution(Settings settings) {
    EvolutionSettings.Builder builder = EvolutionSettings.builder();
    settings
        .whole("visits", builder::visits)
        .whole("population", builder::populationSize)
        .whole("tournament", builder::tournamentSize)
        .number("mutation-rate", builder::mutationRate)
        .number("mutation-deviation", builder::mutationDeviation)
        .number("start-deviation", builder::startDeviation)
        .number("reload-below", builder::reloadBelow);
    return builder.build();
  }
}
