package io.forager.benchmarks.engine;

import io.forager.core.SolveOptions;
import io.forager.core.engine.GeneticAlgorithm;
import io.forager.core.engine.Objective;
import io.forager.core.genome.Bits;
import io.forager.core.genome.Reals;
import org.openjdk.jmh.annotations.Benchmark;

/** Forager under the rules of the {@link Race}. */
public class ForagerRace {
  /** One run on Rastrigin's function. */
  @Benchmark
  public double rastrigin(Race race) {
    Reals reals = Reals.of(Race.DIMENSIONS, -Race.LIMIT, Race.LIMIT);
    return run(
        race,
        GeneticAlgorithm.builder(reals)
            .crossover(reals.uniform(), Race.CROSSOVER_RATE)
            .mutation(reals.gaussian(Race.DEVIATION), 1.0 / Race.DIMENSIONS),
        Objective.minimise(
            genes -> {
              race.count();
              double sum = 0;
              for (double gene : genes) {
                sum += Race.rastrigin(gene);
              }
              return sum;
            }));
  }

  /** One run on OneMax. */
  @Benchmark
  public double oneMax(Race race) {
    Bits bits = Bits.of(Race.BITS);
    return run(
        race,
        GeneticAlgorithm.builder(bits)
            .crossover(bits.uniform(), Race.CROSSOVER_RATE)
            .mutation(bits.flip(), 1.0 / Race.BITS),
        Objective.maximise(
            genes -> {
              race.count();
              return genes.count();
            }));
  }

  private static <G> double run(
      Race race, GeneticAlgorithm.Builder<G> engine, Objective<G> objective) {
    return race.finish(
        engine
            .populationSize(Race.POPULATION)
            .iterations(Race.GENERATIONS)
            .build()
            .solve(objective, SolveOptions.builder().seed(race.nextSeed()).build())
            .objective());
  }
}
