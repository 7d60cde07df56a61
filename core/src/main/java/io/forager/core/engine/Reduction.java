package io.forager.core.engine;

import io.forager.core.internal.check.Require;
import java.util.random.RandomGenerator;

/**
 * Chooses whom a child replaces in a steady-state population. All selection pressure lies here.
 *
 * @param <G> the genome
 */
@FunctionalInterface
public interface Reduction<G> {
  /** The rank of the member that makes room, or -1 to drop the child. */
  int victim(Population<G> population, G child, double childCost, RandomGenerator random);

  /** The child replaces the worst member, unless it is worse still. */
  static <G> Reduction<G> worst() {
    return (population, child, childCost, random) ->
        childCost <= population.cost(population.size() - 1) ? population.size() - 1 : -1;
  }

  /** The child replaces the worst of so many members drawn uniformly, unless it is worse still. */
  static <G> Reduction<G> tournament(int size) {
    Require.atLeast("tournament size", size, 1);
    return (population, child, childCost, random) -> {
      int loser = population.size() - 1 - Wheel.lowestOf(size, population.size(), random);
      return childCost <= population.cost(loser) ? loser : -1;
    };
  }
}
