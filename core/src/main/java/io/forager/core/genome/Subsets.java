package io.forager.core.genome;

import io.forager.core.internal.check.Require;
import io.forager.core.internal.operator.Splicer;
import java.util.Optional;

/**
 * Choices of k of the items 0 to n - 1. Order never matters to equality, but crossovers read it.
 */
public final class Subsets extends DistinctItems {
  private Subsets(int items, int chosen) {
    super(items, chosen);
  }

  /** Subsets that hold {@code chosen} of {@code items} items. */
  public static Subsets of(int items, int chosen) {
    Require.between("size of the subset", chosen, 1, Require.atLeast("number of items", items, 1));
    return new Subsets(items, chosen);
  }

  /** Exchanges each member, with the rate as its chance, for an outsider drawn uniformly. */
  public Mutation<int[]> swap() {
    return PerGene.mutation(
        length == items ? 0 : length,
        (members, position, random) -> {
          int outsider = random.nextInt(items);
          while (contains(members, outsider)) {
            outsider = random.nextInt(items);
          }
          members[position] = outsider;
        });
  }

  /** How many members of one subset the other lacks. */
  public int distance(int[] first, int[] second) {
    Splicer splicer = splicers.borrow();
    int shared = splicer.shared(first, second);
    splicers.giveBack(splicer);
    return length - shared;
  }

  @Override
  public Optional<Crossover<int[]>> defaultCrossover() {
    return Optional.of(partiallyMapped());
  }

  @Override
  public Optional<Mutation<int[]>> defaultMutation() {
    return Optional.of(swap());
  }

  @Override
  public double defaultMutationRate() {
    return PerGene.usualRate(length);
  }

  @Override
  public boolean same(int[] first, int[] second) {
    return distance(first, second) == 0;
  }

  private static boolean contains(int[] members, int item) {
    for (int member : members) {
      if (member == item) {
        return true;
      }
    }
    return false;
  }
}
