package io.forager.knapsack.internal.coresearch;

import io.forager.core.internal.sort.KeyedSort;
import io.forager.knapsack.internal.model.Attempt;
import java.util.Arrays;
import java.util.Optional;

/**
 * Branches on some freed choices. It frees more as long as searches run to their end, and else
 * fewer.
 */
final class Neighbourhood {
  private static final int FIRST_SIZE = 30;
  private static final int SMALLEST_SIZE = 10;

  private final Attempt attempt;
  private final Choices choices;
  private final long nodes;
  private int size = FIRST_SIZE;
  private boolean isCrowded;

  /** One whose searches get so many nodes each. */
  Neighbourhood(Attempt attempt, Choices choices, long nodes) {
    this.attempt = attempt;
    this.choices = choices;
    this.nodes = nodes;
  }

  /** How many choices it frees. */
  int size() {
    return size;
  }

  /** Whether it last freed the fewest choices, and even those met too many rows to branch on. */
  boolean isCrowded() {
    return isCrowded;
  }

  /** So many of some candidates, by their lowest keys. */
  int[] lowest(int[] candidates, double[] keys) {
    return Arrays.stream(KeyedSort.lowest(keys, Math.min(keys.length, size)))
        .map(at -> candidates[at])
        .toArray();
  }

  /** The best plan that it finds around some picks, if any beats this profit. */
  Optional<int[]> search(int[] picks, int[] freed, int banned, long toBeat) {
    Core core = Core.around(choices, picks, freed, banned);
    isCrowded = size == SMALLEST_SIZE && core.rows() > Prices.MOST_ROWS;
    Branching branching = new Branching(attempt, core, toBeat);
    boolean ended = branching.search(nodes) != Branching.Outcome.CUT_SHORT;
    size = Math.max(SMALLEST_SIZE, Math.min(Branching.MOST_CHOICES, size + (ended ? 1 : -1)));
    return branching.best();
  }
}
