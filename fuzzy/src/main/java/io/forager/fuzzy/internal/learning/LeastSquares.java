package io.forager.fuzzy.internal.learning;

import io.forager.fuzzy.internal.inference.Machine;
import io.forager.fuzzy.internal.inference.Program;
import io.forager.fuzzy.internal.model.Formula;
import io.forager.fuzzy.internal.model.Model;
import io.forager.fuzzy.internal.model.TermModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.ValueAndJacobianFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;

/**
 * A descent by Levenberg and Marquardt's method. The residuals are the errors, the shortfalls of
 * readability, and a slight pull of each dial towards its start, which settles those that no row
 * determines.
 *
 * <p>The method uses only the inner products of the residuals and their derivatives. So the library
 * is handed the Cholesky factor of those, whose size does not grow with the rows.
 */
final class LeastSquares implements ValueAndJacobianFunction {
  /** A whole turn of a dial costs as much as this error in one row, in spreads. */
  private static final double PULL = 3e-5;

  /** Shortfalls count from twice the limits, so that a setting that rests on them is readable. */
  private static final double STRICTNESS = 2;

  private static final double DIFFERENCE = 1e-6;

  /** The first step may go so many times as far as would remove the whole error. */
  private static final double FIRST_REACH = 10;

  /** It ends after so many steps without a gain that the validation rows bear out. */
  private static final int PATIENCE = 30;

  private static final int MOST_UNLIMITED_STEPS = 150;

  /** Keeps the inner products positive definite despite rounding. */
  private static final double JITTER = 1e-13;

  private final Training training;
  private final Examples examples;
  private final double[] origin;
  private final int[] free;
  private final BitSet coefficients;
  private double[] lastTurns = {};
  private double[] lastResiduals = {};
  private int idleSteps;

  /** Leaves the library's loop when a limit is reached. */
  private static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private LeastSquares(Training training, double[] origin, int[] free) {
    this.training = training;
    this.origin = origin;
    this.free = free;
    examples = training.drawn;
    coefficients = training.dials.coefficients();
  }

  /** Fits the consequents alone, which is a linear problem, and gives the turns at its end. */
  static double[] fitConsequents(Training training, double[] start) {
    int[] free = training.dials.coefficients().stream().toArray();
    return free.length == 0 ? start : new LeastSquares(training, start, free).fit();
  }

  /** Descends in all dials at once. Each step is offered to the training. */
  static void fitAll(Training training, double[] start) {
    new LeastSquares(training, start, IntStream.range(0, start.length).toArray()).fit();
  }

  private double[] fit() {
    try {
      return descend();
    } catch (Stopped | MathIllegalStateException | NonPositiveDefiniteMatrixException ended) {
      // Every step was offered as it was made, so the best is kept.
      return origin;
    }
  }

  private double[] descend() {
    int mostSteps = training.search.isLimited() ? Integer.MAX_VALUE : MOST_UNLIMITED_STEPS;
    RealVector start = new ArrayRealVector(free.length);
    RealVector residuals = computeValue(start.toArray());
    LeastSquaresProblem problem =
        new LeastSquaresBuilder()
            .model(this)
            .lazyEvaluation(true)
            .start(start)
            .target(new double[residuals.getDimension()])
            .maxEvaluations(Integer.MAX_VALUE)
            .maxIterations(Integer.MAX_VALUE)
            .checker(
                (step, before, now) -> !goesOnFrom(now.getPoint().toArray()) || step >= mostSteps)
            .build();
    double[] end =
        new LevenbergMarquardtOptimizer()
            .withInitialStepBoundFactor(Math.max(DIFFERENCE, FIRST_REACH * residuals.getNorm()))
            .optimize(problem)
            .getPoint()
            .toArray();
    return turns(end);
  }

  private boolean goesOnFrom(double[] point) {
    idleSteps = training.offer(bounded(turns(point))) ? 0 : idleSteps + 1;
    return idleSteps < PATIENCE && !training.isPerfect();
  }

  private double[] turns(double[] point) {
    double[] turns = origin.clone();
    IntStream.range(0, free.length).forEach(column -> turns[free[column]] += point[column]);
    return turns;
  }

  /** Beyond its bound a dial has no further effect, and only its pull brings it back. */
  private double[] bounded(double[] turns) {
    Dials dials = training.dials;
    return IntStream.range(0, turns.length)
        .mapToDouble(
            dial ->
                coefficients.get(dial)
                    ? turns[dial]
                    : Math.max(dials.lower[dial], Math.min(dials.upper[dial], turns[dial])))
        .toArray();
  }

  private double[] residuals(double[] turns) {
    requireTime();
    training.search.spend(1);
    Model model = training.dials.model(bounded(turns));
    return Stream.of(
            Arrays.stream(examples.errors(model, training.samples)),
            training
                .shortfalls(model, STRICTNESS)
                .map(shortfall -> Math.sqrt(examples.size()) * shortfall),
            Arrays.stream(turns).map(turn -> PULL * turn))
        .flatMapToDouble(Function.identity())
        .toArray();
  }

  private double[] residualsAt(double[] point) {
    double[] turns = turns(point);
    if (!Arrays.equals(turns, lastTurns)) {
      lastResiduals = residuals(turns);
      lastTurns = turns;
    }
    return lastResiduals;
  }

  /**
   * The residuals are the first of the factored columns, so all their length is in the first row.
   */
  @Override
  public RealVector computeValue(double[] point) {
    double[] residuals = residualsAt(point);
    RealVector value = new ArrayRealVector(free.length + 1);
    value.setEntry(0, Math.sqrt(product(residuals, residuals)));
    return value;
  }

  @Override
  public RealMatrix computeJacobian(double[] point) {
    List<double[]> columns = new ArrayList<>(List.of(derivatives(point)));
    columns.add(0, residualsAt(point));
    double[][] products = new double[columns.size()][columns.size()];
    for (int one = 0; one < products.length; one++) {
      requireTime();
      for (int other = 0; other <= one; other++) {
        products[one][other] = product(columns.get(one), columns.get(other));
        products[other][one] = products[one][other];
      }
      products[one][one] *= 1 + JITTER;
    }
    return new CholeskyDecomposition(new Array2DRowRealMatrix(products, false), 0, 0)
        .getLT()
        .getSubMatrix(0, free.length, 1, free.length);
  }

  private static double product(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  private void requireTime() {
    if (training.search.shouldStop()) {
      throw new Stopped();
    }
  }

  /** The derivatives of all residuals by each free dial. */
  private double[][] derivatives(double[] point) {
    double[] turns = turns(point);
    double[] residuals = residualsAt(point);
    double[][] columns = new double[free.length][residuals.length];
    for (int column = 0; column < free.length; column++) {
      int dial = free[column];
      if (coefficients.get(dial)) {
        columns[column][residuals.length - turns.length + dial] = PULL;
        continue;
      }
      double step = turns[dial] == training.dials.upper[dial] ? -DIFFERENCE : DIFFERENCE;
      double[] moved = turns.clone();
      moved[dial] += step;
      double[] changed = residuals(moved);
      Arrays.setAll(columns[column], row -> (changed[row] - residuals[row]) / step);
    }
    if (!coefficients.isEmpty()) {
      addCoefficients(bounded(turns), columns);
    }
    return columns;
  }

  /** An output follows a consequent by that one's share of the degrees, so one pass serves all. */
  private void addCoefficients(double[] turns, double[][] columns) {
    Model model = training.dials.model(turns);
    Machine machine = new Machine(new Program(model), training.samples);
    List<Dials.Turned> values = training.dials.values();
    Formula[] nudged = new Formula[turns.length];
    for (Dials.Turned value : values) {
      for (int dial = value.first(); dial < value.first() + value.dials().count(); dial++) {
        double[] moved = turns.clone();
        moved[dial] += DIFFERENCE;
        nudged[dial] = value.at(moved).parameters().get(0);
      }
    }
    List<TermModel> terms = model.terms();
    int inputs = model.inputs().size();
    double[] results = new double[model.outputs().size()];
    for (int row = 0; row < examples.size(); row++) {
      machine.evaluate(examples.inputs().get(row), results);
      double[] variables =
          DoubleStream.concat(Arrays.stream(examples.inputs().get(row)), Arrays.stream(results))
              .toArray();
      for (Dials.Turned value : values) {
        TermModel term = terms.get(value.dials().term().slot());
        int target = Arrays.binarySearch(examples.outputs(), term.variable() - inputs);
        double share = machine.share(term) / examples.spreads()[target];
        double now = term.profile().parameters().get(0).value(variables, 0);
        for (int dial = value.first();
            share > 0 && dial < value.first() + value.dials().count();
            dial++) {
          double slope = share * (nudged[dial].value(variables, 0) - now) / DIFFERENCE;
          columns[Arrays.binarySearch(free, dial)][row * examples.outputs().length + target] =
              Double.isFinite(slope) ? slope : 0;
        }
      }
    }
  }

  @Override
  public Pair<RealVector, RealMatrix> value(RealVector point) {
    return new Pair<>(computeValue(point.toArray()), computeJacobian(point.toArray()));
  }
}
