package io.forager.fuzzy.internal.format;

import io.forager.fuzzy.internal.model.Formula;
import io.forager.fuzzy.internal.model.Operation;
import io.forager.fuzzy.internal.model.Profile;
import io.forager.fuzzy.internal.model.Shape;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A format's name for a kind of term.
 *
 * @param order for each of the shape's parameters, its place among the written ones
 */
record TermSpelling(String name, Dialect dialect, Shape shape, String order) {
  /** Whose name it is. */
  enum Dialect {
    JFUZZYLOGIC,
    FUZZYLITE,
    MATLAB
  }

  static final List<TermSpelling> ALL =
      Stream.of(
              spellings(Shape.POINTS, "TRIAN 012", "Triangle 012", "trimf 012"),
              spellings(Shape.POINTS, "TRAPE 0123", "Trapezoid 0123", "trapmf 0123"),
              spellings(Shape.POINTS, "", "Rectangle 0011", "rectmf 0011"),
              spellings(Shape.GAUSSIAN, "GAUSS 01", "Gaussian 01", "gaussmf 10"),
              spellings(
                  Shape.GAUSSIAN_PAIR, "GAUSS2 0123", "GaussianProduct 0123", "gauss2mf 1032"),
              spellings(Shape.BELL, "GBELL 201", "Bell 012", "gbellmf 201"),
              spellings(Shape.SIGMOID, "SIGM 10", "Sigmoid 01", "sigmf 10"),
              spellings(Shape.SIGMOID_EXCESS, "DSIGM 1023", "", ""),
              spellings(Shape.SIGMOID_DIFFERENCE, "", "SigmoidDifference 0123", "dsigmf 1023"),
              spellings(Shape.SIGMOID_PRODUCT, "", "SigmoidProduct 0123", "psigmf 1023"),
              spellings(Shape.COSINE, "COSINE 10", "Cosine 01", "cosinemf 01"),
              spellings(Shape.CONCAVE, "", "Concave 01", "concavemf 01"),
              spellings(Shape.SPIKE, "", "Spike 01", "spikemf 01"),
              spellings(Shape.S_SHAPE, "", "SShape 01", "smf 01"),
              spellings(Shape.Z_SHAPE, "", "ZShape 01", "zmf 01"),
              spellings(Shape.PI_SHAPE, "", "PiShape 0123", "pimf 0123"))
          .flatMap(List::stream)
          .toList();

  private static List<TermSpelling> spellings(Shape shape, String... byDialect) {
    List<TermSpelling> spellings = new ArrayList<>();
    Iterator<String> entries = List.of(byDialect).iterator();
    for (Dialect dialect : Dialect.values()) {
      String[] nameAndOrder = entries.next().split(" ", -1);
      if (nameAndOrder.length == 2) {
        spellings.add(new TermSpelling(nameAndOrder[0], dialect, shape, nameAndOrder[1]));
      }
    }
    return spellings;
  }

  /** How many parameters are written. */
  int arity() {
    return (int) order.chars().distinct().count();
  }

  /** The term that these written parameters stand for. */
  Profile profile(List<Formula> written) {
    List<Formula> parameters =
        new ArrayList<>(order.chars().mapToObj(place -> written.get(place - '0')).toList());
    if (takesHalfWidth()) {
      parameters.set(1, Formula.of(Operation.MULTIPLY, parameters.get(1), new Formula.Constant(2)));
    }
    return shape == Shape.POINTS ? Profile.polygon(parameters) : Profile.of(shape, parameters);
  }

  /** The parameters of a curved term as they are written. */
  List<Formula> written(Profile profile) {
    List<Formula> parameters = new ArrayList<>(profile.parameters());
    if (takesHalfWidth()) {
      Formula width = parameters.get(1);
      parameters.set(
          1,
          width instanceof Formula.Call doubled
              ? doubled.left()
              : Formula.of(Operation.DIVIDE, width, new Formula.Constant(2)));
    }
    return IntStream.range(0, arity())
        .mapToObj(place -> parameters.get(order.indexOf('0' + place)))
        .toList();
  }

  private boolean takesHalfWidth() {
    return shape == Shape.COSINE && dialect == Dialect.JFUZZYLOGIC;
  }
}
