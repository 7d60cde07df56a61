package io.forager.core.genome;

import io.forager.core.internal.check.Require;
import io.forager.core.internal.random.Draws;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Orders of the items 0 to n - 1. */
public final class Permutations extends DistinctItems {
  /** One change can move many items, and one in every child would undo what selection gains. */
  private static final double CHANGES_PER_CHILD = 0.4;

  private Permutations(int items) {
    super(items, items);
  }

  /** Orders of this many items. */
  public static Permutations of(int items) {
    return new Permutations(Require.atLeast("number of items", items, 1));
  }

  /** Exchanges each position, with the rate as its chance, with another drawn uniformly. */
  public Mutation<int[]> swap() {
    return PerGene.mutation(length == 1 ? 0 : length, this::exchange);
  }

  /**
   * Reverses the stretch from each position, with the rate as its chance, to another drawn
   * uniformly. It suits tours, where it changes only two neighbourhoods.
   */
  public Mutation<int[]> inversion() {
    return PerGene.mutation(length == 1 ? 0 : length, this::invert);
  }

  /**
   * Moves the item at each position, with the rate as its chance, to another drawn uniformly. It
   * suits schedules, where the other items keep their order.
   */
  public Mutation<int[]> insertion() {
    return PerGene.mutation(length == 1 ? 0 : length, this::insert);
  }

  @Override
  public Optional<Crossover<int[]>> defaultCrossover() {
    return Optional.of(partiallyMapped());
  }

  @Override
  public Optional<Mutation<int[]>> defaultMutation() {
    return Optional.of(PerGene.mutation(length == 1 ? 0 : length, this::changeAnyhow));
  }

  @Override
  public double defaultMutationRate() {
    return CHANGES_PER_CHILD / length;
  }

  private void changeAnyhow(int[] order, int position, RandomGenerator random) {
    switch (random.nextInt(3)) {
      case 0 -> invert(order, position, random);
      case 1 -> insert(order, position, random);
      default -> exchange(order, position, random);
    }
  }

  private void exchange(int[] order, int position, RandomGenerator random) {
    int other = Draws.other(position, length, random);
    int item = order[position];
    order[position] = order[other];
    order[other] = item;
  }

  private void invert(int[] order, int position, RandomGenerator random) {
    int other = Draws.other(position, length, random);
    int high = Math.max(position, other);
    for (int low = Math.min(position, other); low < high; low++, high--) {
      int item = order[low];
      order[low] = order[high];
      order[high] = item;
    }
  }

  private void insert(int[] order, int position, RandomGenerator random) {
    int target = Draws.other(position, length, random);
    int item = order[position];
    if (target > position) {
      System.arraycopy(order, position + 1, order, position, target - position);
    } else {
      System.arraycopy(order, target, order, target + 1, position - target);
    }
    order[target] = item;
  }
}
