package io.forager.routing.internal.search;

import io.forager.core.internal.sort.KeyedSort;
import io.forager.routing.internal.model.Geography;
import java.util.function.BooleanSupplier;

/** Each customer's nearest customers, there and back, and the typical leg that they imply. */
public final class Neighbours {
  private static final int LISTED = 64;

  /** The typical leg is the one to the neighbour of this rank. */
  private static final int NEAR = 5;

  /** In a tight cluster, a leg counts as at least this part of the way from the depot. */
  private static final int CLUSTER = 20;

  private final int[][] lists;
  private final double typicalLeg;

  /** Makes the lists; if time runs out, some stay empty. */
  public Neighbours(Geography geography, BooleanSupplier timeIsUp) {
    int size = geography.size();
    lists = new int[size][0];
    double[] keys = new double[size];
    double sum = 0;
    for (int site = 1; site < size && !timeIsUp.getAsBoolean(); site++) {
      for (int other = 0; other < size; other++) {
        keys[other] = geography.distances()[site][other] + geography.inbound()[site][other];
      }
      double home = keys[Geography.DEPOT];
      keys[Geography.DEPOT] = Double.MAX_VALUE;
      keys[site] = Double.MAX_VALUE;
      lists[site] = size > 2 ? KeyedSort.lowest(keys, Math.min(LISTED, size - 2)) : lists[site];
      double near = size > 2 ? keys[lists[site][Math.min(NEAR, size - 2) - 1]] : home;
      sum += Math.max(near, home / CLUSTER) / 2;
    }
    typicalLeg = sum > 0 ? sum / (size - 1) : 1;
  }

  /** A customer's neighbours, nearest first. */
  public int[] of(int customer) {
    return lists[customer];
  }

  /** The mean distance to a near neighbour, above 0: the scale of temperatures and penalties. */
  public double typicalLeg() {
    return typicalLeg;
  }
}
