package io.forager.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Status;
import io.forager.core.Verdict;
import io.forager.core.testing.Soak;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The solver and the checker by day, against exact enumeration. */
class DailyRoutingSoakTest extends Soak {
  private static final int MOST_ENUMERATED = 3;

  @Override
  protected void tryInstance(long seed) {
    Random random = new Random(new Random(seed).nextLong());
    // Neighbour lists hold 64 customers.
    int customers = random.nextInt(100) == 0 ? random.nextInt(60, 72) : 1 + random.nextInt(5);
    DailyScenario scenario = new DailyScenario(random, customers, 1 + random.nextInt(4));
    DailyOracle oracle = new DailyOracle(scenario);
    DailyRoutingProblem problem = scenario.problem("", 1, false);
    // With few evaluations the walks share one plan, and with many they race.
    int evaluations = random.nextInt(10) == 0 ? 4000 : 400;
    SolveOptions options = SolveOptions.builder().seed(seed).evaluationLimit(evaluations).build();
    Result<Schedule> result = DailyRoutingSolvers.standard().solve(problem, options);

    assertNothingWithdrawn(result);
    assertThat(result.status()).isNotEqualTo(Status.OPTIMAL);
    if (result.hasSolution()) {
      double cost = oracle.cost(result.solution()).orElseThrow().doubleValue();
      assertThat(result.objective()).isCloseTo(cost, within(1e-12 * cost));
      assertThat(scenario.problem("", 1, true).check(result.solution()).objective())
          .isCloseTo(cost, within(1e-12 * cost));
      Schedule spoiled = spoiled(result.solution(), scenario, random);
      Verdict verdict = problem.check(spoiled);
      assertThat(verdict.isFeasible())
          .as("%s", verdict)
          .isEqualTo(oracle.cost(spoiled).isPresent());
    } else if (result.status() == Status.INFEASIBLE && customers <= MOST_ENUMERATED) {
      assertThat(oracle.leastCost()).isEmpty();
    }
    if (random.nextInt(5) == 0) {
      Result<Schedule> other =
          DailyRoutingSolvers.standard().solve(scenario.problem("other ", 0.125, false), options);
      assertThat(other.status()).isEqualTo(result.status());
      if (result.hasSolution()) {
        assertThat(other.objective()).isEqualTo(0.125 * result.objective());
      }
    }
  }

  @Test
  void nearlyEverySmallProblemGetsItsBestPlan() {
    int missed = 0;
    int feasible = 0;
    for (int seed = 0; feasible < 100; seed++) {
      Random random = new Random(new Random(seed).nextLong());
      DailyScenario scenario = new DailyScenario(random, 2 + random.nextInt(2), 3);
      scenario.straighten();
      Optional<BigDecimal> least = new DailyOracle(scenario).leastCost();
      if (least.isPresent()) {
        feasible++;
        Result<Schedule> result =
            DailyRoutingSolvers.standard()
                .solve(
                    scenario.problem("", 1, false),
                    SolveOptions.builder().evaluationLimit(2000).build());
        assertThat(result.hasSolution()).as("a plan for seed %d", seed).isTrue();
        assertThat(result.objective())
            .isGreaterThanOrEqualTo(least.get().doubleValue() * (1 - 1e-12));
        missed += result.objective() > least.get().doubleValue() * (1 + 1e-6) ? 1 : 0;
      }
    }
    assertThat(missed).isLessThanOrEqualTo(2);
  }

  /** The plan with one stop changed in its day, its truck or its quantity. */
  private static Schedule spoiled(Schedule plan, DailyScenario scenario, Random random) {
    Schedule.Builder builder = Schedule.builder();
    int changed = random.nextInt(Math.max(1, plan.stops().size()));
    for (int place = 0; place < plan.stops().size(); place++) {
      Stop stop = plan.stops().get(place);
      int change = place == changed ? random.nextInt(3) : -1;
      builder.stop(
          change == 0 ? Integer.toString(random.nextInt(scenario.trucks.length)) : stop.truck(),
          stop.site(),
          change == 1 ? 1 + random.nextInt(scenario.days) : stop.time(),
          Math.max(0, stop.quantity() + (change == 2 ? 2 * random.nextInt(2) - 1 : 0)));
    }
    return builder.build();
  }
}
