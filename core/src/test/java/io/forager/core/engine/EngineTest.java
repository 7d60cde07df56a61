package io.forager.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Status;
import io.forager.core.genome.BitString;
import io.forager.core.genome.Bits;
import io.forager.core.genome.Encoding;
import io.forager.core.internal.random.SplitMix;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EngineTest {
  private static final Bits BITS = Bits.of(40);

  private static GeneticAlgorithm.Builder<BitString> genetic() {
    return GeneticAlgorithm.builder(BITS)
        .populationSize(20)
        .crossover(BITS.uniform(), 0.9)
        .mutation(BITS.flip(), 0.025);
  }

  @Test
  void everyEngineButBiasedRandomSolvesOneMax() {
    List<Engine<BitString>> engines =
        List.of(
            genetic().build(),
            SteadyState.builder(BITS)
                .crossover(BITS.uniform(), 1)
                .mutation(BITS.flip(), 0.025)
                .reduction(Reduction.tournament(4))
                .build(),
            MutationSearch.hillClimber(BITS, BITS.flip(), 0.025),
            AntColony.builder(new BitTrail(40)).pheromoneBounds(0.02, 1).build());

    assertThat(engines)
        .allMatch(engine -> engine.solve(Objective.maximise(BitString::count)).objective() == 40);
    assertThat(
            MutationSearch.biasedRandom(BITS, BITS.flip(), 0.025)
                .solve(
                    Objective.maximise(BitString::count),
                    BitString.zeros(40),
                    SolveOptions.defaults())
                .objective())
        .isBetween(3.0, 12.0);
  }

  @Test
  void randomAntsIgnoreThePheromone() {
    assertThat(
            AntColony.builder(new BitTrail(40))
                .ants(0, 20)
                .iterations(100)
                .build()
                .solve(Objective.maximise(BitString::count))
                .objective())
        .isLessThan(36);
  }

  @Test
  void aNanObjectiveIsAnErrorAndAnInfiniteOneIsNoPlan() {
    assertThatThrownBy(() -> genetic().build().solve(Objective.minimise(bits -> Double.NaN)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("NaN");
    assertThat(
            genetic().build().solve(Objective.minimise(bits -> Double.POSITIVE_INFINITY)).status())
        .isEqualTo(Status.UNKNOWN);
  }

  @Test
  void aPopulationThatOnlyCopiesItselfEndsBeforeItsEvaluationLimit() {
    Result<BitString> result =
        GeneticAlgorithm.builder(BITS)
            .populationSize(4)
            .mutation(BITS.flip(), 0)
            .build()
            .solve(
                Objective.maximise(BitString::count),
                SolveOptions.builder().evaluationLimit(100).build());

    assertThat(result.evaluations()).isEqualTo(4);
  }

  @Test
  void repairRunsBeforeEveryEvaluationAndControlBeforeEveryGeneration() {
    List<Long> generations = new ArrayList<>();
    Result<BitString> result =
        genetic()
            .iterations(3)
            .repair((bits, random, timeIsUp) -> bits.set(0, false))
            .control((population, variation, random) -> generations.add(population.generation()))
            .build()
            .solve(Objective.maximise(bits -> bits.get(0) ? Double.NaN : bits.count()));

    assertThat(generations).containsExactly(1L, 2L, 3L);
    assertThat(result.iterations()).isEqualTo(3);
  }

  @Test
  void batchesScoredElsewhereGiveTheLocalAnswerEvenWithNoise() {
    Fitness<Integer> noisy = (ones, seed) -> ones + new SplitMix(seed).nextDouble();
    Evaluator<Integer> backwards =
        batch ->
            IntStream.range(0, batch.size())
                .map(index -> batch.size() - 1 - index)
                .forEach(
                    index ->
                        batch.score(index, noisy.evaluate(batch.genome(index), batch.seed(index))));
    Engine<BitString> engine = genetic().iterations(20).build();

    assertThat(
            engine
                .solve(Objective.batched(Sense.MAX, backwards).decoding(BitString::count))
                .objective())
        .isEqualTo(
            engine
                .solve(
                    Objective.of(Sense.MAX, noisy).decoding(BitString::count),
                    SolveOptions.builder().threads(2).build())
                .objective());
    assertThatThrownBy(() -> engine.solve(Objective.batched(Sense.MAX, batch -> {})))
        .hasMessageContaining("unscored");
  }

  @Test
  void badSettingsAndStartsNameThemselves() {
    assertThatThrownBy(() -> genetic().mutation(BITS.flip(), Double.NaN))
        .hasMessage("mutation rate is NaN; give a number from 0 to 1");
    assertThatThrownBy(
            () ->
                GeneticAlgorithm.builder(
                        new Encoding<int[]>() {
                          @Override
                          public int[] random(RandomGenerator random) {
                            return new int[1];
                          }

                          @Override
                          public int[] copy(int[] genome) {
                            return genome.clone();
                          }
                        })
                    .build())
        .hasMessageContaining("no operator");
    assertThatThrownBy(
            () ->
                genetic()
                    .build()
                    .solve(
                        Objective.maximise(BitString::count),
                        BitString.zeros(3),
                        SolveOptions.defaults()))
        .hasMessageContaining("3 genes; give 40");
  }
}
