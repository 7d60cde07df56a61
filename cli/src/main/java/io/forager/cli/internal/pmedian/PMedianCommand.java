package io.forager.cli.internal.pmedian;

import io.forager.cli.internal.frame.Choices;
import io.forager.cli.internal.frame.DemoCase;
import io.forager.cli.internal.frame.NameLists;
import io.forager.cli.internal.frame.Settings;
import io.forager.cli.internal.frame.SolvingCommand;
import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.Story;
import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.Verdict;
import io.forager.core.internal.check.Words;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.pmedian.FuzzyGaSettings;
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
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forager pmedian}. */
@Command(
    name = "pmedian",
    description = "Choose where to open facilities.",
    footer = {
      "%nSolvers: standard, fuzzy-ga, plain-ga.",
      "%nExample:",
      "  forager pmedian --example -p 4..12 --report depots.html"
    })
public final class PMedianCommand extends SolvingCommand<PMedianProblem, Placement> {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:(?:\\.\\.|-|:)(\\d{1,9}))?");
  private static final int MOST_NAMED = 8;

  @Parameters(
      arity = "0..1",
      paramLabel = "INPUT",
      description =
          "A table of points, distances or roads; a folder or workbook of such tables; an"
              + " OR-Library or TSPLIB file.")
  private @Nullable Path input;

  @Option(
      names = {"-p", "--facilities"},
      paramLabel = "N|A..B",
      order = 1,
      description =
          "How many sites to open. A range also gives cost against p; the plan is for B, and limits"
              + " apply to each p.")
  private @Nullable String facilities;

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

  /** The curve behind each plan, since runs may go on at once. */
  private final Map<Placement, Map<Integer, Result<Placement>>> curves = new ConcurrentHashMap<>();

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
    return Stream.ofNullable(input).toList();
  }

  @Override
  protected List<String> tableNames() {
    return List.of("sites", "assignment", "curve");
  }

  @Override
  protected PMedianProblem read(ReadOptions options) {
    return withFlags(PMedianFiles.read(inputs().get(0), instance, options));
  }

  @Override
  protected PMedianProblem example() {
    return withFlags(PMedianExamples.towns().toBuilder());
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
  protected Result<Placement> solve(
      PMedianProblem problem,
      Solver<PMedianProblem, Placement> solver,
      @Nullable Placement start,
      SolveOptions options) {
    int fewest = facilities == null ? problem.facilities() : range(facilities)[0];
    if (fewest == problem.facilities()) {
      return super.solve(problem, solver, start, options);
    }
    if (start != null) {
      throw new InputException(
          "--start continues one plan, but -p is the range " + facilities + "; give one number");
    }
    Map<Integer, Result<Placement>> curve =
        PMedianSolvers.curve(solver, problem, fewest, problem.facilities(), options);
    Result<Placement> last = List.copyOf(curve.values()).get(curve.size() - 1);
    if (last.hasSolution()) {
      curves.put(last.solution(), curve);
    }
    return last;
  }

  @Override
  protected Sense sense(PMedianProblem problem) {
    return Sense.MIN;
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
    List<String> sites = plan.sites();
    String names = sites.size() <= MOST_NAMED ? ": " + String.join(", ", sites) : "";
    Verdict verdict = problem.check(plan);
    Story story =
        new Story(
                "Open "
                    + sites.size()
                    + " of "
                    + Words.count(problem.sites().size(), "site")
                    + names
                    + "; the mean distance is then "
                    + Words.number(plan.meanDistance(), 4)
                    + ".")
            .figure("Weighted distance", verdict.objective())
            .figure("Largest distance", plan.largestDistance());
    int unserved = plan.unserved().size();
    return unserved == 0
        ? story
        : story.figure(
            "Unserved",
            Words.count(unserved, "client") + " of weight " + Story.number(verdict.shortfall()));
  }

  @Override
  protected List<Table> tables(PMedianProblem problem, Placement plan) {
    List<Table> tables = new ArrayList<>(PMedianFiles.tables(problem, plan));
    Table.Builder curve =
        Table.builder("curve", "p", "status", "objective", "shortfall", "bound", "sites");
    curves
        .getOrDefault(plan, Map.of())
        .forEach(
            (count, result) -> {
              boolean solved = result.hasSolution();
              curve.row(
                  count,
                  result.status().name(),
                  solved ? result.objective() : null,
                  solved ? result.shortfall() : null,
                  result.bound().isPresent() ? result.bound().getAsDouble() : null,
                  solved ? names(result.solution().sites()) : null);
            });
    if (curves.containsKey(plan)) {
      tables.add(curve.build());
    }
    return tables;
  }

  @Override
  protected List<Table> shown(List<Table> tables) {
    return tables.stream().filter(table -> !table.name().equals("assignment")).toList();
  }

  @Override
  protected List<Chart> charts(PMedianProblem problem, Placement plan) {
    return PlacementCharts.of(problem, plan, curves.getOrDefault(plan, Map.of()));
  }

  private PMedianProblem withFlags(PMedianProblem.Builder builder) {
    if (facilities != null) {
      builder.facilities(range(facilities)[1]);
    }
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
    NameLists.split(required, builder::hasSite).forEach(builder::require);
    NameLists.split(forbidden, builder::hasSite).forEach(builder::forbid);
    return builder.build();
  }

  /** Spaces part the names, unless a name has one. */
  private static String names(List<String> sites) {
    return String.join(sites.stream().anyMatch(site -> site.contains(" ")) ? "; " : " ", sites);
  }

  private static int[] range(String text) {
    Matcher range = RANGE.matcher(text);
    if (!range.matches()) {
      throw new InputException(
          "-p is " + Words.quote(text) + "; give a number such as 5, or a range such as 2..10");
    }
    int fewest = Integer.parseInt(range.group(1));
    return new int[] {fewest, range.group(2) == null ? fewest : Integer.parseInt(range.group(2))};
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
