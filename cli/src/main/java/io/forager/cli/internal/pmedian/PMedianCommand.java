package io.forager.cli.internal.pmedian;

import io.forager.cli.internal.frame.Choices;
import io.forager.cli.internal.frame.DemoCase;
import io.forager.cli.internal.frame.GeoJson;
import io.forager.cli.internal.frame.MappedCommand;
import io.forager.cli.internal.frame.NameLists;
import io.forager.cli.internal.frame.RoadFlags;
import io.forager.cli.internal.frame.Scenery;
import io.forager.cli.internal.frame.Settings;
import io.forager.cli.internal.frame.Solved;
import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.Story;
import io.forager.core.InputException;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.Verdict;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.pmedian.FuzzyGaSettings;
import io.forager.pmedian.Goal;
import io.forager.pmedian.Metric;
import io.forager.pmedian.PMedianExamples;
import io.forager.pmedian.PMedianFiles;
import io.forager.pmedian.PMedianProblem;
import io.forager.pmedian.PMedianSolvers;
import io.forager.pmedian.Placement;
import io.forager.pmedian.PlainGaSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forager pmedian}. */
@Command(
    name = "pmedian",
    aliases = "locate",
    description = "Choose where to open facilities.",
    footer = {
      "%nSolvers: standard, fuzzy-ga, plain-ga.",
      "%nExamples:",
      "  forager pmedian --example -p 4..12 --report depots.html",
      "  forager locate --example --goal fewest --radius 150 --share 95%%"
    })
public final class PMedianCommand extends MappedCommand<PMedianProblem, Placement> {

  @Parameters(
      arity = "0..1",
      paramLabel = "INPUT",
      description =
          "A table of points, distances or roads; a folder or workbook of such tables; an"
              + " OR-Library, UflLib or TSPLIB file.")
  private @Nullable Path input;

  @Mixin private GoalFlags question = new GoalFlags();

  @Option(
      names = "--distance",
      paramLabel = "KIND",
      order = 2,
      description = "euclid, euclid-floor or great-circle (default: what the columns suggest).")
  private @Nullable String distance;

  @Option(
      names = "--instance",
      paramLabel = "K",
      order = 3,
      description = "Which problem of a capacitated OR-Library file (default: 1).")
  private int instance = 1;

  @Option(
      names = "--cutoff",
      paramLabel = "D",
      order = 4,
      description = "The longest distance a client will go; those out of reach are listed.")
  private @Nullable Double cutoff;

  @Option(
      names = "--capacity",
      paramLabel = "C",
      order = 5,
      description = "The capacity of every site that has none of its own.")
  private @Nullable Double capacity;

  @Option(
      names = "--fixed-cost",
      paramLabel = "C",
      order = 5,
      description = "The cost of opening every site that has none of its own.")
  private @Nullable Double fixedCost;

  @Option(
      names = "--require",
      paramLabel = "SITE",
      order = 6,
      description = "Sites that must be open.")
  private List<String> required = new ArrayList<>();

  @Option(
      names = "--forbid",
      paramLabel = "SITE",
      order = 7,
      description = "Sites that must stay closed.")
  private List<String> forbidden = new ArrayList<>();

  @Mixin private RoadFlags roads = new RoadFlags();

  @Option(
      names = "--by",
      paramLabel = "time|distance",
      order = 21,
      description =
          "What to minimise where both are known (default: minutes with --roads, else distance).")
  private @Nullable String measure;

  private Scenery scenery = Scenery.NONE;

  private enum Distance {
    EUCLID,
    EUCLID_FLOOR,
    GREAT_CIRCLE
  }

  @Override
  public Map<String, String> exampleFiles() {
    return PMedianExamples.files();
  }

  @Override
  public List<String> exampleArguments(Path folder) {
    return List.of(
        folder.resolve("towns.csv").toString(),
        "-p",
        Integer.toString(PMedianExamples.towns().facilities()));
  }

  @Override
  public Optional<DemoCase> demo() {
    return Optional.of(new DemoCase("Facility location", "fuzzy-ga", "none (generated)"));
  }

  @Override
  public Table columns() {
    return PMedianFiles.columns();
  }

  @Override
  protected List<Path> inputs() {
    return input == null
        ? List.of()
        : Stream.concat(Stream.of(input), roads.file().stream()).toList();
  }

  @Override
  protected List<String> tableNames() {
    return List.of("sites", "assignment", "curve");
  }

  @Override
  protected PMedianProblem read(ReadOptions options) {
    if (distance != null && roads.file().isPresent()) {
      throw new InputException(
          "--distance measures straight lines, and --roads the ways by road; give one of the two");
    }
    scenery = new Scenery(open(roads, threads()));
    ReadOptions.Builder own = options.toBuilder();
    scenery.map().ifPresent(own::roads);
    Optional.ofNullable(measure)
        .ifPresent(word -> own.by(Choices.parse("--by", word, ReadOptions.Measure.class)));
    return withFlags(PMedianFiles.read(inputs().get(0), instance, own.build()));
  }

  @Override
  protected PMedianProblem example() {
    roads.requireNone();
    PMedianProblem.Builder towns = PMedianExamples.towns().toBuilder();
    return withFlags(fixedCost == null ? towns : towns.anyNumberOfFacilities());
  }

  @Override
  protected Map<String, Function<Settings, Solver<PMedianProblem, Placement>>> solvers() {
    return Map.of(
        "standard",
        settings -> PMedianSolvers.standard(),
        "fuzzy-ga",
        PMedianCommand::fuzzyGa,
        "plain-ga",
        PMedianCommand::plainGa);
  }

  @Override
  protected Solved<Placement> run(
      PMedianProblem problem,
      Solver<PMedianProblem, Placement> solver,
      @Nullable Placement start,
      SolveOptions options) {
    Optional<GoalFlags.Counts> counts =
        question.counts().filter(range -> range.fewest() != range.most());
    List<Double> shares = question.shares();
    boolean byShare = problem.goal() == Goal.FEWEST && shares.size() > 1;
    if (counts.isEmpty() && !byShare) {
      return super.run(problem, solver, start, options);
    }
    if (start != null) {
      throw new InputException(
          "--start continues one plan, but "
              + (byShare ? "--share" : "-p")
              + " is a range; give one number");
    }
    Curve curve =
        byShare
            ? new Curve("share", PMedianSolvers.shareCurve(solver, problem, shares, options))
            : new Curve(
                "p",
                PMedianSolvers.curve(
                    solver, problem, counts.orElseThrow().fewest(), problem.facilities(), options));
    return new Solved<>(curve.last(), List.of(curve.table()), () -> List.of(curve.chart(problem)));
  }

  @Override
  protected Sense sense(PMedianProblem problem) {
    return problem.goal().sense();
  }

  @Override
  protected Placement readPlan(PMedianProblem problem, Path folder, ReadOptions options) {
    return PMedianFiles.readPlan(problem, folder, options);
  }

  @Override
  protected Verdict check(PMedianProblem problem, Placement plan) {
    return problem.check(plan);
  }

  @Override
  protected Story story(PMedianProblem problem, Placement plan) {
    return PlacementStory.of(problem, plan);
  }

  @Override
  protected List<Table> tables(PMedianProblem problem, Placement plan) {
    return PMedianFiles.tables(problem, plan);
  }

  @Override
  protected List<Table> shown(List<Table> tables) {
    return tables.stream().filter(table -> !table.name().equals("assignment")).toList();
  }

  @Override
  protected List<Chart> charts(PMedianProblem problem, Placement plan) {
    return PlacementCharts.of(problem, plan, scenery);
  }

  @Override
  protected boolean isOnTheGlobe(PMedianProblem problem) {
    return problem.isGeographic() && PlacementMap.hasPositions(problem);
  }

  @Override
  protected GeoJson features(PMedianProblem problem, Placement plan, List<Table> tables) {
    return new PlacementMap(problem, plan, scenery).features(tables);
  }

  private PMedianProblem withFlags(PMedianProblem.Builder builder) {
    question.applyTo(builder);
    if (distance != null) {
      builder.metric(
          switch (Choices.parse("--distance", distance, Distance.class)) {
            case EUCLID -> Metric.EUCLIDEAN;
            case EUCLID_FLOOR -> Metric.EUCLIDEAN_FLOOR;
            case GREAT_CIRCLE -> Metric.GREAT_CIRCLE;
          });
    }
    Optional.ofNullable(cutoff).ifPresent(builder::cutoff);
    Optional.ofNullable(capacity).ifPresent(builder::capacity);
    Optional.ofNullable(fixedCost).ifPresent(builder::fixedCost);
    NameLists.split(required, builder::hasSite).forEach(builder::require);
    NameLists.split(forbidden, builder::hasSite).forEach(builder::forbid);
    return builder.build();
  }

  private static Solver<PMedianProblem, Placement> fuzzyGa(Settings settings) {
    FuzzyGaSettings.Builder builder = FuzzyGaSettings.builder();
    settings
        .whole("population", builder::populationSize)
        .whole("patience", builder::patience)
        .whole("tournament", builder::tournamentSize)
        .whole("suitors", builder::suitors)
        .number("hypermutation-share", builder::hypermutationShare)
        .number("hypermutation-chance", builder::hypermutationChance)
        .flag("ability-by-maximum", builder::abilityByMaximum);
    return PMedianSolvers.fuzzyGa(builder.build());
  }

  private static Solver<PMedianProblem, Placement> plainGa(Settings settings) {
    PlainGaSettings.Builder builder = PlainGaSettings.builder();
    settings
        .choice("selection", PlainGaSettings.SelectionKind.class, builder::selection)
        .choice("crossover", PlainGaSettings.CrossoverKind.class, builder::crossover)
        .whole("population", builder::populationSize)
        .number("crossover-rate", builder::crossoverRate)
        .number("mutation-rate", builder::mutationRate);
    return PMedianSolvers.plainGa(builder.build());
  }
}
