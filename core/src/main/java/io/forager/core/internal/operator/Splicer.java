package io.forager.core.internal.operator;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Work space for the five crossovers on arrays of distinct items. The parents need not hold the
 * same items, so the same code serves permutations and subsets, and neither needs repair.
 */
public final class Splicer {
  private static final int ABSENT = -1;

  private final int length;
  private final int[] firstParent;
  private final int[] secondParent;
  private final boolean[] kept;

  /** Where each marked item stands; all {@link #ABSENT} between calls. */
  private final int[] positionOf;

  /** Serves genomes of this length whose items lie below {@code items}. */
  public Splicer(int items, int length) {
    this.length = length;
    firstParent = new int[length];
    secondParent = new int[length];
    kept = new boolean[length];
    positionOf = new int[items];
    Arrays.fill(positionOf, ABSENT);
  }

  /** PMX between inclusive cuts. */
  public void partiallyMapped(int[] first, int[] second, int from, int to) {
    remember(first, second);
    mapOutside(first, secondParent, from, to);
    mapOutside(second, firstParent, from, to);
  }

  /** OX between inclusive cuts. */
  public void order(int[] first, int[] second, int from, int to) {
    remember(first, second);
    for (int position = 0; position < length; position++) {
      kept[position] = from <= position && position <= to;
    }
    fill(first, secondParent, next(to));
    fill(second, firstParent, next(to));
  }

  /** PBX, with a fair coin for each position. */
  public void positionBased(int[] first, int[] second, RandomGenerator random) {
    remember(first, second);
    for (int position = 0; position < length; position++) {
      kept[position] = random.nextBoolean();
    }
    fill(first, secondParent, 0);
    fill(second, firstParent, 0);
  }

  /** APX. */
  public void alternatingPosition(int[] first, int[] second) {
    remember(first, second);
    alternate(first, firstParent, secondParent);
    alternate(second, secondParent, firstParent);
  }

  /** CX, where a group of linked positions is a cycle or an open chain. */
  public void cycle(int[] first, int[] second) {
    remember(first, second);
    int[] forward = link(firstParent, second, first);
    int[] backward = link(secondParent, first, second);
    Arrays.fill(kept, false);
    boolean exchanging = false;
    for (int start = 0; start < length; start++) {
      if (!kept[start]) {
        visit(first, second, start, forward, exchanging);
        visit(first, second, backward[start], backward, exchanging);
        exchanging = !exchanging;
      }
    }
  }

  /** How many items two genomes share. */
  public int shared(int[] first, int[] second) {
    mark(first, 0, length);
    int shared = 0;
    for (int item : second) {
      shared += positionOf[item] == ABSENT ? 0 : 1;
    }
    unmark(first);
    return shared;
  }

  /** Fills {@code links} with the position in {@code target} of each item of {@code source}. */
  private int[] link(int[] links, int[] source, int[] target) {
    mark(target, 0, length);
    for (int position = 0; position < length; position++) {
      links[position] = positionOf[source[position]];
    }
    unmark(target);
    return links;
  }

  private void visit(int[] first, int[] second, int start, int[] links, boolean exchanging) {
    for (int position = start; position != ABSENT && !kept[position]; position = links[position]) {
      kept[position] = true;
      if (exchanging) {
        int item = first[position];
        first[position] = second[position];
        second[position] = item;
      }
    }
  }

  private void mapOutside(int[] child, int[] donor, int from, int to) {
    mark(child, from, to + 1);
    for (int position = 0; position < length; position++) {
      if (position < from || position > to) {
        int item = donor[position];
        while (positionOf[item] != ABSENT) {
          item = donor[positionOf[item]];
        }
        child[position] = item;
      }
    }
    unmark(child);
  }

  /**
   * Fills the positions not kept with the donor's other items, both read from the start, wrapping.
   */
  private void fill(int[] child, int[] donor, int start) {
    for (int position = 0; position < length; position++) {
      if (kept[position]) {
        positionOf[child[position]] = position;
      }
    }
    int source = start;
    for (int step = 0, position = start; step < length; step++, position = next(position)) {
      if (!kept[position]) {
        while (positionOf[donor[source]] != ABSENT) {
          source = next(source);
        }
        child[position] = donor[source];
        source = next(source);
      }
    }
    unmark(child);
  }

  private void alternate(int[] child, int[] leader, int[] follower) {
    for (int turn = 0, filled = 0; filled < length; turn++) {
      int item = turn % 2 == 0 ? leader[turn / 2] : follower[turn / 2];
      if (positionOf[item] == ABSENT) {
        positionOf[item] = filled;
        child[filled++] = item;
      }
    }
    unmark(child);
  }

  private void remember(int[] first, int[] second) {
    System.arraycopy(first, 0, firstParent, 0, length);
    System.arraycopy(second, 0, secondParent, 0, length);
  }

  private void mark(int[] genome, int from, int end) {
    for (int position = from; position < end; position++) {
      positionOf[genome[position]] = position;
    }
  }

  private void unmark(int[] genome) {
    for (int item : genome) {
      positionOf[item] = ABSENT;
    }
  }

  private int next(int position) {
    return position + 1 == length ? 0 : position + 1;
  }
}
