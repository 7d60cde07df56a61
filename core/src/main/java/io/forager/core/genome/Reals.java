package io.forager.core.genome;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/**
 * Vectors of numbers, each within its bounds: real, whole, or one of several choices. Every
 * operator keeps to the bounds, and keeps whole genes whole.
 */
public final class Reals implements Encoding<double[]> {
  /**
   * The distribution indices of Deb's papers: children stay near their parents, but not too near.
   */
  private static final double CROSSOVER_INDEX = 20;

  private static final double MUTATION_INDEX = 20;

  /** The largest size at which a double still holds every half. */
  private static final double MOST_WHOLE = 1e15;

  final double[] lower;
  final double[] upper;
  private final Kind[] kinds;

  /** What a gene holds. */
  public enum Kind {
    /** Any number within the bounds. */
    REAL,
    /** A whole number, where neighbours are alike. */
    WHOLE,
    /** A whole number that stands for a choice, where the order means nothing. */
    CHOICE
  }

  private Reals(double[] lower, double[] upper, Kind[] kinds) {
    this.kinds = kinds;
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
    Kind[] kinds = new Kind[lower.length];
    Arrays.fill(kinds, Kind.REAL);
    return new Reals(lower.clone(), upper.clone(), kinds);
  }

  /** The same vectors, with these genes of another kind. Whole genes need whole bounds. */
  public Reals with(Kind kind, int... genes) {
    Kind[] changed = kinds.clone();
    for (int gene : genes) {
      Require.between("gene", gene, 0, lower.length - 1);
      if (kind != Kind.REAL) {
        requireWhole("lower bound of gene " + gene, lower[gene]);
        requireWhole("upper bound of gene " + gene, upper[gene]);
      }
      changed[gene] = kind;
    }
    return new Reals(lower, upper, changed);
  }

  /** The number of genes. */
  public int length() {
    return lower.length;
  }

  /** A gene's least value. */
  public double lower(int gene) {
    return lower[gene];
  }

  /** A gene's greatest value. */
  public double upper(int gene) {
    return upper[gene];
  }

  /** What a gene holds. */
  public Kind kind(int gene) {
    return kinds[gene];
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

  /**
   * SBX (Deb and Agrawal 1995): each gene, with chance one half, is spread about the parents' mean
   * and handed to either child. A value beyond a bound is put on it. Choices are only exchanged.
   *
   * @param index how near children stay to their parents; usually 5 to 30
   */
  public Crossover<double[]> simulatedBinary(double index) {
    double exponent = 1 / (1 + Require.nonNegative("distribution index", index));
    return (first, second, random) -> {
      for (int block = 0; block < first.length; block += Long.SIZE) {
        long coins = random.nextLong() >>> Math.max(0, block + Long.SIZE - first.length);
        for (; coins != 0; coins &= coins - 1) {
          spread(first, second, block + Long.numberOfTrailingZeros(coins), exponent, random);
        }
      }
    };
  }

  /**
   * Polynomial mutation (Deb and Goyal 1996) of each gene, with the rate as its chance. A whole
   * gene moves by at least 1, and a choice is drawn anew.
   *
   * @param index how small the steps are; usually 20
   */
  public Mutation<double[]> polynomial(double index) {
    double exponent = 1 / (1 + Require.nonNegative("distribution index", index));
    return PerGene.mutation(
        lower.length,
        (genes, gene, random) -> {
          if (kinds[gene] == Kind.CHOICE) {
            genes[gene] = draw(gene, random);
            return;
          }
          double step = (1 - Math.pow(random.nextDouble(), exponent)) * (upper[gene] - lower[gene]);
          step = kinds[gene] == Kind.WHOLE ? Math.max(1, step) : step;
          genes[gene] = clamp(genes[gene] + (random.nextBoolean() ? step : -step), gene);
        });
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
  public Optional<Crossover<double[]>> defaultCrossover() {
    return Optional.of(simulatedBinary(CROSSOVER_INDEX));
  }

  @Override
  public Optional<Mutation<double[]>> defaultMutation() {
    return Optional.of(polynomial(MUTATION_INDEX));
  }

  @Override
  public double defaultMutationRate() {
    return PerGene.usualRate(lower.length);
  }

  @Override
  public double[] random(RandomGenerator random) {
    double[] genes = new double[lower.length];
    Arrays.setAll(genes, gene -> draw(gene, random));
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
      if (kinds[gene] != Kind.REAL) {
        requireWhole("starting gene " + gene, genome[gene]);
      }
    }
  }

  double clamp(double value, int gene) {
    double within = Math.max(lower[gene], Math.min(upper[gene], value));
    return kinds[gene] == Kind.REAL ? within : Math.floor(within + 0.5);
  }

  private double draw(int gene, RandomGenerator random) {
    double width = upper[gene] - lower[gene];
    return kinds[gene] == Kind.REAL
        ? lower[gene] + random.nextDouble() * width
        : lower[gene] + Math.floor(random.nextDouble() * (width + 1));
  }

  private void spread(
      double[] first, double[] second, int gene, double exponent, RandomGenerator random) {
    if (kinds[gene] == Kind.CHOICE || first[gene] == second[gene]) {
      exchange(first, second, gene);
      return;
    }
    double factor = Math.pow(1 - random.nextDouble(), random.nextBoolean() ? exponent : -exponent);
    double half = (second[gene] - first[gene]) / 2;
    double mean = first[gene] + half;
    double offset = (random.nextBoolean() ? factor : -factor) * half;
    first[gene] = clamp(mean + offset, gene);
    second[gene] = clamp(mean - offset, gene);
  }

  private static void requireWhole(String name, double value) {
    if (Require.between(name, value, -MOST_WHOLE, MOST_WHOLE) != Math.rint(value)) {
      throw new InputException(name + " is " + value + "; give a whole number");
    }
  }

  private static void exchange(double[] first, double[] second, int gene) {
    double value = first[gene];
    first[gene] = second[gene];
    second[gene] = value;
  }
}
