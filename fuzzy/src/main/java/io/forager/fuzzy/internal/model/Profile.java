package io.forager.fuzzy.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A membership function: a shape, its parameters, which may follow variables, and a height. */
public record Profile(Shape shape, List<Formula> parameters, double height) {
  private static final Formula ZERO = new Formula.Constant(0);
  private static final Formula ONE = new Formula.Constant(1);

  public static Profile of(Shape shape, List<Formula> parameters) {
    return new Profile(shape, List.copyOf(parameters), 1);
  }

  /** A triangle or trapezoid. A corner at infinity makes a shoulder. */
  public static Profile polygon(List<Formula> corners) {
    List<Formula> pairs = new ArrayList<>();
    int last = corners.size() - 1;
    boolean isOpenLeft = isAt(corners.get(0), Double.NEGATIVE_INFINITY);
    boolean isOpenRight = isAt(corners.get(last), Double.POSITIVE_INFINITY);
    for (int i = 0; i <= last; i++) {
      Formula corner = corners.get(i);
      if (!(isOpenLeft && isAt(corner, Double.NEGATIVE_INFINITY))
          && !(isOpenRight && isAt(corner, Double.POSITIVE_INFINITY))) {
        pairs.addAll(List.of(corner, i == 0 || i == last ? ZERO : ONE));
      }
    }
    return of(Shape.POINTS, pairs.isEmpty() ? List.of(ZERO, ONE) : pairs);
  }

  /** One value; if it follows variables, a Takagi-Sugeno function. */
  public static Profile value(Formula value) {
    return value instanceof Formula.Constant
        ? of(Shape.SINGLETONS, List.of(value, ONE))
        : of(Shape.FUNCTION, List.of(value));
  }

  private static boolean isAt(Formula formula, double place) {
    return formula instanceof Formula.Constant constant && constant.number() == place;
  }

  /** The same shape at another height. */
  public Profile scaled(double factor) {
    if (!shape.isPairs()) {
      return new Profile(shape, parameters, factor);
    }
    List<Formula> pairs = new ArrayList<>(parameters);
    for (int i = 1; i < pairs.size(); i += 2) {
      pairs.set(i, Formula.of(Operation.MULTIPLY, pairs.get(i), new Formula.Constant(factor)));
    }
    return of(shape, pairs);
  }

  /** The corners, if this is a triangle or trapezoid of height 1; else none. */
  public List<Formula> corners() {
    List<Formula> places =
        IntStream.range(0, parameters.size() / 2)
            .mapToObj(pair -> parameters.get(2 * pair))
            .toList();
    return (places.size() == 3 || places.size() == 4) && equals(polygon(places))
        ? places
        : List.of();
  }

  /** Whether all parameters are numbers. */
  public boolean isFixed() {
    return parameters.stream().allMatch(Formula.Constant.class::isInstance);
  }

  /** Whether this stands for separate values and has no area. */
  public boolean isCrisp() {
    return shape == Shape.SINGLETONS
        || (shape == Shape.FUNCTION
            && parameters.get(0).parts().noneMatch(Formula.Abscissa.class::isInstance));
  }

  /** Whether each degree is reached at one place. */
  public boolean isMonotonic() {
    return shape.isMonotonic(numbers());
  }

  /** The variables that the parameters follow. */
  public IntStream references() {
    return parameters.stream()
        .flatMap(Formula::parts)
        .filter(Formula.Reference.class::isInstance)
        .mapToInt(part -> ((Formula.Reference) part).variable());
  }

  /** The parameters, with NaN for each that follows a variable. */
  public double[] numbers() {
    return parameters.stream()
        .mapToDouble(p -> p instanceof Formula.Constant constant ? constant.number() : Double.NaN)
        .toArray();
  }

  /** Whether this is one value at full membership. */
  public boolean isSingleValue() {
    return shape == Shape.SINGLETONS && parameters.size() == 2 && parameters.get(1).equals(ONE);
  }
}
