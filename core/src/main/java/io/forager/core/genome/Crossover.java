package io.forager.core.genome;

import java.util.random.RandomGenerator;

/**
 * Recombines two genomes.
 *
 * @param <G> the genome
 */
@FunctionalInterface
public interface Crossover<G> {
  /** Turns copies of two parents into two children, in place. */
  void cross(G first, G second, RandomGenerator random);
}
