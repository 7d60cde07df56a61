package io.forager.core.engine;

import io.forager.core.genome.Encoding;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** A genome with its cost, which is the objective turned so that lower is better. */
final class Individual<G> {
  G genome;

  /** NaN until evaluated. */
  double cost = Double.NaN;

  boolean dueForLocalSearch;

  Individual(G genome) {
    this.genome = genome;
  }

  boolean isEvaluated() {
    return !Double.isNaN(cost);
  }

  void markChanged() {
    cost = Double.NaN;
  }

  void become(Individual<G> other, Encoding<G> encoding) {
    genome = encoding.copyInto(other.genome, genome);
    cost = other.cost;
  }

  /** The genomes that the caller gave, then random ones up to the count. */
  static <G> List<Individual<G>> founders(
      int count, List<G> starts, Encoding<G> encoding, RandomGenerator random) {
    starts.forEach(encoding::validate);
    List<Individual<G>> founders = new ArrayList<>(count);
    for (int index = 0; index < count; index++) {
      G genome = index < starts.size() ? encoding.copy(starts.get(index)) : encoding.random(random);
      founders.add(new Individual<>(genome));
    }
    return founders;
  }

  /** Individuals whose genomes wait to be overwritten. */
  static <G> List<Individual<G>> spares(int count, G model, Encoding<G> encoding) {
    List<Individual<G>> spares = new ArrayList<>(count);
    for (int index = 0; index < count; index++) {
      spares.add(new Individual<>(encoding.copy(model)));
    }
    return spares;
  }
}
