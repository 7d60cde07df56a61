package io.forager.knapsack;

import static org.assertj.core.api.Assertions.assertThat;

import io.forager.core.Result;
import io.forager.core.Solver;
import io.forager.core.Status;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Costs of many millions to the cent, and values whose digits no 64 bits hold. */
class RealNumbersTest {
  private static Stream<Solver<KnapsackProblem, Portfolio>> solvers() {
    return Stream.of(KnapsackSolvers.standard(), KnapsackSolvers.cpSat());
  }

  /** Schemes A, B, ... with a value and a cost in each of two years. */
  private static KnapsackProblem.Builder schemes(double[]... rows) {
    KnapsackProblem.Builder builder = KnapsackProblem.builder();
    for (int row = 0; row < rows.length; row++) {
      String id = Character.toString('A' + row);
      builder.item(id, rows[row][0]).cost(id, "2027", rows[row][1]).cost(id, "2028", rows[row][2]);
    }
    return builder;
  }

  /** Enough groups that the default solver turns to CP-SAT at once. */
  private static KnapsackProblem withStreets(KnapsackProblem.Builder builder) {
    for (int street = 1; street <= 151; street++) {
      List<String> treatments = List.of("patch " + street, "overlay " + street);
      builder
          .item(treatments.get(0), 1)
          .item(treatments.get(1), 2)
          .atMostOne("street " + street, treatments);
    }
    return builder.build();
  }

  private static void assertProven(Result<Portfolio> result, double total) {
    assertThat(result.objective()).isEqualTo(total);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.warnings()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void sixSchemesUnderTwoCeilings(Solver<KnapsackProblem, Portfolio> solver) {
    KnapsackProblem.Builder builder =
        schemes(
                new double[] {62, 474617754.04, 756491598.73},
                new double[] {63, 433792435.31, 304968714.25},
                new double[] {88, 928302443.61, 803143019.52},
                new double[] {12, 855477254.62, 512869496.24},
                new double[] {77, 42137556.47, 908790315.25},
                new double[] {65, 949159468.47, 790431817.39})
            .budget("2027", 1593906664.21)
            .budget("2028", 1825764089.64);

    assertProven(solver.solve(builder.build()), 165);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void sevenSchemesBesideManyGroups(Solver<KnapsackProblem, Portfolio> solver) {
    KnapsackProblem.Builder builder =
        schemes(
                new double[] {12, 48741357.11, 41452762.40},
                new double[] {92, 21772200.15, 11476091.82},
                new double[] {88, 86170647.68, 78106798.59},
                new double[] {47, 30717893.90, 13487091.68},
                new double[] {87, 60203548.73, 75667598.43},
                new double[] {49, 39402248.14, 26941370.56},
                new double[] {39, 69164851.41, 6555077.89})
            .budget("2027", 148000000)
            .budget("2028", 141000000);

    assertProven(solver.solve(withStreets(builder)), 531);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void tenSchemesWithFloorsBesideManyGroups(Solver<KnapsackProblem, Portfolio> solver) {
    KnapsackProblem.Builder builder =
        schemes(
                new double[] {72, 83647463.96, 24307884.84},
                new double[] {27, 29891723.15, 14241032.16},
                new double[] {66, 39926101.29, 85517127.27},
                new double[] {62, 49231726.41, 68164751.10},
                new double[] {42, 23443974.36, 33506944.90},
                new double[] {89, 31715476.34, 829774.88},
                new double[] {48, 70234124.37, 23103086.86},
                new double[] {15, 10454276.29, 79999184.12},
                new double[] {14, 77255699.45, 7280908.85},
                new double[] {21, 33539341.02, 56990600.10})
            .budget("2027", 375000000)
            .floor("2027", 337000000)
            .budget("2028", 333000000)
            .floor("2028", 299000000);

    assertProven(solver.solve(withStreets(builder)), 729);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aPrizeOutOfReachDoesNotRoundTheOtherValuesAway(Solver<KnapsackProblem, Portfolio> solver) {
    KnapsackProblem problem =
        KnapsackProblem.builder()
            .item("prize", 1e12, 2)
            .item("access", 0, 2)
            .item("ramp", 0, 2)
            .requires("prize", "access")
            .requires("prize", "ramp")
            .item("worse", 0.0011111111111111111, 4)
            .item("better", 0.0019999999999999996, 5)
            .budget(5)
            .build();

    assertProven(solver.solve(problem), 0.0019999999999999996);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void valuesThatCancelDownToTheirLostDigitsGetNoProof(Solver<KnapsackProblem, Portfolio> solver) {
    KnapsackProblem problem =
        KnapsackProblem.builder()
            .item("gain", 1e12, 0)
            .item("loss", -1e12, 0)
            .requires("gain", "loss")
            .item("worse", 0.0011111111111111111, 4)
            .item("better", 0.0016666666666666668, 5)
            .budget(5)
            .build();
    Result<Portfolio> result = solver.solve(problem);

    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.bound().orElseThrow()).isBetween(0.0016666666666666668, 0.003);
    assertThat(result.warnings()).singleElement().asString().contains("round the values");
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aCostFarBeyondTheBudgetDoesNotRoundTheOtherCostsAway(
      Solver<KnapsackProblem, Portfolio> solver) {
    KnapsackProblem problem =
        KnapsackProblem.builder()
            .item("tunnel", 9, 1e12)
            .item("sign", 3, 0.0011111111111111111)
            .item("paint", 2, 0.0019999999999999996)
            .budget(0.003)
            .build();

    assertProven(solver.solve(problem), 3);
  }
}
