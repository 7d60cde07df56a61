package io.forager.networkdesign.internal.model;

import java.util.function.DoubleUnaryOperator;

/** Slopes and integrals of users' own curves, which are defined for loads of 0 or more. */
public final class Calculus {
  private static final double STEP = 1e-5;
  private static final int PANELS = 256;
  private static final double GAUSS_POINT = Math.sqrt(0.6) / 2;

  private Calculus() {}

  /** The slope by central differences, one-sided at 0. */
  public static double slope(DoubleUnaryOperator curve, double load) {
    double step = STEP * Math.max(load, 1e-3);
    double below = Math.max(0, load - step);
    return (curve.applyAsDouble(load + step) - curve.applyAsDouble(below)) / (load + step - below);
  }

  /** The integral from 0 by Gauss's three-point rule on fixed panels, which ends on any curve. */
  static double integral(DoubleUnaryOperator curve, double load) {
    double width = load / PANELS;
    double sum = 0;
    for (int panel = 0; panel < PANELS; panel++) {
      double middle = (panel + 0.5) * width;
      sum +=
          8 * curve.applyAsDouble(middle)
              + 5 * curve.applyAsDouble(middle - GAUSS_POINT * width)
              + 5 * curve.applyAsDouble(middle + GAUSS_POINT * width);
    }
    return sum * width / 18;
  }
}
