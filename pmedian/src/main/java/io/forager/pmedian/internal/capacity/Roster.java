package io.forager.pmedian.internal.capacity;

import io.forager.pmedian.internal.model.Tally;
import java.util.Arrays;

/**
 * Which clients each slot holds, with its load: added to, taken from and drawn from in constant
 * time.
 */
final class Roster {
  private final double[] loads;
  private final int[][] members;
  private final int[] counts;
  private final int[] placeOf;
  private final Tally[] tallies;

  /** The tallies' values, flat for the annealer's inner loop. */
  private final double[] filled;

  Roster(int slots, double[] loads) {
    this.loads = loads;
    members = new int[slots][8];
    counts = new int[slots];
    placeOf = new int[loads.length];
    filled = new double[slots];
    tallies = new Tally[slots];
    Arrays.setAll(tallies, slot -> new Tally());
  }

  void reset(int[] slotOf) {
    Arrays.fill(counts, 0);
    Arrays.fill(filled, 0);
    Arrays.stream(tallies).forEach(Tally::clear);
    for (int client = 0; client < slotOf.length; client++) {
      add(slotOf[client], client);
    }
  }

  int count(int slot) {
    return counts[slot];
  }

  int member(int slot, int place) {
    return members[slot][place];
  }

  double load(int slot) {
    return filled[slot];
  }

  void add(int slot, int client) {
    if (counts[slot] == members[slot].length) {
      members[slot] = Arrays.copyOf(members[slot], 2 * counts[slot]);
    }
    placeOf[client] = counts[slot];
    members[slot][counts[slot]++] = client;
    fill(slot, loads[client]);
  }

  void remove(int slot, int client) {
    int last = members[slot][--counts[slot]];
    members[slot][placeOf[client]] = last;
    placeOf[last] = placeOf[client];
    fill(slot, -loads[client]);
  }

  private void fill(int slot, double load) {
    if (counts[slot] == 0) {
      tallies[slot].clear();
    } else {
      tallies[slot].add(load);
    }
    filled[slot] = tallies[slot].value();
  }
}
