package io.forager.lotsizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Status;
import io.forager.core.table.Table;
import io.forager.core.testing.BenchmarkData;
import io.forager.lotsizing.internal.network.Network;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule of a factory on a case that is worked out by hand. */
class FactoryRulesTest {
  private static final String PLANT = "Leeds";

  private static LotSizingProblem.Builder plant(int periods, String... products) {
    LotSizingProblem.Builder builder =
        LotSizingProblem.builder().periods(periods).products(products).sites(PLANT);
    Arrays.stream(products).forEach(product -> builder.holdingCost(product, PLANT, 1));
    return builder;
  }

  private static LotSizingProblem.Builder bolts(Operation making, double... demand) {
    return plant(demand.length, "bolt")
        .demand("bolt", PLANT, demand)
        .operation("bolt", PLANT, making);
  }

  private static LotSizingProblem.Builder bikes(double... demand) {
    return plant(demand.length, "bike", "wheel")
        .demand("bike", PLANT, demand)
        .component("bike", "wheel", 2)
        .operation("bike", PLANT, Operation.on("line").setupCost(100))
        .operation("wheel", PLANT, Operation.bought().setupCost(10).leadTime(1));
  }

  private static ProductionPlan optimum(LotSizingProblem.Builder builder, double cost) {
    LotSizingProblem problem = builder.build();
    Result<ProductionPlan> result = LotSizingSolvers.standard().solve(problem);
    assertThat(result.objective()).isCloseTo(cost, within(1e-6));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(LotSizingSolvers.mip().solve(problem).objective()).isCloseTo(cost, within(1e-6));
    return result.solution();
  }

  private static String refusal(LotSizingProblem.Builder builder) {
    Result<ProductionPlan> result = LotSizingSolvers.standard().solve(builder.build());
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    return String.join("\n", result.warnings());
  }

  private static List<List<Object>> late(LotSizingProblem.Builder builder) {
    LotSizingProblem problem = builder.build();
    return LotSizingFiles.tables(problem, LotSizingSolvers.standard().solve(problem).solution())
        .stream()
        .filter(table -> table.name().equals("late"))
        .findFirst()
        .orElseThrow()
        .rows();
  }

  private static Result<ProductionPlan> briefly(LotSizingProblem problem, long evaluations) {
    return LotSizingSolvers.standard()
        .solve(problem, SolveOptions.builder().evaluationLimit(evaluations).build());
  }

  @Test
  void partsAreOrderedTheirLeadTimeAhead() {
    ProductionPlan plan = optimum(bikes(0, 10, 5), 115);

    assertThat(plan.production("wheel", PLANT, "bought", 1)).isEqualTo(30);
    assertThat(plan.production("bike", PLANT, 2)).isEqualTo(15);
  }

  @Test
  void partsThatAreDearToKeepGoIntoParentsThatNobodyNeeds() {
    ProductionPlan plan =
        optimum(bikes(0, 0).openingStock("wheel", PLANT, 100).holdingCost("wheel", PLANT, 5), 200);

    assertThat(plan.stock("bike", PLANT, 2)).isEqualTo(50);
  }

  @Test
  void multiplesOfAParentAndItsPartMayMeetFarAboveTheDemand() {
    optimum(
        plant(1, "cake", "cream")
            .demand("cake", PLANT, 1)
            .component("cake", "cream", 1)
            .operation("cake", PLANT, Operation.on("oven").lotMultiple(7))
            .operation("cream", PLANT, Operation.bought().lotMultiple(11))
            .holdingCost("cream", PLANT, 1000),
        76);
  }

  @Test
  void workSpillsToTheSecondResourceOrIntoOvertimeWhicheverIsCheaper() {
    LotSizingProblem.Builder builder =
        bolts(Operation.on("new"), 14)
            .operation("bolt", PLANT, Operation.on("old").setupCost(9))
            .capacity(PLANT, "new", 10)
            .capacity(PLANT, "old", 5)
            .overtimeCost(PLANT, "new", 2);

    assertThat(optimum(builder, 8).overtime(PLANT, "new", 1)).isEqualTo(4);
    assertThat(optimum(builder.maxOvertime(PLANT, "new", 3), 9).load(PLANT, 1)).isEqualTo(14);
  }

  @Test
  void aLotIsAtLeastTheSmallestAndAMultipleUnlessItIsFirm() {
    LotSizingProblem.Builder builder = bolts(Operation.on("").minLot(25).lotMultiple(10), 7, 0);

    assertThat(optimum(builder, 46).production("bolt", PLANT, 1)).isEqualTo(30);
    optimum(builder.firmLot("bolt", PLANT, "", 1, 8), 2);
  }

  @Test
  void aSafetyStockIsHardOnceLeadTimesAllowItOrElseHasItsPrice() {
    LotSizingProblem.Builder builder =
        bolts(Operation.on("").leadTime(1).setupCost(50), 0, 0, 0).safetyStock("bolt", PLANT, 10);

    optimum(builder, 70);
    optimum(builder.safetyCost("bolt", PLANT, 2), 60);
  }

  @Test
  void aReceiptServesOnlyFromItsPeriodOn() {
    optimum(bolts(Operation.on("").setupCost(50), 5, 5, 5).receipt("bolt", PLANT, 2, 12), 59);
  }

  @Test
  void aSetUpIsCarriedThroughAPeriodOnlyIfNothingElseIsSetUp() {
    LotSizingProblem.Builder builder =
        plant(3, "bolt", "nut")
            .carryOver(true)
            .demand("bolt", PLANT, 100)
            .setupCost("bolt", PLANT, 30)
            .setupCost("nut", PLANT, 20);

    assertThat(optimum(builder, 30).carriedOver(PLANT, "", 3)).contains("bolt");
    optimum(builder.demand("nut", PLANT, 0, 100, 0), 80);
  }

  @Test
  void aSetUpWithNoLotSavesTimeInTheNextPeriod() {
    ProductionPlan plan =
        optimum(
            bolts(Operation.on("").setupCost(7).setupTime(4), 0, 10)
                .capacity(PLANT, 4, 10)
                .carryOver(true),
            7);

    assertThat(plan.production("bolt", PLANT, 1)).isZero();
  }

  @Test
  void aPlantWithABacklogCannotShipWhatItLacks() {
    LotSizingProblem.Builder builder =
        bolts(Operation.on(""), 5, 0)
            .capacity(PLANT, 8, 9)
            .backlogCost("bolt", PLANT, 3)
            .sites("York")
            .lane(PLANT, "York", 0)
            .demand("bolt", "York", 6, 0);
    LotSizingProblem problem = builder.build();

    assertThat(optimum(builder, 9).backlog("bolt", PLANT, 1)).isEqualTo(3);
    assertThat(
            problem
                .check(
                    ProductionPlan.builder(problem)
                        .make("bolt", PLANT, 2, 9)
                        .ship("bolt", PLANT, "York", "", 1, 6)
                        .build())
                .violations())
        .singleElement()
        .asString()
        .contains("short by 6 of what its parents and lanes take");
  }

  @Test
  void demandMayBeLeftUnmetUnlessASettingForbidsIt() {
    LotSizingProblem.Builder builder =
        bolts(Operation.on("").setupCost(50), 5, 0).backlogCost("bolt", PLANT, 2);

    optimum(builder, 20);
    optimum(builder.meetAllDemand(true), 50);
  }

  @Test
  void productsShareATruckThatTakesAPeriod() {
    LotSizingProblem.Builder builder =
        plant(2, "bolt", "nut")
            .sites("York")
            .lane(PLANT, "York", 0)
            .laneLeadTime(PLANT, "York", "", 1)
            .laneSharedCost(PLANT, "York", "", 40);
    List.of("bolt", "nut")
        .forEach(product -> builder.unitCost(product, PLANT, 0).demand(product, "York", 0, 3));

    assertThat(optimum(builder, 40).shipped("nut", PLANT, "York", 1)).isEqualTo(3);
    assertThat(refusal(builder.demand("nut", "York", 3)))
        .contains("'nut' at 'York' in period 1 lacks 3");
  }

  @Test
  void theCheckerNamesEachBrokenRuleOfALot() {
    LotSizingProblem problem =
        bolts(Operation.on("").minLot(10).lotMultiple(5).leadTime(1), 0, 0, 0, 0)
            .frozen(1)
            .firmLot("bolt", PLANT, "", 2, 3)
            .build();
    ProductionPlan plan =
        ProductionPlan.builder(problem)
            .make("bolt", PLANT, 1, 10)
            .make("bolt", PLANT, 3, 7)
            .make("bolt", PLANT, 4, 10)
            .carryOver("bolt", PLANT, "", 4)
            .build();

    assertThat(problem.check(plan).violations())
        .hasSize(6)
        .anyMatch(rule -> rule.contains("the period is frozen"))
        .anyMatch(rule -> rule.endsWith("where the firm lot is 3"))
        .anyMatch(rule -> rule.endsWith("where the smallest is 10"))
        .anyMatch(rule -> rule.endsWith("no multiple of 5"))
        .anyMatch(rule -> rule.endsWith("not ready by the last period"))
        .anyMatch(rule -> rule.contains("carried over"));
  }

  @Test
  void aRefusalNamesTheOrderAndTheLeadTimeOrResource() {
    assertThat(refusal(bikes(4, 0)))
        .contains(
            "'wheel' lacks 8 in period 1, for the demand for product 'bike' in period 1",
            "lead time of 1");
    assertThat(refusal(bikes(0, 30).capacity(PLANT, "line", 10)))
        .contains(
            "at 'line' by period 2 takes at least 30 of a capacity of 20", "'bike' in period 2");
    assertThat(
            refusal(bikes(0, 0).capacity(PLANT, "line", 10).firmLot("bike", PLANT, "line", 2, 11)))
        .contains("firm lots of 'bike' overload 'line' in period 2");
  }

  @Test
  void aLateOrderIsListedWithItsCause() {
    assertThat(late(bikes(4, 0).backlogCost("bike", PLANT, 500)))
        .containsExactly(List.of("bike", PLANT, 1, 4.0, 2, "the lead time of product 'wheel'"));
    assertThat(late(bikes(0, 14, 0).capacity(PLANT, "line", 10).backlogCost("bike", PLANT, 500)))
        .containsExactly(List.of("bike", PLANT, 2, 4.0, 3, "the capacity of 'line' in period 2"));
  }

  @Test
  void aCycleIsRefusedWithItsPath() {
    assertThatThrownBy(
            () ->
                bikes(0)
                    .products("spoke")
                    .component("wheel", "spoke", 30)
                    .component("spoke", "wheel", 1)
                    .build())
        .hasMessageContaining("'wheel' needs 'spoke' needs 'wheel'");
  }

  @Test
  void planningAnewKeepsTheFrozenLotsOfLastWeeksPlan() {
    Operation making = Operation.on("").setupCost(5);
    ProductionPlan last = optimum(bolts(making, 10, 20, 30), 15);
    LotSizingProblem next = bolts(making, 12, 30, 40).frozen(1).build();
    ProductionPlan plan =
        LotSizingSolvers.standard()
            .solve(next, last.movedOn(next, 1), SolveOptions.defaults())
            .solution();
    List<Table> tables = LotSizingFiles.tables(next, plan);

    assertThat(plan.production("bolt", PLANT, 1)).isEqualTo(20);
    assertThat(next.check(plan).violations()).isEmpty();
    assertThat(tables.get(tables.size() - 1).rows())
        .containsExactly(
            List.of("bolt", PLANT, "", 2, "lowered", 30.0, 22.0),
            List.of("bolt", PLANT, "", 3, "new", 0.0, 40.0));
  }

  @Test
  void nettingLeavesOrdersAndSafetyStockToTheFastSearch() {
    LotSizingProblem.Builder builder =
        bolts(Operation.on("press").setupCost(50).leadTime(1), 5, 20, 5, 5)
            .openingStock("bolt", PLANT, 5)
            .receipt("bolt", PLANT, 3, 6)
            .firmLot("bolt", PLANT, "press", 1, 22)
            .safetyStock("bolt", PLANT, 2);

    assertThat(Network.isExactFor(builder.build().instance)).isTrue();
    optimum(builder, 107);
  }

  @Test
  void aGeneratedFactoryGetsAPlanWellUnderLotForLotAndAUsefulBound() {
    LotSizingProblem problem = LotSizingExamples.factory(200, 5, 8, 16, 1).build();
    Result<ProductionPlan> result = briefly(problem, 10);

    assertThat(result.objective()).isLessThan(0.9 * problem.check(problem.lotForLot()).objective());
    assertThat(result.gap().orElseThrow()).isLessThan(0.1);
  }

  @Test
  void wholeUnitsInTheTensOfMillionsCostHardlyMoreThanFractions() {
    Random random = new Random(1);
    LotSizingProblem.Builder builder =
        LotSizingProblem.builder().periods(6).sites(PLANT).capacity(PLANT, 1.4e8);
    for (String product : List.of("a", "b", "c")) {
      builder
          .products(product)
          .operation(
              product,
              PLANT,
              Operation.on("").setupCost(500).unitTime(random.nextDouble(0.7, 1.3)).maxLot(7.5e7))
          .holdingCost(product, PLANT, 2e-6)
          .demand(product, PLANT, random.ints(6, 0, 60_000_000).asDoubleStream().toArray());
    }
    double fractional = LotSizingSolvers.mip().solve(builder.build()).objective();

    assertThat(briefly(builder.wholeUnits(true).build(), 20).objective())
        .isBetween(0.9999 * fractional, 1.005 * fractional);
  }

  @ParameterizedTest
  @CsvSource({"1-AA-1-1-1-1,1225.625", "1-GC-2-3-2-3-carry,6753", "2-AA-1-2-2-2-carry,2799.75"})
  void theSmallPublishedInstancesAreSolvedToTheirKnownOptima(String name, double cost) {
    optimum(LotSizingFiles.read(BenchmarkData.path("lotsizing/multilevel/" + name)), cost);
  }
}
