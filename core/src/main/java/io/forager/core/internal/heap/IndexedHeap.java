package io.forager.core.internal.heap;

import java.util.Arrays;

/** A four-way min-heap of the items 0 to n - 1, whose keys can be lowered. It allocates nothing. */
public final class IndexedHeap {
  private static final int ABSENT = -1;
  private static final int WAYS = 4;

  private final int[] items;
  private final double[] keys;
  private final int[] places;
  private int size;

  /** An empty heap for the items below this number. */
  public IndexedHeap(int capacity) {
    items = new int[capacity];
    keys = new double[capacity];
    places = new int[capacity];
    Arrays.fill(places, ABSENT);
  }

  /** Whether no item is left. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** Adds an item, or gives one that is already there a key that is no higher. */
  public void offer(int item, double key) {
    int place = places[item] == ABSENT ? size++ : places[item];
    while (place > 0) {
      int parent = (place - 1) / WAYS;
      if (keys[parent] <= key) {
        break;
      }
      put(place, items[parent], keys[parent]);
      place = parent;
    }
    put(place, item, key);
  }

  /** Removes and returns an item of the lowest key. The heap must not be empty. */
  public int poll() {
    int lowest = items[0];
    places[lowest] = ABSENT;
    if (--size > 0) {
      sink(items[size], keys[size]);
    }
    return lowest;
  }

  private void sink(int item, double key) {
    int place = 0;
    for (int first = 1; first < size; first = WAYS * place + 1) {
      int least = first;
      double leastKey = keys[first];
      for (int child = first + 1, end = Math.min(first + WAYS, size); child < end; child++) {
        if (keys[child] < leastKey) {
          least = child;
          leastKey = keys[child];
        }
      }
      if (leastKey >= key) {
        break;
      }
      put(place, items[least], leastKey);
      place = least;
    }
    put(place, item, key);
  }

  private void put(int place, int item, double key) {
    items[place] = item;
    keys[place] = key;
    places[item] = place;
  }
}
