package io.forager.fuzzy;

import io.forager.fuzzy.internal.model.Method;

/** A way to turn an output's accumulated conclusions into one number. */
public enum Defuzzification {
  /** The centre of gravity; of singletons and functions, their weighted average. */
  CENTROID(Method.CENTROID),
  /** The place that halves the area. */
  BISECTOR(Method.BISECTOR),
  /** The least value of greatest membership. */
  LEFTMOST_MAXIMUM(Method.LEFTMOST_MAXIMUM),
  /** The greatest value of greatest membership. */
  RIGHTMOST_MAXIMUM(Method.RIGHTMOST_MAXIMUM),
  /** The mean of all values of greatest membership. */
  MEAN_OF_MAXIMA(Method.MEAN_OF_MAXIMA),
  /** The sum of degree times value, divided by the sum of degrees. For singletons and functions. */
  WEIGHTED_AVERAGE(Method.WEIGHTED_AVERAGE),
  /** The sum of degree times value. For singletons and functions. */
  WEIGHTED_SUM(Method.WEIGHTED_SUM);

  final Method method;

  Defuzzification(Method method) {
    this.method = method;
  }
}
