package io.forager.core.engine;

import java.util.random.RandomGenerator;

/**
 * Steers a generational engine, as a fuzzy controller or a cooling schedule does.
 *
 * @param <G> the genome
 */
@FunctionalInterface
public interface Control<G> {
  /** Sets the operators and rates for the generation about to be bred from this population. */
  void adjust(Population<G> population, Variation<G> variation, RandomGenerator random);
}
