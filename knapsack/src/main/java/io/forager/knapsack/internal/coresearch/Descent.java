package io.forager.knapsack.internal.coresearch;

import io.forager.knapsack.internal.model.Attempt;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Searches a wide neighbourhood of the best set at length. It frees first the favourites that the
 * set lacks, and then the rivals of least loss.
 */
final class Descent {
  private static final long NODES = 5000;

  /**
   * A rival's rank is shrunk by a random factor down to this, so that later ones get their turn.
   */
  private static final double LEAST_SHRINK = 0.2;

  /** So no rival further down than this many times the size has a chance. */
  private static final int REACH = 10;

  private final Attempt attempt;
  private final Choices choices;
  private final Prices prices;
  private final Neighbourhood neighbourhood;

  Descent(Attempt attempt, Choices choices, Prices prices) {
    this.attempt = attempt;
    this.choices = choices;
    this.prices = prices;
    neighbourhood = new Neighbourhood(attempt, choices, NODES);
  }

  /** Takes one step. The attempt must have a set. */
  void step(RandomGenerator random) {
    int[] picks = choices.picksOf(attempt.best().orElseThrow());
    IntPredicate isUnpicked = choice -> picks[choices.groupOf[choice]] != choice;
    int size = neighbourhood.size();
    int[] lacking = Arrays.stream(prices.favourites).filter(isUnpicked).toArray();
    int[] candidates =
        IntStream.concat(
                Arrays.stream(lacking),
                Arrays.stream(prices.rivals).filter(isUnpicked).limit((long) REACH * size))
            .toArray();
    double[] keys = new double[candidates.length];
    for (int at = 0; at < keys.length; at++) {
      keys[at] =
          Math.max(0, at - lacking.length) * random.nextDouble(LEAST_SHRINK, 1)
              + random.nextDouble(size);
    }
    neighbourhood.search(
        picks, neighbourhood.lowest(candidates, keys), Core.NO_BAN, attempt.bestProfit());
  }

  /** Whether its steps meet too many rows to gain anything. */
  boolean isStuck() {
    return neighbourhood.isCrowded();
  }
}
