package io.forager.knapsack.internal.exact;

import io.forager.knapsack.internal.model.Knapsack;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Every undominated set under one ceiling, by the lists of Nemhauser and Ullmann, "Discrete Dynamic
 * Programming and Capital Allocation" (1969).
 *
 * <p>Invariant: after each item, the list holds one set for every weight at which the best profit
 * of the items so far rises.
 */
public final class CostFrontier {
  private final Knapsack knapsack;
  private final Trails trails = new Trails();
  private States states = new States();

  private CostFrontier(Knapsack knapsack) {
    this.knapsack = knapsack;
    states.add(0, 0, 0);
  }

  /** The frontier, unless it has more than so many points or the time runs out. */
  public static Optional<CostFrontier> of(
      Knapsack knapsack, int mostPoints, BooleanSupplier timeIsUp) {
    CostFrontier frontier = new CostFrontier(knapsack);
    States spare = new States();
    for (int item = 0; item < knapsack.profits().length; item++) {
      States before = frontier.states;
      frontier.states = frontier.merged(item, spare);
      spare = before;
      if (frontier.states.size > mostPoints || timeIsUp.getAsBoolean()) {
        return Optional.empty();
      }
      if (Trails.endsBlock(item)) {
        frontier.trails.closeBlock(frontier.states, item);
      }
    }
    return Optional.of(frontier);
  }

  /** The number of points. */
  public int size() {
    return states.size;
  }

  /** The set of the whole problem at a point; the lightest comes first. */
  public boolean[] set(int point) {
    boolean[] taken = new boolean[knapsack.profits().length];
    trails.replay(states.trails[point], Math.max(0, taken.length - 1), item -> taken[item] = true);
    return knapsack.expand(item -> taken[item]);
  }

  /** Merges the states without an item and those with it, by weight. */
  private States merged(int item, States merged) {
    long itemWeight = knapsack.weights()[item];
    int endWith = states.countWithin(knapsack.capacity() - itemWeight);
    merged.reset(states.size + endWith, Integer.MAX_VALUE);
    int without = 0;
    int with = 0;
    while (without < states.size || with < endWith) {
      if (with == endWith
          || (without < states.size
              && states.weights[without] <= states.weights[with] + itemWeight)) {
        merged.addUnlessDominated(
            states.weights[without], states.profits[without], states.trails[without++]);
      } else {
        merged.addUnlessDominated(
            states.weights[with] + itemWeight,
            states.profits[with] + knapsack.profits()[item],
            states.trails[with++] | Trails.bit(item));
      }
    }
    return merged;
  }
}
