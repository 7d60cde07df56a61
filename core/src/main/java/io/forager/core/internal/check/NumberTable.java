package io.forager.core.internal.check;

import java.util.function.IntPredicate;

/** A hash set of numbered things that are kept elsewhere, so that a million need no objects. */
public final class NumberTable {
  /** The number of no thing. */
  public static final int NONE = -1;

  private static final int GOLDEN_RATIO = 0x9E3779B9;

  /** Eight slots fill a cache line. */
  private static final int LINE_BITS = 3;

  /** A thing's hash in the high half, and its number plus one in the low; 0 is free. */
  private long[] slots = new long[2];

  private int size;

  /** An independent copy. */
  public NumberTable copy() {
    NumberTable copy = new NumberTable();
    copy.slots = slots.clone();
    copy.size = size;
    return copy;
  }

  /** The number of the thing with this hash that is the one wanted, or {@link #NONE}. */
  public int find(int hash, IntPredicate isWanted) {
    return number(slots[slotOf(hash, isWanted)]);
  }

  /** Adds a thing unless the same is there, and returns that one's number or {@link #NONE}. */
  public int add(int hash, int number, IntPredicate isSame) {
    int slot = slotOf(hash, isSame);
    if (slots[slot] != 0) {
      return number(slots[slot]);
    }
    slots[slot] = (long) hash << Integer.SIZE | (number + 1L);
    if (2 * ++size > slots.length) {
      grow();
    }
    return NONE;
  }

  private int slotOf(int hash, IntPredicate isWanted) {
    int slot = home(hash);
    while (slots[slot] != 0 && !(hash(slots[slot]) == hash && isWanted.test(number(slots[slot])))) {
      slot = after(slot);
    }
    return slot;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        int slot = home(hash(entry));
        while (slots[slot] != 0) {
          slot = after(slot);
        }
        slots[slot] = entry;
      }
    }
  }

  /** Ids that count up have hashes that do, so those share a cache line and spare most misses. */
  private int home(int hash) {
    int line =
        ((hash >>> LINE_BITS) * GOLDEN_RATIO) >>> Integer.numberOfLeadingZeros(slots.length - 1);
    return (line ^ (hash & ((1 << LINE_BITS) - 1))) & (slots.length - 1);
  }

  private int after(int slot) {
    return (slot + 1) & (slots.length - 1);
  }

  private static int hash(long entry) {
    return (int) (entry >> Integer.SIZE);
  }

  private static int number(long entry) {
    return (int) entry - 1;
  }
}
