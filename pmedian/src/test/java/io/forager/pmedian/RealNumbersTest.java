package io.forager.pmedian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.Status;
import io.forager.core.testing.Soak;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sales with cents, clients out of reach, and rules that bind nobody. */
class RealNumbersTest {
  private static final Path FILES = Path.of("src/test/resources/io/forager/pmedian");
  private static final Solver<PMedianProblem, Placement> STANDARD = PMedianSolvers.standard();

  private static Stream<Solver<PMedianProblem, Placement>> solvers() {
    return Stream.of(STANDARD, PMedianSolvers.fuzzyGa(), PMedianSolvers.plainGa());
  }

  private static PMedianProblem.Builder threeTowns() {
    return PMedianProblem.builder()
        .point("a", 0, 0, 10)
        .point("b", 10, 0, 10)
        .point("c", 5, 9, 10)
        .facilities(2);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void anIslandDoesNotDrownTheDistances(Solver<PMedianProblem, Placement> solver) {
    Result<Placement> result =
        solver.solve(PMedianFiles.read(FILES.resolve("markets.csv")).facilities(3).build());

    assertThat(result.objective()).isCloseTo(1101689703210.65, withinPercentage(1e-10));
    assertThat(result.solution().unserved()).containsExactly("c0");
  }

  @Test
  void aClientBeyondEverySiteCostsNeitherTheProofNorTheBound() {
    PMedianProblem problem =
        PMedianFiles.read(FILES.resolve("island")).facilities(8).cutoff(1500).build();
    Result<Placement> result =
        STANDARD.solve(problem, SolveOptions.builder().evaluationLimit(200).build());

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(1886815966636.5728, withinPercentage(1e-10));
    assertThat(result.solution().unserved()).hasSize(1);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aCentOfShortfallBesideATrillionOutranksAnyCost(Solver<PMedianProblem, Placement> solver) {
    PMedianProblem problem =
        PMedianProblem.builder()
            .client("north", 1e12)
            .client("south", 1e12)
            .client("farm", 0.01)
            .site("cheap")
            .site("dear")
            .site("dearer")
            .distance("north", "cheap", 1)
            .distance("south", "dear", 500)
            .distance("south", "dearer", 500.01)
            .distance("farm", "dear", 1)
            .distance("farm", "dearer", 1)
            .facilities(1)
            .build();
    Result<Placement> result =
        solver.solve(problem, problem.placement(List.of("cheap")), SolveOptions.defaults());

    assertThat(result.solution().sites()).containsExactly("dear");
    assertThat(result.shortfall()).isEqualTo(1e12);
  }

  @Test
  void shortfallsThatAreEqualTieInAnyUnit() {
    for (double unit : new double[] {1, 0.1, 1 / 7.0, 1e9 / 3, 2.2046226218}) {
      PMedianProblem.Builder builder =
          PMedianProblem.builder().facilities(1).site("pair").site("single");
      builder.client("a", unit).client("b", 2 * unit).client("c", 3 * unit);
      for (double far : new double[] {1, 9}) {
        PMedianProblem problem =
            builder.distances(new double[][] {{5, 99}, {5, 99}, {99, far}}).cutoff(10).build();

        assertThat(STANDARD.solve(problem).solution().sites())
            .containsExactly(far < 5 ? "single" : "pair");
      }
    }
  }

  @Test
  void aCutoffThatBindsNobodyDoesNotLetClientsGoUnserved() {
    PMedianProblem.Builder towns = threeTowns().capacity(10).cutoff(10.3);

    assertThat(STANDARD.solve(towns.build()).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(STANDARD.solve(towns.site("far", 900, 0).forbid("far").build()).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aCutoffBindsOnARingOnlyBelowItsDiameter() {
    PMedianProblem.Builder ring = PMedianProblem.builder().facilities(1).capacity(1);
    IntStream.range(0, 500)
        .forEach(
            at ->
                ring.point(
                    "p" + at, Math.cos(at * Math.PI / 250), Math.sin(at * Math.PI / 250), 1));
    SolveOptions brief = SolveOptions.builder().evaluationLimit(1).build();

    assertThat(STANDARD.solve(ring.cutoff(2.00001).build(), brief).status())
        .isEqualTo(Status.INFEASIBLE);
    assertThat(STANDARD.solve(ring.cutoff(1.99999).build(), brief).shortfall()).isEqualTo(499);
  }

  @Test
  void aClientLeftOutForLackOfRoomIsToldSo() {
    assertThat(
            STANDARD
                .solve(threeTowns().capacity(10).client("isle", 900, 0, 1).cutoff(50).build())
                .warnings())
        .hasSize(2)
        .anyMatch(warning -> warning.equals("no open site serves 1 client: isle"))
        .anyMatch(warning -> warning.contains("no capacity left for 1 client"));
  }

  @Test
  void aCapacityOfBillionsHoldsToTheCent() {
    PMedianProblem.Builder builder =
        PMedianProblem.builder()
            .point("a", 0, 0, 3_000_000_000.10)
            .point("b", 1, 0, 0.20)
            .facilities(1);
    PMedianProblem tight = builder.capacity(3_000_000_000.29).build();

    assertThat(tight.check(tight.placement(List.of("a"))).violations())
        .singleElement()
        .asString()
        .contains("3000000000.3 ", "3000000000.29");
    assertThat(STANDARD.solve(tight).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(STANDARD.solve(builder.capacity(3_000_000_000.30).build()).status())
        .isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aProblemTooLargeForFullListsKeepsAUsefulBoundBesideAnIsland() {
    double[][] towns = new double[4800][];
    Random random = new Random(1);
    PMedianProblem.Builder builder = PMedianProblem.builder().facilities(1).cutoff(1000);
    for (int town = 0; town < towns.length; town++) {
      towns[town] =
          new double[] {
            random.nextDouble(100),
            random.nextDouble(100),
            random.nextLong(100_000_000_000L) / 100.0
          };
      builder.point("t" + town, towns[town][0], towns[town][1], towns[town][2]);
    }
    double least = Double.POSITIVE_INFINITY;
    for (double[] site : towns) {
      double cost = 0;
      for (double[] town : towns) {
        double east = town[0] - site[0];
        double north = town[1] - site[1];
        cost += town[2] * Math.sqrt(east * east + north * north);
      }
      least = Math.min(least, cost);
    }
    Result<Placement> result =
        STANDARD.solve(
            builder.client("isle", 5000, 0, 1e12).build(),
            SolveOptions.builder().evaluationLimit(25).build());

    Soak.assertNothingWithdrawn(result);
    assertThat(result.objective()).isCloseTo(least, withinPercentage(1e-7));
    assertThat(result.bound().orElseThrow()).isBetween(0.8 * least, least * (1 + 1e-9));
  }
}
