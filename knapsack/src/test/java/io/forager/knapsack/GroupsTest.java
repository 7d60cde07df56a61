package io.forager.knapsack;

import static org.assertj.core.api.Assertions.assertThat;

import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Status;
import io.forager.core.testing.BenchmarkData;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search among groups against CP-SAT and published optima. */
class GroupsTest {
  private static final int YEARS = 4;

  /** With long chains of rules, some stay rows and others become groups. */
  @Property(tries = 8, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void aProgrammeOfAlternativesAgreesWithCpSat(@ForAll long seed) {
    KnapsackProblem problem = Generated.programme(7, YEARS, seed).build();
    Result<Portfolio> result = KnapsackSolvers.standard().solve(problem);
    Result<Portfolio> peer = KnapsackSolvers.cpSat().solve(problem);
    assertThat(List.of(result.status(), peer.status())).containsOnly(Status.OPTIMAL);
    assertThat(result.objective()).isEqualTo(peer.objective());
  }

  /** The differences within each pair are below a billionth of the budget. */
  @Property(tries = 25, seed = "2", edgeCases = EdgeCasesMode.NONE)
  void alternativesOfNearlyEqualCostGetNoFalseProof(@ForAll long seed) {
    Random random = new Random(seed);
    KnapsackProblem.Builder builder =
        KnapsackProblem.builder().budget(6 * 2e9 + 27).budget("staff", 280);
    for (int item = 0; item < 12; item++) {
      builder
          .item("i" + item, random.nextInt(100), 2e9 + random.nextInt(10))
          .cost("i" + item, "staff", random.nextInt(100));
      builder.exactlyOne("pair " + item / 2, List.of("i" + item));
    }
    KnapsackProblem problem = builder.build();
    Result<Portfolio> result = KnapsackSolvers.standard().solve(problem);
    assertThat(
            result.hasSolution() ? OptionalDouble.of(result.objective()) : OptionalDouble.empty())
        .isEqualTo(Generated.optimum(problem));
  }

  @Test
  void aGroupTooLongToListStillHolds() {
    KnapsackProblem.Builder builder = KnapsackProblem.builder().budget(3500).item("other", 9, 1000);
    List<String> ids = IntStream.rangeClosed(1, 3000).mapToObj(size -> "size " + size).toList();
    IntStream.rangeClosed(1, 3000).forEach(size -> builder.item("size " + size, size / 100, size));
    Result<Portfolio> result =
        KnapsackSolvers.standard().solve(builder.atMostOne("plant", ids).build());
    assertThat(result.solution().ids()).containsExactlyInAnyOrder("other", "size 2500");
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void groupsUnderTooManyBudgetsToBranchOnAreStillImproved() {
    KnapsackProblem.Builder builder = Generated.severalBudgets(150, 200, 1);
    IntStream.range(0, 150).forEach(item -> builder.atMostOne("g" + item / 2, List.of("i" + item)));
    KnapsackProblem problem = builder.build();
    Result<Portfolio> first =
        KnapsackSolvers.standard()
            .solve(problem, SolveOptions.builder().evaluationLimit(1).build());
    Result<Portfolio> later =
        KnapsackSolvers.standard()
            .solve(problem, SolveOptions.builder().evaluationLimit(3000).build());
    assertThat(later.objective()).isGreaterThan(first.objective());
  }

  @Test
  void hundredsOfGroupsGetATightBound() {
    Result<Portfolio> result =
        KnapsackSolvers.standard()
            .solve(
                Generated.programme(300, YEARS, 1).build(),
                SolveOptions.builder().evaluationLimit(10_000).build());
    assertThat(result.gap().orElseThrow()).isLessThan(0.002);
  }

  @Property(tries = 6, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void aProgrammeThatIsCutShortLosesToNoRankedList(@ForAll long seed) {
    KnapsackProblem problem = Generated.programme(100, YEARS, seed).build();
    SolveOptions cancelled = SolveOptions.builder().cancelWhen(() -> true).build();
    assertThat(KnapsackSolvers.standard().solve(problem, cancelled).objective())
        .isGreaterThanOrEqualTo(KnapsackSolvers.rankByRatio().solve(problem).objective())
        .isGreaterThanOrEqualTo(KnapsackSolvers.rankByScore().solve(problem).objective());
  }

  @Test
  void theGeneticSolverKeepsGroups() {
    Random random = new Random(1);
    KnapsackProblem.Builder builder = Generated.severalBudgets(18, 2, 1);
    for (int item = 0; item < 18; item += 3) {
      builder.atMostOne(
          "group " + item, List.of("i" + item, "i" + (item + 1), "i" + random.nextInt(18)));
    }
    KnapsackProblem problem = builder.build();
    assertThat(
            KnapsackSolvers.genetic()
                .solve(problem, SolveOptions.builder().evaluationLimit(2000).build())
                .objective())
        .isEqualTo(KnapsackSolvers.cpSat().solve(problem).objective());
  }

  @ParameterizedTest
  @CsvSource({"I01,173", "I02,364", "I03,1602", "I04,3597", "I05,3905.7", "I06,4799.3"})
  void khansOptimaAreProven(String file, double optimum) {
    Result<Portfolio> result =
        KnapsackSolvers.standard()
            .solve(
                KnapsackFiles.read(BenchmarkData.path("knapsack/programme/mmkp/" + file)).build());
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isEqualTo(optimum);
  }

  @Test
  void withoutDiscountingEverythingStartsAsSoonAsItCan() {
    KnapsackProblem problem =
        KnapsackProblem.builder()
            .item("a", 5, 4)
            .item("b", 5, 4)
            .item("c", 1, 1)
            .after("b", "a")
            .yearBudget(1, 5)
            .yearBudget(2, 5)
            .yearBudget(3, 5)
            .yearBudget(4, 5)
            .build();
    assertThat(KnapsackSolvers.standard().solve(problem).solution())
        .isEqualTo(Portfolio.starting(Map.of("a", 1, "b", 2, "c", 1)));
  }
}
