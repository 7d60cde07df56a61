package io.forager.core.internal.sort;

import io.forager.core.internal.random.SplitMix;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Orders distinct ids by their keys, moving both arrays together. Equal keys go by id, so the
 * result never depends on the order of arrival.
 */
public final class KeyedSort {
  private static final int INSERTION_SIZE = 16;

  private KeyedSort() {}

  /** Sorts a range, lowest key first. */
  public static void sort(double[] keys, int[] ids, int start, int end) {
    int low = start;
    int high = end;
    while (high - low > INSERTION_SIZE) {
      int pivot = partition(keys, ids, low, high);
      if (pivot - low < high - pivot) {
        sort(keys, ids, low, pivot);
        low = pivot + 1;
      } else {
        sort(keys, ids, pivot + 1, high);
        high = pivot;
      }
    }
    insertionSort(keys, ids, low, high);
  }

  /** Puts in place {@code rank} what a sort would, with all lower ones before it. */
  public static void select(double[] keys, int[] ids, int start, int end, int rank) {
    int low = start;
    int high = end;
    while (high - low > INSERTION_SIZE) {
      int pivot = partition(keys, ids, low, high);
      if (pivot == rank) {
        return;
      }
      low = pivot < rank ? pivot + 1 : low;
      high = pivot < rank ? high : pivot;
    }
    insertionSort(keys, ids, low, high);
  }

  /** The indices of the lowest keys, in order. The keys stay as they are. */
  public static int[] lowest(double[] keys, int count) {
    int[] ids = IntStream.range(0, keys.length).toArray();
    double[] moved = keys.clone();
    if (count < keys.length) {
      select(moved, ids, 0, keys.length, count);
    }
    sort(moved, ids, 0, count);
    return Arrays.copyOf(ids, count);
  }

  /**
   * Lomuto's scheme with an unconditional exchange, which spares the branch that cannot be
   * predicted.
   */
  private static int partition(double[] keys, int[] ids, int start, int end) {
    int last = end - 1;
    // A scrambled place, so that no regular input makes every pivot a bad one.
    exchange(
        keys, ids, last, start + Math.floorMod((int) SplitMix.mix(31L * start + end), end - start));
    double pivotKey = keys[last];
    int pivotId = ids[last];
    int boundary = start;
    for (int at = start; at < last; at++) {
      double key = keys[at];
      int id = ids[at];
      exchange(keys, ids, at, boundary);
      boundary += key < pivotKey ? 1 : 0;
      if (key == pivotKey && id < pivotId) {
        boundary++;
      }
    }
    exchange(keys, ids, boundary, last);
    return boundary;
  }

  private static void insertionSort(double[] keys, int[] ids, int start, int end) {
    for (int next = start + 1; next < end; next++) {
      double key = keys[next];
      int id = ids[next];
      int at = next;
      for (;
          at > start && (keys[at - 1] > key || (keys[at - 1] == key && ids[at - 1] > id));
          at--) {
        keys[at] = keys[at - 1];
        ids[at] = ids[at - 1];
      }
      keys[at] = key;
      ids[at] = id;
    }
  }

  private static void exchange(double[] keys, int[] ids, int first, int second) {
    double key = keys[first];
    keys[first] = keys[second];
    keys[second] = key;
    int id = ids[first];
    ids[first] = ids[second];
    ids[second] = id;
  }
}
