package io.forager.core.engine;

import io.forager.core.internal.random.SplitMix;
import java.util.random.RandomGenerator;

/** One ant while it builds a solution: its random stream and its view of the pheromone. */
public final class Ant {
  final SplitMix random = new SplitMix(0);

  /** While set, the ant counts its decisions and the options that they effectively had. */
  boolean counting;

  long decisions;

  double options;
  private final Pheromone pheromone;
  private final boolean guided;

  Ant(Pheromone pheromone, boolean guided) {
    this.pheromone = pheromone;
    this.guided = guided;
  }

  /** Whether this ant follows pheromone and visibility, or chooses uniformly. */
  public boolean isGuided() {
    return guided;
  }

  /** This ant's own random stream. */
  public RandomGenerator random() {
    return random;
  }

  /** The pheromone on a component. */
  public double pheromone(int component) {
    return pheromone.level(component);
  }

  /**
   * Chooses among the first {@code count} candidates, and returns the place of the chosen one. A
   * guided ant weighs each by pheromone^alpha * visibility^beta; a random ant, or a guided one
   * whose weights are all 0, chooses uniformly.
   */
  public int choose(int[] candidates, int count) {
    if (counting) {
      decisions++;
      options += effectiveOptions(candidates, count);
    }
    double total = 0;
    for (int place = 0; guided && place < count; place++) {
      total += pheromone.weight(candidates[place]);
    }
    if (!(total > 0 && Double.isFinite(total))) {
      return random.nextInt(count);
    }
    double pointer = random.nextDouble() * total;
    int place = 0;
    for (; place < count - 1; place++) {
      pointer -= pheromone.weight(candidates[place]);
      if (pointer < 0) {
        break;
      }
    }
    return place;
  }

  /**
   * Returns the place of the heaviest of the first {@code count} candidates; a random ant chooses
   * uniformly. With a candidate list, {@link #choose} among those of the list that are still open,
   * and fall back on this among all the rest.
   */
  public int chooseBest(int[] candidates, int count) {
    if (!guided) {
      return random.nextInt(count);
    }
    int best = 0;
    double heaviest = pheromone.weight(candidates[0]);
    for (int place = 1; place < count; place++) {
      if (pheromone.weight(candidates[place]) > heaviest) {
        heaviest = pheromone.weight(candidates[place]);
        best = place;
      }
    }
    return best;
  }

  /** As many options of equal weight would be as uncertain: the inverse of Simpson's index. */
  private double effectiveOptions(int[] candidates, int count) {
    double total = 0;
    double squares = 0;
    for (int place = 0; place < count; place++) {
      double weight = pheromone.weight(candidates[place]);
      total += weight;
      squares += weight * weight;
    }
    double effective = total * total / squares;
    return Double.isFinite(effective) ? effective : count;
  }
}
