package io.forager.benchmarks.engine;

import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A test function as every library sees it. Its figures are the objectives to minimise, and then
 * the constraints, which hold at 0 or less.
 *
 * @param wholes how many of the first variables are whole numbers
 */
record Task(
    String name,
    double[] lower,
    double[] upper,
    int wholes,
    int goals,
    int constraints,
    UnaryOperator<double[]> figures) {
  static Task cube(
      String name,
      int size,
      double lower,
      double upper,
      int goals,
      UnaryOperator<double[]> figures) {
    return new Task(name, filled(size, lower), filled(size, upper), 0, goals, 0, figures);
  }

  static double[] filled(int size, double value) {
    return DoubleStream.generate(() -> value).limit(size).toArray();
  }

  Task computedBy(UnaryOperator<double[]> other) {
    return new Task(name, lower, upper, wholes, goals, constraints, other);
  }
}
