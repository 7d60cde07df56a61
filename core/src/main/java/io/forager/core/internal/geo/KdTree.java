package io.forager.core.internal.geo;

import io.forager.core.internal.sort.KeyedSort;
import io.forager.core.internal.sort.Shortlist;
import java.util.stream.IntStream;

/**
 * Finds the nearest of some points without a matrix. Immutable, and safe to share between threads.
 */
public final class KdTree {
  private static final int LEAF_SIZE = 12;
  private static final int AXES = Points.AXES;

  /** Places in {@code members}, in tree order: a range splits at its middle. */
  final int[] order;

  private final double[] coordinates;
  private final byte[] splitAxis;
  private final double[] splitValue;

  /** Indexes some of the points. Queries name a point by its place in {@code members}. */
  public KdTree(Points points, int[] members) {
    order = IntStream.range(0, members.length).toArray();
    splitAxis = new byte[members.length];
    splitValue = new double[members.length];
    coordinates = new double[AXES * members.length];
    gather(points, members);
    split(0, members.length, new double[members.length]);
    gather(points, members);
  }

  /** Offers the shortlist every member that could be on it, keyed by squared straight line. */
  public void nearest(Points from, int point, Shortlist shortlist) {
    search(0, order.length, from.coordinates, AXES * point, shortlist);
  }

  private void search(int start, int end, double[] query, int queryAt, Shortlist shortlist) {
    if (end - start <= LEAF_SIZE) {
      for (int at = start; at < end; at++) {
        shortlist.offer(Points.squared(query, queryAt, coordinates, AXES * at), order[at]);
      }
      return;
    }
    int middle = (start + end) >>> 1;
    double across = query[queryAt + splitAxis[middle]] - splitValue[middle];
    boolean lowFirst = across < 0;
    search(lowFirst ? start : middle, lowFirst ? middle : end, query, queryAt, shortlist);
    if (across * across <= shortlist.threshold()) {
      search(lowFirst ? middle : start, lowFirst ? end : middle, query, queryAt, shortlist);
    }
  }

  private void gather(Points points, int[] members) {
    for (int at = 0; at < order.length; at++) {
      System.arraycopy(points.coordinates, AXES * members[order[at]], coordinates, AXES * at, AXES);
    }
  }

  private void split(int start, int end, double[] keys) {
    if (end - start <= LEAF_SIZE) {
      return;
    }
    int axis = widestAxis(start, end);
    for (int at = start; at < end; at++) {
      keys[at] = coordinates[AXES * order[at] + axis];
    }
    int middle = (start + end) >>> 1;
    KeyedSort.select(keys, order, start, end, middle);
    splitAxis[middle] = (byte) axis;
    splitValue[middle] = keys[middle];
    split(start, middle, keys);
    split(middle, end, keys);
  }

  private int widestAxis(int start, int end) {
    int widest = 0;
    double widestSpan = 0;
    for (int axis = 0; axis < AXES; axis++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int at = start; at < end; at++) {
        least = Math.min(least, coordinates[AXES * order[at] + axis]);
        most = Math.max(most, coordinates[AXES * order[at] + axis]);
      }
      if (most - least > widestSpan) {
        widestSpan = most - least;
        widest = axis;
      }
    }
    return widest;
  }
}
