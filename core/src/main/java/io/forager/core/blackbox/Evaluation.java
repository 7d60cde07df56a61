package io.forager.core.blackbox;

import java.util.Arrays;

/** A point with its figures and, if they could not be had, the reason. */
record Evaluation(Point point, String failure) {
  static Evaluation failed(Point point, String reason) {
    double[] unknown = new double[point.declared.figures.size()];
    Arrays.fill(unknown, Double.NaN);
    // One line without commas or quotes, so that it reads back from a checkpoint as it is.
    return new Evaluation(point.with(unknown), reason.replaceAll("[\\s\\p{Cc},\"]+", " ").strip());
  }
}
