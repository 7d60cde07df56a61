package io.forager.core.engine;

import io.forager.core.genome.Encoding;
import java.util.random.RandomGenerator;

/** Replaces surplus copies by random genomes, every period and whenever they reach a share. */
record Filtration(int period, double share) {
  /** Says whether any member was replaced, and so awaits evaluation. */
  <G> boolean apply(
      Population<G> population, Encoding<G> encoding, boolean[] surplus, RandomGenerator random) {
    int copies = 0;
    for (int rank = 0; rank < population.size(); rank++) {
      surplus[rank] = population.holdsCopy(population.members.get(rank), rank, encoding);
      copies += surplus[rank] ? 1 : 0;
    }
    boolean due =
        population.generation() % period == 0 || (double) copies / population.size() >= share;
    if (copies == 0 || !due) {
      return false;
    }
    for (int rank = 0; rank < population.size(); rank++) {
      if (surplus[rank]) {
        population.members.set(rank, new Individual<>(encoding.random(random)));
      }
    }
    return true;
  }
}
