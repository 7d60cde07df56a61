package io.forager.knapsack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Status;
import io.forager.core.testing.Soak;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** Every solver against {@link Enumeration}, and the default against itself in other guises. */
class KnapsackSoakTest extends Soak {
  /** The manual's meaning of "optimal" where values have too many digits to be summed exactly. */
  private static final double ROUNDED_PROOF = 1e-9;

  @Override
  protected int instancesInTheBuild() {
    return 200;
  }

  @Override
  protected void tryInstance(long seed) {
    Scenario given = new Scenario(seed);
    Judge judge = new Judge(given);
    KnapsackProblem problem = given.problem();
    SolveOptions brief = SolveOptions.builder().seed(seed).evaluationLimit(1 + seed % 300).build();
    Result<Portfolio> early = KnapsackSolvers.standard().solve(problem, brief);
    judge.assertTrue(early);
    if (hasOnlyCeilings(given)) {
      judge.assertTrue(KnapsackSolvers.genetic().solve(problem, brief));
    }
    if (given.shape == Scenario.Shape.COPIES) {
      return;
    }
    SolveOptions options = SolveOptions.builder().seed(seed).build();
    Result<Portfolio> result = KnapsackSolvers.standard().solve(problem, options);
    judge.assertSettled(result);
    judge.assertSettled(KnapsackSolvers.cpSat().solve(problem, options));
    switch ((int) (seed % 4)) {
      case 0 -> assertSame(result, given.builder("other ", BigDecimal.ONE, true));
      case 1 -> assertSame(result, given.builder("", new BigDecimal("0.001"), false));
      case 2 -> assertSame(result, withIdleRules(given.builder("", BigDecimal.ONE, false)));
      default -> {
        if (early.hasSolution()) {
          judge.assertSettled(KnapsackSolvers.standard().solve(problem, early.solution(), options));
        }
      }
    }
  }

  private static boolean hasOnlyCeilings(Scenario given) {
    return given.budgets.stream().allMatch(budget -> budget.floor() == null)
        && given.rules.stream()
            .noneMatch(
                rule ->
                    rule.kind() == Scenario.Kind.REQUIRES
                        || rule.kind() == Scenario.Kind.EXACTLY_ONE);
  }

  /** Limits that every set keeps, and a prize that none may have. */
  private static KnapsackProblem.Builder withIdleRules(KnapsackProblem.Builder builder) {
    return builder
        .budget("vast", 1e15)
        .floor("vast", 0)
        .item("prize", 1e12, 1e12)
        .neverFund("prize")
        .atMostOne("idle", List.of("prize", "0.0"));
  }

  private static void assertSame(Result<Portfolio> result, KnapsackProblem.Builder other) {
    Result<Portfolio> again = KnapsackSolvers.standard().solve(other.build());
    assertNothingWithdrawn(again);
    if (hangsOnLostDigits(result) || hangsOnLostDigits(again)) {
      return;
    }
    assertThat(again.status()).isEqualTo(result.status());
    if (result.hasSolution()) {
      assertThat(again.objective())
          .isCloseTo(result.objective(), within(ROUNDED_PROOF * Math.abs(result.objective())));
    }
  }

  private static boolean hangsOnLostDigits(Result<Portfolio> result) {
    return result.warnings().stream().anyMatch(warning -> warning.contains("too many digits"));
  }

  /** Whether the amounts sum past 2^61 units of their last decimal. */
  private static boolean areTooLong(List<BigDecimal> amounts, long times, long more) {
    int decimals =
        amounts.stream()
            .mapToInt(amount -> amount.stripTrailingZeros().scale())
            .max()
            .orElseThrow();
    double sum =
        times * amounts.stream().mapToDouble(amount -> Math.abs(amount.doubleValue())).sum() + more;
    return sum * Math.pow(10, decimals) > 0x1p61;
  }

  private static final class Judge {
    private final Scenario given;
    private final Enumeration oracle;
    private final Optional<BigDecimal> optimum;
    private final boolean roundsValues;

    Judge(Scenario given) {
      this.given = given;
      oracle = new Enumeration(given);
      optimum = oracle.optimum();
      roundsValues = areTooLong(given.values, given.copies, 3L * given.streets);
    }

    /** The set keeps the rules and is worth what is stated, and status and bound are right. */
    void assertTrue(Result<Portfolio> result) {
      assertNothingWithdrawn(result);
      if (!result.hasSolution()) {
        assertThat(result.status() == Status.INFEASIBLE && optimum.isPresent())
            .as("falsely infeasible")
            .isFalse();
        return;
      }
      BigDecimal total =
          oracle
              .total(result.solution().ids())
              .orElseThrow(() -> new AssertionError("a rule is broken"));
      BigDecimal best = optimum.orElseThrow();
      assertThat(result.objective()).isEqualTo(total.doubleValue());
      if (result.status() == Status.OPTIMAL) {
        assertThat(best.subtract(total).doubleValue())
            .as("what a proven set lacks of %s", best)
            .isLessThanOrEqualTo(roundsValues ? ROUNDED_PROOF * Math.abs(total.doubleValue()) : 0);
      } else if (result.bound().isPresent()) {
        assertThat(result.bound().getAsDouble())
            .as("bound")
            .isGreaterThanOrEqualTo(best.doubleValue());
      }
    }

    /** Also, a problem this small ends in a proof, unless its digits are truly too many. */
    void assertSettled(Result<Portfolio> result) {
      assertTrue(result);
      boolean rounds =
          roundsValues
              || given.budgets.stream().anyMatch(budget -> areTooLong(budget.costs(), 1, 0));
      if (!(rounds && hangsOnLostDigits(result))) {
        assertThat(result.status())
            .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
      }
    }
  }
}
