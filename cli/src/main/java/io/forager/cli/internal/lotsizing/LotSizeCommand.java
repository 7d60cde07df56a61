package io.forager.cli.internal.lotsizing;

import io.forager.cli.internal.frame.DemoCase;
import io.forager.cli.internal.frame.Settings;
import io.forager.cli.internal.frame.SolvingCommand;
import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.Story;
import io.forager.core.Sense;
import io.forager.core.Solver;
import io.forager.core.Verdict;
import io.forager.core.internal.check.Words;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.lotsizing.ColonySettings;
import io.forager.lotsizing.LotSizingExamples;
import io.forager.lotsizing.LotSizingFiles;
import io.forager.lotsizing.LotSizingProblem;
import io.forager.lotsizing.LotSizingSolvers;
import io.forager.lotsizing.ProductionPlan;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forager lotsize}. */
@Command(
    name = "lotsize",
    description = "Plan what to make where and when.",
    footer = {
      "%nSolvers: standard, mip, paca, aca.",
      "%nExample:",
      "  forager lotsize --example --solver paca"
    })
public final class LotSizeCommand extends SolvingCommand<LotSizingProblem, ProductionPlan> {
  @Parameters(
      arity = "0..1",
      paramLabel = "INPUT",
      description =
          "A folder or workbook with products, demand and capacity; a Trigeiro or multi-plant"
              + " file.")
  private @Nullable Path input;

  @Option(
      names = "--balance",
      paramLabel = "SHARE",
      order = 1,
      description = "Keep any two plants' outputs within this share of the period's demand.")
  private @Nullable Double balance;

  @Override
  public Map<String, String> exampleFiles() {
    return LotSizingExamples.files();
  }

  @Override
  public List<String> exampleArguments(Path folder) {
    return List.of(folder.toString());
  }

  @Override
  public Optional<DemoCase> demo() {
    return Optional.of(new DemoCase("Lot sizing", "paca", "343439"));
  }

  @Override
  public Table columns() {
    return LotSizingFiles.columns();
  }

  @Override
  protected List<Path> inputs() {
    return Stream.ofNullable(input).toList();
  }

  @Override
  protected List<String> tableNames() {
    return List.of("production", "shipments", "stock", "load", "costs");
  }

  @Override
  protected LotSizingProblem read(ReadOptions options) {
    return withFlags(LotSizingFiles.read(inputs().get(0), options));
  }

  @Override
  protected LotSizingProblem example() {
    return withFlags(LotSizingExamples.paper().toBuilder());
  }

  @Override
  protected Map<String, Function<Settings, Solver<LotSizingProblem, ProductionPlan>>> solvers() {
    return Map.of(
        "standard",
        settings -> LotSizingSolvers.standard(),
        "mip",
        settings -> LotSizingSolvers.mip(),
        "paca",
        settings -> LotSizingSolvers.paca(colony(settings)),
        "aca",
        settings -> LotSizingSolvers.aca(colony(settings)));
  }

  @Override
  protected Sense sense(LotSizingProblem problem) {
    return Sense.MIN;
  }

  @Override
  protected ProductionPlan readPlan(LotSizingProblem problem, Path folder, ReadOptions options) {
    return LotSizingFiles.readPlan(problem, folder, options);
  }

  @Override
  protected Verdict check(LotSizingProblem problem, ProductionPlan plan) {
    return problem.check(plan);
  }

  @Override
  protected Story story(LotSizingProblem problem, ProductionPlan plan) {
    long lots =
        problem.products().stream()
            .mapToLong(
                product ->
                    problem.plants().stream()
                        .mapToLong(
                            plant ->
                                IntStream.rangeClosed(1, problem.periods())
                                    .filter(period -> plan.production(product, plant, period) > 0)
                                    .count())
                        .sum())
            .sum();
    double total = problem.check(plan).objective();
    Story story =
        new Story(
                "Make "
                    + Words.count(lots, "lot")
                    + " of "
                    + Words.count(problem.products().size(), "product")
                    + " at "
                    + Words.count(problem.plants().size(), "plant")
                    + " over "
                    + Words.count(problem.periods(), "period")
                    + ", for a total cost of "
                    + Story.number(total)
                    + ".")
            .figure("Total cost", total);
    ProductionCharts.costs(plan).forEach(story::figure);
    return story;
  }

  @Override
  protected List<Table> tables(LotSizingProblem problem, ProductionPlan plan) {
    return LotSizingFiles.tables(problem, plan);
  }

  @Override
  protected List<Chart> charts(LotSizingProblem problem, ProductionPlan plan) {
    return ProductionCharts.of(problem, plan);
  }

  private LotSizingProblem withFlags(LotSizingProblem.Builder builder) {
    Optional.ofNullable(balance).ifPresent(builder::balance);
    return builder.build();
  }

  private static ColonySettings colony(Settings settings) {
    ColonySettings.Builder builder = ColonySettings.builder();
    settings
        .whole("guided-ants", builder::guidedAnts)
        .whole("random-ants", builder::randomAnts)
        .number("alpha", builder::alpha)
        .number("beta", builder::beta)
        .number("rho", builder::rho)
        .number("gamma", builder::gamma)
        .whole("iterations", builder::iterations)
        .flag("printed-visibility", builder::printedVisibility);
    return builder.build();
  }
}
