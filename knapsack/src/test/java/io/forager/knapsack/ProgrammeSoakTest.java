package io.forager.knapsack;

import static io.forager.knapsack.ProgrammeScenario.FIRST_YEAR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Status;
import io.forager.core.StopReason;
import io.forager.core.table.Table;
import io.forager.core.testing.Soak;
import io.forager.knapsack.EveryProgramme.Plan;
import io.forager.knapsack.internal.model.Inequality;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Programmes against {@link EveryProgramme}: the solvers, the checker, and every question. */
class ProgrammeSoakTest extends Soak {
  /** The manual's meaning of "optimal" where values have too many digits to be summed exactly. */
  private static final double ROUNDED_PROOF = 1e-9;

  /** Five standard errors of the simulation. */
  private static final double NOISE = 0.018;

  private static final int MOST_FRONTIER_POINTS = 25;

  private ProgrammeScenario given;
  private EveryProgramme oracle;
  private KnapsackProblem problem;

  @Override
  protected int instancesInTheBuild() {
    return 200;
  }

  @Override
  protected void tryInstance(long seed) {
    given = new ProgrammeScenario(seed);
    oracle = new EveryProgramme(given);
    problem = given.builder(seed % 2 == 0).build();
    SolveOptions options = SolveOptions.builder().seed(seed).build();
    Result<Portfolio> result = KnapsackSolvers.standard().solve(problem, options);
    assertSettled(result);
    assertTrue(KnapsackSolvers.rankByScore().solve(problem));
    assertTrue(KnapsackSolvers.rankByRatio().solve(problem));
    assertTheCheckerAgrees(new Random(seed));
    if (!result.hasSolution()) {
      return;
    }
    switch ((int) (seed % 6)) {
      case 0 -> assertSettled(KnapsackSolvers.cpSat().solve(problem, options));
      case 1 ->
          assertFrontier(
              oracle.frontier(Plan::cost, Plan::total),
              () -> WhatIf.frontier(problem, options),
              "cost");
      case 2 ->
          assertFrontier(
              oracle.frontier(plan -> plan.jobs().negate(), Plan::total),
              () -> WhatIf.frontier(problem, "total", "jobs", options),
              "jobs");
      case 3 -> assertLeastBudget(0.7 * result.objective(), options);
      case 4 -> assertConfident(0.5 + seed % 45 / 100.0, options);
      default -> assertForcing(result.solution(), options);
    }
  }

  private void assertTrue(Result<Portfolio> result) {
    assertNothingWithdrawn(result);
    if (!result.hasSolution()) {
      assertThat(result.status() == Status.INFEASIBLE && !oracle.feasible().isEmpty())
          .as("falsely infeasible")
          .isFalse();
      return;
    }
    Plan plan =
        oracle.find(result.solution()).orElseThrow(() -> new AssertionError("a rule is broken"));
    assertThat(result.objective()).isEqualTo(plan.total().doubleValue());
    double best = best(oracle.feasible().stream()).orElseThrow();
    assertThat(result.bound().orElse(best))
        .as("bound")
        .isGreaterThanOrEqualTo(best - ROUNDED_PROOF * Math.abs(best));
  }

  private void assertSettled(Result<Portfolio> result) {
    assertTrue(result);
    if (result.warnings().stream().noneMatch(warning -> warning.contains("too many digits"))) {
      assertThat(result.status())
          .isEqualTo(oracle.feasible().isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
    }
  }

  private void assertTheCheckerAgrees(Random random) {
    for (int turn = 0; turn < 10; turn++) {
      Map<String, Integer> starts = new HashMap<>();
      IntStream.range(0, given.works.size())
          .filter(work -> random.nextInt(3) == 0)
          .forEach(
              work ->
                  starts.put(
                      ProgrammeScenario.id(work), FIRST_YEAR + random.nextInt(-1, given.years)));
      Portfolio portfolio = Portfolio.starting(starts);
      assertThat(problem.check(portfolio).isFeasible())
          .as("%s", portfolio)
          .isEqualTo(oracle.find(portfolio).isPresent());
    }
  }

  /** A frontier that says it is complete has the oracle's points, but for those within rounding. */
  private void assertFrontier(List<List<Double>> expected, Supplier<Table> maker, String burden) {
    if (expected.size() > MOST_FRONTIER_POINTS) {
      return;
    }
    Table frontier = maker.get();
    List<List<Double>> found =
        IntStream.range(0, frontier.rows().size())
            .mapToObj(
                row ->
                    List.of(
                        Math.abs(number(frontier, burden, row)), number(frontier, "total", row)))
            .toList();
    if (!frontier.column("status").contains("FEASIBLE") && problem.instance.profits().isExact()) {
      assertThat(found).isEqualTo(expected);
    }
    assertThat(
            frontier.column("status").contains("FEASIBLE")
                && problem.instance.rows().stream().allMatch(Inequality::isExact)
                && !given.isWild)
        .as("an everyday frontier is incomplete")
        .isFalse();
  }

  private void assertLeastBudget(double target, SolveOptions options) {
    Result<Portfolio> result = WhatIf.leastBudget(problem, target, options);
    assertNothingWithdrawn(result);
    OptionalDouble least =
        oracle.withoutOverallCeiling().stream()
            .filter(plan -> plan.total().compareTo(BigDecimal.valueOf(target)) >= 0)
            .mapToDouble(plan -> plan.cost().doubleValue())
            .min();
    if (result.stopReason() == StopReason.PROVEN) {
      assertThat(result.hasSolution()).isEqualTo(least.isPresent());
      least.ifPresent(
          cost -> assertThat(result.objective()).isCloseTo(cost, within(ROUNDED_PROOF * cost)));
    } else {
      assertThat(result.warnings()).anyMatch(warning -> warning.contains("too many digits"));
    }
  }

  /** The first project may cost up to twice as much, so the chances have a closed form. */
  private void assertConfident(double confidence, SolveOptions options) {
    double cost =
        given.works.get(0).profile().stream()
            .reduce(BigDecimal.ZERO, BigDecimal::add)
            .doubleValue();
    if (cost == 0 || given.isWild) {
      return;
    }
    KnapsackProblem uncertain =
        given
            .builder(false)
            .costRange(ProgrammeScenario.id(0), cost, 2 * cost)
            .confidence(confidence)
            .build();
    Result<Portfolio> result = KnapsackSolvers.standard().solve(uncertain, options);
    assertNothingWithdrawn(result);
    OptionalDouble surely =
        best(oracle.feasibleIfFirstCosts(2 - Math.sqrt(1 - confidence - NOISE)).stream());
    if (result.hasSolution()) {
      assertThat(oracle.feasibleIfFirstCosts(2 - Math.sqrt(1 - confidence + NOISE)))
          .contains(oracle.find(result.solution()).orElseThrow());
    }
    if (surely.isPresent() && result.stopReason() == StopReason.PROVEN) {
      assertThat(result.hasSolution()).as("has a confident plan").isTrue();
      assertThat(result.objective())
          .isGreaterThanOrEqualTo(
              surely.getAsDouble() - ROUNDED_PROOF * Math.abs(surely.getAsDouble()));
    }
  }

  private void assertForcing(Portfolio plan, SolveOptions options) {
    String id = ProgrammeScenario.id(0);
    Table forcing = WhatIf.forcing(problem, plan, List.of(id), options);
    OptionalDouble best =
        best(
            oracle.feasible().stream()
                .filter(other -> other.starts().containsKey(id) != plan.ids().contains(id)));
    if (forcing.column("status").contains("INFEASIBLE")) {
      assertThat(best).isEmpty();
    } else if (forcing.column("status").contains("OPTIMAL")) {
      assertThat(number(forcing, "total", 0))
          .isCloseTo(best.orElseThrow(), within(ROUNDED_PROOF * Math.abs(best.orElseThrow())));
    }
  }

  private static OptionalDouble best(Stream<Plan> plans) {
    return plans.mapToDouble(plan -> plan.total().doubleValue()).max();
  }

  private static double number(Table table, String column, int row) {
    return ((Number) table.column(column).get(row)).doubleValue();
  }
}
