package io.forager.core.blackbox;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.work.Interrupts;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A problem's functions, and what it means when they fail. */
record Model(
    Declaration declared,
    Map<String, ToDoubleFunction<Point>> functions,
    @Nullable Function<Point, ? extends Map<String, ? extends Number>> simulator,
    BlackBoxProblem.Failure onFailure) {

  /**
   * Calls the functions.
   *
   * @param stopping whether the search is being stopped, so that a throw says nothing of the point
   */
  Evaluation evaluate(Point point, BooleanSupplier stopping) {
    double[] figures;
    try {
      figures = complete(point, simulator == null ? null : simulate(simulator, point));
    } catch (Exception thrown) {
      boolean stopped =
          Interrupts.caused(thrown)
              || Thread.currentThread().isInterrupted()
              || stopping.getAsBoolean();
      if (onFailure == BlackBoxProblem.Failure.STOP || stopped || Misuse.caused(thrown)) {
        throw thrown;
      }
      return Evaluation.failed(point, thrown.toString());
    }
    return accept(point, figures);
  }

  /** Every figure: from its own function or, without one, from those given. */
  double[] complete(Point point, @Nullable Map<String, ? extends Number> given) {
    double[] figures = new double[declared.figures.size()];
    for (int place = 0; place < figures.length; place++) {
      String name = declared.figures.get(place).name();
      ToDoubleFunction<Point> function = functions.get(name);
      if (function != null) {
        figures[place] = function.applyAsDouble(point);
      } else if (given != null) {
        figures[place] = declared.pick(name, given);
      } else {
        throw Misuse.of(
            "nothing computes "
                + Words.quote(name)
                + "; give it a function, give the problem a simulator, or use ask and tell");
      }
    }
    return figures;
  }

  /** Checks figures, wherever they were computed. The array is kept. */
  Evaluation accept(Point point, double[] figures) {
    if (figures.length != declared.figures.size()) {
      throw new InputException(
          "the evaluator gave "
              + Words.count(figures.length, "figure")
              + "; give "
              + Words.list(declared.figureNames())
              + ", in this order");
    }
    for (int place = 0; place < figures.length; place++) {
      Figure figure = declared.figures.get(place);
      if (figure.refuses(figures[place])) {
        String fault = Words.quote(figure.name()) + " is " + figures[place];
        if (onFailure == BlackBoxProblem.Failure.INFEASIBLE) {
          return Evaluation.failed(point, fault);
        }
        throw new InputException(
            fault
                + " at "
                + point
                + "; return a finite number, or rule such points out with onFailure(INFEASIBLE)");
      }
    }
    return new Evaluation(point.with(figures), "");
  }

  private static Map<String, ? extends Number> simulate(
      Function<Point, ? extends Map<String, ? extends Number>> simulator, Point point) {
    Map<String, ? extends Number> given = simulator.apply(point);
    if (given == null) {
      throw new InputException("the simulator gave null at " + point + "; return a map of figures");
    }
    return given;
  }
}
