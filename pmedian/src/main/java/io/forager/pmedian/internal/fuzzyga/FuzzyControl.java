package io.forager.pmedian.internal.fuzzyga;

import io.forager.core.engine.Control;
import io.forager.core.engine.Population;
import io.forager.core.engine.Variation;
import io.forager.core.genome.Crossover;
import io.forager.core.genome.Mutation;
import io.forager.core.genome.Subsets;
import java.util.List;
import java.util.random.RandomGenerator;

/** Plugs the {@link Controller} into the engine's control hook. */
public final class FuzzyControl implements Control<int[]> {
  private final Controller controller;
  private final Subsets subsets;
  private final Mutation<int[]> mutation;
  private final List<List<Crossover<int[]>>> classes;
  private final double hypermutationChance;

  /** The engine's local search is hypermutation, which a generation gets with this chance. */
  public FuzzyControl(Controller controller, Subsets subsets, double hypermutationChance) {
    this.controller = controller;
    this.subsets = subsets;
    this.hypermutationChance = hypermutationChance;
    mutation = subsets.swap();
    classes =
        List.of(
            List.of(subsets.partiallyMapped(), subsets.cycle()),
            List.of(subsets.positionBased()),
            List.of(subsets.order(), subsets.alternatingPosition()));
  }

  @Override
  public void adjust(
      Population<int[]> population, Variation<int[]> variation, RandomGenerator random) {
    int size = population.size();
    int genes = population.genome(0).length;
    int distinct = 1;
    double total = population.cost(0);
    for (int rank = 1; rank < size; rank++) {
      distinct += population.cost(rank) == population.cost(rank - 1) ? 0 : 1;
      total += population.cost(rank);
    }
    double worst = population.cost(size - 1);
    double spread = worst <= 0 ? 0 : Math.min(1, Math.max(0, (worst - total / size) / worst));
    double distance =
        (double) subsets.distance(population.genome(0), population.genome(size - 1)) / genes;
    Controller.Advice advice = controller.advise((double) distinct / size, spread, distance);
    List<Crossover<int[]>> choices = classes.get(advice.crossoverClass());
    variation.crossover(
        (first, second, own) -> choices.get(own.nextInt(choices.size())).cross(first, second, own),
        advice.crossoverRate());
    variation.mutation(mutation, Math.min(1, advice.mutationsPerGenome() / genes));
    if (random.nextDouble() >= hypermutationChance) {
      variation.localSearchShare(0);
    }
  }
}
