package io.forager.benchmarks.fuzzy;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A cycle of random inputs from 0 to 10, too long for branch prediction to learn. */
final class RandomPoints {
  private static final int COUNT = 1 << 14;

  private final double[][] points = new double[COUNT][];
  private int next;

  RandomPoints(int inputs) {
    SplittableRandom random = new SplittableRandom(1);
    Arrays.setAll(points, point -> random.doubles(inputs, 0, 10).toArray());
  }

  double[] next() {
    return points[next++ & (COUNT - 1)];
  }
}
