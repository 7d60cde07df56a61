package io.forager.core.internal.front;

/** Chooses who survives from the one layer that does not fit whole. */
public interface Thinning {
  /**
   * Chooses so many of a layer's indices.
   *
   * @param kept the indices of the better layers, which survive anyway
   */
  int[] choose(double[][] costs, int[] kept, int[] layer, int count);
}
