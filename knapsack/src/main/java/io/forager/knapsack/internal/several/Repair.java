package io.forager.knapsack.internal.several;

import io.forager.core.engine.LocalSearch;
import io.forager.core.genome.BitString;
import io.forager.core.internal.random.Draws;
import io.forager.knapsack.internal.model.Packing;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/**
 * Chu and Beasley's repair, for a packing in order of falling utility: drop the least useful items
 * until the set fits, then add the most useful that still do.
 */
final class Repair implements LocalSearch<BitString> {
  private final Packing packing;

  /** By item, then budget. */
  private final long[][] uses;

  Repair(Packing packing) {
    this.packing = packing;
    uses = new long[packing.size()][];
    Arrays.setAll(
        uses, item -> Arrays.stream(packing.weights()).mapToLong(row -> row[item]).toArray());
  }

  @Override
  public void improve(BitString set, RandomGenerator random, BooleanSupplier timeIsUp) {
    long[] room = packing.capacities().clone();
    for (int item = set.nextOne(0); item >= 0; item = set.nextOne(item + 1)) {
      shift(room, item, -1);
    }
    for (int item = uses.length - 1; item >= 0; item--) {
      if (set.get(item)) {
        if (!isOverdrawn(room)) {
          break;
        }
        set.flip(item);
        shift(room, item, 1);
      }
    }
    for (int item = 0; item < uses.length; item++) {
      if (!set.get(item) && fits(room, item)) {
        set.flip(item);
        shift(room, item, -1);
      }
    }
  }

  /** Takes items in random order while they fit. */
  BitString randomSet(RandomGenerator random) {
    BitString set = BitString.zeros(uses.length);
    long[] room = packing.capacities().clone();
    for (int item : Draws.permutation(uses.length, random)) {
      if (fits(room, item)) {
        set.flip(item);
        shift(room, item, -1);
      }
    }
    return set;
  }

  double profit(BitString set) {
    long profit = 0;
    for (int item = set.nextOne(0); item >= 0; item = set.nextOne(item + 1)) {
      profit += packing.profits()[item];
    }
    return (double) profit;
  }

  private void shift(long[] room, int item, int sign) {
    long[] use = uses[item];
    for (int budget = 0; budget < room.length; budget++) {
      room[budget] += sign * use[budget];
    }
  }

  private boolean fits(long[] room, int item) {
    long[] use = uses[item];
    for (int budget = 0; budget < room.length; budget++) {
      if (use[budget] > room[budget]) {
        return false;
      }
    }
    return true;
  }

  private static boolean isOverdrawn(long[] room) {
    for (long left : room) {
      if (left < 0) {
        return true;
      }
    }
    return false;
  }
}
