package io.forager.knapsack;

import static org.assertj.core.api.Assertions.assertThat;

import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Status;
import io.forager.core.table.Table;
import io.forager.core.testing.BenchmarkData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Frontiers and ranked lists against enumeration, worked examples and published values. */
class FrontierTest {
  private static final SolveOptions UNLIMITED = SolveOptions.defaults();

  private static List<Double> numbers(Table table, String column) {
    return table.column(column).stream().map(cell -> ((Number) cell).doubleValue()).toList();
  }

  @Property(tries = 60, seed = "1")
  void theListsHoldEveryPlanThatNoCheaperOneEquals(@ForAll long seed) {
    Random random = new Random(seed);
    KnapsackProblem.Builder builder = KnapsackProblem.builder().budget(random.nextInt(5, 40) * 1e7);
    IntStream.range(0, 9)
        .forEach(
            item -> builder.item("i" + item, random.nextInt(-2, 9) / 8.0, random.nextInt(9) * 1e7));
    KnapsackProblem problem =
        (seed % 2 == 0 ? builder.mustFund("i0").neverFund("i1") : builder).build();
    TreeMap<Double, Double> bestByCost = new TreeMap<>();
    Generated.feasible(problem)
        .forEach(
            set ->
                bestByCost.merge(
                    problem.totalCost(set).doubleValue(),
                    problem.check(set).objective(),
                    Math::max));
    Map<Double, Double> corners = new TreeMap<>();
    bestByCost.forEach(
        (cost, total) -> {
          if (bestByCost.headMap(cost).values().stream().allMatch(cheaper -> cheaper < total)) {
            corners.put(cost, total);
          }
        });
    Table frontier = WhatIf.frontier(problem, UNLIMITED);
    assertThat(numbers(frontier, "cost")).containsExactlyElementsOf(corners.keySet());
    assertThat(numbers(frontier, "total")).containsExactlyElementsOf(corners.values());
    assertThat(
            frontier.column("projects").stream().map(ids -> problem.check(named(ids)).objective()))
        .containsExactlyElementsOf(corners.values());
  }

  private static Portfolio named(Object ids) {
    return "".equals(ids) ? Portfolio.of() : Portfolio.of(ids.toString().split(", "));
  }

  @Test
  void thePublishedFrontiersComeOutPointForPoint() throws IOException {
    Path file = BenchmarkData.path("knapsack/programme/frontier/random_2D_100_1.in");
    KnapsackProblem problem = KnapsackFiles.read(file).build();
    assertThat(numbers(WhatIf.frontier(problem, UNLIMITED), "total"))
        .hasSize(972)
        .endsWith(11347.0);
    List<String> lines = Files.readAllLines(file);
    assertThat(
            WhatIf.frontier(problem, "1", "2", UNLIMITED).rows().stream()
                .map(
                    row ->
                        ((Number) row.get(0)).longValue()
                            + " "
                            + ((Number) row.get(1)).longValue()))
        .containsExactlyInAnyOrderElementsOf(
            lines.subList(103, 103 + 124).stream().map(String::strip).toList());
  }

  @Test
  void aFrontierCutShortDoesNotClaimToBeComplete() {
    KnapsackProblem problem = Generated.severalBudgets(30, 3, 1).build();
    int[] polls = {0};
    Table frontier =
        WhatIf.frontier(
            problem, SolveOptions.builder().cancelWhen(() -> ++polls[0] > 3000).build());
    assertThat(frontier.column("status")).contains("FEASIBLE");
  }

  @Test
  void aRankedListSkipsWhatDoesNotFitAndBringsAlongWhatIsNeeded() {
    KnapsackProblem problem =
        KnapsackProblem.builder()
            .item("big", 10, 7)
            .item("mid", 8, 4)
            .item("twin", 7, 4)
            .item("sewer", -1, 1)
            .item("small", 3, 1)
            .requires("mid", "sewer")
            .budget(10)
            .build();
    Portfolio plan = KnapsackSolvers.standard().solve(problem).solution();
    assertThat(KnapsackSolvers.rankByScore().solve(problem).solution())
        .isEqualTo(Portfolio.of("big", "small"));
    assertThat(KnapsackSolvers.rankByRatio().solve(problem).solution()).isEqualTo(plan);
    Table lists = WhatIf.rankedLists(problem, plan);
    assertThat(numbers(lists, "gain")).containsExactly(4.0, 0.0);
    assertThat(lists.column("enter")).containsExactly("mid, twin, sewer", "");
    assertThat(lists.column("leave")).containsExactly("big", "");
  }

  @Test
  void anExactlyOneGroupHoldsItsCheapestMemberUntilABetterOneFits() {
    KnapsackProblem problem =
        KnapsackProblem.builder()
            .item("a patch", 1, 1)
            .item("a rebuild", 9, 8)
            .item("b patch", 1, 2)
            .item("b rebuild", 8, 8)
            .exactlyOne("a", List.of("a patch", "a rebuild"))
            .exactlyOne("b", List.of("b patch", "b rebuild"))
            .budget(11)
            .build();
    assertThat(KnapsackSolvers.rankByScore().solve(problem).solution())
        .isEqualTo(Portfolio.of("a rebuild", "b patch"));
  }

  @Test
  void aListThatMissesAFloorSaysSo() {
    KnapsackProblem problem =
        KnapsackProblem.builder()
            .item("a", 9, 5)
            .item("b", 1, 5)
            .budget(5)
            .members("North", List.of("b"))
            .floor("North", 1)
            .build();
    assertThat(KnapsackSolvers.rankByScore().solve(problem).status()).isEqualTo(Status.UNKNOWN);
    assertThat(WhatIf.rankedLists(problem, Portfolio.of("b")).column("breaks"))
        .allMatch(text -> text.toString().contains("North"));
  }

  @ParameterizedTest
  @CsvSource({
    "Poland_Krakow_2025_Biezanow-Prokocim,26711,29168",
    "Poland_Czestochowa_2025_Stare_Miasto,4552,4552"
  })
  void anElectionsOfficialOutcomeIsItsRankedList(String file, double official, double most) {
    KnapsackProblem problem =
        KnapsackFiles.read(BenchmarkData.path("knapsack/programme/pabulib/" + file + ".pb"))
            .build();
    Result<Portfolio> result = KnapsackSolvers.standard().solve(problem);
    Table lists = WhatIf.rankedLists(problem, result.solution());
    assertThat(result.objective()).isEqualTo(most);
    assertThat(lists.column("list")).endsWith("official");
    assertThat(numbers(lists, "total")).startsWith(official).endsWith(official);
    assertThat(lists.column("projects").get(2)).isEqualTo(lists.column("projects").get(0));
  }
}
