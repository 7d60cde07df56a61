package io.forager.lotsizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.Status;
import io.forager.lotsizing.internal.example.PaperTables;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class PaperTest {
  private static final LotSizingProblem PAPER = LotSizingExamples.paper();

  private static double[] totals(Solver<LotSizingProblem, ProductionPlan> solver) {
    return LongStream.rangeClosed(1, 12)
        .mapToDouble(
            seed -> solver.solve(PAPER, SolveOptions.builder().seed(seed).build()).objective())
        .toArray();
  }

  @Test
  void theCheckerPricesThePrintedPlan() {
    ProductionPlan.Builder printed = ProductionPlan.builder(PAPER);
    PaperTables.rows("printed_solution")
        .forEach(
            row ->
                printed
                    .make("" + row[1], "F" + row[2], row[0], row[5])
                    .ship("" + row[1], "F" + row[2], "R" + row[3], "" + row[4], row[0], row[5]));
    ProductionPlan plan = printed.build();

    assertThat(PAPER.check(plan).violations()).isEmpty();
    assertThat(PAPER.check(plan).objective()).isEqualTo(343436);
    assertThat(plan.costs())
        .containsEntry("production", 272604.0)
        .containsEntry("transport", 70080.0)
        .containsEntry("shipment", 752.0);
    assertThat(PAPER.toBuilder().balance(0.1).build().check(plan).violations())
        .hasSize(3)
        .first()
        .asString()
        .contains("differ by 608");
  }

  @Test
  void theDefaultSolverProvesTheOptima() {
    Map.of(
            PAPER,
            339831,
            PAPER.toBuilder().balance(0.1).build(),
            342842,
            LotSizingExamples.paper(LotSizingExamples.CostRule.NONE),
            338936)
        .forEach(
            (problem, optimum) -> {
              Result<ProductionPlan> result = LotSizingSolvers.standard().solve(problem);

              assertThat(result.objective()).isEqualTo(optimum.doubleValue());
              assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            });
  }

  @Test
  void pacaBeatsAcaAndBothStayAboveWhatAnAntCanBuild() {
    ColonySettings table5 = ColonySettings.builder().iterations(1000).build();
    double[] paca = totals(LotSizingSolvers.paca(table5));

    assertThat(Arrays.stream(paca)).allMatch(total -> total >= 342921 && total < 358342);
    assertThat(Arrays.stream(paca).average().orElseThrow())
        .isCloseTo(347018, within(600.0))
        .isLessThan(Arrays.stream(totals(LotSizingSolvers.aca(table5))).average().orElseThrow());
  }

  @Test
  void theAntsRefuseWhatTheyCannotModelByName() {
    assertThatThrownBy(
            () -> LotSizingSolvers.paca().solve(LotSizingExamples.multiPlant(2, 2, 2, 1).build()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("set-up costs", "stock", "capacity shared");
  }
}
