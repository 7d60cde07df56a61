package io.forager.core.engine;

import io.forager.core.internal.check.Require;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.random.RandomGenerator;

/**
 * Chooses the parents of a generation.
 *
 * @param <G> the genome
 */
@FunctionalInterface
public interface Selection<G> {
  /** Fills {@code parents} with ranks; places 0 and 1 mate, then 2 and 3, and so on. */
  void select(Population<G> population, int[] parents, RandomGenerator random);

  /** Draws each parent with a chance in proportion to its lead over the worst, plus 1e-12. */
  static <G> Selection<G> roulette() {
    return roulette(Wheel::lead);
  }

  /**
   * Draws each parent in proportion to a weight, 0 or more, made from its cost and the worst cost.
   */
  static <G> Selection<G> roulette(DoubleBinaryOperator weightOfCostAndWorst) {
    return Wheel.selection(
        (wheel, population) -> wheel.weighCosts(population, weightOfCostAndWorst), Wheel::spinEach);
  }

  /** Roulette's weights under evenly spaced pointers, so that each gets its share to within one. */
  static <G> Selection<G> stochasticUniversal() {
    return Wheel.selection(
        (wheel, population) -> wheel.weighCosts(population, Wheel::lead), Wheel::spinOnce);
  }

  /** Chances fall evenly with rank; the best has {@code pressure} times the mean, from 1 to 2. */
  static <G> Selection<G> linearRank(double pressure) {
    Require.between("selection pressure", pressure, 1, 2);
    return Wheel.selection(
        (wheel, population) -> wheel.weighRanks(population.size(), pressure), Wheel::spinEach);
  }

  /** Each parent is the best of so many members, drawn uniformly with replacement. */
  static <G> Selection<G> tournament(int size) {
    Require.atLeast("tournament size", size, 1);
    return (population, parents, random) -> {
      for (int place = 0; place < parents.length; place++) {
        parents[place] = Wheel.lowestOf(size, population.size(), random);
      }
    };
  }

  /** Draws parents uniformly from the best share of the population. */
  static <G> Selection<G> truncation(double share) {
    Require.positive("truncation share", Require.fraction("truncation share", share));
    return (population, parents, random) -> {
      int eligible = Math.max(1, (int) Math.round(share * population.size()));
      for (int place = 0; place < parents.length; place++) {
        parents[place] = random.nextInt(eligible);
      }
    };
  }

  /**
   * Sexual selection (Jalali Varnamkhasti and Lee). Rank r is female when r plus the generation is
   * even. She wins a tournament among the females; of so many males drawn uniformly she takes the
   * most distant, then the cheapest, then the first drawn.
   */
  static <G> Selection<G> sexual(
      int tournamentSize, int suitors, ToDoubleBiFunction<G, G> distance) {
    return new SexualSelection<>(
        Require.atLeast("tournament size", tournamentSize, 1),
        Require.atLeast("number of suitors", suitors, 1),
        distance);
  }
}
