package io.forager.knapsack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Status;
import io.forager.core.table.Table;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The simulation against closed forms and another sampler, and confident plans against enumeration.
 */
class RiskTest {
  /** Four standard errors of 20,000 trials. */
  private static final double NOISE = 0.015;

  private static double last(Table table, String column) {
    return ((Number) table.column(column).get(table.rows().size() - 1)).doubleValue();
  }

  private static KnapsackProblem.Builder uncertain(int items, long seed) {
    Random random = new Random(seed);
    KnapsackProblem.Builder builder = KnapsackProblem.builder().budget(items * 2.5e6);
    for (int item = 0; item < items; item++) {
      double cost = random.nextInt(1_000_000, 9_000_000);
      builder
          .item("i" + item, random.nextInt(10, 99), cost)
          .costRange(
              "i" + item,
              Math.rint(cost * random.nextDouble(0.8, 1)),
              Math.rint(cost * random.nextDouble(1, 1.9)));
    }
    return builder;
  }

  @Test
  void oneProjectOverrunsAsItsTriangleSays() {
    KnapsackProblem problem =
        KnapsackProblem.builder().item("a", 1, 100).costRange("a", 80, 160).budget(130).build();
    Table risk = WhatIf.risk(problem, Portfolio.of("a"));
    assertThat(last(risk, "overrun_chance")).isCloseTo(30.0 * 30 / (80 * 60), within(NOISE));
    assertThat(last(risk, "expected")).isCloseTo(340 / 3.0, within(0.5));
  }

  @Test
  void maintenanceIsCertain() {
    SelectionProblem problem =
        SelectionProblem.builder()
            .project("a", 100, Map.of("use", 1))
            .maintenance("a", 10, 50)
            .benefitCriterion("use")
            .costRange("a", 80, 160)
            .budget(630)
            .build();
    assertThat(last(WhatIf.risk(problem.knapsack(), Portfolio.of("a")), "overrun_chance"))
        .isCloseTo(30.0 * 30 / (80 * 60), within(NOISE));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aProgrammeOverrunsAsAnotherSamplerFinds(boolean carries) {
    KnapsackProblem problem =
        KnapsackProblem.builder()
            .item("a", 1)
            .spendingProfile("a", 60, 40)
            .costRange("a", 90, 150)
            .item("b", 1, 50)
            .costRange("b", 30, 90)
            .yearBudget(1, 80)
            .yearBudget(2, 110)
            .costEscalation(0.1)
            .carryForward(carries)
            .build();
    TriangularDistribution first = new TriangularDistribution(new Well19937c(1), 0.9, 1, 1.5);
    TriangularDistribution second = new TriangularDistribution(new Well19937c(2), 30, 50, 90);
    double overruns = 0;
    for (int trial = 0; trial < 100_000; trial++) {
      double factor = first.sample();
      double left = 80 - 60 * factor;
      overruns +=
          left < 0 || 1.1 * (40 * factor + second.sample()) > 110 + (carries ? left : 0) ? 1e-5 : 0;
    }
    assertThat(
            last(
                WhatIf.risk(problem, Portfolio.starting(Map.of("a", 1, "b", 2))), "overrun_chance"))
        .isCloseTo(overruns, within(NOISE));
  }

  @Property(tries = 6, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void aFewProjectsGetTheBestPlanThatPasses(@ForAll long seed) {
    KnapsackProblem problem =
        uncertain(7, seed).requires("i0", "i1").confidence(seed % 2 == 0 ? 0.8 : 0.95).build();
    Result<Portfolio> result = KnapsackSolvers.standard().solve(problem);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isEqualTo(Generated.optimum(problem).orElseThrow());
  }

  @Test
  void manyProjectsGetAPlanThatIsJustSafeEnoughAndHearItsPrice() {
    KnapsackProblem problem = uncertain(200, 1).confidence(0.8).build();
    Result<Portfolio> result = KnapsackSolvers.standard().solve(problem);
    Table price = WhatIf.confidence(problem, result.solution(), SolveOptions.defaults());
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(last(price, "kept_chance")).isBetween(0.8, 0.84);
    assertThat(last(price, "loss"))
        .isEqualTo(
            KnapsackSolvers.standard().solve(uncertain(200, 1).build()).objective()
                - result.objective());
    assertThat(KnapsackSolvers.rankByRatio().solve(problem).objective())
        .isLessThanOrEqualTo(result.objective());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5})
  void aSearchThatIsCutShortStillHasAPlanThatPasses(int years) {
    KnapsackProblem.Builder builder = uncertain(200, 1).confidence(0.8);
    for (int year = 1; year <= years; year++) {
      builder.yearBudget(year, 4e8 / years);
    }
    KnapsackProblem problem = builder.build();
    Portfolio plan =
        KnapsackSolvers.standard()
            .solve(problem, SolveOptions.builder().cancelWhen(() -> true).build())
            .solution();
    assertThat(last(WhatIf.risk(problem, plan), "overrun_chance")).isLessThanOrEqualTo(0.2);
    assertThat(problem.totalCost(plan).doubleValue()).isGreaterThan(3e8);
  }

  @Test
  void theRankedListsUnderAConfidenceCanBeCutShort() {
    KnapsackProblem problem = uncertain(200, 1).confidence(0.8).build();
    Portfolio plan = Portfolio.of("i0");
    Table cutShort =
        WhatIf.rankedLists(problem, plan, SolveOptions.builder().cancelWhen(() -> true).build());
    assertThat(cutShort.column("breaks")).containsOnlyNulls();
    assertThat(last(cutShort, "total"))
        .isPositive()
        .isLessThan(last(WhatIf.rankedLists(problem, plan), "total"));
  }

  @Test
  void aConfidenceThatTheRulesForbidIsInfeasible() {
    Result<Portfolio> result =
        KnapsackSolvers.standard()
            .solve(
                KnapsackProblem.builder()
                    .item("a", 1, 100)
                    .costRange("a", 100, 200)
                    .mustFund("a")
                    .budget(110)
                    .confidence(0.8)
                    .build());
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.warnings()).singleElement().asString().contains("80%");
  }

  @Test
  void badRangesAreRefused() {
    assertThatThrownBy(() -> uncertain(2, 1).costRange("i0", 1, 2).build())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("i0");
    assertThatThrownBy(() -> uncertain(2, 1).confidence(80)).hasMessageContaining("such as 0.8");
    assertThatThrownBy(
            () -> KnapsackProblem.builder().item("a", 1, 1).budget(1).confidence(0.8).build())
        .hasMessageContaining("cost_low");
  }
}
