package io.forager.core.internal.numeric;

import io.forager.core.genome.Reals;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** The bounds as a continuous method sees them: a whole gene owns the half step to either side. */
public final class Box {
  /** The share of the width, at each bound, over which {@link #fold} bends. */
  private static final double BEND = 0.02;

  final double[] lower;
  final double[] upper;
  private final Reals reals;

  /** The box around an encoding's genes. */
  public Box(Reals reals) {
    this.reals = reals;
    lower = new double[reals.length()];
    upper = new double[reals.length()];
    Arrays.setAll(lower, gene -> reals.lower(gene) - (isWhole(gene) ? 0.5 : 0));
    Arrays.setAll(upper, gene -> reals.upper(gene) + (isWhole(gene) ? 0.5 : 0));
  }

  /** The number of genes. */
  public int size() {
    return lower.length;
  }

  /** The genome that a position stands for. */
  public double[] round(double[] position) {
    double[] genome = new double[position.length];
    for (int gene = 0; gene < genome.length; gene++) {
      double value = isWhole(gene) ? Math.floor(position[gene] + 0.5) : position[gene];
      genome[gene] = Math.max(reals.lower(gene), Math.min(reals.upper(gene), value));
    }
    return genome;
  }

  boolean isWhole(int gene) {
    return reals.kind(gene) != Reals.Kind.REAL;
  }

  boolean isChoice(int gene) {
    return reals.kind(gene) == Reals.Kind.CHOICE;
  }

  /** Whether a whole gene has two values, and so no slope to follow. */
  boolean isSwitch(int gene) {
    return isWhole(gene) && width(gene) == 2;
  }

  double width(int gene) {
    return upper[gene] - lower[gene];
  }

  double draw(int gene, RandomGenerator random) {
    return lower[gene] + random.nextDouble() * width(gene);
  }

  double[] draw(RandomGenerator random) {
    double[] position = new double[size()];
    Arrays.setAll(position, gene -> draw(gene, random));
    return position;
  }

  /**
   * Maps any number into the bounds: unchanged in the middle, along a parabola near a bound, and
   * mirrored beyond. An optimum on a bound thereby becomes a smooth valley.
   */
  double fold(double value, int gene) {
    double bend = BEND * width(gene);
    if (value >= lower[gene] + bend && value <= upper[gene] - bend) {
      return value;
    }
    if (bend == 0) {
      return lower[gene];
    }
    double span = width(gene) + 2 * bend;
    double along = Math.abs(Math.IEEEremainder(value - (lower[gene] - bend), 2 * span));
    if (along < 2 * bend) {
      return lower[gene] + along * (along / (4 * bend));
    }
    double left = span - along;
    return left < 2 * bend ? upper[gene] - left * (left / (4 * bend)) : lower[gene] - bend + along;
  }

  /** The inverse of {@link #fold}. */
  double unfold(double value, int gene) {
    double bend = BEND * width(gene);
    if (value < lower[gene] + bend) {
      return lower[gene] - bend + 2 * Math.sqrt(bend) * Math.sqrt(Math.max(0, value - lower[gene]));
    }
    return value > upper[gene] - bend
        ? upper[gene] + bend - 2 * Math.sqrt(bend) * Math.sqrt(Math.max(0, upper[gene] - value))
        : value;
  }
}
