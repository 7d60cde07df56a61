package io.forager.fuzzy.internal.format;

import io.forager.fuzzy.internal.model.Convention;
import io.forager.fuzzy.internal.model.Formula;
import io.forager.fuzzy.internal.model.Operation;
import io.forager.fuzzy.internal.model.Profile;
import io.forager.fuzzy.internal.model.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One tool's name for a kind of term.
 *
 * @param written the names of its parameters, in the order in which that tool writes them
 * @param meant the same names in the order of the shape
 */
record TermSpelling(
    String name, Convention owner, Shape shape, List<String> written, List<String> meant) {
  static final List<TermSpelling> ALL =
      Stream.of(
              kind(Shape.POINTS, "left top right")
                  .jFuzzyLogic("TRIAN")
                  .fuzzylite("Triangle")
                  .matlab("trimf"),
              kind(Shape.POINTS, "left topLeft topRight right")
                  .jFuzzyLogic("TRAPE")
                  .fuzzylite("Trapezoid")
                  .matlab("trapmf"),
              kind(Shape.POINTS, "left left right right")
                  .fuzzylite("Rectangle left right")
                  .matlab("rectmf left right"),
              kind(Shape.GAUSSIAN, "mean sd")
                  .jFuzzyLogic("GAUSS")
                  .fuzzylite("Gaussian")
                  .matlab("gaussmf sd mean"),
              kind(Shape.GAUSSIAN_PAIR, "mean1 sd1 mean2 sd2")
                  .jFuzzyLogic("GAUSS2")
                  .fuzzylite("GaussianProduct")
                  .matlab("gauss2mf sd1 mean1 sd2 mean2"),
              kind(Shape.BELL, "centre width slope")
                  .jFuzzyLogic("GBELL width slope centre")
                  .fuzzylite("Bell")
                  .matlab("gbellmf width slope centre"),
              kind(Shape.SIGMOID, "centre gain")
                  .jFuzzyLogic("SIGM gain centre")
                  .fuzzylite("Sigmoid")
                  .matlab("sigmf gain centre"),
              kind(Shape.SIGMOID_EXCESS, "centre1 gain1 gain2 centre2")
                  .jFuzzyLogic("DSIGM gain1 centre1 gain2 centre2"),
              kind(Shape.SIGMOID_DIFFERENCE, "centre1 gain1 gain2 centre2")
                  .fuzzylite("SigmoidDifference")
                  .matlab("dsigmf gain1 centre1 gain2 centre2"),
              kind(Shape.SIGMOID_PRODUCT, "centre1 gain1 gain2 centre2")
                  .fuzzylite("SigmoidProduct")
                  .matlab("psigmf gain1 centre1 gain2 centre2"),
              kind(Shape.COSINE, "centre width")
                  .jFuzzyLogic("COSINE width centre")
                  .fuzzylite("Cosine")
                  .matlab("cosinemf"),
              kind(Shape.CONCAVE, "inflection end").fuzzylite("Concave").matlab("concavemf"),
              kind(Shape.SPIKE, "centre width").fuzzylite("Spike").matlab("spikemf"),
              kind(Shape.S_SHAPE, "start end").fuzzylite("SShape").matlab("smf"),
              kind(Shape.Z_SHAPE, "start end").fuzzylite("ZShape").matlab("zmf"),
              kind(Shape.PI_SHAPE, "left topLeft topRight right")
                  .fuzzylite("PiShape")
                  .matlab("pimf"),
              kind(Shape.ARC, "start end").fuzzylite("Arc"),
              kind(Shape.SEMI_ELLIPSE, "start end").fuzzylite("SemiEllipse"))
          .flatMap(kind -> kind.spellings().stream())
          .toList();

  /** Collects spellings: each a name, and its parameters where their order is not the shape's. */
  private record Kind(Shape shape, List<String> meant, List<TermSpelling> spellings) {
    Kind jFuzzyLogic(String spelling) {
      return add(Convention.JFUZZYLOGIC, spelling);
    }

    Kind fuzzylite(String spelling) {
      return add(Convention.FUZZYLITE, spelling);
    }

    Kind matlab(String spelling) {
      return add(Convention.MATLAB, spelling);
    }

    private Kind add(Convention owner, String spelling) {
      List<String> words = List.of(spelling.split(" ", -1));
      List<String> written = words.size() == 1 ? meant : words.subList(1, words.size());
      spellings.add(new TermSpelling(words.get(0), owner, shape, written, meant));
      return this;
    }
  }

  private static Kind kind(Shape shape, String parameters) {
    return new Kind(shape, List.of(parameters.split(" ", -1)), new ArrayList<>());
  }

  /** A tool's name for a curved shape, if it has one. */
  static Optional<TermSpelling> of(Shape shape, Convention owner) {
    return ALL.stream().filter(known -> known.shape == shape && known.owner == owner).findFirst();
  }

  /** How many parameters are written. */
  int arity() {
    return written.size();
  }

  /** The shape's parameters, or a polygon's corners, for the written ones. */
  List<Formula> parameters(List<Formula> given) {
    List<Formula> parameters =
        new ArrayList<>(
            meant.stream().map(parameter -> given.get(written.indexOf(parameter))).toList());
    if (takesHalfWidth()) {
      parameters.set(1, Formula.of(Operation.MULTIPLY, parameters.get(1), new Formula.Constant(2)));
    }
    return parameters;
  }

  /** The parameters of a curved term as they are written. */
  List<Formula> asWritten(Profile profile) {
    List<Formula> parameters = new ArrayList<>(profile.parameters());
    if (takesHalfWidth()) {
      Formula width = parameters.get(1);
      parameters.set(
          1,
          width instanceof Formula.Call doubled
              ? doubled.left()
              : Formula.of(Operation.DIVIDE, width, new Formula.Constant(2)));
    }
    return written.stream().map(parameter -> parameters.get(meant.indexOf(parameter))).toList();
  }

  private boolean takesHalfWidth() {
    return shape == Shape.COSINE && owner == Convention.JFUZZYLOGIC;
  }
}
