package io.forager.core.internal.sort;

/** Keeps the ids with the lowest keys out of many offered. Reusable; not thread-safe. */
public final class Shortlist {
  private double[] keys = {};
  private int[] ids = {};
  private int wanted;
  private int size;
  private double threshold;

  /** Starts over, to keep so many ids whose keys are at most the limit. */
  public void reset(int count, double limit) {
    if (keys.length < 2 * count) {
      keys = new double[2 * count];
      ids = new int[2 * count];
    }
    wanted = count;
    size = 0;
    threshold = limit;
  }

  /** Offers an id, once. */
  public void offer(double key, int id) {
    if (key <= threshold) {
      keys[size] = key;
      ids[size++] = id;
      if (size == 2 * wanted) {
        trim();
      }
    }
  }

  /** A key above this cannot make the list. */
  public double threshold() {
    return threshold;
  }

  /**
   * How many ids are held now, in no order; all within the limit, if no more than the count were.
   */
  public int size() {
    return size;
  }

  /** Sorts the list, equal keys by id, and returns its length. */
  public int finish() {
    if (size > wanted) {
      trim();
    }
    KeyedSort.sort(keys, ids, 0, size);
    return size;
  }

  /** The key at a rank of the finished list. */
  public double key(int rank) {
    return keys[rank];
  }

  /** The id at a rank of the finished list. */
  public int id(int rank) {
    return ids[rank];
  }

  private void trim() {
    KeyedSort.select(keys, ids, 0, size, wanted - 1);
    size = wanted;
    threshold = keys[wanted - 1];
  }
}
