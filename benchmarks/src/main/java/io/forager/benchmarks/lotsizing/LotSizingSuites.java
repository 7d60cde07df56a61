package io.forager.benchmarks.lotsizing;

import io.forager.benchmarks.frame.Protocol;
import io.forager.benchmarks.frame.QualityRunner;
import io.forager.benchmarks.frame.Suite;
import io.forager.core.Result;
import io.forager.core.internal.text.TextFile;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.lotsizing.ColonySettings;
import io.forager.lotsizing.LotSizingExamples;
import io.forager.lotsizing.LotSizingProblem;
import io.forager.lotsizing.LotSizingSolvers;
import io.forager.lotsizing.ProductionPlan;
import io.forager.lotsizing.internal.format.BenchmarkFiles;
import io.forager.lotsizing.internal.format.Formats;
import io.forager.lotsizing.internal.mip.Backend;
import io.forager.lotsizing.internal.mip.Models;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.search.StandardSearch;
import java.util.List;
import java.util.Map;

/** The lot-sizing suites. */
public final class LotSizingSuites {
  private LotSizingSuites() {}

  /** Every suite, in the order that the listing shows. */
  public static List<Suite> all() {
    return List.of(
        new Suite(
            "lotsizing-reference",
            "all 27 files in 10 s, beside SCIP and HiGHS; --seconds 60 for the long limit",
            LotSizingSuites::reference),
        new Suite(
            "lotsizing-multilevel",
            "ten factories with parts in 10 s, beside SCIP and HiGHS; also --seconds 1 and 60",
            LotSizingSuites::multilevel),
        new Suite(
            "lotsizing-factory",
            "2,000 products on 5 levels in 60 s, against lot-for-lot; run with JAVA_OPTS=-Xmx4g",
            LotSizingSuites::factory),
        new Suite(
            "lotsizing-pheromone",
            "the default solver with and without pheromone, at equal time",
            protocol ->
                runner("lotsizing-pheromone", protocol)
                    .solver(
                        "with", new DenseSolver(incumbent -> StandardSearch.run(incumbent, true)))
                    .solver(
                        "without",
                        new DenseSolver(incumbent -> StandardSearch.run(incumbent, false)))
                    .run(1, protocol.timed(10))),
        new Suite(
            "lotsizing-large",
            "500 products, 10 plants, 26 periods in 60 s; run with JAVA_OPTS=-Xmx2g",
            protocol ->
                new QualityRunner<LotSizingProblem>("lotsizing-large", protocol)
                    .instance(
                        "500x10x26",
                        LotSizingExamples.multiPlant(500, 10, 26, 1)::build,
                        Double.NaN)
                    .solver("standard", LotSizingSolvers.standard())
                    .run(1, protocol.timed(60))),
        new Suite(
            "lotsizing-paper",
            "PACA against ACA and random ants, 30 runs of 1000 iterations",
            LotSizingSuites::paper));
  }

  private static void reference(Protocol protocol) {
    runner("lotsizing-reference", protocol)
        .solver("standard", new DenseSolver(incumbent -> StandardSearch.run(incumbent, true)))
        .solver("scip", new DenseSolver(incumbent -> Models.solveWhole(incumbent, Backend.SCIP)))
        .solver("highs", new DenseSolver(incumbent -> Models.solveWhole(incumbent, Backend.HIGHS)))
        .run(1, protocol.timed(10));
  }

  private static void multilevel(Protocol protocol) {
    QualityRunner<Instance> runner = new QualityRunner<>("lotsizing-multilevel", protocol);
    for (Map<String, String> row : protocol.referenceRows("lotsizing/multilevel/reference.csv")) {
      String name = Protocol.cell(row, "instance");
      runner.instance(
          name,
          () ->
              Formats.read(protocol.data("lotsizing/multilevel/" + name), ReadOptions.defaults())
                  .build(),
          Double.parseDouble(Protocol.cell(row, "best")));
    }
    runner
        .solver("standard", new DenseSolver(incumbent -> StandardSearch.run(incumbent, true)))
        .solver("scip", new DenseSolver(incumbent -> Models.solveWhole(incumbent, Backend.SCIP)))
        .solver("highs", new HighsPeer())
        .run(3, protocol.timed(10));
  }

  /** Each run has a factory and a seed of its own. Lot-for-lot is priced although it overloads. */
  private static void factory(Protocol protocol) {
    int products = Integer.parseInt(protocol.setting("products").orElse("2000"));
    Table.Builder table =
        Table.builder(
            "lotsizing-factory",
            "seed",
            "lot-for-lot",
            "first plan, seconds",
            "cost",
            "saving %",
            "bound",
            "gap to bound %");
    for (int seed = 1; seed <= protocol.runs(3); seed++) {
      LotSizingProblem problem = LotSizingExamples.factory(products, 5, 20, 26, seed).build();
      double plain = problem.check(problem.lotForLot()).objective();
      Result<ProductionPlan> result =
          LotSizingSolvers.standard()
              .solve(problem, protocol.timed(60).toBuilder().seed(seed).build());
      double cost = result.hasSolution() ? result.objective() : Double.NaN;
      table.row(
          seed,
          Protocol.rounded(plain, 0),
          result.hasSolution()
              ? Protocol.rounded(result.history().get(0).elapsed().toMillis() / 1e3, 2)
              : null,
          Protocol.rounded(cost, 0),
          Protocol.rounded(100 * (1 - cost / plain), 2),
          Protocol.rounded(result.bound().orElse(Double.NaN), 0),
          Protocol.rounded(100 * result.gap().orElse(Double.NaN), 2));
    }
    protocol.print(table.build());
  }

  private static QualityRunner<Instance> runner(String name, Protocol protocol) {
    QualityRunner<Instance> runner = new QualityRunner<>(name, protocol);
    for (Map<String, String> row : protocol.referenceRows("lotsizing/reference.csv")) {
      String file = Protocol.cell(row, "file");
      runner.instance(
          file.replaceAll(".*/|\\..*", ""),
          () ->
              BenchmarkFiles.read(
                      TextFile.read(protocol.data("lotsizing/" + file), ReadOptions.defaults()))
                  .build(),
          Double.parseDouble(Protocol.cell(row, "best_known")));
    }
    return runner;
  }

  private static void paper(Protocol protocol) {
    ColonySettings.Builder table5 = ColonySettings.builder().iterations(1000);
    new QualityRunner<LotSizingProblem>("lotsizing-paper", protocol)
        .instance("paper", LotSizingExamples::paper, 339_831)
        .solver("paca", LotSizingSolvers.paca(table5.build()))
        .solver("aca", LotSizingSolvers.aca(table5.build()))
        .solver("random", LotSizingSolvers.paca(table5.guidedAnts(0).randomAnts(3).build()))
        .run(30, protocol.untimed())
        .ifPresent(result -> protocol.print(result.tables().get(1)));
  }
}
