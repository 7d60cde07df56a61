package io.forager.networkdesign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.StopReason;
import io.forager.core.testing.BenchmarkData;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssignmentTest {
  private static Flows solve(AssignmentProblem.Builder builder) {
    return AssignmentSolvers.standard().solve(builder.build()).solution();
  }

  private static AssignmentProblem.Builder published(String name) {
    return AssignmentFiles.read(
        BenchmarkData.path("network/" + name + "_net.tntp"),
        BenchmarkData.path("network/" + name + "_trips.tntp"));
  }

  private static AssignmentProblem.Builder twoRoads() {
    return AssignmentProblem.builder()
        .link(Link.additive("a", "b", 0, 1, 1, 1).withId("fast").withToll(2))
        .link(Link.additive("a", "b", 10, 1, 0, 0).withId("slow"));
  }

  @Test
  void everyReferenceNetworkReachesItsBeckmannValue() {
    for (Map<String, String> row : BenchmarkData.rows("network/reference.csv")) {
      AssignmentProblem problem =
          published(row.get("network"))
              .tollWeight(Double.parseDouble(row.get("toll_weight")))
              .distanceWeight(Double.parseDouble(row.get("distance_weight")))
              .build();
      Result<Flows> result = AssignmentSolvers.standard().solve(problem);
      assertThat(result.gap().orElseThrow()).as(row.get("network")).isLessThan(1.01e-12);
      assertThat(result.objective())
          .isCloseTo(Double.parseDouble(row.get("beckmann")), withinPercentage(1e-8));
    }
  }

  @ParameterizedTest
  @CsvSource({"Braess, 498", "SiouxFalls, 7194256.052893", "EMA, 27323.932257"})
  void theSystemOptimumHasItsKnownCost(String name, double cost) {
    assertThat(solve(published(name).systemOptimum(true)).totalCost())
        .isCloseTo(cost, withinPercentage(1e-7));
  }

  @Property(tries = 150, seed = "4")
  void usedRoutesAreCheapestAndAddUpToTheLinkFlows(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 10) int nodes) {
    AssignmentProblem problem = RandomNetworks.of(seed, nodes).build();
    Result<Flows> result = AssignmentSolvers.standard().solve(problem);
    assertThat(result.stopReason()).isEqualTo(StopReason.CONVERGED);
    Flows flows = result.solution();
    double[] carried = new double[problem.links().size()];
    for (String origin : problem.nodes()) {
      Map<String, Double> least = cheapestByRelaxation(problem, flows, origin);
      flows
          .skim(origin)
          .forEach(
              (zone, cost) ->
                  assertThat(cost).isCloseTo(least.get(zone), within(1e-9 * (1 + cost))));
      for (String destination : problem.nodes()) {
        for (Route route : flows.routes(origin, destination)) {
          assertThat(route.flow() * (route.cost() - least.get(destination)))
              .isLessThanOrEqualTo(1e-11 * flows.totalCost());
          route.links().forEach(link -> carried[problem.linkIndex(link.id())] += route.flow());
        }
      }
    }
    for (int link = 0; link < carried.length; link++) {
      double selected =
          flows.selectLink(problem.link(link).id()).values().stream()
              .flatMap(row -> row.values().stream())
              .mapToDouble(Double::doubleValue)
              .sum();
      assertThat(flows.flow(link))
          .isCloseTo(carried[link], within(1e-9))
          .isCloseTo(selected, within(1e-9));
    }
  }

  private static Map<String, Double> cheapestByRelaxation(
      AssignmentProblem problem, Flows flows, String origin) {
    Map<String, Double> least = new HashMap<>(Map.of(origin, 0.0));
    List<Link> links = problem.links();
    for (int step = 0; step < problem.nodes().size() * links.size(); step++) {
      int at = step % links.size();
      Link link = links.get(at);
      if (least.containsKey(link.from())) {
        least.merge(
            link.to(),
            least.get(link.from()) + link.time(flows.flow(at)) + 0.5 * link.toll(),
            Math::min);
      }
    }
    return least;
  }

  @Test
  void frankWolfeAgreesAndConjugacySavesRounds() {
    AssignmentProblem problem = published("SiouxFalls").build();
    List<Result<Flows>> results =
        Stream.of(
                AssignmentSolvers.biconjugate(),
                AssignmentSolvers.conjugate(),
                AssignmentSolvers.frankWolfe())
            .map(solver -> solver.solve(problem))
            .toList();
    results.forEach(
        result -> assertThat(result.objective()).isCloseTo(4231335.287107, withinPercentage(0.02)));
    assertThat(results.stream().map(Result::iterations).toList()).isSorted();
  }

  @Test
  void diagonalisedFrankWolfeFindsTheEquilibriumUnderInteractions() {
    AssignmentProblem problem =
        NetworkExamples.withPaperInteractions(NetworkExamples.paper()).network();
    assertThat(AssignmentSolvers.standard().solve(problem).objective())
        .isCloseTo(968.569945, within(1e-5));
    for (var solver :
        List.of(
            AssignmentSolvers.frankWolfe(),
            AssignmentSolvers.conjugate(),
            AssignmentSolvers.biconjugate())) {
      assertThat(solver.solve(problem).objective()).isCloseTo(968.569945, withinPercentage(0.1));
    }
  }

  @Test
  void classesKeepTheirSizesTollWeightsAndBans() {
    AssignmentProblem problem =
        twoRoads()
            .vehicleClass(VehicleClass.named("lorry").withCarEquivalents(2).withBannedLinks("slow"))
            .vehicleClass(VehicleClass.named("thrifty").withTollWeight(1))
            .demand("lorry", "a", "b", 1)
            .demand("thrifty", "a", "b", 20)
            .demand("a", "b", 3)
            .build();
    for (var solver :
        List.of(
            AssignmentSolvers.standard(),
            AssignmentSolvers.biconjugate(AssignmentSettings.builder().gap(1e-10).build()))) {
      // The thrifty are indifferent at a time of 8, which the lorry's 2 and the 3 cars leave 3 of.
      Flows flows = solver.solve(problem).solution();
      assertThat(
              Stream.of("lorry", "thrifty", "car")
                  .mapToDouble(name -> flows.flow(name, 0))
                  .toArray())
          .containsExactly(new double[] {1, 3, 3}, within(1e-6));
    }
    assertThat(
            problem
                .check(
                    problem.flows(new double[] {0, 1}, new double[] {20, 0}, new double[] {3, 0}))
                .violations())
        .singleElement()
        .asString()
        .contains("class lorry", "banned");
  }

  @Test
  void aCurveOfOnesOwnGivesEquilibriumAndOptimum() {
    AssignmentProblem.Builder builder =
        AssignmentProblem.builder()
            .link(Link.custom("a", "b", 1, Math::exp))
            .link(Link.additive("a", "b", 10, 1, 0, 0))
            .demand("a", "b", 5);
    Result<Flows> result = AssignmentSolvers.standard().solve(builder.build());
    assertThat(result.objective()).isCloseTo(9 + 10 * (5 - Math.log(10)), within(1e-9));
    double optimal = solve(builder.systemOptimum(true)).flow(0);
    assertThat(Math.exp(optimal) * (1 + optimal)).isCloseTo(10, within(1e-6));
  }

  @Test
  void aWarmStartSurvivesAChangeOfDemandAndSavesRounds() {
    AssignmentProblem today = published("SiouxFalls").build();
    AssignmentProblem later = today.toBuilder().demandFactor(1.001).build();
    Result<Flows> cold = AssignmentSolvers.standard().solve(later);
    Result<Flows> warm =
        AssignmentSolvers.standard()
            .solve(
                later,
                AssignmentSolvers.standard().solve(today).solution(),
                SolveOptions.defaults());
    assertThat(warm.objective()).isCloseTo(cold.objective(), withinPercentage(1e-9));
    assertThat(warm.iterations()).isLessThan(cold.iterations());
  }

  @Test
  void theCheckerSeesTripsThatBalanceButAreNotCarried() {
    AssignmentProblem problem =
        twoRoads().link(Link.bpr("b", "a", 1, 1)).demand("a", "b", 4).demand("b", "a", 4).build();
    assertThat(problem.check(problem.flows(new double[3])).violations())
        .hasSize(2)
        .allMatch(fault -> fault.contains("not carried"));
  }

  @Test
  void badNetworksAreRefusedByName() {
    assertThatThrownBy(() -> twoRoads().demand("b", "a", 1).build())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("from 'b' to 'a' but no route");
    assertThatThrownBy(
            () ->
                twoRoads()
                    .link(Link.bpr("b", "c", 1, 1))
                    .noThroughTraffic("b")
                    .demand("a", "c", 1)
                    .build())
        .hasMessageContaining("no route");
    assertThatThrownBy(() -> twoRoads().demand("a", "x", 1))
        .hasMessageContaining("zone 'x' is on no link");
    assertThatThrownBy(() -> Link.bpr("a", "b", 1, 0))
        .hasMessageContaining("capacity of link a-b is 0");
    assertThatThrownBy(() -> twoRoads().interaction("a-b", "slow", 0.1))
        .hasMessageContaining("several links");
    assertThatThrownBy(
            () ->
                solve(
                    AssignmentProblem.builder()
                        .link(Link.bpr("a", "b", 1, 1, 1, 400))
                        .demand("a", "b", 1e3)))
        .hasMessageContaining("overflows");
  }
}
