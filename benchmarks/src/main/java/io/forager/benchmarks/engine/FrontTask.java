package io.forager.benchmarks.engine;

import static io.forager.benchmarks.engine.Bbob.square;
import static io.forager.benchmarks.engine.Bbob.sum;

import io.forager.core.internal.front.Hypervolume;
import java.util.List;
import java.util.stream.IntStream;

/** A test function of several objectives, with the corners of the box around its true front. */
record FrontTask(Task task, double[] ideal, double[] nadir) {
  /**
   * ZDT (Zitzler, Deb and Thiele 2000), DTLZ (Deb and others 2002) and WFG (Huband and others
   * 2006).
   */
  static List<FrontTask> all() {
    double[] lower = Task.filled(10, -5);
    double[] upper = Task.filled(10, 5);
    lower[0] = 0;
    upper[0] = 1;
    double[] growing = IntStream.rangeClosed(1, 11).mapToDouble(i -> 2 * i).toArray();
    return List.of(
        unit(Task.cube("ZDT1", 30, 0, 1, 2, x -> zdt(x[0], slope(x), 0))),
        new FrontTask(
            Task.cube("ZDT3", 30, 0, 1, 2, x -> zdt(x[0], slope(x), 1)),
            new double[] {0, -0.773369},
            new double[] {0.851833, 1}),
        unit(new Task("ZDT4", lower, upper, 0, 2, 0, x -> zdt(x[0], ripples(x), 0))),
        unit(Task.cube("DTLZ2", 12, 0, 1, 3, FrontTask::dtlz2)),
        new FrontTask(
            new Task("WFG4", new double[11], growing, 0, 2, 0, FrontTask::wfg4),
            new double[2],
            new double[] {2, 4}));
  }

  /** The hypervolume with the true front's box scaled to the unit cube, and the reference at 1. */
  double hypervolume(List<double[]> front) {
    double[][] scaled =
        front.stream()
            .map(
                point ->
                    IntStream.range(0, point.length)
                        .mapToDouble(i -> (point[i] - ideal[i]) / (nadir[i] - ideal[i]))
                        .toArray())
            .toArray(double[][]::new);
    return Hypervolume.of(scaled, Task.filled(ideal.length, 1));
  }

  private static FrontTask unit(Task task) {
    return new FrontTask(task, new double[task.goals()], Task.filled(task.goals(), 1));
  }

  private static double slope(double[] x) {
    return 1 + 9 * sum(x.length - 1, i -> x[i + 1]) / (x.length - 1);
  }

  private static double ripples(double[] x) {
    return 1
        + sum(x.length - 1, i -> 10 + square(x[i + 1]) - 10 * Math.cos(4 * Math.PI * x[i + 1]));
  }

  private static double[] zdt(double first, double distance, double waves) {
    double wave = waves == 0 ? 0 : first * Math.sin(10 * Math.PI * first);
    return new double[] {first, distance - Math.sqrt(first * distance) - wave};
  }

  private static double[] dtlz2(double[] x) {
    double radius = 1 + sum(x.length - 2, i -> square(x[i + 2] - 0.5));
    double rise = x[0] * Math.PI / 2;
    double turn = x[1] * Math.PI / 2;
    double flat = radius * Math.cos(rise);
    return new double[] {flat * Math.cos(turn), flat * Math.sin(turn), radius * Math.sin(rise)};
  }

  /** With one position variable and ten distance variables. */
  private static double[] wfg4(double[] x) {
    double angle = multimodal(x[0] / 2) * Math.PI / 2;
    double distance = sum(x.length - 1, i -> multimodal(x[i + 1] / (2 * i + 4))) / (x.length - 1);
    return new double[] {distance + 2 * Math.sin(angle), distance + 4 * Math.cos(angle)};
  }

  private static double multimodal(double share) {
    double off = Math.abs(share - 0.35) / (2 * (Math.floor(0.35 - share) + 0.35));
    return (1 + Math.cos(122 * Math.PI * (0.5 - off)) + 40 * off * off) / 12;
  }
}
