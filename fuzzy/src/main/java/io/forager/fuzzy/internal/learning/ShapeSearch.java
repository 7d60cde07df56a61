package io.forager.fuzzy.internal.learning;

import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.SolveOptions;
import io.forager.core.blackbox.BlackBoxProblem;
import io.forager.core.blackbox.BlackBoxSolvers;
import io.forager.core.blackbox.Point;
import io.forager.fuzzy.internal.model.Model;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Fits a system whose error has corners, flats and many hollows, such as Mamdani's. The core's
 * CMA-ES looks for a hollow, in rounds that double in length, and least squares go to its bottom.
 */
final class ShapeSearch {
  private static final long FIRST_EVALUATIONS_PER_DIAL = 40;

  /** It ends after so many rounds without a gain. */
  private static final int PATIENCE = 3;

  private static final int MOST_UNLIMITED_ROUNDS = 3;

  private final Training training;
  private final BlackBoxProblem problem;

  private ShapeSearch(Training training) {
    this.training = training;
    Dials dials = training.dials;
    BlackBoxProblem.Builder builder = BlackBoxProblem.builder();
    IntStream.range(0, dials.count())
        .forEach(dial -> builder.real(name(dial), dials.lower[dial], dials.upper[dial]));
    problem = builder.minimise("error").atMost("shortfall", 0).simulator(this::figures).build();
  }

  static void fit(Training training) {
    ShapeSearch shapes = new ShapeSearch(training);
    Search<double[]> search = training.search;
    double[] given = new double[training.dials.count()];
    LeastSquares.fitAll(training, given);
    int idleRounds = 0;
    for (int round = 0;
        (search.isLimited() ? idleRounds < PATIENCE : round < MOST_UNLIMITED_ROUNDS)
            && !search.shouldStop()
            && !training.isPerfect();
        round++) {
      int gains = training.gains();
      LeastSquares.fitAll(
          training, shapes.explore(round % 2 == 0 ? given : search.best().orElseThrow(), round));
      idleRounds = training.gains() > gains ? 0 : idleRounds + 1;
    }
  }

  private double[] explore(double[] from, int round) {
    Search<double[]> search = training.search;
    Map<String, Double> start = new HashMap<>();
    IntStream.range(0, from.length)
        .forEach(
            dial ->
                start.put(
                    name(dial),
                    Math.max(
                        training.dials.lower[dial],
                        Math.min(training.dials.upper[dial], from[dial]))));
    long evaluations = (long) (Math.pow(2, round) * FIRST_EVALUATIONS_PER_DIAL * from.length);
    SolveOptions options =
        SolveOptions.builder()
            .seed(search.random(2, round).nextLong())
            .threads(search.options().threads())
            .cancelWhen(search::timeIsUp)
            .evaluationLimit(Math.min(evaluations, search.evaluationsLeft()))
            .build();
    Result<Point> found = BlackBoxSolvers.cmaEs().solve(problem, problem.point(start), options);
    search.spend(found.evaluations());
    double[] turns = found.hasSolution() ? turns(found.solution()) : from;
    training.offer(turns);
    return turns;
  }

  private static String name(int dial) {
    return "dial " + dial;
  }

  private double[] turns(Point point) {
    return IntStream.range(0, training.dials.count())
        .mapToDouble(dial -> point.real(name(dial)))
        .toArray();
  }

  private Map<String, Double> figures(Point point) {
    Model model = training.dials.model(turns(point));
    return Training.isSound(model)
        ? Map.of(
            "error",
            training.drawn.error(model, training.samples),
            "shortfall",
            training.shortfalls(model, 1).sum())
        : Map.of("error", 1.0, "shortfall", 1.0);
  }
}
