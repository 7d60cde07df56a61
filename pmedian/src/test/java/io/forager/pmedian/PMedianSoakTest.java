package io.forager.pmedian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Status;
import io.forager.core.testing.Soak;
import io.forager.pmedian.Enumeration.Price;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;

/** Every solver against {@link Enumeration}, and the default against itself in other guises. */
class PMedianSoakTest extends Soak {
  /** The manual's meaning of "optimal", and a little for the test's own distances. */
  private static final double OPTIMAL_WITHIN = 1.01e-9;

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
    if (given.hasCapacities()) {
      if (result.hasSolution() && given.shape == Scenario.Shape.CAPACITIES) {
        judge.assertBest(result);
      }
      assertThat(result.hasSolution()).as("a plan is found").isEqualTo(judge.optimum.isPresent());
    } else {
      assertThat(result.status()).as("the bound is useful").isEqualTo(Status.OPTIMAL);
    }
    SolveOptions brief = SolveOptions.builder().seed(seed).evaluationLimit(1 + seed % 9).build();
    Result<Placement> early = PMedianSolvers.standard().solve(problem, brief);
    judge.assertTrue(early);
    if (given.hasCapacities() || given.shape == Scenario.Shape.MANY_CLIENTS) {
      return;
    }
    switch ((int) (seed % 8)) {
      case 0 ->
          judge.assertTrue(PMedianSolvers.standard().solve(problem, early.solution(), options));
      case 1 -> judge.assertTrue(PMedianSolvers.plainGa().solve(problem, brief));
      case 2 -> tryFuzzyGa(given, judge, options);
      case 3 -> assertSame(result, given.builder("other ", 1, true), 1);
      case 4 -> assertSame(result, given.builder("", 0x1p-20, false), 0x1p-20);
      case 5 -> assertSame(result, withIdleCutoff(given), 1);
      case 6 -> assertSame(result, problem.toBuilder().capacity(2 * total(given.loads)), 1);
      default -> assertSame(result, withIdlePlaces(given), 1);
    }
  }

  private static void tryFuzzyGa(Scenario given, Judge judge, SolveOptions options) {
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

  /** A client without weight, and a site that may not open. */
  private static PMedianProblem.Builder withIdlePlaces(Scenario given) {
    PMedianProblem.Builder builder = given.problem().toBuilder();
    return given.source == Scenario.Source.MATRIX
        ? builder
        : builder.client("idle", 80, 80, 0).site("shut", -80, -80).forbid("shut");
  }

  private static void assertSame(
      Result<Placement> result, PMedianProblem.Builder other, double unit) {
    Result<Placement> again = PMedianSolvers.standard().solve(other.build());
    assertNothingWithdrawn(again);
    assertThat(again.status()).isEqualTo(result.status());
    assertThat(again.shortfall() / unit)
        .isCloseTo(result.shortfall(), near(result.shortfall(), 1e-14));
    assertThat(again.objective() / unit)
        .isCloseTo(result.objective(), near(result.objective(), OPTIMAL_WITHIN));
  }

  private static double total(double[] amounts) {
    return Arrays.stream(amounts).sum();
  }

  private static Offset<Double> near(double value, double share) {
    return within(share * value);
  }

  private static final class Judge {
    private final Scenario given;
    private final Enumeration oracle;
    private final Optional<Price> optimum;

    Judge(Scenario given) {
      this.given = given;
      oracle = new Enumeration(given);
      optimum = oracle.optimum();
    }

    /** The plan keeps the rules and costs what is stated, and status and bound are right. */
    void assertTrue(Result<Placement> result) {
      assertNothingWithdrawn(result);
      if (!result.hasSolution()) {
        assertThat(result.status() == Status.INFEASIBLE && optimum.isPresent())
            .as("falsely infeasible")
            .isFalse();
        return;
      }
      Price price = price(result);
      double cost = price.cost().doubleValue();
      double shortfall = price.shortfall().doubleValue();
      assertThat(result.objective()).isCloseTo(cost, near(cost, 1e-10));
      assertThat(result.shortfall()).isCloseTo(shortfall, near(shortfall, 1e-12));
      if (result.status() == Status.OPTIMAL) {
        assertBest(result);
      } else if (result.bound().isPresent()) {
        assertThat(result.bound().getAsDouble())
            .isLessThanOrEqualTo(optimum.orElseThrow().cost().doubleValue() * (1 + OPTIMAL_WITHIN));
      }
    }

    void assertBest(Result<Placement> result) {
      Price least = optimum.orElseThrow();
      BigDecimal excess = price(result).shortfall().subtract(least.shortfall());
      // Weights count to the eighteenth digit of their total.
      assertThat(excess.doubleValue())
          .as("shortfall above the least")
          .isLessThanOrEqualTo(1e-17 * given.clients * total(given.weights));
      assertThat(result.objective())
          .as("cost")
          .isLessThanOrEqualTo(least.cost().doubleValue() * (1 + OPTIMAL_WITHIN));
    }

    private Price price(Result<Placement> result) {
      Placement plan = result.solution();
      int[] siteOf =
          IntStream.range(0, given.clients)
              .map(client -> plan.siteOf(given.name(client)).map(Judge::number).orElse(-1))
              .toArray();
      return oracle
          .price(plan.sites().stream().mapToInt(Judge::number).toArray(), siteOf)
          .orElseThrow(() -> new AssertionError(plan + " breaks a rule"));
    }

    private static int number(String id) {
      return Integer.parseInt(id.substring(1));
    }
  }
}
