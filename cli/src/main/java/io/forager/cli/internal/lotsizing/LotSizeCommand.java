package io.forager.cli.internal.lotsizing;

import io.forager.cli.internal.frame.DemoCase;
import io.forager.cli.internal.frame.Settings;
import io.forager.cli.internal.frame.SolvingCommand;
import io.forager.cli.internal.frame.Tables;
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
          "A folder or workbook with products, demand, capacity and perhaps bom; a Trigeiro or"
              + " multi-plant file.")
  private @Nullable Path input;

  @Option(
      names = "--balance",
      paramLabel = "SHARE",
      order = 1,
      description = "Keep any two plants' outputs within this share of the period's demand.")
  private @Nullable Double balance;

  @Option(
      names = "--moved-on",
      paramLabel = "PERIODS",
      order = 2,
      description =
          "The periods that have passed since the plan in --start, if their labels do not tell.")
  private @Nullable Integer movedOn;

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
    return List.of(
        "production",
        "shipments",
        "stock",
        "load",
        "costs",
        "grid",
        "purchases",
        "setups",
        "late",
        "changes");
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

  /** The reader knows whether the plan is last week's, and so whether a broken rule is news. */
  @Override
  protected ProductionPlan readStart(LotSizingProblem problem, Path folder, ReadOptions options) {
    return movedOn == null
        ? LotSizingFiles.readEarlierPlan(problem, folder, options)
        : LotSizingFiles.readEarlierPlan(problem, folder, movedOn, options);
  }

  @Override
  protected Result<ProductionPlan> solve(
      LotSizingProblem problem,
      Solver<LotSizingProblem, ProductionPlan> solver,
      @Nullable ProductionPlan start,
      SolveOptions options) {
    if (movedOn != null && start == null) {
      throw new InputException("--moved-on says how old the plan in --start is; give that too");
    }
    return super.solve(problem, solver, start, options);
  }

  @Override
  protected List<Table> shown(List<Table> tables) {
    return tables.stream()
        .filter(table -> List.of("production", "late", "changes").contains(table.name()))
        .map(LotSizeCommand::withoutIdleColumns)
        .toList();
  }

  @Override
  protected Verdict check(LotSizingProblem problem, ProductionPlan plan) {
    return problem.check(plan);
  }

  @Override
  protected Story story(LotSizingProblem problem, ProductionPlan plan) {
    long lots = 0;
    double unmet = 0;
    for (String product : problem.products()) {
      for (String site : problem.sites()) {
        lots +=
            IntStream.rangeClosed(1, problem.periods())
                .filter(period -> plan.production(product, site, period) > 0)
                .count();
        unmet += plan.backlog(product, site, problem.periods());
      }
    }
    double total = problem.check(plan).objective();
    Verdict plain = problem.check(problem.lotForLot(plan));
    String money = Story.unit(problem.reading(), "money");
    int plants = problem.plants().size();
    Story story =
        new Story(
                "%s %s of %s%s over %s, for a total cost of %s%s."
                    .formatted(
                        plants == 0 ? "Buy" : "Make",
                        Words.count(lots, "lot"),
                        Words.count(problem.products().size(), "product"),
                        plants == 0 ? "" : " at " + Words.count(plants, "plant"),
                        Words.count(problem.periods(), "period"),
                        Story.amount(total, money),
                        remark(total, plain, unmet, Story.unit(problem.reading(), "amount"))))
            .objective("Total cost", total, money)
            .columnsIn(money, "cost", "lot_for_lot")
            .columnsIn(Story.unit(problem.reading(), "amount"), "quantity", "stock", "backlog")
            .columnsIn(Story.unit(problem.reading(), "capacity"), "load", "capacity", "overtime");
    ProductionCharts.costs(plan).forEach((kind, cost) -> story.figure(kind, cost, money));
    return story.figure(
        "Lot-for-lot",
        Story.amount(plain.objective(), money)
            + (plain.isFeasible()
                ? ""
                : "; it would break " + Words.count(plain.violations().size(), "rule")));
  }

  @Override
  protected List<Table> tables(LotSizingProblem problem, ProductionPlan plan) {
    return LotSizingFiles.tables(problem, plan);
  }

  @Override
  protected List<Chart> charts(LotSizingProblem problem, ProductionPlan plan) {
    return ProductionCharts.of(problem, plan);
  }

  /** A saving means little where demand is left unmet, so that comes first. */
  private static String remark(double total, Verdict lotForLot, double unmet, String unit) {
    if (unmet > 0) {
      return ", but leave a demand of " + Story.amount(unmet, unit) + " unmet";
    }
    return lotForLot.objective() > total
        ? ", which is "
            + Story.percent(1 - total / lotForLot.objective())
            + " less than lot-for-lot"
        : "";
  }

  /** A plant without resources, lead times or firm lots need not see their columns. */
  private static Table withoutIdleColumns(Table table) {
    return Tables.keeping(
        table,
        column ->
            switch (column) {
              case "resource" -> table.column(column).stream().anyMatch(name -> !"".equals(name));
              case "ready" -> !table.column(column).equals(table.column("period"));
              case "released" -> table.column(column).contains("yes");
              default -> true;
            });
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
