package io.forager.pmedian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.Status;
import io.forager.core.Verdict;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EdgeCaseTest {
  private static PMedianProblem.Builder line() {
    return PMedianProblem.builder().point("a", 0, 0, 1).point("b", 1, 0, 1).point("c", 10, 0, 1);
  }

  private static Stream<Solver<PMedianProblem, Placement>> solvers() {
    return Stream.of(PMedianSolvers.standard(), PMedianSolvers.fuzzyGa(), PMedianSolvers.plainGa());
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void oneSiteIsTheMedianAndAllSitesCostNothing(Solver<PMedianProblem, Placement> solver) {
    assertThat(solver.solve(line().facilities(1).build()).solution().sites()).containsExactly("b");
    assertThat(solver.solve(line().facilities(3).build()).objective()).isZero();
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void coincidentPointsAndZeroWeightsStillGiveDistinctSites(
      Solver<PMedianProblem, Placement> solver) {
    for (double weight : new double[] {0, 1}) {
      PMedianProblem.Builder builder = PMedianProblem.builder().facilities(4);
      IntStream.range(0, 30).forEach(point -> builder.point("p" + point, 5, 5, weight));
      Result<Placement> result = solver.solve(builder.build());

      assertThat(result.solution().sites()).hasSize(4).doesNotHaveDuplicates();
      assertThat(result.solution().meanDistance()).isZero();
      assertThat(result.solution().siteOf("p29")).contains(result.solution().sites().get(0));
    }
  }

  @Test
  void impossibleCountsNameTheCure() {
    assertThatThrownBy(() -> line().facilities(4).build())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("only 3 sites");
    assertThatThrownBy(() -> line().facilities(1).require("a").require("b").build())
        .hasMessageContaining("2 sites are required");
    assertThatThrownBy(() -> line().build()).hasMessageContaining("-p N");
    assertThatThrownBy(() -> line().require("a").forbid("a"))
        .hasMessageContaining("both required and forbidden");
    assertThatThrownBy(() -> line().client("d", Double.NaN))
        .hasMessageContaining("weight of client 'd' is NaN");
  }

  @Test
  void aDisconnectedGraphServesTheHeavierPartAndListsTheRest() {
    PMedianProblem.Builder builder =
        PMedianProblem.builder().road("a", "b", 100).road("c", "d", 1).facilities(1);
    Map.of("a", 2, "b", 3, "c", 1, "d", 1)
        .forEach((id, weight) -> builder.client(id, weight).site(id));
    Result<Placement> result = PMedianSolvers.standard().solve(builder.build());

    assertThat(result.solution().unserved()).containsExactlyInAnyOrder("c", "d");
    assertThat(List.of(result.shortfall(), result.objective())).containsExactly(2.0, 200.0);
    assertThat(result.warnings()).singleElement().asString().contains("2 clients");
  }

  @Test
  void clientsTravelOneWayRoadsTowardsTheSite() {
    PMedianProblem problem =
        PMedianProblem.builder()
            .client("a", 1)
            .site("b")
            .oneWayRoad("a", "b", 7)
            .oneWayRoad("b", "a", 1)
            .facilities(1)
            .build();

    assertThat(problem.distance("a", "b")).isEqualTo(7);
  }

  @Test
  void capacityBelowDemandIsProvenInfeasible() {
    Result<Placement> result =
        PMedianSolvers.standard().solve(line().facilities(2).capacity(1).build());

    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.warnings()).singleElement().asString().contains("add up to 3", "at most 2");
    assertThatThrownBy(
            () -> PMedianSolvers.fuzzyGa().solve(line().facilities(2).capacity(2).build()))
        .hasMessageContaining("capacities");
  }

  @Test
  void theDateLineIsNoDistanceAndSwappedColumnsAreNamed() {
    PMedianProblem.Builder globe =
        PMedianProblem.builder()
            .metric(Metric.GREAT_CIRCLE)
            .facilities(1)
            .point("east", 179.5, 0, 1)
            .point("west", -179.5, 0, 1);

    assertThat(globe.build().distance("east", "west")).isCloseTo(111.195, within(0.001));
    assertThatThrownBy(() -> globe.point("sf", 37.7, -122.4, 1).build())
        .hasMessageContaining("look swapped");
  }

  @Test
  void theCheckerListsEveryBrokenRule() {
    PMedianProblem problem = line().facilities(1).require("c").forbid("a").capacity(1).build();
    Verdict verdict = problem.check(problem.placement(List.of("a", "b"), Map.of("a", "c")));

    assertThat(verdict.violations())
        .hasSize(5)
        .anyMatch(rule -> rule.contains("which is not open"))
        .anyMatch(rule -> rule.contains("load of 2"));
    assertThat(verdict.objective()).isEqualTo(19);
  }

  @Test
  void costNeverRisesAlongTheCurve() {
    Map<Integer, Result<Placement>> curve =
        PMedianSolvers.curve(
            PMedianSolvers.standard(),
            PMedianExamples.towns(),
            2,
            8,
            SolveOptions.builder().evaluationLimit(1).build());

    assertThat(curve.values().stream().map(Result::objective).toList())
        .hasSize(7)
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(curve.get(5).solution().sites()).hasSize(5);
  }

  @Test
  void aLargeProblemIsRenumberedInsideButAnsweredInItsOwnIds() {
    PMedianProblem problem =
        PMedianExamples.clustered(9000, 5).facilities(300).require("T77").build();
    Result<Placement> result =
        PMedianSolvers.standard().solve(problem, SolveOptions.builder().evaluationLimit(4).build());

    assertThat(result.solution()).isEqualTo(problem.placement(result.solution().sites()));
    assertThat(result.solution().sites()).contains("T77");
    assertThat(result.objective()).isLessThan(0.9 * result.history().get(0).objective());
  }
}
