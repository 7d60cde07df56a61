package io.forager.networkdesign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.forager.core.InputException;
import io.forager.core.Progress;
import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.engine.Evaluator;
import io.forager.core.engine.Fitness;
import io.forager.core.testing.BenchmarkData;
import io.forager.networkdesign.internal.design.Appraiser;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignTest {
  private static DesignProblem paper(int number, boolean interactions) {
    DesignProblem problem = number == 1 ? NetworkExamples.paper() : NetworkExamples.paperCaseTwo();
    return interactions ? NetworkExamples.withPaperInteractions(problem) : problem;
  }

  @ParameterizedTest
  @CsvSource({
    "1, false, 199.625264",
    "2, false, 522.643905",
    "1, true, 268.400510",
    "2, true, 790.657232"
  })
  void theDefaultAndTheDiploidAlgorithmReachTheBestKnownDesign(
      int number, boolean interactions, double best) {
    DesignProblem problem = paper(number, interactions);
    Result<Design> standard = DesignSolvers.standard().solve(problem);
    Result<Design> diploid = DesignSolvers.diploid().solve(problem);
    assertThat(standard.objective()).isCloseTo(best, withinPercentage(1e-4));
    assertThat(diploid.objective()).isCloseTo(best, withinPercentage(0.1));
    assertThat(20 * standard.evaluations()).isLessThan(diploid.evaluations());
    assertThat(standard.bound().isPresent()).isEqualTo(!interactions);
  }

  @Test
  void bothBaselinesComeWithinOnePerCent() {
    SolveOptions untilNearEnough = SolveOptions.builder().target(201.5).build();
    for (var solver : List.of(DesignSolvers.simpleGa(), DesignSolvers.statisticalGa())) {
      assertThat(solver.solve(paper(1, false), untilNearEnough).objective())
          .isCloseTo(199.625264, withinPercentage(1));
    }
  }

  @Test
  void thePublishedDesignsHaveTheirRecomputedObjectives() {
    for (Map<String, String> row : BenchmarkData.rows("network/cndp/hf16_published.csv")) {
      Design design =
          Design.of(
              IntStream.rangeClosed(1, 16)
                  .mapToDouble(link -> Double.parseDouble(row.get("y" + link)))
                  .toArray());
      int number = Integer.parseInt(row.get("case"));
      assertThat(paper(number, false).check(design).objective())
          .isCloseTo(Double.parseDouble(row.get("U_no_interactions")), within(1e-4));
      assertThat(paper(number, true).check(design).objective())
          .isCloseTo(Double.parseDouble(row.get("U_interactions")), within(1e-4));
    }
  }

  @Test
  void theSearchCrossesTheKinkOfSiouxFalls() {
    DesignProblem problem =
        DesignFiles.read(
                BenchmarkData.path("network/cndp/siouxfalls10_links.csv"),
                BenchmarkData.path("network/cndp/siouxfalls10_demand.csv"))
            .theta(0.001)
            .investmentPower(2)
            .build();
    assertThat(
            DesignSolvers.standard()
                .solve(
                    problem, SolveOptions.builder().target(80.7403).evaluationLimit(5000).build())
                .objective())
        .isCloseTo(80.740248, withinPercentage(1e-3));
  }

  @Property(tries = 30, seed = "2")
  void theGradientMatchesCentralDifferences(
      @ForAll long seed,
      @ForAll boolean interactions,
      @ForAll @IntRange(min = 1, max = 2) int power) {
    Appraiser appraiser =
        new Appraiser(
            paper(2, interactions).toBuilder().investmentPower(power).build().space, () -> false);
    double[] design = new Random(seed).doubles(16, 0.1, 8).toArray();
    appraiser.coldValue(design, 1e-14);
    double[] gradient = appraiser.gradient(design);
    for (int link = 0; link < design.length; link++) {
      double[] above = design.clone();
      double[] below = design.clone();
      above[link] += 1e-4;
      below[link] -= 1e-4;
      double difference =
          (appraiser.coldValue(above, 1e-14) - appraiser.coldValue(below, 1e-14)) / 2e-4;
      assertThat(gradient[link]).isCloseTo(difference, within(1e-4 * (1 + Math.abs(difference))));
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 12", "1, 1, 9", "2, 0, 40", "2, 0.1, 25", "1, 0, 0.5"})
  void onABudgetNoDesignOfAGridIsBetterAndTheBoundHolds(int power, double theta, double budget) {
    DesignProblem problem =
        DesignProblem.builder(NetworkExamples.paper().network())
            .candidate("3-1", 1, 0.5, 10)
            .candidate("6-5", 1, 10)
            .candidate("2-1", 5, 10)
            .theta(theta)
            .investmentPower(power)
            .budget(budget)
            .build();
    Fitness<double[]> fitness = problem.fitness();
    double grid =
        IntStream.range(0, 21 * 21 * 21)
            .mapToDouble(
                at ->
                    fitness.evaluate(
                        IntStream.of(at % 21, at / 21 % 21, at / 441)
                            .mapToDouble(step -> step / 2.0)
                            .toArray(),
                        0))
            .min()
            .orElseThrow();
    Result<Design> result = DesignSolvers.standard().solve(problem);
    assertThat(result.objective()).isLessThanOrEqualTo(grid * (1 + 1e-6));
    assertThat(problem.spending(result.solution())).isLessThanOrEqualTo(budget);
    assertThat(result.bound().orElseThrow()).isBetween(0.85 * grid, grid * (1 + 1e-6));
  }

  @Test
  void batchesScoredElsewhereInAnyOrderGiveTheLocalResult() {
    DesignProblem problem = paper(2, true).toBuilder().budget(100).build();
    Evaluator<double[]> elsewhere =
        batch -> {
          Fitness<double[]> fresh = problem.fitness();
          for (int index = batch.size() - 1; index >= 0; index--) {
            batch.score(index, fresh.evaluate(batch.genome(index), batch.seed(index)));
          }
        };
    List<Function<GeneticSettings, Solver<DesignProblem, Design>>> solvers =
        List.of(DesignSolvers::diploid, DesignSolvers::simpleGa, DesignSolvers::statisticalGa);
    for (var solver : solvers) {
      GeneticSettings.Builder settings = GeneticSettings.builder().generations(15);
      Result<Design> local = solver.apply(settings.build()).solve(problem);
      Result<Design> remote = solver.apply(settings.evaluator(elsewhere).build()).solve(problem);
      assertThat(remote.solution()).isEqualTo(local.solution());
      assertThat(remote.history().stream().map(Progress::objective).toList())
          .isEqualTo(local.history().stream().map(Progress::objective).toList());
    }
  }

  @Test
  void frankWolfeCanPriceTheDesigns() {
    DesignProblem problem = paper(1, false);
    double[] vector = new Random(1).doubles(16, 0, 3).toArray();
    assertThat(problem.fitness(AssignmentSolvers.biconjugate()).evaluate(vector, 0))
        .isCloseTo(problem.fitness().evaluate(vector, 0), withinPercentage(0.1));
  }

  @Test
  void theTextbookModulusCannotReachTheBounds() {
    assertThat(
            DesignSolvers.diploid(GeneticSettings.builder().textbookModulus(true).build())
                .solve(paper(1, false))
                .objective())
        .isGreaterThan(205);
  }

  @Test
  void aBudgetBelowTheMinimumExpansionsIsRefused() {
    assertThatThrownBy(
            () ->
                DesignProblem.builder(NetworkExamples.paper().network())
                    .candidate("1", 2, 3, 10)
                    .budget(5)
                    .build())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("budget is 5 but the minimum expansions cost 6");
  }
}
