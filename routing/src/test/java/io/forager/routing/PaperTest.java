package io.forager.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.routing.internal.paper.Decoder;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperTest {
  private static RoutingProblem workedExample(Shortage shortage) {
    return RoutingProblem.builder()
        .horizon(7)
        .speed(20)
        .depot("0", 0, 0)
        .customer("A", 30, 0)
        .tank("A", 8, 3)
        .useFrom("A", 1, 2)
        .customer("B", 30, 40)
        .tank("B", 6, 1)
        .useFrom("B", 1, 2)
        .trucks(2, 11)
        .shortage(shortage)
        .goal(Goal.PAPER_FITNESS)
        .build();
  }

  @ParameterizedTest
  @CsvSource({"BACKLOG, 3, 20, -19.875", "LOST, 1, 18, -39.8875"})
  void theIdealTimesDecodeAsWorkedOutByHand(
      Shortage shortage, double third, double delivered, double fitness) {
    RoutingProblem problem = workedExample(shortage);
    Decoder decoder = new Decoder(problem.instance, 2, 2);
    assertThat(decoder.idealTimes()).containsExactly(2.5, 4.5, 1.5, 3);
    Schedule plan = problem.schedule(decoder.plan(decoder.idealTimes()));

    assertThat(plan)
        .isEqualTo(
            Schedule.builder()
                .stop("1", "B", 2.5, 6)
                .stop("1", "B", 3, third)
                .stop("2", "A", 2.5, 8)
                .stop("2", "A", 4.5, 3)
                .stop("2", "0", 6, 0)
                .build());
    assertThat(decoder.fitness(decoder.idealTimes())).isCloseTo(fitness, within(1e-9));
    assertThat(problem.check(plan).objective()).isCloseTo(fitness, within(1e-9));
    assertThat(problem.check(plan).shortfall()).isZero();
    assertThat(problem.figures(plan).distance()).isEqualTo(160);
    assertThat(problem.figures(plan).fractionalLoss()).isCloseTo(4 / delivered, within(1e-9));
    assertThat(problem.unavoidableShortage()).isEqualTo(Map.of("B", 2.0));
  }

  @Test
  void bothEvolutionaryAlgorithmsLoseFarLessThanTheirBaselines() {
    double baseline =
        Math.min(
            meanLoss(RoutingSolvers.hillClimber()) / 2,
            meanLoss(RoutingSolvers.biasedRandom()) / 10);
    assertThat(meanLoss(RoutingSolvers.rowEa())).isLessThan(baseline);
    assertThat(meanLoss(RoutingSolvers.columnEa())).isLessThan(baseline);
  }

  @Test
  void theDefaultIsMoreEfficientWithoutShortage() {
    RoutingProblem problem = RoutingExamples.paper();
    Result<Schedule> published = RoutingSolvers.rowEa().solve(problem);
    Figures ours =
        problem.figures(
            RoutingSolvers.standard()
                .solve(problem, SolveOptions.builder().evaluationLimit(3000).build())
                .solution());
    assertThat(published.evaluations()).isEqualTo(3000);
    assertThat(ours.shortage()).isZero();
    assertThat(ours.efficiency())
        .isGreaterThan(1.15 * problem.figures(published.solution()).efficiency());
  }

  private static double meanLoss(Solver<RoutingProblem, Schedule> solver) {
    return IntStream.rangeClosed(1, 10)
        .mapToObj(seed -> RoutingExamples.generated(30, 10, seed).build())
        .mapToDouble(problem -> problem.figures(solver.solve(problem).solution()).fractionalLoss())
        .average()
        .orElseThrow();
  }
}
