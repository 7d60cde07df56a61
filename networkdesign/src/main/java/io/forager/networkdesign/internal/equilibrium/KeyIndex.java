package io.forager.networkdesign.internal.equilibrium;

import java.util.Arrays;

/** A reusable map from well-mixed keys to numbers, by open addressing. */
final class KeyIndex {
  private static final int EMPTY = 0;

  private long[] keys = new long[16];

  /** Each number plus one. */
  private int[] numbers = new int[16];

  private int size;

  void clear() {
    Arrays.fill(numbers, EMPTY);
    size = 0;
  }

  /** The key's number, which becomes this one if the key is new. */
  int putIfAbsent(long key, int number) {
    if (2 * size >= keys.length) {
      grow();
    }
    int slot = slotOf(key);
    if (numbers[slot] == EMPTY) {
      keys[slot] = key;
      numbers[slot] = number + 1;
      size++;
    }
    return numbers[slot] - 1;
  }

  private int slotOf(long key) {
    int mask = keys.length - 1;
    int slot = (int) key & mask;
    while (numbers[slot] != EMPTY && keys[slot] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldNumbers = numbers;
    keys = new long[2 * oldKeys.length];
    numbers = new int[keys.length];
    for (int old = 0; old < oldKeys.length; old++) {
      if (oldNumbers[old] != EMPTY) {
        int slot = slotOf(oldKeys[old]);
        keys[slot] = oldKeys[old];
        numbers[slot] = oldNumbers[old];
      }
    }
  }
}
