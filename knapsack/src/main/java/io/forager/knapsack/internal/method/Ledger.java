package io.forager.knapsack.internal.method;

import io.forager.knapsack.internal.model.Inequality;
import io.forager.knapsack.internal.model.Uses;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** A set that is changed item by item, with the room that it leaves in every row. */
final class Ledger {
  private final Uses uses;
  private final long[] room;
  private final boolean[] chosen;

  /** The items turned over since the last commit, and the room that their rows had then. */
  private final List<Integer> turned = new ArrayList<>();

  private final Map<Integer, Long> committedRoom = new HashMap<>();

  /** Starts from the empty set. */
  Ledger(int items, List<Inequality> rows) {
    uses = Uses.of(items, rows);
    room = rows.stream().mapToLong(Inequality::capacity).toArray();
    chosen = new boolean[items];
  }

  /** The set as it stands; it changes with the ledger. */
  boolean[] chosen() {
    return chosen;
  }

  /** Whether an item could be added without overdrawing any row that the test names. */
  boolean fits(int item, IntPredicate isTested) {
    for (int at = 0; at < uses.rows()[item].length; at++) {
      int row = uses.rows()[item][at];
      if (uses.weights()[item][at] > Math.max(0, room[row]) && isTested.test(row)) {
        return false;
      }
    }
    return true;
  }

  /** Takes an item in, or out if it is in. */
  void turn(int item) {
    Arrays.stream(uses.rows()[item]).forEach(row -> committedRoom.putIfAbsent(row, room[row]));
    turned.add(item);
    flip(item);
  }

  /** Keeps the last changes, unless they have broken a row or broken one further. */
  boolean commitUnlessWorse() {
    if (committedRoom.entrySet().stream()
        .anyMatch(before -> room[before.getKey()] < Math.min(0, before.getValue()))) {
      undo();
      return false;
    }
    commit();
    return true;
  }

  void commit() {
    turned.clear();
    committedRoom.clear();
  }

  /** Takes back the changes since the last commit. */
  void undo() {
    turned.forEach(this::flip);
    commit();
  }

  private void flip(int item) {
    chosen[item] = !chosen[item];
    uses.draw(item, chosen[item] ? 1 : -1, room);
  }
}
