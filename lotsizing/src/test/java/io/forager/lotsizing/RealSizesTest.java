package io.forager.lotsizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.Status;
import io.forager.lotsizing.internal.model.Incumbent;
import io.forager.lotsizing.internal.model.Plan;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Small orders beside millions, opening stock, plain overloads and false claims of a solver. */
class RealSizesTest {
  private static final List<Solver<LotSizingProblem, ProductionPlan>> SOLVERS =
      List.of(LotSizingSolvers.standard(), LotSizingSolvers.mip());

  private static LotSizingProblem.Builder tablets(double... demand) {
    return LotSizingProblem.builder()
        .periods(demand.length)
        .products("tablet")
        .sites("plant")
        .demand("tablet", "plant", demand)
        .setupCost("tablet", "plant", 500)
        .holdingCost("tablet", "plant", 0.01);
  }

  private static void assertSolvesTo(LotSizingProblem problem, double cost) {
    for (Solver<LotSizingProblem, ProductionPlan> solver : SOLVERS) {
      assertThat(solver.solve(problem).objective()).isCloseTo(cost, within(1e-3));
    }
  }

  @Test
  void anOrderOfFiveBesideMillionsIsShipped() {
    LotSizingProblem.Builder builder =
        LotSizingProblem.builder()
            .periods(3)
            .products("cap")
            .sites("Mill", "Depot", "Lab")
            .setupCost("cap", "Mill", 500)
            .holdingCost("cap", "Mill", 0.01)
            .demand("cap", "Depot", 2e7, 3e7, 2.5e7)
            .demand("cap", "Lab", 0, 5, 0);
    for (String site : List.of("Depot", "Lab")) {
      builder
          .holdingCost("cap", site, 0.01)
          .lane("Mill", site, 0)
          .laneFixedCost("cap", "Mill", site, "", 300);
    }
    assertSolvesTo(builder.build(), 2700);
  }

  @Test
  void aSmallFirstOrderGetsItsSetUp() {
    assertSolvesTo(tablets(40, 0, 3e7, 4e7).wholeUnits(true).build(), 1500);
    assertSolvesTo(tablets(5, 0, 3e9, 4e9).maxLot("tablet", "plant", 5e9).build(), 1500);
  }

  @Test
  void theCheckerMissesNoSmallOrderWhereverItFalls() {
    LotSizingProblem first = tablets(40, 0, 3e7, 4e7).wholeUnits(true).build();
    ProductionPlan late =
        ProductionPlan.builder(first)
            .make("tablet", "plant", 3, 3e7)
            .make("tablet", "plant", 4, 4e7)
            .build();
    assertThat(first.check(late).violations())
        .singleElement()
        .asString()
        .endsWith("period 1 is short by 40");

    LotSizingProblem between = tablets(3e7, 5, 4e7).build();
    assertThat(
            between
                .check(ProductionPlan.builder(between).make("tablet", "plant", 1, 7e7).build())
                .violations())
        .singleElement()
        .asString()
        .endsWith("period 3 is short by 5");
  }

  @Test
  void aPlanWrittenToSevenDigitsPasses() {
    LotSizingProblem problem = tablets(100 / 3.0, 200 / 3.0).build();
    ProductionPlan plan =
        ProductionPlan.builder(problem)
            .make("tablet", "plant", 1, 33.33333)
            .make("tablet", "plant", 2, 66.66666)
            .build();
    assertThat(problem.check(plan).violations()).isEmpty();
  }

  /** Twenty products over twelve weeks, made at a mill and sold there or at a depot. */
  private static LotSizingProblem stocked(String... sites) {
    Random random = new Random(1);
    String shop = sites[sites.length - 1];
    LotSizingProblem.Builder builder =
        LotSizingProblem.builder().periods(12).sites(sites).capacity("Mill", 4000);
    if (sites.length > 1) {
      builder.lane("Mill", shop, 0.1);
    }
    for (int index = 0; index < 20; index++) {
      String product = "p" + index;
      builder
          .products(product)
          .setupCost(product, "Mill", 200 + random.nextInt(700))
          .setupTime(product, "Mill", 20)
          .demand(product, shop, random.ints(12, 0, 200).asDoubleStream().toArray());
      for (String site : sites) {
        builder.holdingCost(product, site, 0.3).openingStock(product, site, random.nextInt(300));
      }
    }
    return builder.build();
  }

  @Test
  void openingStockLeavesTheBoundTight() {
    for (LotSizingProblem problem : List.of(stocked("Mill"), stocked("Mill", "Depot"))) {
      Result<ProductionPlan> result =
          LotSizingSolvers.standard()
              .solve(problem, SolveOptions.builder().evaluationLimit(12).build());
      assertThat(result.gap().orElseThrow()).isLessThan(0.015);
    }
  }

  @Test
  void openingStockThatJustSufficesNeedsNoSetUp() {
    assertSolvesTo(tablets(0.1, 0.2).openingStock("tablet", "plant", 0.3).build(), 0.002);
  }

  /** So many products that no MIP would be asked. Each needs 10 hours a week at North. */
  private static LotSizingProblem.Builder crowded(boolean keepsStock) {
    LotSizingProblem.Builder builder =
        LotSizingProblem.builder().periods(12).sites("North", "South");
    for (int index = 0; index < 850; index++) {
      String product = "A" + index;
      builder.products(product).demand(product, "North", 100).unitTime(product, "North", 0.1);
      builder.setupCost(product, "North", 100).setupCost(product, "South", 100);
      if (keepsStock) {
        builder.holdingCost(product, "North", 0.2);
      }
    }
    return builder;
  }

  @Test
  void anOverloadThatOneSumProvesIsInfeasibleAtAnySize() {
    double[] shutDown = {9000, 9000, 9000, 0, 9000, 9000, 9000, 9000, 9000, 9000, 9000, 9000};
    assertInfeasible(
        crowded(true).capacity("North", 5000),
        "'North' in period 1 takes at least 8500 of a capacity of 5000");
    assertInfeasible(
        crowded(true).capacity("North", shutDown), "in periods 1 to 4 takes at least 34000");
    assertInfeasible(crowded(false).capacity("North", shutDown), "in period 4 takes at least 8500");
    assertInfeasible(crowded(true).maxLot("A7", "North", 60), "100 of product 'A7'");
  }

  private static void assertInfeasible(LotSizingProblem.Builder builder, String reason) {
    for (Solver<LotSizingProblem, ProductionPlan> solver : SOLVERS) {
      Result<ProductionPlan> result = solver.solve(builder.build());
      assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
      assertThat(result.warnings()).singleElement().asString().contains(reason);
    }
  }

  @Test
  void aPlanThatBeatsAClaimIsKeptAndProvesNothing() {
    LotSizingProblem problem = tablets(10).build();
    Plan plan = ProductionPlan.builder(problem).make("tablet", "plant", 1, 10).build().plan;
    try (Search<ProductionPlan> search = Search.start(Sense.MIN, SolveOptions.defaults())) {
      Incumbent<ProductionPlan> incumbent =
          new Incumbent<>(problem.instance, search, ProductionPlan::new);
      incumbent.offerBound(400);
      incumbent.offerBound(600);
      incumbent.offer(plan);
      incumbent.offerInfeasible();
      Result<ProductionPlan> result = search.finish(problem::check);
      assertThat(result.status()).isEqualTo(Status.FEASIBLE);
      assertThat(result.bound().orElseThrow()).isCloseTo(400, within(1e-3));
      assertThat(result.warnings()).singleElement().asString().contains("beat the solver's bound");
    }
  }
}
