package io.forager.fuzzy.internal.integral;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/** A normal curve, integrated in closed form. */
public record GaussianIntegrand(double mean, double deviation, double height) implements Integrand {
  /** Beyond so many deviations, the curve is below the rounding of its area. */
  private static final int REACH = 9;

  private static final int STEPS_PER_DEVIATION = 16;

  /** Within half a step, so many terms of the Taylor series are exact to rounding. */
  private static final int TERMS = 8;

  /**
   * For each step, the Taylor series of the standard curve, that of its integral, and the integral
   * from 0.
   */
  private static final double[][] SERIES =
      IntStream.rangeClosed(0, REACH * STEPS_PER_DEVIATION)
          .mapToObj(step -> series((double) step / STEPS_PER_DEVIATION))
          .toArray(double[][]::new);

  /** Wider or further off, and the two parts of its moment would cancel. */
  private static final double MOST_SIZE = 4;

  /** Whether the closed form keeps its digits. */
  public static boolean suits(double mean, double deviation) {
    return Math.abs(mean) < MOST_SIZE && deviation < MOST_SIZE;
  }

  /** The library's error function iterates, so it only fills this table. */
  private static double[] series(double z) {
    double[] series = new double[2 * TERMS + 1];
    series[0] = Math.exp(-z * z / 2);
    for (int power = 1; power < TERMS; power++) {
      series[power] = -(z * series[power - 1] + (power > 1 ? series[power - 2] : 0)) / power;
    }
    for (int power = 0; power < TERMS; power++) {
      series[TERMS + power] = series[power] / (power + 1);
    }
    series[2 * TERMS] = Math.sqrt(Math.PI / 2) * Erf.erf(z / Math.sqrt(2));
    return series;
  }

  @Override
  public double at(double x) {
    double z = (x - mean) / deviation;
    return height * Math.exp(-z * z / 2);
  }

  @Override
  public void accumulate(double x, double factor, Sums sums) {
    double z = Math.abs(x - mean) / deviation;
    z = z < REACH ? z : REACH;
    int step = (int) (z * STEPS_PER_DEVIATION + 0.5);
    double[] series = SERIES[step];
    double offset = z - (double) step / STEPS_PER_DEVIATION;
    double standard = 0;
    double integral = 0;
    for (int power = TERMS - 1; power >= 0; power--) {
      standard = standard * offset + series[power];
      integral = integral * offset + series[TERMS + power];
    }
    double area = Math.copySign(series[2 * TERMS] + integral * offset, x - mean);
    double scale = factor * height * deviation;
    sums.area += scale * area;
    sums.moment += scale * (mean * area - deviation * standard);
  }

  @Override
  public double placeOf(double level, double from, double to, boolean rises) {
    double reach = level < height ? deviation * Math.sqrt(-2 * Math.log(level / height)) : 0;
    return within(rises ? mean - reach : mean + reach, from, to);
  }

  /** Where it meets a multiple of another, between places with just one such meeting. */
  double crossing(GaussianIntegrand other, double ratio, double from, double to) {
    // The logarithms differ by a quadratic in the distance from this mean.
    double gap = other.mean - mean;
    double theirs = 1 / (other.deviation * other.deviation);
    double square = theirs - 1 / (deviation * deviation);
    double halfLinear = -gap * theirs;
    double constant = gap * gap * theirs - 2 * Math.log(ratio * other.height / height);
    double root = Math.sqrt(Math.max(0, halfLinear * halfLinear - square * constant));
    double stable = -(halfLinear + Math.copySign(root, halfLinear));
    double near = mean + constant / stable;
    double far = mean + stable / square;
    double middle = (from + to) / 2;
    return within(Math.abs(far - middle) < Math.abs(near - middle) ? far : near, from, to);
  }

  private static double within(double x, double from, double to) {
    return x > from ? (x < to ? x : to) : from;
  }

  @Override
  public double[] knots() {
    return IntStream.rangeClosed(-REACH, REACH)
        .mapToDouble(step -> mean + step * deviation)
        .filter(x -> x > 0 && x < 1)
        .toArray();
  }

  @Override
  public double error() {
    return 1e-15;
  }
}
