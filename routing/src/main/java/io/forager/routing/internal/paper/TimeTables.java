package io.forager.routing.internal.paper;

import io.forager.core.genome.Crossover;
import io.forager.core.genome.Encoding;
import io.forager.core.genome.Mutation;
import java.util.random.RandomGenerator;

/** Tables of estimated visit times, with the paper's operators. Entries are never clamped. */
public final class TimeTables implements Encoding<double[]> {
  private final double[] ideal;
  private final int visits;
  private final double startDeviation;

  /** Tables that start as the ideal times plus normal noise. */
  public TimeTables(double[] ideal, int visits, double startDeviation) {
    this.ideal = ideal;
    this.visits = visits;
    this.startDeviation = startDeviation;
  }

  /** Adds normal noise to each entry, with the rate as its chance. */
  public static Mutation<double[]> noise(double deviation) {
    return (genome, rate, random) -> {
      for (int entry = 0; entry < genome.length; entry++) {
        if (random.nextDouble() < rate) {
          genome[entry] += deviation * random.nextGaussian();
        }
      }
      return true;
    };
  }

  /** Keeps a parent's entries that lie before a random time, and takes the rest from the other. */
  public static Crossover<double[]> byRow(double start, double horizon) {
    return (first, second, random) -> {
      double pivot = random.nextDouble(start, horizon);
      for (int entry = 0; entry < first.length; entry++) {
        double own = first[entry];
        first[entry] = own < pivot ? own : second[entry];
        second[entry] = second[entry] < pivot ? second[entry] : own;
      }
    };
  }

  /** Takes each customer's times from either parent. */
  public Crossover<double[]> byColumn() {
    return (first, second, random) -> {
      for (int column = 0; column < first.length; column += visits) {
        boolean exchanged = random.nextBoolean();
        for (int entry = column; exchanged && entry < column + visits; entry++) {
          double own = first[entry];
          first[entry] = second[entry];
          second[entry] = own;
        }
      }
    };
  }

  @Override
  public double[] random(RandomGenerator random) {
    double[] genome = ideal.clone();
    noise(startDeviation).mutate(genome, 1, random);
    return genome;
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
}
