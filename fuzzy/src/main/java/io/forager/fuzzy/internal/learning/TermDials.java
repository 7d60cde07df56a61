package io.forager.fuzzy.internal.learning;

import io.forager.fuzzy.internal.model.Affine;
import io.forager.fuzzy.internal.model.Formula;
import io.forager.fuzzy.internal.model.Operation;
import io.forager.fuzzy.internal.model.Profile;
import io.forager.fuzzy.internal.model.Range;
import io.forager.fuzzy.internal.model.Shape;
import io.forager.fuzzy.internal.model.TermModel;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The numbers of one term that tuning may turn. A dial at 0 leaves the term as it is, and 1 is a
 * large change.
 */
record TermDials(TermModel term, int count, Function<double[], Profile> setting) {
  /** A whole turn moves a place by this share of the range. */
  private static final double PLACE_REACH = 0.5;

  /** A whole turn multiplies a width, a slope or a gain by this. */
  private static final double SIZE_REACH = 6;

  /** The dials of a shape; none if it is a formula or follows variables. */
  static TermDials ofShape(TermModel term, Range range) {
    Profile profile = term.profile();
    if (!profile.isFixed() || profile.isCrisp()) {
      return new TermDials(term, 0, turns -> profile);
    }
    Shape shape = profile.shape();
    double[] start = profile.numbers();
    double reach = PLACE_REACH * range.width();
    if (shape == Shape.POINTS) {
      return ofPoints(term, range, reach);
    }
    return new TermDials(
        term,
        start.length,
        turns -> {
          double[] numbers = new double[start.length];
          Arrays.setAll(
              numbers,
              i ->
                  shape.isPlace(i)
                      ? start[i] + turns[i] * reach
                      : start[i] * Math.pow(SIZE_REACH, turns[i]));
          if (shape == Shape.S_SHAPE || shape == Shape.Z_SHAPE || shape == Shape.PI_SHAPE) {
            Arrays.sort(numbers);
          }
          return new Profile(shape, Formula.constants(numbers), profile.height());
        });
  }

  /** Points keep their heights and their order, and a vertical edge stays one. */
  private static TermDials ofPoints(TermModel term, Range range, double reach) {
    double[] pairs = term.profile().numbers();
    double[] places =
        IntStream.range(0, pairs.length / 2).mapToDouble(point -> pairs[2 * point]).toArray();
    double[] movable =
        Arrays.stream(places).distinct().filter(place -> isMovable(place, pairs, range)).toArray();
    return new TermDials(
        term,
        movable.length,
        turns -> {
          double[] moved =
              Arrays.stream(places)
                  .map(
                      place -> {
                        int dial = Arrays.binarySearch(movable, place);
                        return dial < 0 ? place : place + turns[dial] * reach;
                      })
                  .sorted()
                  .toArray();
          double[] numbers = pairs.clone();
          IntStream.range(0, moved.length).forEach(point -> numbers[2 * point] = moved[point]);
          return Profile.of(Shape.POINTS, Formula.constants(numbers));
        });
  }

  /** An edge that closes the range off stays there, and a point on a level stretch does nothing. */
  private static boolean isMovable(double place, double[] pairs, Range range) {
    int[] here =
        IntStream.range(0, pairs.length / 2)
            .map(point -> 2 * point)
            .filter(i -> pairs[i] == place)
            .toArray();
    if (here.length > 1) {
      return place > range.min() && place < range.max();
    }
    int i = here[0];
    return (i > 0 && pairs[i - 1] != pairs[i + 1])
        || (i + 3 < pairs.length && pairs[i + 3] != pairs[i + 1]);
  }

  /**
   * The dials of a consequent, whose whole turn moves it by the spread of its targets. A linear one
   * tilts about the middle of the inputs, so that its dials hardly interact.
   */
  static TermDials ofValue(TermModel term, double spread, List<Range> inputs) {
    Formula start = term.profile().parameters().get(0);
    if (term.profile().shape() == Shape.SINGLETONS
        && !(term.profile().isSingleValue() && term.profile().isFixed())) {
      return new TermDials(term, 0, turns -> term.profile());
    }
    Optional<double[]> affine = Affine.of(start, inputs.size());
    if (affine.isEmpty()) {
      int count = (int) constantsOf(start).count();
      return new TermDials(
          term, count, turns -> Profile.value(changing(start, Arrays.stream(turns).iterator())));
    }
    int[] used = term.profile().references().distinct().sorted().toArray();
    return new TermDials(
        term,
        used.length + 1,
        turns -> {
          double[] coefficients = affine.get().clone();
          coefficients[inputs.size()] += turns[used.length] * spread;
          for (int dial = 0; dial < used.length; dial++) {
            Range input = inputs.get(used[dial]);
            double tilt = turns[dial] * spread / input.width();
            coefficients[used[dial]] += tilt;
            coefficients[inputs.size()] -= tilt * (input.min() + input.max()) / 2;
          }
          return Profile.value(
              Affine.formula(coefficients, input -> Arrays.binarySearch(used, input) >= 0));
        });
  }

  private static Stream<Formula> constantsOf(Formula formula) {
    if (formula instanceof Formula.Call call) {
      return Stream.concat(
          constantsOf(call.left()), isRightFree(call) ? constantsOf(call.right()) : Stream.of());
    }
    return Stream.of(formula).filter(Formula.Constant.class::isInstance);
  }

  /** An exponent stays, since a negative base has no fractional power. */
  private static boolean isRightFree(Formula.Call call) {
    return call.operation().arity() == 2 && call.operation() != Operation.POWER;
  }

  private static Formula changing(Formula formula, PrimitiveIterator.OfDouble turns) {
    if (formula instanceof Formula.Call call) {
      Formula left = changing(call.left(), turns);
      return Formula.of(
          call.operation(), left, isRightFree(call) ? changing(call.right(), turns) : call.right());
    }
    if (formula instanceof Formula.Constant constant) {
      double size = constant.number() == 0 ? 1 : Math.abs(constant.number());
      return new Formula.Constant(constant.number() + turns.nextDouble() * size);
    }
    return formula;
  }
}
