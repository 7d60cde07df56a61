package io.forager.cli.internal.network;

import io.forager.cli.internal.frame.GeoJson;
import io.forager.cli.internal.frame.MappedCommand;
import io.forager.cli.internal.frame.Settings;
import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.Story;
import io.forager.core.Sense;
import io.forager.core.Solver;
import io.forager.core.Verdict;
import io.forager.core.internal.check.Words;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.networkdesign.AssignmentFiles;
import io.forager.networkdesign.AssignmentProblem;
import io.forager.networkdesign.AssignmentSettings;
import io.forager.networkdesign.AssignmentSolvers;
import io.forager.networkdesign.CountFit;
import io.forager.networkdesign.Flows;
import io.forager.networkdesign.NetworkExamples;
import io.forager.networkdesign.SavedRun;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forager assign}. */
@Command(
    name = "assign",
    description = "Find the traffic on every road at equilibrium.",
    footer = {
      "%nSolvers: standard, frank-wolfe, conjugate, biconjugate. Setting: iterations.",
      "%nExample:",
      "  forager assign --example --skims --select-link 6-5"
    })
public final class AssignCommand extends MappedCommand<AssignmentProblem, Flows> {
  @Parameters(
      arity = "0..2",
      paramLabel = "INPUT",
      description =
          "NET and TRIPS, each TNTP or a table, and TRIPS also OMX; or one folder or workbook of"
              + " tables, plain or GMNS.")
  private List<Path> files = new ArrayList<>();

  @Mixin private NetworkFlags networkFlags = new NetworkFlags();

  @Option(
      names = "--gap",
      paramLabel = "G",
      description = "The relative gap to reach (default: 1e-12; Frank-Wolfe: 1e-4).")
  private @Nullable Double gap;

  @Option(names = "--system-optimum", description = "Find the flows of least total cost.")
  private boolean systemOptimum;

  @Option(
      names = "--skims",
      description = "Add the table of cost, time, distance and toll between zones.")
  private boolean skims;

  @Option(names = "--omx", paramLabel = "FILE", description = "Write those skims as an OMX file.")
  private @Nullable Path omx;

  @Option(
      names = "--turning-volumes",
      description = "Add the table of turning volumes, even if no turn is listed.")
  private boolean turningVolumes;

  @Option(
      names = "--compare",
      paramLabel = "DIR",
      description = "Add the difference from a run saved with --out, as a table and a map.")
  private @Nullable Path compare;

  @Option(names = "--routes", description = "Add the table of routes in use.")
  private boolean routes;

  @Option(
      names = "--select-link",
      paramLabel = "LINK",
      description = "Add the table of who uses a link, named by id or as FROM-TO. May be repeated.")
  private List<String> selectedLinks = new ArrayList<>();

  private Optional<SavedRun> earlierRun = Optional.empty();

  @Override
  public Map<String, String> exampleFiles() {
    return NetworkExamples.files();
  }

  @Override
  public List<String> exampleArguments(Path folder) {
    return List.of(folder.toString());
  }

  @Override
  public Table columns() {
    return AssignmentFiles.columns();
  }

  @Override
  protected List<Path> inputs() {
    return networkFlags.with(files, compare);
  }

  @Override
  protected List<String> tableNames() {
    return List.of(
        "links",
        "gaps",
        "turning_volumes",
        "totals",
        "count_fit",
        "difference",
        "skims",
        "routes",
        "select_link");
  }

  @Override
  protected AssignmentProblem read(ReadOptions options) {
    return complete(AssignmentFiles.read(networkFlags.input(files).build(), options));
  }

  @Override
  protected AssignmentProblem example() {
    AssignmentProblem.Builder example = NetworkExamples.paper().network().toBuilder();
    networkFlags.applyToExample(example, readOptions());
    return complete(example);
  }

  private AssignmentProblem complete(AssignmentProblem.Builder builder) {
    networkFlags.apply(builder, readOptions());
    AssignmentProblem problem = builder.systemOptimum(systemOptimum).build();
    // A misspelt link or path should show before the work.
    selectedLinks.forEach(problem::linkIndex);
    Optional.ofNullable(omx).ifPresent(file -> requireSafe("--omx", file));
    earlierRun =
        Optional.ofNullable(compare).map(run -> AssignmentFiles.readRun(run, readOptions()));
    return problem;
  }

  @Override
  protected Map<String, Function<Settings, Solver<AssignmentProblem, Flows>>> solvers() {
    return Map.of(
        "standard",
        given -> AssignmentSolvers.standard(settings(given)),
        "frank-wolfe",
        given -> AssignmentSolvers.frankWolfe(settings(given)),
        "conjugate",
        given -> AssignmentSolvers.conjugate(settings(given)),
        "biconjugate",
        given -> AssignmentSolvers.biconjugate(settings(given)));
  }

  private AssignmentSettings settings(Settings given) {
    AssignmentSettings.Builder settings = AssignmentSettings.builder();
    Optional.ofNullable(gap).ifPresent(settings::gap);
    given.whole("iterations", settings::iterations);
    return settings.build();
  }

  @Override
  protected Sense sense(AssignmentProblem problem) {
    return Sense.MIN;
  }

  @Override
  protected Flows readPlan(AssignmentProblem problem, Path folder, ReadOptions options) {
    return AssignmentFiles.readPlan(problem, folder, options);
  }

  @Override
  protected Verdict check(AssignmentProblem problem, Flows plan) {
    return problem.check(plan);
  }

  @Override
  protected Story story(AssignmentProblem problem, Flows plan) {
    long overloaded =
        IntStream.range(0, problem.links().size())
            .filter(link -> TrafficPictures.load(problem.link(link), plan, link) > 1)
            .count();
    String cost = TravelCost.unit(problem);
    Story story =
        new Story(
                "All trips together cost %s, with %s over capacity; empty roads would save %s of the time."
                    .formatted(
                        Story.amount(plan.totalCost(), cost),
                        overloaded == 0 ? "no link" : Words.count(overloaded, "link"),
                        Story.percent(plan.delayShare())))
            .objective("Objective", plan.objective(), cost)
            .figure("Total cost", plan.totalCost(), cost)
            .figure("Relative gap", String.format(Locale.ROOT, "%.1e", Math.max(0, plan.gap())))
            .figure("Vehicle-hours", plan.vehicleHours())
            .columnsIn(Story.unit(problem.reading(), "time"), "time", "cost")
            .columnsIn(Story.unit(problem.reading(), "length"), "distance");
    if (plan.vehicleDistance() > 0) {
      story.figure(
          "Vehicle-distance", plan.vehicleDistance(), Story.unit(problem.reading(), "length"));
    }
    if (plan.tollRevenue() > 0) {
      story.figure("Toll revenue", plan.tollRevenue(), Story.unit(problem.reading(), "money"));
    }
    plan.countFit().ifPresent(fit -> story.figure("Counts", describe(fit)));
    return story;
  }

  private static String describe(CountFit fit) {
    return "%s of %d with a GEH below 5"
            .formatted(Story.percent(fit.shareWithGehBelowFive()), fit.size())
        + (Double.isNaN(fit.percentRmse())
            ? ""
            : ", RMSE " + Words.number(fit.percentRmse(), 3) + "%");
  }

  @Override
  protected List<Table> tables(AssignmentProblem problem, Flows plan) {
    List<Table> tables = new ArrayList<>(AssignmentFiles.tables(problem, plan));
    if (turningVolumes
        && tables.stream().noneMatch(table -> table.name().equals("turning_volumes"))) {
      tables.add(AssignmentFiles.turns(plan));
    }
    if (turningVolumes && !plan.hasRoutes()) {
      warn(
          "only turns beside a penalty or a ban have volumes: only the standard solver keeps"
              + " routes");
    }
    tables.add(AssignmentFiles.totals(plan));
    plan.countFit().ifPresent(fit -> tables.add(fit.table()));
    earlierRun.ifPresent(run -> tables.add(run.difference(plan)));
    if (omx != null) {
      AssignmentFiles.writeOmx(plan, omx);
    }
    if (skims) {
      tables.add(AssignmentFiles.skims(plan));
    }
    if ((routes || !selectedLinks.isEmpty()) && !plan.hasRoutes()) {
      warn("--routes and --select-link are left out: only the standard solver keeps routes");
      return tables;
    }
    if (routes) {
      tables.add(AssignmentFiles.routes(plan));
    }
    if (!selectedLinks.isEmpty()) {
      tables.add(AssignmentFiles.selectLinks(plan, selectedLinks));
    }
    return tables;
  }

  @Override
  protected List<Table> shown(List<Table> tables) {
    return tables.stream()
        .filter(table -> !List.of("gaps", "totals").contains(table.name()))
        .toList();
  }

  @Override
  protected List<Chart> charts(AssignmentProblem problem, Flows plan) {
    TrafficPictures pictures = new TrafficPictures(problem);
    List<Chart> charts =
        new ArrayList<>(List.of(pictures.map("Flow and congestion", problem, plan, Map.of())));
    earlierRun.ifPresent(
        run -> charts.add(pictures.changes("Change from the saved run", run.difference(plan))));
    plan.countFit().ifPresent(fit -> charts.add(TrafficPictures.counts(fit.table())));
    TrafficPictures.gaps(plan).ifPresent(charts::add);
    return charts;
  }

  @Override
  protected boolean isOnTheGlobe(AssignmentProblem problem) {
    return problem.isGeographic();
  }

  @Override
  protected GeoJson features(AssignmentProblem problem, Flows plan, List<Table> tables) {
    return LinkFeatures.of(problem, tables, this::warn);
  }
}
