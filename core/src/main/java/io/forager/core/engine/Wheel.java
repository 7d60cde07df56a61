package io.forager.core.engine;

import io.forager.core.internal.check.Require;
import io.forager.core.internal.random.Draws;
import io.forager.core.internal.work.ScratchPool;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.random.RandomGenerator;

/** The cumulative weights behind the proportional selections. */
final class Wheel {
  /** Keeps the worst member, and a population of equals, on the wheel. */
  private static final double LEAST_WEIGHT = 1e-12;

  private double[] cumulative = {};

  /** A way to draw parents from a weighted wheel. */
  @FunctionalInterface
  interface Spin {
    void draw(Wheel wheel, int[] parents, RandomGenerator random);
  }

  static <G> Selection<G> selection(BiConsumer<Wheel, Population<G>> weigh, Spin spin) {
    ScratchPool<Wheel> wheels = new ScratchPool<>(Wheel::new);
    return (population, parents, random) -> {
      Wheel wheel = wheels.borrow();
      if (wheel.cumulative.length != population.size()) {
        wheel.cumulative = new double[population.size()];
      }
      weigh.accept(wheel, population);
      spin.draw(wheel, parents, random);
      wheels.giveBack(wheel);
    };
  }

  static double lead(double cost, double worst) {
    return Math.min(worst - cost + LEAST_WEIGHT, Double.MAX_VALUE);
  }

  /** The winner of a tournament: in a ranked population, simply the lowest draw. */
  static int lowestOf(int draws, int bound, RandomGenerator random) {
    int lowest = random.nextInt(bound);
    for (int draw = 1; draw < draws; draw++) {
      lowest = Math.min(lowest, random.nextInt(bound));
    }
    return lowest;
  }

  void weighCosts(Population<?> population, DoubleBinaryOperator weight) {
    int feasible = population.size();
    while (feasible > 0 && population.cost(feasible - 1) == Double.POSITIVE_INFINITY) {
      feasible--;
    }
    double heaviest = 0;
    for (int rank = 0; rank < feasible; rank++) {
      cumulative[rank] =
          Require.nonNegative(
              "roulette weight",
              weight.applyAsDouble(population.cost(rank), population.cost(feasible - 1)));
      heaviest = Math.max(heaviest, cumulative[rank]);
    }
    if (heaviest == 0) {
      // With nobody feasible, only the ranks tell who is nearer.
      boolean graded = population.violation(0) < population.violation(population.size() - 1);
      weighRanks(cumulative.length, feasible == 0 && graded ? 2 : 1);
      return;
    }
    // A power of two scales without rounding, and keeps a sum of huge penalties finite.
    double scale = Math.scalb(1.0, -Math.getExponent(heaviest));
    double total = 0;
    for (int rank = 0; rank < cumulative.length; rank++) {
      total += rank < feasible ? scale * cumulative[rank] : 0;
      cumulative[rank] = total;
    }
  }

  void weighRanks(int size, double pressure) {
    double total = 0;
    for (int rank = 0; rank < size; rank++) {
      total += pressure - 2 * (pressure - 1) * rank / (size - 1);
      cumulative[rank] = total;
    }
  }

  void spinEach(int[] parents, RandomGenerator random) {
    for (int place = 0; place < parents.length; place++) {
      parents[place] = rankAt(random.nextDouble());
    }
  }

  void spinOnce(int[] parents, RandomGenerator random) {
    double offset = random.nextDouble();
    for (int place = 0; place < parents.length; place++) {
      parents[place] = rankAt((place + offset) / parents.length);
    }
    // Otherwise neighbours in rank would always mate.
    Draws.shuffle(parents, random);
  }

  private int rankAt(double share) {
    double pointer = share * cumulative[cumulative.length - 1];
    int low = 0;
    int high = cumulative.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (cumulative[middle] > pointer) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
