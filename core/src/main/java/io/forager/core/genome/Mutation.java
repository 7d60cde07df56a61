package io.forager.core.genome;

import java.util.random.RandomGenerator;

/**
 * Changes a genome at random.
 *
 * @param <G> the genome
 */
@FunctionalInterface
public interface Mutation<G> {
  /**
   * Mutates in place.
   *
   * @param rate for the built-in operators, an independent chance for each gene
   * @return false only if the genome is unchanged, which saves its evaluation
   */
  boolean mutate(G genome, double rate, RandomGenerator random);
}
