package io.forager.core.engine;

/**
 * Scores one genome, from the genome and its seed alone.
 *
 * @param <G> the genome
 */
@FunctionalInterface
public interface Fitness<G> {
  /** The genome's objective. Draw any random numbers from the seed. */
  double evaluate(G genome, long seed);
}
