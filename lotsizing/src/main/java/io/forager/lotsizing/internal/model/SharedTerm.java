package io.forager.lotsizing.internal.model;

/** A figure that all products share, given by period for a resource or, the last, for a lane. */
public enum SharedTerm {
  /** Infinite where there is no limit. */
  CAPACITY("capacity", Double.POSITIVE_INFINITY),
  OVERTIME_COST("overtime cost", 0),
  /** Infinite where there is no limit. */
  MAX_OVERTIME("most overtime", 0),
  LANE_COST("shared cost", 0);

  final String label;
  final double absent;

  SharedTerm(String label, double absent) {
    this.label = label;
    this.absent = absent;
  }

  boolean mayBeInfinite() {
    return this == CAPACITY || this == MAX_OVERTIME;
  }
}
