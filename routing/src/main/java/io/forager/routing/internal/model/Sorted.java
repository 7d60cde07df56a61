package io.forager.routing.internal.model;

/** Binary search in figures that never fall. */
final class Sorted {
  private Sorted() {}

  /** The index of the last figure that is at most this value; -1 if there is none. */
  static int lastAtMost(double[] figures, double value) {
    // Most problems have no breaks, one rate of use and one stretch of hours.
    if (figures.length <= 1) {
      return figures.length == 1 && figures[0] <= value ? 0 : -1;
    }
    int low = 0;
    int high = figures.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (figures[middle] <= value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - 1;
  }
}
