package io.forager.benchmarks.engine;

import static io.forager.benchmarks.engine.Bbob.square;
import static io.forager.benchmarks.engine.Bbob.sum;

import java.util.List;
import java.util.function.UnaryOperator;

/** Nine problems of CEC 2006 (Liang and others), and Sandgren's pressure vessel. */
final class ConstrainedTasks {
  private static final double EQUALITY_TOLERANCE = 1e-4;

  private ConstrainedTasks() {}

  static List<Task> all() {
    return List.of(
        task(
            "g01",
            new double[13],
            of(1, 1, 1, 1, 1, 1, 1, 1, 1, 100, 100, 100, 1),
            ConstrainedTasks::g01),
        task("g04", of(78, 33, 27, 27, 27), of(102, 45, 45, 45, 45), ConstrainedTasks::g04),
        task("g05", of(0, 0, -0.55, -0.55), of(1200, 1200, 0.55, 0.55), ConstrainedTasks::g05),
        task("g06", of(13, 0), of(100, 100), ConstrainedTasks::g06),
        task("g07", Task.filled(10, -10), Task.filled(10, 10), ConstrainedTasks::g07),
        task("g09", Task.filled(7, -10), Task.filled(7, 10), ConstrainedTasks::g09),
        task(
            "g10",
            of(100, 1000, 1000, 10, 10, 10, 10, 10),
            of(1e4, 1e4, 1e4, 1000, 1000, 1000, 1000, 1000),
            ConstrainedTasks::g10),
        task(
            "g11",
            of(-1, -1),
            of(1, 1),
            x -> of(x[0] * x[0] + square(x[1] - 1), zero(x[1] - x[0] * x[0]))),
        task(
            "g13",
            of(-2.3, -2.3, -3.2, -3.2, -3.2),
            of(2.3, 2.3, 3.2, 3.2, 3.2),
            ConstrainedTasks::g13),
        new Task(
            "pressure vessel",
            of(1, 1, 10, 10),
            of(99, 99, 200, 200),
            2,
            1,
            4,
            ConstrainedTasks::vessel));
  }

  private static double[] g01(double[] x) {
    return of(
        5 * sum(4, i -> x[i] - x[i] * x[i]) - sum(9, i -> x[4 + i]),
        2 * x[0] + 2 * x[1] + x[9] + x[10] - 10,
        2 * x[0] + 2 * x[2] + x[9] + x[11] - 10,
        2 * x[1] + 2 * x[2] + x[10] + x[11] - 10,
        x[9] - 8 * x[0],
        x[10] - 8 * x[1],
        x[11] - 8 * x[2],
        x[9] - 2 * x[3] - x[4],
        x[10] - 2 * x[5] - x[6],
        x[11] - 2 * x[7] - x[8]);
  }

  private static double[] g04(double[] x) {
    double first =
        85.334407 + 0.0056858 * x[1] * x[4] + 0.0006262 * x[0] * x[3] - 0.0022053 * x[2] * x[4];
    double second =
        80.51249 + 0.0071317 * x[1] * x[4] + 0.0029955 * x[0] * x[1] + 0.0021813 * x[2] * x[2];
    double third =
        9.300961 + 0.0047026 * x[2] * x[4] + 0.0012547 * x[0] * x[2] + 0.0019085 * x[2] * x[3];
    double cost = 5.3578547 * x[2] * x[2] + 0.8356891 * x[0] * x[4] + 37.293239 * x[0] - 40792.141;
    return of(cost, first - 92, -first, second - 110, 90 - second, third - 25, 20 - third);
  }

  private static double[] g05(double[] x) {
    return of(
        3 * x[0] + 1e-6 * Math.pow(x[0], 3) + 2 * x[1] + 2e-6 / 3 * Math.pow(x[1], 3),
        x[2] - x[3] - 0.55,
        x[3] - x[2] - 0.55,
        zero(1000 * Math.sin(-x[2] - 0.25) + 1000 * Math.sin(-x[3] - 0.25) + 894.8 - x[0]),
        zero(1000 * Math.sin(x[2] - 0.25) + 1000 * Math.sin(x[2] - x[3] - 0.25) + 894.8 - x[1]),
        zero(1000 * Math.sin(x[3] - 0.25) + 1000 * Math.sin(x[3] - x[2] - 0.25) + 1294.8));
  }

  private static double[] g06(double[] x) {
    return of(
        Math.pow(x[0] - 10, 3) + Math.pow(x[1] - 20, 3),
        100 - square(x[0] - 5) - square(x[1] - 5),
        square(x[0] - 6) + square(x[1] - 5) - 82.81);
  }

  private static double[] g07(double[] x) {
    double cost =
        x[0] * x[0] + x[1] * x[1] + x[0] * x[1] - 14 * x[0] - 16 * x[1] + square(x[2] - 10);
    cost += 4 * square(x[3] - 5) + square(x[4] - 3) + 2 * square(x[5] - 1) + 5 * x[6] * x[6];
    cost += 7 * square(x[7] - 11) + 2 * square(x[8] - 10) + square(x[9] - 7) + 45;
    return of(
        cost,
        4 * x[0] + 5 * x[1] - 3 * x[6] + 9 * x[7] - 105,
        10 * x[0] - 8 * x[1] - 17 * x[6] + 2 * x[7],
        -8 * x[0] + 2 * x[1] + 5 * x[8] - 2 * x[9] - 12,
        3 * square(x[0] - 2) + 4 * square(x[1] - 3) + 2 * x[2] * x[2] - 7 * x[3] - 120,
        5 * x[0] * x[0] + 8 * x[1] + square(x[2] - 6) - 2 * x[3] - 40,
        x[0] * x[0] + 2 * square(x[1] - 2) - 2 * x[0] * x[1] + 14 * x[4] - 6 * x[5],
        0.5 * square(x[0] - 8) + 2 * square(x[1] - 4) + 3 * x[4] * x[4] - x[5] - 30,
        -3 * x[0] + 6 * x[1] + 12 * square(x[8] - 8) - 7 * x[9]);
  }

  private static double[] g09(double[] x) {
    double cost =
        square(x[0] - 10) + 5 * square(x[1] - 12) + Math.pow(x[2], 4) + 3 * square(x[3] - 11);
    cost += 10 * Math.pow(x[4], 6) + 7 * x[5] * x[5] + Math.pow(x[6], 4);
    return of(
        cost - 4 * x[5] * x[6] - 10 * x[5] - 8 * x[6],
        2 * x[0] * x[0] + 3 * Math.pow(x[1], 4) + x[2] + 4 * x[3] * x[3] + 5 * x[4] - 127,
        7 * x[0] + 3 * x[1] + 10 * x[2] * x[2] + x[3] - x[4] - 282,
        23 * x[0] + x[1] * x[1] + 6 * x[5] * x[5] - 8 * x[6] - 196,
        4 * x[0] * x[0] + x[1] * x[1] - 3 * x[0] * x[1] + 2 * x[2] * x[2] + 5 * x[5] - 11 * x[6]);
  }

  private static double[] g10(double[] x) {
    return of(
        x[0] + x[1] + x[2],
        0.0025 * (x[3] + x[5]) - 1,
        0.0025 * (x[4] + x[6] - x[3]) - 1,
        0.01 * (x[7] - x[4]) - 1,
        -x[0] * x[5] + 833.33252 * x[3] + 100 * x[0] - 83333.333,
        -x[1] * x[6] + 1250 * x[4] + x[1] * x[3] - 1250 * x[3],
        -x[2] * x[7] + 1250000 + x[2] * x[4] - 2500 * x[4]);
  }

  private static double[] g13(double[] x) {
    return of(
        Math.exp(x[0] * x[1] * x[2] * x[3] * x[4]),
        zero(sum(5, i -> x[i] * x[i]) - 10),
        zero(x[1] * x[2] - 5 * x[3] * x[4]),
        zero(Math.pow(x[0], 3) + Math.pow(x[1], 3) + 1));
  }

  private static double[] vessel(double[] x) {
    double shell = 0.0625 * x[0];
    double head = 0.0625 * x[1];
    double radius = x[2];
    double length = x[3];
    return of(
        0.6224 * shell * radius * length
            + 1.7781 * head * radius * radius
            + shell * shell * (3.1661 * length + 19.84 * radius),
        0.0193 * radius - shell,
        0.00954 * radius - head,
        1296000 - Math.PI * radius * radius * (length + 4 * radius / 3),
        length - 240);
  }

  private static double zero(double value) {
    return Math.abs(value) - EQUALITY_TOLERANCE;
  }

  private static double[] of(double... values) {
    return values;
  }

  private static Task task(
      String name, double[] lower, double[] upper, UnaryOperator<double[]> figures) {
    return new Task(name, lower, upper, 0, 1, figures.apply(lower).length - 1, figures);
  }
}
