package io.forager.networkdesign.internal.design;

import java.util.Arrays;

/** A point of the unit box, with the value and gradient there. */
final class Probe {
  final double[] point;
  final double value;
  final double[] gradient;

  Probe(double[] point, double value, double[] gradient) {
    this.point = point;
    this.value = value;
    this.gradient = gradient;
  }

  /** The point a step away, kept within the box. */
  double[] stepped(double step, double[] direction) {
    double[] next = new double[point.length];
    Arrays.setAll(next, at -> Math.max(0, Math.min(1, point[at] + step * direction[at])));
    return next;
  }

  /** A copy of a gradient without the parts that push this point out of the box. */
  double[] inward(double[] slope) {
    double[] inward = new double[point.length];
    Arrays.setAll(inward, at -> isBlocked(at, slope[at]) ? 0 : slope[at]);
    return inward;
  }

  boolean isBlocked(int at, double slope) {
    return slope > 0 ? point[at] <= 0 : point[at] >= 1;
  }
}
