package io.forager.fuzzy.internal.model;

/** A way to turn an output's accumulated conclusions into one number. */
public enum Method {
  CENTROID,
  BISECTOR,
  LEFTMOST_MAXIMUM,
  RIGHTMOST_MAXIMUM,
  /** MATLAB's som: of the maxima, the one nearest to 0. */
  SMALLEST_MAXIMUM,
  /** MATLAB's lom: of the maxima, the one furthest from 0. */
  LARGEST_MAXIMUM,
  MEAN_OF_MAXIMA,
  /** Of single values. A shape stands for the place at which it reaches its degree (Tsukamoto). */
  WEIGHTED_AVERAGE,
  WEIGHTED_SUM;

  public boolean seeksMaxima() {
    return this != CENTROID && this != BISECTOR && !isWeighted();
  }

  public boolean isWeighted() {
    return this == WEIGHTED_AVERAGE || this == WEIGHTED_SUM;
  }

  /** Of the place chosen so far, or NaN, and a further maximum, the one that this method keeps. */
  public double prefer(double chosen, double place) {
    boolean isBetter =
        switch (this) {
          case LEFTMOST_MAXIMUM -> place < chosen;
          case SMALLEST_MAXIMUM -> Math.abs(place) < Math.abs(chosen);
          case LARGEST_MAXIMUM -> Math.abs(place) > Math.abs(chosen);
          default -> place > chosen;
        };
    return isBetter || Double.isNaN(chosen) ? place : chosen;
  }
}
