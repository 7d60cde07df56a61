package io.forager.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.forager.core.Result;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.genome.BitString;
import io.forager.core.genome.Bits;
import io.forager.core.genome.Diploids;
import io.forager.core.genome.Permutations;
import io.forager.core.genome.Reals;
import io.forager.core.genome.Subsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Deb's rules and the default operators, in every engine for one objective. */
class ConstraintTest {
  private static final Bits BITS = Bits.of(60);
  private static final SolveOptions BUDGET = SolveOptions.builder().evaluationLimit(30_000).build();

  private static List<Engine<BitString>> engines() {
    return List.of(
        GeneticAlgorithm.builder(BITS).build(),
        GeneticAlgorithm.builder(BITS)
            .populationSize(30)
            .selection(Selection.roulette())
            .replacement(Replacement.plus())
            .build(),
        SteadyState.builder(BITS)
            .crossover(BITS.uniform())
            .mutation(BITS.flip())
            .reduction(Reduction.tournament(3))
            .build(),
        MutationSearch.hillClimber(BITS),
        AntColony.builder(new BitTrail(60)).build());
  }

  private static double setAmongFirst(int count, BitString bits) {
    return IntStream.range(0, count).filter(bits::get).count();
  }

  @Test
  void theViolationLeadsToARegionThatChanceNeverHits() {
    Objective<BitString> objective =
        Objective.<BitString>maximise(BitString::count)
            .subjectTo("few", bits -> setAmongFirst(50, bits) - 3);

    engines()
        .forEach(engine -> assertThat(engine.solve(objective, BUDGET).objective()).isEqualTo(13));
  }

  @Test
  void withNothingFeasibleTheNearestGenomeIsKept() {
    Objective<BitString> objective =
        Objective.<BitString>maximise(BitString::count)
            .subjectTo("easy", bits -> -1)
            .subjectTo("hard", bits -> setAmongFirst(20, bits) + 2);
    for (Engine<BitString> engine : engines()) {
      Result<BitString> result = engine.solve(objective, BUDGET);

      assertThat(result.hasSolution()).isFalse();
      assertThat(setAmongFirst(20, result.leastViolating().orElseThrow())).isZero();
      assertThat(result.warnings()).singleElement().asString().endsWith("breaks 'hard' by 2");
    }
  }

  @Test
  void everyEncodingWorksWithoutAChosenOperator() {
    Objective<int[]> displaced =
        Objective.minimise(
            order ->
                IntStream.range(0, order.length)
                    .map(place -> Math.abs(order[place] - place))
                    .sum());
    Objective<double[]> distance =
        Objective.minimise(x -> Arrays.stream(x).map(gene -> Math.abs(gene - 1)).sum());
    Diploids diploids = Diploids.between(new double[] {0, 0}, new double[] {9, 9});

    assertThat(GeneticAlgorithm.builder(Permutations.of(12)).build().solve(displaced).objective())
        .isZero();
    assertThat(
            SteadyState.builder(Subsets.of(40, 4))
                .build()
                .solve(Objective.minimise(set -> Arrays.stream(set).sum()))
                .objective())
        .isEqualTo(6);
    assertThat(
            GeneticAlgorithm.builder(Reals.of(5, -900, 900))
                .build()
                .solve(distance, BUDGET)
                .objective())
        .isLessThan(2);
    assertThat(
            GeneticAlgorithm.builder(diploids)
                .build()
                .solve(distance.decoding(diploids::decode), BUDGET)
                .objective())
        .isLessThan(0.1);
  }

  @Test
  void misusedFiguresNameThemselves() {
    Engine<BitString> engine = engines().get(0);
    Objective<BitString> ones = Objective.maximise(BitString::count);

    assertThatThrownBy(() -> engine.solve(ones.subjectTo("mass", bits -> Double.NaN)))
        .hasMessageContaining("the violation of 'mass' is NaN");
    assertThatThrownBy(() -> engine.solve(ones.andMinimise(BitString::count)))
        .hasMessageContaining("use ParetoSearch");
    assertThatThrownBy(
            () ->
                engine.solve(
                    Objective.batched(
                        List.of(Sense.MIN), List.of("mass"), batch -> batch.score(0, 1))))
        .hasMessage("the evaluator gave 1 figure; give 1 objective and then 1 violation");
  }
}
