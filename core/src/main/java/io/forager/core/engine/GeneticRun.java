package io.forager.core.engine;

import io.forager.core.Search;
import io.forager.core.genome.Encoding;
import io.forager.core.internal.random.Draws;
import java.util.List;
import java.util.stream.IntStream;

/** The generational loop. Parents and children trade places, so a generation allocates nothing. */
final class GeneticRun<G> extends Run<G> {
  private final GeneticAlgorithm<G> engine;
  private final Encoding<G> encoding;
  private final Population<G> population;
  private final Population<G> children;
  private final Variation<G> variation = new Variation<>();

  /** The second child of the last pair when the population size is odd. */
  private final Individual<G> discarded;

  private final int[] parents;
  private final int[] places;
  private final boolean[] surplus;

  GeneticRun(
      GeneticAlgorithm<G> engine,
      Objective<G> objective,
      List<G> starts,
      Search<?> search,
      long stream) {
    super(objective, search, stream, engine.effort, engine.improvement, engine.encoding::copy);
    this.engine = engine;
    encoding = engine.encoding;
    int size = engine.populationSize;
    population = new Population<>(Individual.founders(size, starts, encoding, random));
    children = new Population<>(Individual.spares(size, population.genome(0), encoding));
    discarded = new Individual<>(encoding.copy(population.genome(0)));
    parents = new int[size + size % 2];
    places = IntStream.range(0, size).toArray();
    surplus = new boolean[size];
  }

  @Override
  void begin() {
    assess(population, engine.variation.localSearchShare);
    population.rank();
  }

  @Override
  void advance() {
    population.generation = iteration();
    engine.control.adjust(population, variation.resetTo(engine.variation), random);
    engine.selection.select(population, parents, random);
    for (int place = 0; place < children.size(); place += 2) {
      mate(place);
    }
    assess(children, variation.localSearchShare);
    engine.replacement.apply(population, children);
    if (engine.filtration != null
        && engine.filtration.apply(population, encoding, surplus, random)) {
      assess(population, 0);
      population.rank();
    }
  }

  private void mate(int place) {
    Individual<G> first = children.members.get(place);
    Individual<G> second =
        place + 1 < children.size() ? children.members.get(place + 1) : discarded;
    first.become(population.members.get(parents[place]), encoding);
    second.become(population.members.get(parents[place + 1]), encoding);
    variation.cross(first, second, random);
    variation.mutate(first, random);
    variation.mutate(second, random);
  }

  private void assess(Population<G> group, double localSearchShare) {
    int improved =
        engine.improvement.localSearch() == null
            ? 0
            : (int) Math.round(localSearchShare * group.size());
    Draws.sample(places, places.length, improved, random);
    for (int drawn = 0; drawn < improved; drawn++) {
      Individual<G> individual = group.members.get(places[drawn]);
      individual.dueForLocalSearch = true;
      individual.markChanged();
    }
    assessor.assess(group.members);
  }
}
