package io.forager.core.engine;

import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/**
 * Repairs or improves a genome before it is evaluated. It may run on several threads at once.
 *
 * @param <G> the genome
 */
@FunctionalInterface
public interface LocalSearch<G> {
  /**
   * Changes the genome in place.
   *
   * @param timeIsUp poll it in long loops, and return a valid genome once it says so
   */
  void improve(G genome, RandomGenerator random, BooleanSupplier timeIsUp);
}
