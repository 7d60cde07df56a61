package io.forager.lotsizing.internal.mrp;

import java.util.Arrays;

/** Writes to arrays in a way that can be undone. */
final class Journal {
  private static final int FIRST_SIZE = 256;

  private double[][] arrays = new double[FIRST_SIZE][];
  private int[] indices = new int[FIRST_SIZE];
  private double[] earlier = new double[FIRST_SIZE];
  private int size;

  void set(double[] array, int index, double value) {
    if (size == indices.length) {
      arrays = Arrays.copyOf(arrays, 2 * size);
      indices = Arrays.copyOf(indices, 2 * size);
      earlier = Arrays.copyOf(earlier, 2 * size);
    }
    arrays[size] = array;
    indices[size] = index;
    earlier[size++] = array[index];
    array[index] = value;
  }

  void add(double[] array, int index, double amount) {
    if (amount != 0) {
      set(array, index, array[index] + amount);
    }
  }

  boolean isEmpty() {
    return size == 0;
  }

  void keep() {
    size = 0;
  }

  void undo() {
    while (size > 0) {
      size--;
      arrays[size][indices[size]] = earlier[size];
    }
  }
}
