package io.forager.networkdesign.internal.design;

/** Arithmetic on vectors of equal length. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int at = 0; at < first.length; at++) {
      sum += first[at] * second[at];
    }
    return sum;
  }

  /** Adds a multiple of one vector to another, in place. */
  static void add(double[] sum, double factor, double[] term) {
    for (int at = 0; at < sum.length; at++) {
      sum[at] += factor * term[at];
    }
  }

  static double[] minus(double[] first, double[] second) {
    double[] difference = first.clone();
    add(difference, -1, second);
    return difference;
  }

  static double[] times(double factor, double[] vector) {
    double[] product = new double[vector.length];
    add(product, factor, vector);
    return product;
  }

  static double largest(double[] vector) {
    double largest = 0;
    for (double value : vector) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }
}
