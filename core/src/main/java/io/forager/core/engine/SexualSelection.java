package io.forager.core.engine;

import java.util.function.ToDoubleBiFunction;
import java.util.random.RandomGenerator;

/** See {@link Selection#sexual}. */
record SexualSelection<G>(int tournamentSize, int suitors, ToDoubleBiFunction<G, G> distance)
    implements Selection<G> {
  @Override
  public void select(Population<G> population, int[] parents, RandomGenerator random) {
    int firstFemale = (int) (population.generation() % 2);
    int females = (population.size() - firstFemale + 1) / 2;
    for (int place = 0; place < parents.length; place += 2) {
      parents[place] = firstFemale + 2 * Wheel.lowestOf(tournamentSize, females, random);
      parents[place + 1] =
          chooseMale(population, parents[place], population.size() - females, random);
    }
  }

  private int chooseMale(Population<G> population, int female, int males, RandomGenerator random) {
    int firstMale = 1 - female % 2;
    int chosen = firstMale;
    double farthest = Double.NEGATIVE_INFINITY;
    for (int suitor = 0; suitor < suitors; suitor++) {
      int male = firstMale + 2 * random.nextInt(males);
      double apart = distance.applyAsDouble(population.genome(female), population.genome(male));
      if (apart > farthest
          || (apart == farthest && population.cost(male) < population.cost(chosen))) {
        farthest = apart;
        chosen = male;
      }
    }
    return chosen;
  }
}
