package io.forager.fuzzy.internal.model;

/** A way to turn an output's accumulated conclusions into one number. */
public enum Method {
  CENTROID,
  BISECTOR,
  LEFTMOST_MAXIMUM,
  RIGHTMOST_MAXIMUM,
  MEAN_OF_MAXIMA,
  WEIGHTED_AVERAGE,
  WEIGHTED_SUM;

  public boolean seeksMaxima() {
    return this == LEFTMOST_MAXIMUM || this == RIGHTMOST_MAXIMUM || this == MEAN_OF_MAXIMA;
  }

  public boolean isWeighted() {
    return this == WEIGHTED_AVERAGE || this == WEIGHTED_SUM;
  }
}
