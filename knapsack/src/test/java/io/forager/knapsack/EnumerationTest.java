package io.forager.knapsack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.Solver;
import io.forager.core.Status;
import io.forager.core.StopReason;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The solvers against enumeration, Bellman's table and each other. */
class EnumerationTest {
  private static final Solver<KnapsackProblem, Portfolio> STANDARD = KnapsackSolvers.standard();

  @Property(tries = 150, seed = "1")
  void oneBudgetGivesTheCheapestOfTheBestSets(@ForAll long seed) {
    Random random = new Random(seed);
    KnapsackProblem.Builder builder = KnapsackProblem.builder().budget(random.nextInt(30) / 10.0);
    IntStream.range(0, random.nextInt(10))
        .forEach(
            item ->
                builder.item("i" + item, random.nextInt(-1, 6) / 10.0, random.nextInt(9) / 10.0));
    KnapsackProblem problem = builder.build();
    Result<Portfolio> result = STANDARD.solve(problem);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isEqualTo(Generated.optimum(problem).orElseThrow());
    ToDoubleFunction<Portfolio> cost = set -> set.ids().stream().mapToDouble(problem::cost).sum();
    assertThat(cost.applyAsDouble(result.solution()))
        .isCloseTo(
            Generated.feasible(problem).stream()
                .filter(set -> problem.check(set).objective() == result.objective())
                .mapToDouble(cost)
                .min()
                .orElseThrow(),
            within(1e-9));
  }

  @Property(tries = 400, seed = "2")
  void everyClassAgreesWithBellman(@ForAll long seed) {
    Random random = new Random(seed);
    int kind = random.nextInt(7);
    int range = random.nextBoolean() ? 30 : 400;
    int items = random.nextInt(5, 150);
    int capacity = random.nextInt(items * range / 2);
    KnapsackProblem.Builder builder = KnapsackProblem.builder().budget(capacity);
    for (int item = 0; item < items; item++) {
      int weight = 1 + random.nextInt(range);
      int[] profits = {
        1 + random.nextInt(range),
        weight + 20,
        Math.max(1, weight - 20),
        weight,
        3 * ((weight + 2) / 3),
        weight + (weight % 6 == 0 ? 60 : 40),
        (int) Math.sqrt(weight * (4.0 * range - weight))
      };
      builder.item("i" + item, profits[kind], weight);
    }
    KnapsackProblem problem = builder.build();
    Result<Portfolio> result = STANDARD.solve(problem);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isEqualTo(Generated.bellman(problem, capacity));
  }

  @Property(tries = 12, seed = "3")
  void theMemoryLimitLeavesAValidBound(@ForAll long seed) {
    KnapsackProblem problem = Generated.hard(150, 100_000, seed);
    long optimum = Generated.bellman(problem, 100_000);
    Result<Portfolio> cramped =
        KnapsackSolvers.standard(ExactSettings.builder().memoryLimit(2000).build()).solve(problem);
    assertThat(cramped.stopReason()).isIn(StopReason.MEMORY_LIMIT, StopReason.PROVEN);
    assertThat((double) optimum).isBetween(cramped.objective(), cramped.bound().orElseThrow());
    assertThat(STANDARD.solve(problem).objective()).isEqualTo(optimum);
  }

  @Property(tries = 60, seed = "4")
  void numbersBeyondADoubleAreExact(@ForAll long seed) {
    Random random = new Random(seed);
    long huge = 1L << 57;
    long[] profits = random.longs(8, huge, huge + 9).toArray();
    long[] weights = random.longs(8, huge, huge + 9).toArray();
    long capacity = 4 * huge + 14;
    KnapsackProblem.Builder builder =
        KnapsackProblem.builder().budget(BigDecimal.valueOf(capacity));
    IntStream.range(0, 8)
        .forEach(
            item ->
                builder.item(
                    "" + item,
                    BigDecimal.valueOf(profits[item]),
                    BigDecimal.valueOf(weights[item])));
    KnapsackProblem problem = builder.build();
    ToLongFunction<Portfolio> profit =
        set -> set.ids().stream().mapToLong(id -> profits[Integer.parseInt(id)]).sum();
    assertThat(profit.applyAsLong(STANDARD.solve(problem).solution()))
        .isEqualTo(Generated.feasible(problem).stream().mapToLong(profit).max().orElseThrow());
  }

  @Property(tries = 10, seed = "6")
  void branchingAgreesWithCpSat(@ForAll long seed) {
    KnapsackProblem.Builder builder = Generated.severalBudgets(24, 4, seed);
    if (seed % 2 == 0) {
      builder
          .item("sewer", -200)
          .cost("sewer", "year 0", 300)
          .requires("i0", "sewer")
          .requires("i1", "sewer")
          .requires("i2", "i3")
          .floor("year 1", 3000)
          .atMostOne("bridge", List.of("i3", "i4", "i5"));
    }
    KnapsackProblem problem = builder.build();
    Result<Portfolio> result = STANDARD.solve(problem);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isEqualTo(KnapsackSolvers.cpSat().solve(problem).objective());
  }

  @Test
  void costsTooLongFor64BitsNeverBreakTheBudget() {
    BigDecimal half = new BigDecimal("0.5000000000000000000000001");
    KnapsackProblem problem =
        KnapsackProblem.builder()
            .item("a", BigDecimal.TEN, half)
            .item("b", BigDecimal.TEN, half)
            .item("c", 1, 0.25)
            .budget(1)
            .build();
    Result<Portfolio> result = STANDARD.solve(problem);
    assertThat(result.objective()).isEqualTo(11);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.warnings().get(0)).contains("too many digits");
  }

  @Test
  void aConflictNamesOnlyTheRulesInIt() {
    KnapsackProblem problem =
        Generated.severalBudgets(12, 2, 1)
            .neverFund("i7")
            .mustFund("i0")
            .requires("i0", "i1")
            .requires("i5", "i6")
            .requires("i0", "i2")
            .atMostOne("bridge", List.of("i1", "i2"))
            .build();
    assertThat(STANDARD.solve(problem).warnings())
        .singleElement()
        .asString()
        .contains("must fund", "bridge")
        .doesNotContain("i7", "i5", "year");
  }

  @Test
  void theGeneticSolverRefusesWhatItCannotRepair() {
    assertThatThrownBy(
            () ->
                KnapsackSolvers.genetic()
                    .solve(Generated.severalBudgets(12, 2, 1).requires("i0", "i1").build()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("standard");
  }
}
