package io.forager.cli.internal.network;

import io.forager.cli.internal.frame.DemoCase;
import io.forager.cli.internal.frame.GeoJson;
import io.forager.cli.internal.frame.MappedCommand;
import io.forager.cli.internal.frame.Settings;
import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.Story;
import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.Verdict;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.networkdesign.Appraisal;
import io.forager.networkdesign.AssignmentSettings;
import io.forager.networkdesign.AssignmentSolvers;
import io.forager.networkdesign.Design;
import io.forager.networkdesign.DesignFiles;
import io.forager.networkdesign.DesignProblem;
import io.forager.networkdesign.DesignSolvers;
import io.forager.networkdesign.GeneticSettings;
import io.forager.networkdesign.NetworkExamples;
import io.forager.networkdesign.NetworkInput;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forager design}. */
@Command(
    name = "design",
    description = "Choose which road projects to build, or which roads to widen.",
    footer = {
      "%nSolvers: standard, diploid, simple-ga, statistical-ga. Settings of the last three:"
          + " population, generations, crossover-rate, mutation-rate, elitism, inverse-fitness,"
          + " equilibrium, gap; of diploid also shape, textbook-modulus, printed-angle,"
          + " mutation-per-pair.",
      "%nExample:",
      "  forager design --example --budget 10"
    })
public final class DesignCommand extends MappedCommand<DesignProblem, Design> {
  /**
   * Of a time limit, this share is kept for the appraisal, which for projects takes many
   * equilibria.
   */
  private static final double APPRAISAL_SHARE = 0.15;

  /** After a limit or Ctrl-C the appraisal still gets this long, which is enough for a town. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  @Parameters(
      arity = "0..2",
      paramLabel = "INPUT",
      description = "LINKS and DEMAND, each a table or TNTP; or one folder or workbook of tables.")
  private List<Path> files = new ArrayList<>();

  @Mixin private NetworkFlags networkFlags = new NetworkFlags();

  @Option(
      names = "--candidates",
      paramLabel = "FILE",
      description = "Links that may be widened: a table from,to,d,y_max.")
  private @Nullable Path candidates;

  @Option(
      names = "--projects",
      paramLabel = "FILE",
      description =
          "Projects to build or not: a table project,cost,from,to with the columns of links.")
  private @Nullable Path projects;

  @Option(
      names = "--theta",
      paramLabel = "T",
      description = "The travel cost that a unit of money is worth (default: 1).")
  private double theta = 1;

  @Option(
      names = "--investment-power",
      paramLabel = "K",
      description = "1 for linear spending, 2 for quadratic (default: 1).")
  private int investmentPower = 1;

  @Option(names = "--budget", paramLabel = "B", description = "The most money to spend.")
  private @Nullable Double budget;

  /** The objective of each plan that was found or checked; runs of a study add to it at once. */
  private final Map<Design, Double> objectives = new ConcurrentHashMap<>();

  private long readAtNanos;
  private @Nullable BeforeAndAfter comparison;

  private enum EquilibriumMethod {
    STANDARD,
    FRANK_WOLFE,
    CONJUGATE,
    BICONJUGATE
  }

  @Override
  public Map<String, String> exampleFiles() {
    return NetworkExamples.files();
  }

  @Override
  public List<String> exampleArguments(Path folder) {
    return List.of(folder.toString());
  }

  @Override
  public Optional<DemoCase> demo() {
    return Optional.of(new DemoCase("Network design", "diploid", "221.34 (really 202.97)"));
  }

  @Override
  public Table columns() {
    return DesignFiles.columns();
  }

  @Override
  protected List<Path> inputs() {
    return networkFlags.with(files, candidates, projects);
  }

  @Override
  protected List<String> tableNames() {
    return List.of("widened", "links", "selected", "worth", "budget_curve");
  }

  @Override
  protected DesignProblem read(ReadOptions options) {
    NetworkInput.Builder input = networkFlags.input(files);
    Optional.ofNullable(projects).ifPresent(input::projects);
    return complete(DesignFiles.read(input.build(), options));
  }

  @Override
  protected DesignProblem example() {
    if (projects != null) {
      throw new InputException(
          "--projects is for your own files; write the example's with forager example");
    }
    return complete(
        NetworkExamples.paper().toBuilder()
            .network(network -> networkFlags.applyToExample(network, readOptions())));
  }

  private DesignProblem complete(DesignProblem.Builder builder) {
    builder.network(network -> networkFlags.apply(network, readOptions()));
    if (candidates != null) {
      DesignFiles.addCandidates(builder, candidates, readOptions());
    }
    Optional.ofNullable(budget).ifPresent(builder::budget);
    DesignProblem problem = builder.theta(theta).investmentPower(investmentPower).build();
    readAtNanos = System.nanoTime();
    return problem;
  }

  @Override
  protected Result<Design> solve(
      DesignProblem problem,
      Solver<DesignProblem, Design> solver,
      @Nullable Design start,
      SolveOptions options) {
    SolveOptions.Builder own = options.toBuilder();
    if (!problem.projects().isEmpty()) {
      options.timeLimit().ifPresent(limit -> own.timeLimit(limit.minus(appraisalShareOf(limit))));
    }
    Result<Design> result = super.solve(problem, solver, start, own.build());
    if (result.hasSolution()) {
      objectives.put(result.solution(), result.objective());
    }
    return result;
  }

  @Override
  protected Map<String, Function<Settings, Solver<DesignProblem, Design>>> solvers() {
    return Map.of(
        "standard",
        given -> DesignSolvers.standard(),
        "diploid",
        DesignCommand::diploid,
        "simple-ga",
        given -> DesignSolvers.simpleGa(settings(given).build()),
        "statistical-ga",
        given -> DesignSolvers.statisticalGa(settings(given).build()));
  }

  private static Solver<DesignProblem, Design> diploid(Settings given) {
    GeneticSettings.Builder settings = settings(given);
    given
        .number("shape", settings::shape)
        .flag("textbook-modulus", settings::textbookModulus)
        .flag("printed-angle", settings::printedAngle)
        .flag("mutation-per-pair", settings::mutationPerPair);
    return DesignSolvers.diploid(settings.build());
  }

  private static GeneticSettings.Builder settings(Settings given) {
    GeneticSettings.Builder settings = GeneticSettings.builder();
    AssignmentSettings.Builder accuracy = AssignmentSettings.builder();
    given
        .whole("population", settings::populationSize)
        .whole("generations", settings::generations)
        .number("crossover-rate", settings::crossoverRate)
        .number("mutation-rate", settings::mutationRate)
        .flag("elitism", settings::elitism)
        .flag("inverse-fitness", settings::inverseFitness)
        .number(
            "gap",
            gap -> settings.equilibrium(AssignmentSolvers.standard(accuracy.gap(gap).build())))
        .choice(
            "equilibrium",
            EquilibriumMethod.class,
            method ->
                settings.equilibrium(
                    switch (method) {
                      case STANDARD -> AssignmentSolvers.standard(accuracy.build());
                      case FRANK_WOLFE -> AssignmentSolvers.frankWolfe(accuracy.build());
                      case CONJUGATE -> AssignmentSolvers.conjugate(accuracy.build());
                      case BICONJUGATE -> AssignmentSolvers.biconjugate(accuracy.build());
                    }));
    return settings;
  }

  @Override
  protected Sense sense(DesignProblem problem) {
    return Sense.MIN;
  }

  @Override
  protected Design readPlan(DesignProblem problem, Path folder, ReadOptions options) {
    return DesignFiles.readPlan(problem, folder, options);
  }

  @Override
  protected Verdict check(DesignProblem problem, Design plan) {
    Verdict verdict = problem.check(plan);
    objectives.put(plan, verdict.objective());
    return verdict;
  }

  @Override
  protected Story story(DesignProblem problem, Design plan) {
    return compare(problem, plan)
        .story(objectives.computeIfAbsent(plan, unknown -> problem.check(plan).objective()), theta);
  }

  @Override
  protected List<Table> tables(DesignProblem problem, Design plan) {
    return compare(problem, plan).tables();
  }

  @Override
  protected List<Chart> charts(DesignProblem problem, Design plan) {
    return compare(problem, plan).charts();
  }

  @Override
  protected boolean isOnTheGlobe(DesignProblem problem) {
    return problem.network().isGeographic();
  }

  @Override
  protected GeoJson features(DesignProblem problem, Design plan, List<Table> tables) {
    return LinkFeatures.of(problem.network(plan), tables, this::warn);
  }

  /** Story, tables and pictures share one appraisal. */
  private BeforeAndAfter compare(DesignProblem problem, Design plan) {
    if (comparison == null || !comparison.design().equals(plan)) {
      Appraisal appraisal = problem.appraise(plan, appraisalOptions());
      appraisal.warnings().forEach(this::warn);
      comparison = new BeforeAndAfter(problem, plan, appraisal);
    }
    return comparison;
  }

  /** The time that the search has left of the limit, or else the appraisal's share of it. */
  private SolveOptions appraisalOptions() {
    SolveOptions shared = solveOptions();
    long began = System.nanoTime();
    SolveOptions.Builder options =
        SolveOptions.builder()
            .threads(shared.threads())
            .cancelWhen(() -> shared.isCancelled() && System.nanoTime() - began > GRACE.toNanos());
    shared
        .timeLimit()
        .map(
            limit ->
                Collections.max(
                    List.of(limit.minusNanos(began - readAtNanos), appraisalShareOf(limit), GRACE)))
        .ifPresent(options::timeLimit);
    return options.build();
  }

  private static Duration appraisalShareOf(Duration limit) {
    return Duration.ofMillis((long) (APPRAISAL_SHARE * limit.toMillis()));
  }
}
