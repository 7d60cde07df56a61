package io.forager.benchmarks.engine;

import io.forager.core.SolveOptions;
import io.forager.core.engine.GeneticAlgorithm;
import io.forager.core.engine.Objective;
import io.forager.core.genome.Bits;
import io.forager.core.genome.Reals;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.annotations.Benchmark;

/** Forager under the rules of the {@link Race}. */
public class ForagerRace {
  /** One run on Rastrigin's function. */
  @Benchmark
  public double rastrigin(Race race) {
    return onReals(
        race,
        genes -> {
          race.count();
          return Race.rastrigin(genes);
        });
  }

  /** One run on an objective that costs nothing, which leaves the engine's own cost. */
  @Benchmark
  public double free(Race race) {
    return onReals(
        race,
        genes -> {
          race.count();
          return Math.abs(genes[0]);
        });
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

  static double onReals(Race race, ToDoubleFunction<double[]> function) {
    Reals reals = Reals.of(Race.DIMENSIONS, -Race.LIMIT, Race.LIMIT);
    return run(
        race,
        GeneticAlgorithm.builder(reals)
            .crossover(reals.uniform(), Race.CROSSOVER_RATE)
            .mutation(reals.gaussian(Race.DEVIATION), 1.0 / Race.DIMENSIONS),
        Objective.minimise(function));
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
