package io.forager.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.genome.Reals;
import io.forager.core.internal.random.SplitMix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Each selection's seeded sample, against the distribution it should follow. */
class SelectionTest {
  private static Population<double[]> population(double... costs) {
    List<Individual<double[]>> members = new ArrayList<>();
    for (double cost : costs) {
      members.add(new Individual<>(new double[] {cost}));
      members.get(members.size() - 1).cost = cost;
    }
    return new Population<>(members);
  }

  private static double[] costs(Population<?> population) {
    return IntStream.range(0, population.size()).mapToDouble(population::cost).toArray();
  }

  private static void assertShares(
      Selection<double[]> selection, Population<double[]> population, double... expected) {
    int[] parents = new int[100_000];
    selection.select(population, parents, new SplitMix(1));
    double[] shares = new double[expected.length];
    Arrays.stream(parents).forEach(rank -> shares[rank] += 1.0 / parents.length);
    assertThat(shares).containsExactly(expected, within(0.006));
  }

  @Test
  void sharesFollowTheDefinitions() {
    Population<double[]> population = population(1, 3, 4, 6);

    assertShares(Selection.roulette(), population, 0.5, 0.3, 0.2, 0);
    assertShares(Selection.stochasticUniversal(), population, 0.5, 0.3, 0.2, 0);
    assertShares(
        Selection.roulette((cost, worst) -> 1 / cost),
        population,
        12 / 21.0,
        4 / 21.0,
        3 / 21.0,
        2 / 21.0);
    assertShares(Selection.tournament(2), population, 7 / 16.0, 5 / 16.0, 3 / 16.0, 1 / 16.0);
    assertShares(Selection.linearRank(2), population, 0.5, 1 / 3.0, 1 / 6.0, 0);
    assertShares(Selection.truncation(0.5), population, 0.5, 0.5, 0, 0);
  }

  @Test
  void theWheelSkipsTheInfeasibleUnlessAllAre() {
    double infeasible = Double.POSITIVE_INFINITY;

    assertShares(Selection.roulette(), population(2, 2, infeasible), 0.5, 0.5, 0);
    assertShares(Selection.roulette(), population(infeasible, infeasible), 0.5, 0.5);
  }

  @Test
  void femalesAlternateByGenerationAndPreferTheDistantMale() {
    Population<double[]> population = population(1, 2, 3, 9, 10);
    Selection<double[]> selection =
        Selection.sexual(200, 200, (female, male) -> Math.abs(female[0] - male[0]));
    int[] pair = new int[2];
    selection.select(population, pair, new SplitMix(1));
    assertThat(pair).containsExactly(0, 3);
    population.generation = 1;
    selection.select(population, pair, new SplitMix(1));

    assertThat(pair).containsExactly(1, 4);
  }

  @Property(seed = "1")
  void replacementsKeepWhomTheyShould(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 2 + random.nextInt(40);
    double[] old = random.ints(size, 0, 20).sorted().asDoubleStream().toArray();
    double[] young = random.ints(size, 0, 20).asDoubleStream().toArray();
    Map<Replacement, DoubleStream> expected =
        Map.of(
            Replacement.enBloc(), Arrays.stream(young),
            Replacement.elitist(1),
                DoubleStream.concat(
                    DoubleStream.of(old[0]), Arrays.stream(young).sorted().limit(size - 1)),
            Replacement.plus(),
                DoubleStream.concat(Arrays.stream(old), Arrays.stream(young)).sorted().limit(size));

    expected.forEach(
        (replacement, survivors) -> {
          Population<double[]> parents = population(old);
          replacement.apply(parents, population(young));
          assertThat(costs(parents)).isEqualTo(survivors.sorted().toArray());
        });
  }

  @Test
  void filtrationKeepsOneOfEachOnceCopiesReachTheShare() {
    Population<double[]> population = population(1, 1, 1, 2, 3);
    population.generation = 1;
    Reals reals = Reals.of(1, 5, 6);

    assertThat(new Filtration(100, 0.5).apply(population, reals, new boolean[5], new SplitMix(1)))
        .isFalse();
    assertThat(new Filtration(100, 0.4).apply(population, reals, new boolean[5], new SplitMix(1)))
        .isTrue();
    assertThat(population.members)
        .extracting(Individual::isEvaluated)
        .containsExactly(true, false, false, true, true);
  }
}
