package io.forager.knapsack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.table.Table;
import io.forager.core.testing.BenchmarkData;
import io.forager.fuzzy.Sampling;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SelectionTest {
  private static final SelectionProblem EXACT = SelectionExamples.paper();
  private static final SelectionProblem PRINTED =
      EXACT.toBuilder().sampling(Sampling.matlab()).paperRounding(true).build();
  private static final Portfolio CHOICE = Portfolio.of("1", "4", "7", "8", "9");
  private static final SolveOptions OPTIONS = SolveOptions.defaults();

  private static Result<Portfolio> solve(SelectionProblem problem) {
    return KnapsackSolvers.standard().solve(problem.knapsack());
  }

  private static SelectionProblem.Builder three() {
    return SelectionProblem.builder()
        .project("a", 1, Map.of("jobs", 3, "noise", 2, "flat", 5))
        .project("b", 1, Map.of("jobs", 4, "noise", 1, "flat", 5))
        .project("c", 0, Map.of("jobs", 0, "noise", 2, "flat", 5))
        .benefitCriterion("jobs")
        .costCriterion("noise")
        .benefitCriterion("flat")
        .budget(1);
  }

  @Test
  void thePapersChoiceStandsWithAndWithoutItsRounding() {
    Map.of(
            EXACT,
            3.683689,
            EXACT.toBuilder().sampling(Sampling.matlab()).build(),
            3.689344,
            PRINTED,
            3.6747)
        .forEach(
            (problem, total) -> {
              assertThat(solve(problem).solution()).isEqualTo(CHOICE);
              assertThat(solve(problem).objective()).isCloseTo(total, within(1e-6));
            });
    assertThat(PRINTED.criteria().stream().map(PRINTED::weight)).containsExactly(0.43, 0.23, 0.34);
    assertThat(PRINTED.presentCost("1")).isCloseTo(220.128391, within(1e-6));
    assertThat(PRINTED.presentCost("10")).isCloseTo(135.638517, within(1e-6));
    assertThat(solve(PRINTED.toBuilder().budget(1008.69).build()).objective()).isEqualTo(3.7203);
    assertThat(EXACT.explain("1", "traffic").orElseThrow().firedRules())
        .singleElement()
        .asString()
        .contains("high", "medium");
  }

  @Test
  void thePapersTablesAreReproduced() {
    for (Map<String, String> row : BenchmarkData.rows("fuzzy/paper/projects.csv")) {
      String id = row.get("project");
      PRINTED
          .criteria()
          .forEach(
              criterion ->
                  assertThat(PRINTED.rating(id, criterion))
                      .isEqualTo(Double.parseDouble(row.get("rate_" + criterion))));
      assertThat(PRINTED.score(id)).isEqualTo(Double.parseDouble(row.get("score")));
      assertThat(PRINTED.presentCost(id))
          .isCloseTo(Double.parseDouble(row.get("npv")), within(3e-4));
    }
  }

  @Test
  void theNextBestPortfoliosAreFound() {
    Table next = WhatIf.alternatives(PRINTED.knapsack(), CHOICE, 2, OPTIONS);
    assertThat(next.column("total")).containsExactly(3.6653, 3.6313);
    assertThat(next.column("enter")).containsExactly("10", "2, 6, 10");
  }

  @Test
  void forcingAndTheCurveAgreeWithEnumeration() {
    KnapsackProblem problem = PRINTED.knapsack();
    assertThat(WhatIf.forcing(problem, CHOICE, problem.items(), OPTIONS).column("total"))
        .isEqualTo(
            problem.items().stream()
                .map(
                    id ->
                        Generated.optimum(
                                (CHOICE.ids().contains(id)
                                        ? problem.toBuilder().neverFund(id)
                                        : problem.toBuilder().mustFund(id))
                                    .build())
                            .orElseThrow())
                .toList());
    assertThat(WhatIf.budgetCurve(problem, problem.ceilings(), OPTIONS).rows())
        .hasSize(21)
        .allSatisfy(
            row ->
                assertThat(row.get(3))
                    .isEqualTo(
                        Generated.optimum(problem.toBuilder().budget((Double) row.get(1)).build())
                            .orElseThrow()));
    assertThat(
            WhatIf.forcing(
                    problem.toBuilder().neverFund("2").build(), CHOICE, List.of("2"), OPTIONS)
                .column("reason")
                .get(0))
        .asString()
        .contains("never fund");
  }

  @ParameterizedTest
  @EnumSource
  void thePlanChangesJustPastEachEndOfAWeightsRange(SelectionProblem.Scoring scoring) {
    SelectionProblem problem = EXACT.toBuilder().scoring(scoring).build();
    Portfolio plan = solve(problem).solution();
    for (List<Object> row : WhatIf.weightRanges(problem, plan, OPTIONS).rows()) {
      for (int side : new int[] {-1, 1}) {
        double edge = (Double) row.get(side < 0 ? 2 : 3);
        assertThat(planAt(problem, (String) row.get(0), edge - side * 1e-5)).isEqualTo(plan);
        if (edge > 0 && edge < 1) {
          assertThat(planAt(problem, (String) row.get(0), edge + side * 1e-5)).isNotEqualTo(plan);
        }
      }
    }
  }

  private static Portfolio planAt(SelectionProblem problem, String criterion, double share) {
    SelectionProblem.Builder builder = problem.toBuilder();
    problem
        .criteria()
        .forEach(
            other ->
                builder.weight(
                    other, problem.weight(other) * (1 - share) / (1 - problem.weight(criterion))));
    return solve(builder.weight(criterion, share).build()).solution();
  }

  @Test
  void project10Replaces8OnceTrafficOverEnvironmentPasses132() {
    List<Object> traffic = WhatIf.weightRanges(PRINTED, CHOICE, OPTIONS).rows().get(0);
    double highest = (Double) traffic.get(3);
    assertThat(highest / ((1 - highest) * 0.34 / 0.57)).isCloseTo(1.32, within(1e-6));
    assertThat(traffic.subList(7, 9)).containsExactly("10", "8");
  }

  @Test
  void comparisonsGiveThePrincipalEigenvector() {
    SelectionProblem problem =
        three()
            .compare("jobs", "noise", 3)
            .compare("jobs", "flat", 5)
            .compare("flat", "noise", 1 / 3.0)
            .build();
    // For three criteria it is in proportion to the geometric means of the rows.
    assertThat(problem.weight("jobs") / problem.weight("noise"))
        .isCloseTo(Math.cbrt(15), within(1e-9));
    assertThat(problem.consistencyRatio().orElseThrow()).isCloseTo(0.0332, within(1e-4));
    assertThat(
            three()
                .compare("jobs", "noise", 9)
                .compare("noise", "flat", 9)
                .compare("flat", "jobs", 9)
                .build()
                .warnings()
                .get(0))
        .contains("contradict");
    assertThatThrownBy(() -> three().compare("jobs", "noise", 3).build())
        .hasMessageContaining("are not compared");
  }

  @Test
  void entropyAndTopsisMatchTheirDefinitions() {
    SelectionProblem entropy = three().weighting(SelectionProblem.Weighting.ENTROPY).build();
    assertThat(entropy.weight("flat")).isZero();
    assertThat(entropy.weight("jobs")).isCloseTo(0.378390 / (0.378390 + 0.039770), within(1e-5));
    SelectionProblem topsis = three().scoring(SelectionProblem.Scoring.TOPSIS).build();
    assertThat(topsis.score("a")).isCloseTo(0.6 / (0.6 + Math.hypot(0.2, 1 / 3.0)), within(1e-9));
    assertThat(topsis.projects().stream().map(topsis::rank)).containsExactly(2, 1, 3);
  }

  @Test
  void nothingToTellProjectsApartStillGivesAPlan() {
    for (var scoring : SelectionProblem.Scoring.values()) {
      for (var weighting : SelectionProblem.Weighting.values()) {
        SelectionProblem problem =
            SelectionProblem.builder()
                .project("dear", 2, Map.of("x", 1))
                .project("cheap", 1, Map.of("x", 1))
                .project("free", 0, Map.of("x", 1))
                .benefitCriterion("x")
                .weight("x", 0)
                .scoring(scoring)
                .weighting(weighting)
                .budget(2)
                .build();
        assertThat(solve(problem).solution()).isEqualTo(Portfolio.of("cheap", "free"));
        assertThat(solve(problem.toBuilder().budget(0).build()).solution())
            .isEqualTo(Portfolio.of("free"));
        assertThat(problem.projects().stream().map(problem::rank)).containsOnly(1);
      }
    }
  }
}
