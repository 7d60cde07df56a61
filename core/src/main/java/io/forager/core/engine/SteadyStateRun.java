package io.forager.core.engine;

import io.forager.core.Search;
import io.forager.core.genome.Encoding;
import io.forager.core.internal.random.Draws;
import java.util.List;

/** The steady-state loop. A replaced member's genome becomes the next child's buffer. */
final class SteadyStateRun<G> extends Run<G> {
  private final SteadyState<G> engine;
  private final Encoding<G> encoding;
  private final Population<G> population;
  private final List<Individual<G>> children;
  private final Individual<G> mate;

  SteadyStateRun(
      SteadyState<G> engine,
      Objective<G> objective,
      List<G> starts,
      Search<?> search,
      long stream) {
    super(objective, search, stream, engine.effort, engine.improvement, engine.encoding::copy);
    this.engine = engine;
    encoding = engine.encoding;
    population =
        new Population<>(Individual.founders(engine.populationSize, starts, encoding, random));
    children = Individual.spares(engine.batchSize, population.genome(0), encoding);
    mate = new Individual<>(encoding.copy(population.genome(0)));
  }

  @Override
  void begin() {
    population.members.forEach(this::prepare);
    assessor.assess(population.members);
    population.rank();
  }

  @Override
  void advance() {
    population.generation = iteration();
    for (int place = 0; place < children.size(); place++) {
      breed(children.get(place));
    }
    assessor.assess(children);
    for (int place = 0; place < children.size(); place++) {
      children.set(place, admit(children.get(place)));
    }
  }

  private void breed(Individual<G> child) {
    int parent = random.nextInt(population.size());
    child.become(population.members.get(parent), encoding);
    mate.become(population.members.get(Draws.other(parent, population.size(), random)), encoding);
    engine.variation.cross(child, mate, random);
    engine.variation.mutate(child, random);
    prepare(child);
  }

  private void prepare(Individual<G> individual) {
    individual.markChanged();
    individual.dueForLocalSearch = random.nextDouble() < engine.variation.localSearchShare;
  }

  /** Returns whoever is left out: the child or its victim. */
  private Individual<G> admit(Individual<G> child) {
    if (engine.distinct && population.holdsCopy(child, population.size(), encoding)) {
      return child;
    }
    int victim = engine.reduction.victim(population, child.genome, child.cost, random);
    if (victim < 0 || isFartherFromFeasible(child, population.members.get(victim))) {
      return child;
    }
    Individual<G> leaving = population.members.remove(victim);
    int rank = population.size();
    while (rank > 0 && child.beats(population.members.get(rank - 1))) {
      rank--;
    }
    population.members.add(rank, child);
    return leaving;
  }

  /** A reduction sees costs alone, and those of all infeasible genomes are equal. */
  private boolean isFartherFromFeasible(Individual<G> child, Individual<G> victim) {
    return victim.violation > 0 && child.violation > victim.violation;
  }
}
