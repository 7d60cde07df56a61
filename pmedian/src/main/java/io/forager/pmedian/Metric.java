package io.forager.pmedian;

import io.forager.core.internal.geo.Points;

/** How coordinates become distances. */
public enum Metric {
  /** The straight line, unrounded. */
  EUCLIDEAN(Points.Measure.EUCLIDEAN),
  /** The straight line rounded down, as most published p-median values have it. */
  EUCLIDEAN_FLOOR(Points.Measure.FLOORED),
  /** Kilometres over the globe; x is longitude and y is latitude, in degrees. */
  GREAT_CIRCLE(Points.Measure.GREAT_CIRCLE);

  final Points.Measure measure;

  Metric(Points.Measure measure) {
    this.measure = measure;
  }
}
