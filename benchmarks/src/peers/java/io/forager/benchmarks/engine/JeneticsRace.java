package io.forager.benchmarks.engine;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.BitChromosome;
import io.jenetics.BitGene;
import io.jenetics.Chromosome;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.EliteSelector;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.TournamentSelector;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.util.MSeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.openjdk.jmh.annotations.Benchmark;

/**
 * Jenetics under the rules of the {@link Race}. Its stock mutator and crossover spread their rates
 * differently, so one alterer here does both as the other libraries do.
 */
public class JeneticsRace {
  /** One run on Rastrigin's function. */
  @Benchmark
  public double rastrigin(Race race) {
    return onReals(
        race,
        genotype -> {
          race.count();
          Chromosome<DoubleGene> genes = genotype.chromosome();
          double sum = 0;
          for (int gene = 0; gene < genes.length(); gene++) {
            sum += Race.rastrigin(genes.get(gene).doubleValue());
          }
          return sum;
        });
  }

  /** One run on an objective that costs nothing. */
  @Benchmark
  public double free(Race race) {
    return onReals(
        race,
        genotype -> {
          race.count();
          return Math.abs(genotype.gene().doubleValue());
        });
  }

  private static double onReals(Race race, Function<Genotype<DoubleGene>, Double> fitness) {
    return run(
        race,
        Engine.builder(fitness, DoubleChromosome.of(-Race.LIMIT, Race.LIMIT, Race.DIMENSIONS))
            .optimize(Optimize.MINIMUM),
        (gene, random) ->
            gene.newInstance(
                Math.min(
                    Math.nextDown(Race.LIMIT),
                    Race.clamp(gene.doubleValue() + Race.DEVIATION * random.nextGaussian()))));
  }

  /** One run on OneMax. */
  @Benchmark
  public double oneMax(Race race) {
    Function<Genotype<BitGene>, Double> fitness =
        genotype -> {
          race.count();
          return (double) genotype.chromosome().as(BitChromosome.class).bitCount();
        };
    return run(
        race,
        Engine.builder(fitness, BitChromosome.of(Race.BITS, 0.5)).optimize(Optimize.MAXIMUM),
        (gene, random) -> BitGene.of(!gene.bit()));
  }

  private static <G extends Gene<?, G>> double run(
      Race race, Engine.Builder<G, Double> builder, BiFunction<G, RandomGenerator, G> change) {
    Engine<G, Double> engine =
        builder
            .executor(Runnable::run)
            .populationSize(Race.POPULATION)
            .survivorsSize(1)
            .survivorsSelector(new EliteSelector<G, Double>(1))
            .offspringSelector(new TournamentSelector<>(2))
            .maximalPhenotypeAge(Race.GENERATIONS + 1)
            .alterers(new Breeder<>(change))
            .build();
    return race.finish(
        RandomRegistry.with(
            new SplittableRandom(race.nextSeed()),
            random ->
                engine.stream()
                    .limit(Race.GENERATIONS)
                    .collect(EvolutionResult.toBestPhenotype())
                    .fitness()));
  }

  private record Breeder<G extends Gene<?, G>>(BiFunction<G, RandomGenerator, G> change)
      implements Alterer<G, Double> {
    @Override
    public AltererResult<G, Double> alter(Seq<Phenotype<G, Double>> parents, long generation) {
      RandomGenerator random = RandomRegistry.random();
      MSeq<Phenotype<G, Double>> children = MSeq.ofLength(parents.size());
      for (int place = 0; place < parents.size(); place += 2) {
        int mate = (place + 1) % parents.size();
        Chromosome<G> model = parents.get(place).genotype().chromosome();
        MSeq<G> first = MSeq.of(model);
        MSeq<G> second = MSeq.of(parents.get(mate).genotype().chromosome());
        boolean crossed = random.nextDouble() < Race.CROSSOVER_RATE;
        for (int gene = 0; crossed && gene < first.length(); gene++) {
          if (random.nextBoolean()) {
            first.swap(gene, second);
          }
        }
        children.set(place, mutant(model, first, generation, random));
        if (mate > place) {
          children.set(mate, mutant(model, second, generation, random));
        }
      }
      return new AltererResult<>(children.toISeq(), children.size());
    }

    private Phenotype<G, Double> mutant(
        Chromosome<G> model, MSeq<G> genes, long generation, RandomGenerator random) {
      double rate = 1.0 / genes.length();
      for (int gene = 0; gene < genes.length(); gene++) {
        if (random.nextDouble() < rate) {
          genes.set(gene, change.apply(genes.get(gene), random));
        }
      }
      return Phenotype.of(Genotype.of(model.newInstance(genes.toISeq())), generation);
    }
  }
}
