package io.forager.benchmarks.engine;

import io.forager.core.internal.random.Draws;
import io.forager.core.internal.random.SplitMix;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * The 24 noiseless BBOB functions (Hansen, Finck, Ros and Auger 2009), each with its optimum at 0.
 * Shifts and rotations come from a seed of ours, so the instances are not COCO's own.
 */
final class Bbob {
  static final int FUNCTIONS = 24;

  private static final double SCHWEFEL_OPTIMUM = 4.2096874637;

  private final int size;
  private final Random random;
  private final double[] optimum;
  private final double[][] outer;
  private final double[][] inner;

  private Bbob(int size, long seed) {
    this.size = size;
    random = new Random(SplitMix.mix(seed));
    optimum = random.doubles(size, -4, 4).toArray();
    outer = rotation();
    inner = rotation();
  }

  static Task task(int function, int size, long instance) {
    ToDoubleFunction<double[]> value =
        new Bbob(size, instance * FUNCTIONS + function).function(function);
    return Task.cube("f" + function, size, -5, 5, 1, x -> new double[] {value.applyAsDouble(x)});
  }

  /** The plain ellipsoid of condition 1e6, shifted and rotated. */
  static Task rotatedEllipsoid(int size, long instance) {
    Bbob frame = new Bbob(size, instance);
    return Task.cube(
        "rotated ellipsoid",
        size,
        -5,
        5,
        1,
        x -> new double[] {frame.ellipsoid(frame.turned(x), 1e6)});
  }

  static double rosenbrock(double[] z) {
    return sum(z.length - 1, i -> valley(z, i));
  }

  private ToDoubleFunction<double[]> function(int number) {
    double stretch = Math.max(1, Math.sqrt(size) / 8);
    return switch (number) {
      case 1 -> x -> ellipsoid(shifted(x), 1);
      case 2 -> x -> ellipsoid(wavy(shifted(x)), 1e6);
      case 3 -> x -> rastrigin(scaled(skewed(wavy(shifted(x)), 0.2), 10));
      case 4 -> bucheRastrigin();
      case 5 ->
          x ->
              sum(
                  size,
                  i -> Math.pow(10, share(i)) * (5 - Math.min(5, Math.signum(optimum[i]) * x[i])));
      case 6 -> this::attractiveSector;
      case 7 -> this::stepEllipsoid;
      case 8 -> x -> rosenbrock(each(i -> stretch * (x[i] - 0.75 * optimum[i]) + 1));
      case 9 -> x -> rosenbrock(centred(x, stretch));
      case 10 -> x -> ellipsoid(wavy(turned(x)), 1e6);
      case 11 -> x -> axisAndRest(wavy(turned(x)), 1e6, rest -> rest);
      case 12 -> x -> axisAndRest(times(outer, skewed(turned(x), 0.5)), 1, rest -> 1e6 * rest);
      case 13 ->
          x -> axisAndRest(times(inner, scaled(turned(x), 10)), 1, rest -> 100 * Math.sqrt(rest));
      case 14 -> x -> differentPowers(turned(x));
      case 15 ->
          x -> rastrigin(times(outer, scaled(times(inner, skewed(wavy(turned(x)), 0.2)), 10)));
      case 16 -> x -> weierstrass(times(outer, scaled(times(inner, wavy(turned(x))), 0.01)));
      case 17 -> x -> schaffers(scaled(times(inner, skewed(turned(x), 0.5)), 10));
      case 18 -> x -> schaffers(scaled(times(inner, skewed(turned(x), 0.5)), 1000));
      case 19 -> x -> griewankRosenbrock(centred(x, stretch));
      case 20 -> this::schwefel;
      case 21 -> gallagher(101, 1000, 5);
      case 22 -> gallagher(21, 1e6, 4.9);
      case 23 -> x -> katsuura(times(inner, scaled(turned(x), 100)));
      default -> this::lunacek;
    };
  }

  private double ellipsoid(double[] z, double condition) {
    return sum(size, i -> Math.pow(condition, share(i)) * z[i] * z[i]);
  }

  private double rastrigin(double[] z) {
    return sum(size, i -> Race.rastrigin(z[i]));
  }

  private ToDoubleFunction<double[]> bucheRastrigin() {
    Arrays.setAll(optimum, i -> i % 2 == 0 ? Math.abs(optimum[i]) : optimum[i]);
    return x -> {
      double[] z = scaled(wavy(shifted(x)), 10);
      return rastrigin(each(i -> z[i] > 0 && i % 2 == 0 ? 10 * z[i] : z[i]));
    };
  }

  private double attractiveSector(double[] x) {
    double[] z = times(inner, scaled(turned(x), 10));
    return Math.pow(wave(sum(size, i -> square(z[i] * optimum[i] > 0 ? 100 * z[i] : z[i]))), 0.9);
  }

  private double stepEllipsoid(double[] x) {
    double[] z = scaled(turned(x), 10);
    double[] steps =
        each(i -> Math.abs(z[i]) > 0.5 ? Math.floor(0.5 + z[i]) : Math.floor(0.5 + 10 * z[i]) / 10);
    return 0.1 * Math.max(Math.abs(z[0]) / 1e4, ellipsoid(times(inner, steps), 100));
  }

  private double axisAndRest(double[] z, double weight, DoubleUnaryOperator rest) {
    return weight * z[0] * z[0] + rest.applyAsDouble(sum(size - 1, i -> square(z[i + 1])));
  }

  private double differentPowers(double[] z) {
    return Math.sqrt(sum(size, i -> Math.pow(Math.abs(z[i]), 2 + 4 * share(i))));
  }

  private double weierstrass(double[] z) {
    DoubleUnaryOperator series =
        value ->
            sum(12, k -> Math.scalb(Math.cos(2 * Math.PI * Math.pow(3, k) * (value + 0.5)), -k));
    return 10
        * Math.pow(sum(size, i -> series.applyAsDouble(z[i])) / size - series.applyAsDouble(0), 3);
  }

  private double schaffers(double[] z) {
    IntToDoubleFunction term =
        i -> {
          double radius = Math.sqrt(z[i] * z[i] + z[i + 1] * z[i + 1]);
          return Math.sqrt(radius) * (1 + square(Math.sin(50 * Math.pow(radius, 0.2))));
        };
    return square(sum(size - 1, term) / (size - 1));
  }

  private double griewankRosenbrock(double[] z) {
    return 10 + 10 * sum(size - 1, i -> valley(z, i) / 4000 - Math.cos(valley(z, i))) / (size - 1);
  }

  private double schwefel(double[] x) {
    double[] offset = each(i -> 2 * Math.signum(optimum[i]) * x[i] - SCHWEFEL_OPTIMUM);
    double[] mixed = scaled(each(i -> offset[i] + (i == 0 ? 0 : 0.25 * offset[i - 1])), 10);
    double[] z = each(i -> 100 * (mixed[i] + SCHWEFEL_OPTIMUM));
    return 4.189828872724339
        - sum(size, i -> z[i] * Math.sin(Math.sqrt(Math.abs(z[i])))) / (100 * size)
        + 100 * sum(size, i -> square(Math.max(0, Math.abs(z[i] / 100) - 5)));
  }

  private ToDoubleFunction<double[]> gallagher(int peaks, double firstCondition, double reach) {
    double[][] centres = new double[peaks][];
    double[][] weights = new double[peaks][];
    int[] conditions = Draws.permutation(peaks - 1, random);
    for (int peak = 0; peak < peaks; peak++) {
      double spread = peak == 0 ? 0.8 * reach : reach;
      double condition =
          peak == 0 ? firstCondition : Math.pow(1000, 2.0 * conditions[peak - 1] / (peaks - 2));
      int[] order = Draws.permutation(size, random);
      centres[peak] = times(outer, random.doubles(size, -spread, spread).toArray());
      weights[peak] = each(i -> Math.pow(condition, 0.5 * share(order[i]) - 0.25));
    }
    return x -> {
      double[] z = times(outer, x);
      double highest = 0;
      for (int peak = 0; peak < peaks; peak++) {
        double distance = 0;
        for (int i = 0; i < size; i++) {
          distance += weights[peak][i] * square(z[i] - centres[peak][i]);
        }
        double height = peak == 0 ? 10 : 1.1 + 8.0 * (peak - 1) / (peaks - 2);
        highest = Math.max(highest, height * Math.exp(-distance / (2 * size)));
      }
      return square(wave(10 - highest));
    };
  }

  private double katsuura(double[] z) {
    double product = 1;
    for (int i = 0; i < size; i++) {
      double ripples = 0;
      for (double power = 2; power <= 0x1p32; power *= 2) {
        ripples += Math.abs(power * z[i] - Math.rint(power * z[i])) / power;
      }
      product *= 1 + (i + 1) * ripples;
    }
    return 10.0 / (size * size) * (Math.pow(product, 10 / Math.pow(size, 1.2)) - 1);
  }

  private double lunacek(double[] x) {
    double near = 2.5;
    double slope = 1 - 1 / (2 * Math.sqrt(size + 20) - 8.2);
    double far = -Math.sqrt((near * near - 1) / slope);
    double[] mirrored = each(i -> 2 * Math.signum(optimum[i]) * x[i]);
    double[] z = times(inner, scaled(times(outer, each(i -> mirrored[i] - near)), 100));
    return Math.min(
            sum(size, i -> square(mirrored[i] - near)),
            size + slope * sum(size, i -> square(mirrored[i] - far)))
        + 10 * (size - sum(size, i -> Math.cos(2 * Math.PI * z[i])));
  }

  private double[] shifted(double[] x) {
    return each(i -> x[i] - optimum[i]);
  }

  private double[] turned(double[] x) {
    return times(outer, shifted(x));
  }

  private double[] centred(double[] x, double stretch) {
    double[] z = times(outer, x);
    return each(i -> stretch * z[i] + 0.5);
  }

  private double[] scaled(double[] z, double condition) {
    return each(i -> Math.pow(condition, 0.5 * share(i)) * z[i]);
  }

  private double[] skewed(double[] z, double strength) {
    return each(i -> z[i] > 0 ? Math.pow(z[i], 1 + strength * share(i) * Math.sqrt(z[i])) : z[i]);
  }

  private double[] wavy(double[] z) {
    return each(i -> wave(z[i]));
  }

  private static double wave(double value) {
    double log = value == 0 ? 0 : Math.log(Math.abs(value));
    double ripple =
        value > 0
            ? Math.sin(10 * log) + Math.sin(7.9 * log)
            : Math.sin(5.5 * log) + Math.sin(3.1 * log);
    return Math.signum(value) * Math.exp(log + 0.049 * ripple);
  }

  private static double valley(double[] z, int i) {
    return 100 * square(z[i] * z[i] - z[i + 1]) + square(z[i] - 1);
  }

  /** Gram and Schmidt's orthogonalisation of normal vectors. */
  private double[][] rotation() {
    double[][] rows = new double[size][];
    for (int row = 0; row < size; row++) {
      double[] fresh = each(i -> random.nextGaussian());
      for (double[] earlier : Arrays.copyOf(rows, row)) {
        double overlap = dot(fresh, earlier);
        Arrays.setAll(fresh, i -> fresh[i] - overlap * earlier[i]);
      }
      double length = Math.sqrt(dot(fresh, fresh));
      rows[row] = each(i -> fresh[i] / length);
    }
    return rows;
  }

  private double[] times(double[][] matrix, double[] z) {
    return each(i -> dot(matrix[i], z));
  }

  private double share(int i) {
    return (double) i / (size - 1);
  }

  private double[] each(IntToDoubleFunction value) {
    double[] z = new double[size];
    Arrays.setAll(z, value);
    return z;
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  static double sum(int count, IntToDoubleFunction term) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += term.applyAsDouble(i);
    }
    return sum;
  }

  static double square(double value) {
    return value * value;
  }
}
