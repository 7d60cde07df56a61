package io.forager.core.blackbox;

import static io.forager.core.blackbox.Tanks.evaluations;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.InputException;
import io.forager.core.Progress;
import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Status;
import io.forager.core.engine.Front;
import io.forager.core.testing.Undeclared;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class BlackBoxTest {
  private static final List<BlackBoxSolver> SOLVERS =
      List.of(BlackBoxSolvers.standard(), BlackBoxSolvers.cmaEs(), BlackBoxSolvers.lShade());

  @AfterEach
  void clearInterrupt() {
    Thread.interrupted();
  }

  @Test
  void everySolverFindsTheTankThatEnumerationDoes() {
    for (BlackBoxSolver solver : SOLVERS) {
      Result<Point> result = solver.solve(Tanks.problem(), evaluations(20_000));

      assertThat(result.objective()).isCloseTo(Tanks.leastCost(), within(1e-6));
      assertThat(result.solution().choice("metal")).isEqualTo("steel");
      assertThat(result.solution().figure("stress"))
          .isEqualTo(Tanks.stress(result.solution()))
          .isLessThanOrEqualTo(250);
    }
  }

  @Test
  void rosenbrocksValleyTakesFewEvaluations() {
    BlackBoxProblem valley =
        BlackBoxProblem.builder()
            .reals("x", 10, -5, 5)
            .minimise(
                "height",
                point -> {
                  double[] x = point.reals("x");
                  return IntStream.range(0, 9)
                      .mapToDouble(
                          i -> 100 * Math.pow(x[i] * x[i] - x[i + 1], 2) + Math.pow(x[i] - 1, 2))
                      .sum();
                })
            .build();

    assertThat(
            LongStream.range(0, 5)
                .mapToDouble(
                    seed ->
                        BlackBoxSolvers.standard()
                            .solve(valley, evaluations(10_000).toBuilder().seed(seed).build())
                            .objective())
                .sorted()
                .toArray()[2])
        .isLessThan(1e-8);
  }

  @Test
  void anEqualityIsMetAtThePublishedOptimumOfG11() {
    BlackBoxProblem g11 =
        BlackBoxProblem.builder()
            .real("x", -1, 1)
            .real("y", -1, 1)
            .minimise("f", point -> Math.pow(point.real("x"), 2) + Math.pow(point.real("y") - 1, 2))
            .equalTo("h", point -> point.real("y") - Math.pow(point.real("x"), 2), 0)
            .build();

    SOLVERS.forEach(
        solver ->
            assertThat(solver.solve(g11, evaluations(20_000)).objective())
                .isCloseTo(0.7499, within(1e-5)));
  }

  @Test
  void manyVariablesAndAnOptimumOnTheBoundsAreNoObstacle() {
    BlackBoxProblem slope =
        BlackBoxProblem.builder()
            .reals("x", 150, 0, 1e-6)
            .maximise("sum", point -> Arrays.stream(point.reals("x")).sum())
            .build();

    assertThat(BlackBoxSolvers.standard().solve(slope, evaluations(40_000)).objective())
        .isCloseTo(150e-6, within(1e-9));
  }

  @Property(seed = "1", tries = 150)
  void theResultIsTheBestOfExactlyTheEvaluationsMade(
      @ForAll long seed,
      @ForAll @IntRange(max = 2) int method,
      @ForAll @IntRange(min = 1, max = 1500) int limit,
      @ForAll boolean fixed,
      @ForAll boolean failing) {
    Random random = new Random(seed);
    double lower = random.nextGaussian() * Math.pow(10, random.nextInt(-9, 12));
    double upper = fixed ? lower : lower + Math.pow(10, random.nextInt(-9, 12));
    int least = random.nextInt(-40, 40);
    List<Double> feasible = new ArrayList<>();
    AtomicInteger calls = new AtomicInteger();
    BlackBoxProblem problem =
        BlackBoxProblem.builder()
            .reals("x", 1 + random.nextInt(4), lower, upper)
            .integers("n", 2, -20, fixed ? -20 : 20)
            .choice("only", "one")
            .atLeast("sum", least)
            .maximise("gain")
            .onFailure(BlackBoxProblem.Failure.INFEASIBLE)
            .simulator(
                point -> {
                  calls.incrementAndGet();
                  assertThat(Arrays.stream(point.reals("x")))
                      .allMatch(x -> x >= lower && x <= upper);
                  assertThat(Arrays.stream(point.integers("n"))).allMatch(n -> Math.abs(n) <= 20);
                  int sum = Arrays.stream(point.integers("n")).sum();
                  double gain =
                      failing && sum % 3 == 0
                          ? Double.NaN
                          : point.reals("x")[0] - sum + new Random(point.seed()).nextInt(2);
                  if (sum >= least && !Double.isNaN(gain)) {
                    feasible.add(gain);
                  }
                  return Map.of("gain", gain, "sum", sum);
                })
            .build();

    Result<Point> result =
        SOLVERS.get(method).solve(problem, evaluations(limit).toBuilder().seed(seed).build());

    assertThat(result.evaluations()).isEqualTo(limit).isEqualTo(calls.get());
    assertThat(result.hasSolution()).isEqualTo(!feasible.isEmpty());
    if (result.hasSolution()) {
      assertThat(result.objective())
          .isEqualTo(Collections.max(feasible))
          .isEqualTo(result.solution().figure("gain"));
    }
  }

  @Test
  void withNothingFeasibleItGivesTheLeastViolationAndNamesIt() {
    BlackBoxProblem impossible =
        BlackBoxProblem.builder()
            .real("x", 0, 10)
            .minimise("cost", point -> point.real("x"))
            .atLeast("reach", point -> point.real("x"), 12)
            .atMost("mass", point -> point.real("x"), 50)
            .build();

    Result<Point> result = BlackBoxSolvers.standard().solve(impossible);

    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.leastViolating().orElseThrow().real("x")).isCloseTo(10, within(1e-9));
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("'reach' is 10 and must be at least 12")
        .doesNotContain("mass");
    assertThatThrownBy(result::solution).hasMessageContaining("leastViolating()");
  }

  @Test
  void theListenerSeesEachBestPointAndTheHistoryHoldsNone() {
    List<Progress> heard = new ArrayList<>();

    Result<Point> result =
        BlackBoxSolvers.standard()
            .solve(Tanks.problem(), evaluations(500).toBuilder().listener(heard::add).build());

    assertThat(heard)
        .hasSizeGreaterThan(2)
        .allMatch(step -> Tanks.cost(step.solution(Point.class).orElseThrow()) == step.objective());
    assertThat(result.history()).allMatch(step -> step.solution(Point.class).isEmpty());
  }

  @Test
  void aStartIsEvaluatedFirstAndMayComeFromOtherBounds() {
    BlackBoxProblem wide =
        BlackBoxProblem.builder()
            .real("radius", 0, 900)
            .choice("metal", "steel")
            .integer("plates", 0, 500)
            .minimise("cost")
            .build();
    Point start = wide.point(Map.of("radius", 100, "plates", 30, "metal", "steel"));

    assertThat(BlackBoxSolvers.standard().solve(Tanks.problem(), start, evaluations(1)).objective())
        .isEqualTo(180);
    assertThatThrownBy(
            () ->
                BlackBoxSolvers.standard()
                    .solve(
                        Tanks.problem(),
                        wide.point(Map.of("radius", 1, "plates", 3, "metal", "steel")),
                        evaluations(1)))
        .hasMessage("variable 'radius' is 1; give a number from 10 to 200");
  }

  @Test
  void anInterruptKeepsTheBestPointUnderEitherFailurePolicy() {
    for (BlackBoxProblem.Failure failure : BlackBoxProblem.Failure.values()) {
      List<Double> costs = new ArrayList<>();
      BlackBoxProblem problem =
          Tanks.variables()
              .onFailure(failure)
              .minimise(
                  "cost",
                  point -> {
                    if (costs.size() == 35) {
                      throw Undeclared.raise(new InterruptedException());
                    }
                    costs.add(Tanks.cost(point));
                    return Tanks.cost(point);
                  })
              .build();

      Result<Point> result = BlackBoxSolvers.standard().solve(problem);

      assertThat(Thread.interrupted()).isTrue();
      assertThat(result.evaluations()).isEqualTo(35);
      assertThat(result.objective()).isEqualTo(Collections.min(costs));
      assertThat(result.warnings()).isEmpty();
    }
  }

  @Test
  @Timeout(60)
  void aFailureStopsTheSolveOrRulesOutThePoint() {
    IOException crash = new IOException("the mesh is broken");
    BlackBoxProblem.Builder problem =
        Tanks.simulatedBy(
            point -> {
              if (point.integer("plates") > 60) {
                throw Undeclared.raise(crash);
              }
              return Tanks.simulate(point);
            });

    assertThatThrownBy(
            () ->
                BlackBoxSolvers.standard()
                    .solve(problem.build(), SolveOptions.builder().threads(2).build()))
        .isSameAs(crash);
    Result<Point> result =
        BlackBoxSolvers.standard()
            .solve(problem.onFailure(BlackBoxProblem.Failure.INFEASIBLE).build());
    assertThat(result.objective()).isCloseTo(Tanks.leastCost(), within(1e-4));
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("counted as infeasible", "the mesh is broken");
  }

  @Test
  void badProblemsNamePlaceValueAndCure() {
    Map<String, Runnable> faults = new LinkedHashMap<>();
    faults.put(
        "variable 'x' has the bounds 5 and 1; give the lower bound first",
        () -> Tanks.variables().real("x", 5, 1));
    faults.put(
        "upper bound of 'x' is Infinity",
        () -> Tanks.variables().real("x", 5, Double.POSITIVE_INFINITY));
    faults.put("lower bound of 'x' is NaN", () -> Tanks.variables().reals("x", 2, Double.NaN, 1));
    faults.put("the name 'radius' is given twice", () -> Tanks.variables().minimise("radius"));
    faults.put("option 'a' of 'x' is given twice", () -> Tanks.variables().choice("x", "a", "a"));
    faults.put("limit of 'x' is NaN", () -> Tanks.variables().atMost("x", Double.NaN));
    faults.put("no objective", () -> Tanks.variables().build());
    faults.put(
        "variable 'raduis' is unknown; did you mean 'radius'?",
        () ->
            solve(
                Tanks.variables()
                    .onFailure(BlackBoxProblem.Failure.INFEASIBLE)
                    .minimise("f", point -> point.real("raduis"))));
    faults.put(
        "use point.integer",
        () -> solve(Tanks.variables().minimise("f", point -> point.real("plates"))));
    faults.put(
        "'f' is NaN at {radius=",
        () -> solve(Tanks.variables().minimise("f", point -> Double.NaN)));
    faults.put(
        "'f' is Infinity at",
        () -> solve(Tanks.variables().maximise("f", point -> Double.POSITIVE_INFINITY)));
    faults.put("nothing computes 'f'", () -> solve(Tanks.variables().minimise("f")));
    faults.put(
        "the figure 'stress' is missing among [cost]",
        () -> solve(Tanks.simulatedBy(point -> Map.of("cost", 1.0))));
    faults.put(
        "call BlackBoxSolvers.front",
        () -> solve(Tanks.simulatedBy(Tanks::simulate).minimise("unused")));
    faults.put(
        "a front needs two or more", () -> BlackBoxSolvers.front(Tanks.problem(), evaluations(1)));
    faults.put(
        "variable 'plates' is '2.5'; give a whole number",
        () -> Tanks.problem().point(Map.of("radius", 10, "plates", 2.5, "metal", "zinc")));

    faults.forEach(
        (message, fault) ->
            assertThatThrownBy(fault::run)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message));
  }

  @Test
  void aFrontHoldsFeasibleTradeOffsWithTheirFigures() {
    BlackBoxProblem problem =
        Tanks.simulatedBy(Tanks::simulate).maximise("size", point -> point.real("radius")).build();

    Front<Point> front = BlackBoxSolvers.front(problem, evaluations(10_000));

    assertThat(front.solutions())
        .hasSizeGreaterThan(15)
        .allMatch(point -> Tanks.stress(point) <= 250 && point.figure("cost") == Tanks.cost(point));
    assertThat(front.objectives(0)[0]).isCloseTo(Tanks.leastCost(), within(0.5));
    assertThat(front.solutions().stream().map(point -> point.real("radius")))
        .isSorted()
        .last()
        .isEqualTo(200.0);
    assertThat(front.tables().get(0).columns())
        .containsExactly("radius", "plates", "metal", "stress", "cost", "size");
    assertThat(front.tables().get(1).column("objective")).containsExactly("cost", "size");
    assertThat(
            BlackBoxSolvers.standard()
                .front(problem, front.solutions(), evaluations(10_000))
                .hypervolume(1000, 0))
        .isGreaterThanOrEqualTo(front.hypervolume(1000, 0));
  }

  private static void solve(BlackBoxProblem.Builder problem) {
    BlackBoxSolvers.standard().solve(problem.build());
  }
}
