package io.forager.pmedian.internal.model;

import java.util.Arrays;

/** A set of the indices below a limit: added to, taken from and drawn from in constant time. */
public final class IndexSet {
  private final int[] members;
  private final int[] placeOf;
  private int size;

  /** An empty set for the indices below this number. */
  public IndexSet(int limit) {
    members = new int[limit];
    placeOf = new int[limit];
  }

  /** Whether an index is in the set. */
  public boolean contains(int index) {
    return placeOf[index] < size && members[placeOf[index]] == index;
  }

  /** Adds an index that is not in the set. */
  public void add(int index) {
    placeOf[index] = size;
    members[size++] = index;
  }

  /** Removes an index that is in the set; the last one takes its place. */
  public void remove(int index) {
    int last = members[--size];
    members[placeOf[index]] = last;
    placeOf[last] = placeOf[index];
  }

  /** The number of members. */
  public int size() {
    return size;
  }

  /** The member at a place below the size. */
  public int get(int place) {
    return members[place];
  }

  /** The members, in a new array. */
  public int[] toArray() {
    return Arrays.copyOf(members, size);
  }
}
