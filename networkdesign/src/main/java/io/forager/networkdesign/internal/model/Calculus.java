package io.forager.networkdesign.internal.model;

import java.util.function.DoubleUnaryOperator;

/** Slopes and integrals of curves that are defined for loads of 0 or more. */
final class Calculus {
  /** About the cube root of a double's precision, which suits central differences. */
  private static final double STEP = 1e-5;

  /** Gives the step a size on an empty link. */
  private static final double LEAST_LOAD = 1e-3;

  /** Over this share of its scale a smooth curve is a polynomial, to a double's precision. */
  private static final double NARROW = 1e-3;

  private static final double GAUSS_POINT = Math.sqrt(0.6) / 2;

  private Calculus() {}

  /** The slope by central differences, one-sided at 0. */
  static double slope(DoubleUnaryOperator curve, double load) {
    double step = STEP * Math.max(load, LEAST_LOAD);
    double below = Math.max(0, load - step);
    return (curve.applyAsDouble(load + step) - curve.applyAsDouble(below)) / (load + step - below);
  }

  /** Whether one panel of {@link #integral} is more exact than the difference of two primitives. */
  static boolean isNarrow(double width, double scale) {
    return width < NARROW * scale;
  }

  /** The integral by Gauss's three-point rule on equal panels. */
  static double integral(DoubleUnaryOperator curve, double start, double width, int panels) {
    double step = width / panels;
    double sum = 0;
    for (int panel = 0; panel < panels; panel++) {
      double middle = start + (panel + 0.5) * step;
      sum +=
          8 * curve.applyAsDouble(middle)
              + 5 * curve.applyAsDouble(middle - GAUSS_POINT * step)
              + 5 * curve.applyAsDouble(middle + GAUSS_POINT * step);
    }
    return sum * step / 18;
  }
}
