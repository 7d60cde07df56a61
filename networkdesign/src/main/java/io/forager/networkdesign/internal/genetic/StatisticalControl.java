package io.forager.networkdesign.internal.genetic;

import io.forager.core.engine.Control;
import io.forager.core.engine.Population;
import io.forager.core.engine.Variation;
import io.forager.core.genome.BitString;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * A stand-in for the statistical GA that the paper only cites. The more the population disagrees on
 * a bit, the likelier that bit is to be exchanged and flipped.
 */
public record StatisticalControl(double crossoverRate, double mutationRate)
    implements Control<BitString> {
  @Override
  public void adjust(
      Population<BitString> population, Variation<BitString> variation, RandomGenerator random) {
    double[] spread = spread(population);
    variation.crossover(
        (first, second, draws) -> {
          for (int bit = 0; bit < spread.length; bit++) {
            if (first.get(bit) != second.get(bit) && draws.nextDouble() < spread[bit] / 2) {
              first.flip(bit);
              second.flip(bit);
            }
          }
        },
        crossoverRate);
    variation.mutation(
        (bits, rate, draws) -> {
          boolean changed = false;
          for (int bit = 0; bit < spread.length; bit++) {
            if (draws.nextDouble() < (0.25 + 1.75 * spread[bit]) * rate) {
              bits.flip(bit);
              changed = true;
            }
          }
          return changed;
        },
        mutationRate);
  }

  /** By bit: 0 where all agree, up to 1 where half are ones. */
  private static double[] spread(Population<BitString> population) {
    double[] ones = new double[population.genome(0).length()];
    for (int rank = 0; rank < population.size(); rank++) {
      BitString bits = population.genome(rank);
      for (int bit = 0; bit < ones.length; bit++) {
        ones[bit] += bits.get(bit) ? 1 : 0;
      }
    }
    return Arrays.stream(ones)
        .map(count -> 1 - Math.abs(2 * count / population.size() - 1))
        .toArray();
  }
}
