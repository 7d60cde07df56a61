package io.forager.core.genome;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.operator.PolarSteps;
import io.forager.core.internal.random.Draws;
import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * Real vectors in Dinu and Bordea's diploid complex encoding. A genome is the pair {@code {moduli,
 * angles}}, and gene i decodes to {@code middle + moduli[i] * cos(angles[i])}, clamped to its
 * bounds.
 */
public final class Diploids implements Encoding<double[][]> {
  private static final int MODULI = 0;
  private static final int ANGLES = 1;
  private static final int GAMETES = 4;

  private final Reals range;
  private final int length;

  private Diploids(Reals range) {
    this.range = range;
    length = range.lower.length;
  }

  /** Genomes that decode to vectors within these bounds. */
  public static Diploids between(double[] lower, double[] upper) {
    return new Diploids(Reals.between(lower, upper));
  }

  /** The vector that a genome stands for. */
  public double[] decode(double[][] genome) {
    double[] values = new double[length];
    Arrays.setAll(
        values,
        gene ->
            range.clamp(
                middle(gene) + genome[MODULI][gene] * Math.cos(genome[ANGLES][gene]), gene));
    return values;
  }

  /** A genome that decodes to this vector, up to rounding. */
  public double[][] encode(double[] values) {
    range.validate(values);
    double[][] genome = new double[2][length];
    for (int gene = 0; gene < length; gene++) {
      genome[MODULI][gene] = Math.abs(values[gene] - middle(gene));
      genome[ANGLES][gene] = values[gene] < middle(gene) ? Math.PI : 0;
    }
    return genome;
  }

  /** Two arithmetic crossings make four gametes; two different ones become the children. */
  public Crossover<double[][]> meiosis() {
    return (first, second, random) -> {
      double crossing = random.nextDouble();
      double otherCrossing = random.nextDouble();
      int gamete = random.nextInt(GAMETES);
      double firstShare = share(gamete, crossing, otherCrossing);
      double secondShare = share(Draws.other(gamete, GAMETES, random), crossing, otherCrossing);
      for (int part = MODULI; part <= ANGLES; part++) {
        for (int gene = 0; gene < length; gene++) {
          double difference = first[part][gene] - second[part][gene];
          first[part][gene] = second[part][gene] + firstShare * difference;
          second[part][gene] += secondShare * difference;
        }
      }
    };
  }

  /**
   * Mutates both parts of each gene, with the rate as its chance and steps that shrink as the run
   * goes on. The modulus may grow past half the range, which is how clamped genes reach their
   * bounds. Set it anew each generation from the engine's control hook.
   *
   * @param shape how fast the steps shrink; the paper uses 3
   * @param progress the share of the run that has passed
   */
  public Mutation<double[][]> nonUniform(double shape, double progress) {
    PolarSteps steps =
        new PolarSteps(Require.positive("shape", shape), Require.fraction("progress", progress));
    return PerGene.mutation(
        length,
        (genome, gene, random) -> {
          genome[MODULI][gene] = steps.modulus(genome[MODULI][gene], width(gene), random);
          genome[ANGLES][gene] = steps.angle(genome[ANGLES][gene], random);
        });
  }

  @Override
  public Optional<Crossover<double[][]>> defaultCrossover() {
    return Optional.of(meiosis());
  }

  @Override
  public Optional<Mutation<double[][]>> defaultMutation() {
    return Optional.of(nonUniform(3, 0.5));
  }

  @Override
  public double defaultMutationRate() {
    return PerGene.usualRate(length);
  }

  @Override
  public double[][] random(RandomGenerator random) {
    double[][] genome = new double[2][length];
    Arrays.setAll(genome[MODULI], gene -> random.nextDouble() * width(gene) / 2);
    Arrays.setAll(genome[ANGLES], gene -> random.nextDouble() * 2 * Math.PI);
    return genome;
  }

  @Override
  public double[][] copy(double[][] genome) {
    return new double[][] {genome[MODULI].clone(), genome[ANGLES].clone()};
  }

  @Override
  public double[][] copyInto(double[][] genome, double[][] spare) {
    range.copyInto(genome[MODULI], spare[MODULI]);
    range.copyInto(genome[ANGLES], spare[ANGLES]);
    return spare;
  }

  @Override
  public void validate(double[][] genome) {
    if (genome.length != 2) {
      throw new InputException(
          "the starting genome has " + genome.length + " parts; give moduli and angles");
    }
    for (double[] part : genome) {
      PerGene.requireLength(part.length, length);
      Arrays.stream(part).forEach(value -> Require.finite("a starting gene", value));
    }
  }

  private static double share(int gamete, double crossing, double otherCrossing) {
    double drawn = gamete < 2 ? crossing : otherCrossing;
    return gamete % 2 == 0 ? drawn : 1 - drawn;
  }

  private double width(int gene) {
    return range.upper[gene] - range.lower[gene];
  }

  private double middle(int gene) {
    return range.lower[gene] + width(gene) / 2;
  }
}
