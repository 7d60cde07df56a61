package io.forager.pmedian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Status;
import io.forager.core.table.ReadOptions;
import io.forager.core.testing.BenchmarkData;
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
    ReadOptions columns =
        ReadOptions.builder().column("client", "DestinationName").column("site", "name").build();
    PMedianProblem problem =
        PMedianFiles.read(
                BenchmarkData.path(
                    "pmedian/geo/SF_network_distance_candidateStore_16_censusTract_205_new.csv"),
                columns)
            .facilities(facilities)
            .build();

    assertThat(problem.clients()).hasSize(205).contains("060750479.01");
    assertThat(PMedianSolvers.standard().solve(problem).objective())
        .isCloseTo(optimum, within(0.01));
  }
}
