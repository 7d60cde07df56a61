package io.forager.core.internal.random;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Random draws that several operators and solvers need. */
public final class Draws {
  private Draws() {}

  /**
   * Puts a uniform sample of the first {@code size} values, in random order, in the first {@code
   * count} places.
   */
  public static void sample(int[] values, int size, int count, RandomGenerator random) {
    for (int place = 0; place < count; place++) {
      int other = place + random.nextInt(size - place);
      int value = values[place];
      values[place] = values[other];
      values[other] = value;
    }
  }

  /** Puts the values in random order. */
  public static void shuffle(int[] values, RandomGenerator random) {
    sample(values, values.length, values.length - 1, random);
  }

  /** The numbers below the size, in random order. */
  public static int[] permutation(int size, RandomGenerator random) {
    int[] values = new int[size];
    Arrays.setAll(values, index -> index);
    shuffle(values, random);
    return values;
  }

  /** A number below the size, which is at least 2, other than the one excluded. */
  public static int other(int excluded, int size, RandomGenerator random) {
    int drawn = random.nextInt(size - 1);
    return drawn < excluded ? drawn : drawn + 1;
  }

  /** What {@link #nextHit} needs to know about a chance per gene. */
  public static double gapScale(double chance) {
    return chance >= 1 ? 0 : -1 / Math.log1p(-chance);
  }

  /**
   * The next gene after {@code previous} that an independent chance hits. Drawing the geometric gap
   * takes one draw per hit where a coin takes one per gene.
   */
  public static int nextHit(int previous, double gapScale, RandomGenerator random) {
    double next = previous + 1.0 + random.nextExponential() * gapScale;
    return next < Integer.MAX_VALUE ? (int) next : Integer.MAX_VALUE;
  }
}
