package io.forager.core.genome;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/** Vectors of real numbers, each within its bounds. Every operator keeps to the bounds. */
public final class Reals implements Encoding<double[]> {
  final double[] lower;
  final double[] upper;

  private Reals(double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /** Vectors whose genes share their bounds. */
  public static Reals of(int length, double lower, double upper) {
    Require.atLeast("number of genes", length, 1);
    return between(
        DoubleStream.generate(() -> lower).limit(length).toArray(),
        DoubleStream.generate(() -> upper).limit(length).toArray());
  }

  /** Vectors with a pair of bounds for each gene. */
  public static Reals between(double[] lower, double[] upper) {
    Require.atLeast("number of genes", lower.length, 1);
    if (upper.length != lower.length) {
      throw new InputException(
          "there are "
              + lower.length
              + " lower and "
              + upper.length
              + " upper bounds; give one of each per gene");
    }
    for (int gene = 0; gene < lower.length; gene++) {
      Require.finite("lower bound of gene " + gene, lower[gene]);
      Require.nonNegative("upper minus lower bound of gene " + gene, upper[gene] - lower[gene]);
    }
    return new Reals(lower.clone(), upper.clone());
  }

  /** Exchanges the tails behind a cut drawn uniformly between two genes. */
  public Crossover<double[]> onePoint() {
    return (first, second, random) -> {
      int cut = first.length == 1 ? 0 : 1 + random.nextInt(first.length - 1);
      for (int gene = cut; gene < first.length; gene++) {
        exchange(first, second, gene);
      }
    };
  }

  /** Exchanges each gene with chance one half. */
  public Crossover<double[]> uniform() {
    return (first, second, random) -> {
      for (int block = 0; block < first.length; block += Long.SIZE) {
        long coins = random.nextLong() >>> Math.max(0, block + Long.SIZE - first.length);
        for (; coins != 0; coins &= coins - 1) {
          exchange(first, second, block + Long.numberOfTrailingZeros(coins));
        }
      }
    };
  }

  /** Makes r P + (1 - r) Q and (1 - r) P + r Q, with one uniform r for all genes. */
  public Crossover<double[]> arithmetic() {
    return (first, second, random) -> {
      double share = random.nextDouble();
      for (int gene = 0; gene < first.length; gene++) {
        double shift = share * (first[gene] - second[gene]);
        double other = first[gene] - shift;
        first[gene] = clamp(second[gene] + shift, gene);
        second[gene] = clamp(other, gene);
      }
    };
  }

  /** Adds normal noise of this standard deviation to each gene, with the rate as its chance. */
  public Mutation<double[]> gaussian(double deviation) {
    Require.nonNegative("deviation", deviation);
    return PerGene.mutation(
        lower.length,
        (genes, gene, random) ->
            genes[gene] = clamp(genes[gene] + deviation * random.nextGaussian(), gene));
  }

  /**
   * Michalewicz's non-uniform mutation: a gene moves the share 1 - r^((1 - progress)^shape) of the
   * way to one of its bounds. Set it anew each generation from the engine's control hook.
   *
   * @param shape how fast the steps shrink; usually 2 to 5
   * @param progress the share of the run that has passed
   */
  public Mutation<double[]> nonUniform(double shape, double progress) {
    double exponent =
        Math.pow(1 - Require.fraction("progress", progress), Require.positive("shape", shape));
    return PerGene.mutation(
        lower.length,
        (genes, gene, random) -> {
          double bound = random.nextBoolean() ? upper[gene] : lower[gene];
          double share = 1 - Math.pow(random.nextDouble(), exponent);
          genes[gene] = clamp(genes[gene] + share * (bound - genes[gene]), gene);
        });
  }

  @Override
  public double[] random(RandomGenerator random) {
    double[] genes = new double[lower.length];
    Arrays.setAll(genes, gene -> lower[gene] + random.nextDouble() * (upper[gene] - lower[gene]));
    return genes;
  }

  @Override
  public double[] copy(double[] genome) {
    return genome.clone();
  }

  @Override
  public double[] copyInto(double[] genome, double[] spare) {
    System.arraycopy(genome, 0, spare, 0, genome.length);
    return spare;
  }

  @Override
  public void validate(double[] genome) {
    PerGene.requireLength(genome.length, lower.length);
    for (int gene = 0; gene < genome.length; gene++) {
      Require.between("starting gene " + gene, genome[gene], lower[gene], upper[gene]);
    }
  }

  double clamp(double value, int gene) {
    return Math.max(lower[gene], Math.min(upper[gene], value));
  }

  private static void exchange(double[] first, double[] second, int gene) {
    double value = first[gene];
    first[gene] = second[gene];
    second[gene] = value;
  }
}
