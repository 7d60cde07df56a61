package io.forager.pmedian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Status;
import io.forager.core.table.ReadOptions;
import io.forager.core.testing.BenchmarkData;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublicDataTest {
  @ParameterizedTest
  @CsvSource({"1,5819", "5,1355", "7,5631", "11,7696", "15,1729"})
  void provesOrLibraryOptimaAndTheFuzzyGaComesClose(int number, double optimum) {
    PMedianProblem problem =
        PMedianFiles.read(BenchmarkData.path("pmedian/orlib/pmed" + number + ".txt")).build();
    Result<Placement> result = PMedianSolvers.standard().solve(problem);

    assertThat(result.objective()).isEqualTo(optimum);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(PMedianSolvers.fuzzyGa().solve(problem).objective())
        .isBetween(optimum, 1.005 * optimum);
  }

  @Test
  void reachesACapacitatedOptimum() {
    PMedianProblem problem =
        PMedianFiles.read(
                BenchmarkData.path("pmedian/orlib/pmedcap1.txt"), 3, ReadOptions.defaults())
            .build();

    assertThat(
            PMedianSolvers.standard()
                .solve(problem, SolveOptions.builder().evaluationLimit(60).build())
                .objective())
        .isEqualTo(751);
  }

  @ParameterizedTest
  @CsvSource({
    "uflp/cap131.txt,false,793439.5625",
    "uflp/MO1,false,1305.95141",
    "cflp/cap41.txt,true,1040444.375",
    "cflp/cap113.txt,true,970567.75",
    "cflp/cap63.txt,false,1014099.6125",
    "cflp/cap113.txt,false,"
  })
  void provesTheWarehouseOptima(String file, boolean split, Double optimum) {
    Result<Placement> result =
        PMedianSolvers.standard()
            .solve(
                PMedianFiles.read(BenchmarkData.path("pmedian/beyond/" + file))
                    .split(split)
                    .build());

    assertThat(result.status()).isEqualTo(optimum == null ? Status.INFEASIBLE : Status.OPTIMAL);
    if (optimum != null) {
      assertThat(result.objective()).isCloseTo(optimum, within(1e-4));
    }
  }

  @ParameterizedTest
  @CsvSource({"10,20", "20,13", "40,13"})
  void provesThePublishedCenters(int number, double optimum) {
    Path file = BenchmarkData.path("pmedian/orlib/pmed" + number + ".txt");

    assertThat(
            PMedianSolvers.standard()
                .solve(PMedianFiles.read(file).goal(Goal.LARGEST).build())
                .bound())
        .hasValue(optimum);
  }

  @ParameterizedTest
  @CsvSource({"COVER,875247", "FEWEST,8", "LARGEST,7403.06"})
  void answersTheOtherQuestionsOfSanFrancisco(Goal goal, double optimum) {
    Result<Placement> result =
        PMedianSolvers.standard()
            .solve(sanFrancisco().goal(goal).radius(5000).facilities(4).build());

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(optimum, within(0.01));
  }

  @Test
  void comesCloseOnTheCapacitatedPointsInLittleWork() {
    PMedianProblem problem =
        PMedianFiles.read(BenchmarkData.path("pmedian/beyond/cpmp/u724_010.txt")).build();

    assertThat(
            PMedianSolvers.standard()
                .solve(problem, SolveOptions.builder().evaluationLimit(40).build())
                .objective())
        .isCloseTo(181782.96, withinPercentage(0.5));
  }

  private static PMedianProblem.Builder sanFrancisco() {
    return PMedianFiles.read(
        BenchmarkData.path(
            "pmedian/geo/SF_network_distance_candidateStore_16_censusTract_205_new.csv"),
        ReadOptions.builder().column("client", "DestinationName").column("site", "name").build());
  }

  @Test
  void provesATsplibOptimumUnderFlooredDistances() {
    PMedianProblem problem =
        PMedianFiles.read(BenchmarkData.path("pmedian/tsplib/fl1400.tsp"))
            .metric(Metric.EUCLIDEAN_FLOOR)
            .facilities(50)
            .build();

    assertThat(PMedianSolvers.standard().solve(problem).bound()).hasValue(28486);
  }

  @ParameterizedTest
  @CsvSource({"1,5731159103.68", "2,4009098972.13", "4,2848268129.71", "8,2054687610.64"})
  void solvesSanFranciscoFromItsLongTable(int facilities, double optimum) {
    PMedianProblem problem = sanFrancisco().facilities(facilities).build();

    assertThat(problem.clients()).hasSize(205).contains("060750479.01");
    assertThat(PMedianSolvers.standard().solve(problem).objective())
        .isCloseTo(optimum, within(0.01));
  }
}
