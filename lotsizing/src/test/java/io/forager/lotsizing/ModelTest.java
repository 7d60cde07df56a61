package io.forager.lotsizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Status;
import org.junit.jupiter.api.Test;

class ModelTest {
  private static LotSizingProblem.Builder oneProduct(int periods) {
    return LotSizingProblem.builder()
        .periods(periods)
        .products("bolt")
        .sites("Leeds")
        .holdingCost("bolt", "Leeds", 1);
  }

  @Test
  void noSetUpIsChargedForARunOfZeroDemand() {
    Result<ProductionPlan> result =
        LotSizingSolvers.standard()
            .solve(
                oneProduct(6)
                    .demand("bolt", "Leeds", 0, 0, 0, 0, 0, 7)
                    .setupCost("bolt", "Leeds", 110, 108, 110, 120, 125, 134)
                    .build());

    assertThat(result.objective()).isEqualTo(131);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.solution().production("bolt", "Leeds", 3)).isEqualTo(7);
    assertThat(result.solution().stock("bolt", "Leeds", 5)).isEqualTo(7);
  }

  @Test
  void tooLittleCapacityIsProvenAndNamesPlantPeriodAndShortfall() {
    Result<ProductionPlan> result =
        LotSizingSolvers.standard()
            .solve(
                oneProduct(2)
                    .demand("bolt", "Leeds", 10, 0)
                    .setupTime("bolt", "Leeds", 3)
                    .capacity("Leeds", 9)
                    .build());

    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("'Leeds' in period 1 lacks 4 of capacity");
  }

  @Test
  void thePapersFullModelCarriesStockAndChargesBacklogToTheEnd() {
    LotSizingProblem problem =
        oneProduct(3)
            .sites("shop")
            .lane("Leeds", "shop", 2)
            .unitCost("bolt", "Leeds", 1)
            .capacity("Leeds", 5, 5, 0)
            .demand("bolt", "shop", 8, 0, 4)
            .backlogCost("bolt", "shop", 10)
            .build();
    Result<ProductionPlan> result = LotSizingSolvers.standard().solve(problem);

    assertThat(result.solution().costs())
        .containsEntry("backlog", 50.0)
        .containsEntry("holding", 2.0)
        .containsEntry("transport", 20.0);
    assertThat(result.solution().backlog("bolt", "shop", 3)).isEqualTo(2);
    assertThat(result.solution().shipped("bolt", "Leeds", "shop", 2)).isEqualTo(3);
    assertThat(result.warnings()).singleElement().asString().contains("demand of 2 is still unmet");
  }

  @Test
  void theCheckerListsEveryBrokenRuleOnce() {
    LotSizingProblem problem =
        oneProduct(3)
            .demand("bolt", "Leeds", 9, 0, 0)
            .maxLot("bolt", "Leeds", 5)
            .capacity("Leeds", 6)
            .wholeUnits(true)
            .build();

    assertThat(
            problem
                .check(ProductionPlan.builder(problem).make("bolt", "Leeds", 1, 6.5).build())
                .violations())
        .hasSize(4)
        .anyMatch(rule -> rule.endsWith("in period 1 is short by 2.5"));
  }

  @Test
  void badFiguresNameThemselves() {
    assertThatThrownBy(() -> oneProduct(3).demand("bolt", "Leeds", 1, 2))
        .hasMessageContaining("has 2 values; give one for all periods, or 3");
    assertThatThrownBy(() -> oneProduct(3).unitCost("bolt", "Leeds", Double.NaN))
        .hasMessageContaining("unit cost of product 'bolt' at 'Leeds' is NaN");
    assertThatThrownBy(() -> oneProduct(3).demand("blot", "Leeds", 1))
        .hasMessageContaining("did you mean 'bolt'");
  }

  @Test
  void wholeUnitsCoverFractionalDemandAtEachSite() {
    LotSizingProblem.Builder builder =
        LotSizingProblem.builder()
            .periods(1)
            .products("vat")
            .sites("plant", "east", "west")
            .setupCost("vat", "plant", 10)
            .wholeUnits(true);
    for (String shop : new String[] {"east", "west"}) {
      builder.lane("plant", shop, 1).demand("vat", shop, 0.5).holdingCost("vat", shop, 0);
    }

    assertThat(LotSizingSolvers.standard().solve(builder.build()).objective()).isEqualTo(12);
  }

  @Test
  void roundingNeverLiftsTheBoundWhereEveryLotIsForced() {
    LotSizingProblem problem =
        LotSizingProblem.builder()
            .periods(4)
            .products("milk")
            .sites("dairy", "shop")
            .demand("milk", "dairy", 0, 7, 6, 5)
            .demand("milk", "shop", 1, 7, 4, 4)
            .unitCost("milk", "dairy", 2)
            .setupCost("milk", "dairy", 6, 5, 26, 6)
            .setupTime("milk", "dairy", 2)
            .capacity("dairy", 28)
            .lane("dairy", "shop", 0)
            .lane("shop", "dairy", 2)
            .build();

    assertThat(LotSizingSolvers.standard().solve(problem).bound()).hasValue(111);
  }

  @Test
  void theBoundLeavesEvaluationsForAPlanUnderLotLimits() {
    LotSizingProblem problem =
        LotSizingProblem.builder()
            .periods(3)
            .products("bolt")
            .sites("Leeds")
            .demand("bolt", "Leeds", 10)
            .setupCost("bolt", "Leeds", 100)
            .holdingCost("bolt", "Leeds", 1)
            .maxLot("bolt", "Leeds", 10)
            .build();

    assertThat(
            LotSizingSolvers.standard()
                .solve(problem, SolveOptions.builder().evaluationLimit(8).build())
                .objective())
        .isEqualTo(300);
  }
}
