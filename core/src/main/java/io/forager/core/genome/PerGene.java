package io.forager.core.genome;

import io.forager.core.InputException;
import io.forager.core.internal.random.Draws;
import java.util.random.RandomGenerator;

/** What all encodings do gene by gene. */
final class PerGene {
  private PerGene() {}

  /** A change to one gene. */
  @FunctionalInterface
  interface Change<G> {
    void apply(G genome, int gene, RandomGenerator random);
  }

  /** Applies the change to each gene with the rate as an independent chance. */
  static <G> Mutation<G> mutation(int genes, Change<G> change) {
    return new Mutation<>() {
      // A logarithm per call would cost as much as the rest of a cheap evaluation. The race is
      // harmless, since a record is published whole.
      private Gaps gaps = new Gaps(1, 0);

      @Override
      public boolean mutate(G genome, double rate, RandomGenerator random) {
        if (rate <= 0) {
          return false;
        }
        Gaps known = gaps;
        if (known.rate() != rate) {
          known = new Gaps(rate, Draws.gapScale(rate));
          gaps = known;
        }
        boolean changed = false;
        int gene = Draws.nextHit(-1, known.scale(), random);
        while (gene < genes) {
          change.apply(genome, gene, random);
          changed = true;
          gene = Draws.nextHit(gene, known.scale(), random);
        }
        return changed;
      }
    };
  }

  /** One gene in a genome, but never a certain change, which would undo every short crossover. */
  static double usualRate(int genes) {
    return 1.0 / Math.max(2, genes);
  }

  static void requireLength(int actual, int expected) {
    if (actual != expected) {
      throw new InputException("the starting genome has " + actual + " genes; give " + expected);
    }
  }

  private record Gaps(double rate, double scale) {}
}
