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
   * @param timeIsUp poll it in long loops, and return once it says so. A local search must then
   *     leave a valid genome; a repair need not, since its genome is dropped
   */
  void improve(G genome, RandomGenerator random, BooleanSupplier timeIsUp);
}
