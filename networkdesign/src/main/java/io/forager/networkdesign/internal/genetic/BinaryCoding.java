package io.forager.networkdesign.internal.genetic;

import io.forager.core.genome.BitString;
import java.util.Arrays;

/** The baselines' designs: 16 plain binary digits for each expansion. */
public final class BinaryCoding {
  private static final int WIDTH = 16;
  private static final double STEPS = (1 << WIDTH) - 1;

  private final double[] lower;
  private final double[] upper;

  /** Codes vectors within these bounds. */
  public BinaryCoding(double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /** The number of bits. */
  public int length() {
    return WIDTH * lower.length;
  }

  /** The vector that the bits stand for. */
  public double[] decode(BitString bits) {
    double[] values = new double[lower.length];
    Arrays.setAll(
        values,
        gene ->
            lower[gene]
                + (upper[gene] - lower[gene]) * (double) bits.number(WIDTH * gene, WIDTH) / STEPS);
    return values;
  }

  /** The bits nearest to a vector. */
  public BitString encode(double[] values) {
    BitString bits = BitString.zeros(length());
    for (int gene = 0; gene < lower.length; gene++) {
      double width = upper[gene] - lower[gene];
      long number = width == 0 ? 0 : Math.round(STEPS * (values[gene] - lower[gene]) / width);
      for (int digit = 0; digit < WIDTH; digit++) {
        bits.set(WIDTH * gene + digit, ((number >> digit) & 1) == 1);
      }
    }
    return bits;
  }
}
