package io.forager.pmedian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Status;
import io.forager.core.testing.Soak;
import java.util.Arrays;

/** Every solver against {@link Enumeration}, and the default against itself in other guises. */
class PMedianSoakTest extends Soak {
  @Override
  protected int instancesInTheBuild() {
    return 220;
  }

  @Override
  protected void tryInstance(long seed) {
    Scenario given = new Scenario(seed);
    Judge judge = new Judge(given);
    PMedianProblem problem = given.problem();
    SolveOptions options = SolveOptions.builder().seed(seed).build();
    Result<Placement> result = PMedianSolvers.standard().solve(problem, options);
    judge.assertTrue(result);
    assertUseful(given, judge, result);
    SolveOptions brief = SolveOptions.builder().seed(seed).evaluationLimit(1 + seed % 9).build();
    Result<Placement> early = PMedianSolvers.standard().solve(problem, brief);
    judge.assertTrue(early);
    if (early.hasSolution() && seed % 8 == 0) {
      judge.assertTrue(PMedianSolvers.standard().solve(problem, early.solution(), options));
    }
    if (given.hasCapacities()
        || given.shape == Scenario.Shape.MANY_CLIENTS
        || !result.hasSolution()) {
      return;
    }
    switch ((int) (seed % 8)) {
      case 0, 1, 2 -> tryGeneticAlgorithms(given, judge, seed % 8 == 2 ? options : brief);
      case 3 -> assertSame(result, given.builder("other ", 1, true), 1);
      case 4 -> assertSame(result, given.builder("", 0x1p-20, false), 0x1p-20);
      case 5 -> assertSame(result, withIdleCutoff(given), 1);
      case 6 ->
          assertSame(result, problem.toBuilder().capacity(2 * Arrays.stream(given.loads).sum()), 1);
      default -> assertSame(result, withIdlePlaces(given), 1);
    }
  }

  /** A flow in doubles cannot always close a proof where loads differ by fifteen digits. */
  private static void assertUseful(Scenario given, Judge judge, Result<Placement> result) {
    if (given.hasCapacities() && given.split) {
      return;
    }
    assertThat(result.status())
        .as("the bound is useful")
        .isEqualTo(judge.hasOptimum() ? Status.OPTIMAL : Status.INFEASIBLE);
    boolean coversMoreFirst = given.hasCapacities() && given.share < 1;
    if (result.hasSolution() && !coversMoreFirst && given.shape != Scenario.Shape.MANY_CLIENTS) {
      judge.assertTiesBroken(result);
    }
  }

  private static void tryGeneticAlgorithms(Scenario given, Judge judge, SolveOptions options) {
    if (given.anyNumber || given.goal == Goal.LARGEST) {
      return;
    }
    if (options.evaluationLimit().isPresent()) {
      judge.assertTrue(PMedianSolvers.plainGa().solve(given.problem(), options));
      return;
    }
    FuzzyGaSettings settings = FuzzyGaSettings.builder().populationSize(30).patience(15).build();
    Result<Placement> result = PMedianSolvers.fuzzyGa(settings).solve(given.problem(), options);
    judge.assertTrue(result);
    if (given.shape == Scenario.Shape.SMALL) {
      judge.assertBest(result);
    }
  }

  private static PMedianProblem.Builder withIdleCutoff(Scenario given) {
    double longest =
        Arrays.stream(given.distances)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    return given.problem().toBuilder().cutoff(Math.min(given.cutoff, longest * (1 + 1e-7)));
  }

  /** A site that may not open and, where only weight counts, a client without any. */
  private static PMedianProblem.Builder withIdlePlaces(Scenario given) {
    PMedianProblem.Builder builder = given.problem().toBuilder();
    if (given.source == Scenario.Source.MATRIX) {
      return builder;
    }
    builder.site("shut", -80, -80).forbid("shut");
    boolean everyoneCounts = given.goal == Goal.LARGEST || given.goal == Goal.FEWEST;
    return everyoneCounts ? builder : builder.client("idle", 80, 80, 0);
  }

  private static void assertSame(
      Result<Placement> result, PMedianProblem.Builder other, double unit) {
    PMedianProblem problem = other.build();
    Result<Placement> again = PMedianSolvers.standard().solve(problem);
    boolean weighted = problem.goal() != Goal.FEWEST && problem.goal() != Goal.LARGEST;
    assertNothingWithdrawn(again);
    assertThat(again.status()).isEqualTo(result.status());
    assertThat(again.shortfall() / unit)
        .isCloseTo(result.shortfall(), within(1e-14 * result.shortfall()));
    assertThat(again.objective() / (weighted ? unit : 1))
        .isCloseTo(result.objective(), within(Judge.OPTIMAL_WITHIN * result.objective()));
  }
}
