package io.forager.lotsizing.internal.model;

import io.forager.core.internal.check.Require;
import java.util.function.Supplier;

/**
 * A figure that is given by product, place and period. The place is a site or, for the last two, a
 * lane.
 */
public enum Term {
  DEMAND("demand", 0),
  UNIT_COST("unit cost", 0),
  SETUP_COST("set-up cost", 0),
  UNIT_TIME("unit time", 1),
  SETUP_TIME("set-up time", 0),
  /** 0 where the product cannot be made. */
  MAX_LOT("largest lot", 0),
  /** Infinite where no stock may be kept. */
  HOLDING_COST("holding cost", Double.POSITIVE_INFINITY),
  /** Infinite where demand may not wait. */
  BACKLOG_COST("backlog cost", Double.POSITIVE_INFINITY),
  /** Read in the first period only. */
  OPENING_STOCK("opening stock", 0),
  /** Infinite where the product may not use the lane. */
  LANE_COST("unit cost", Double.POSITIVE_INFINITY),
  LANE_FIXED_COST("fixed cost", 0);

  /** Far beyond any real figure, and small enough for a MIP solver to take as finite. */
  private static final double LARGEST = 1e15;

  final String label;
  private final double absent;

  Term(String label, double absent) {
    this.label = label;
    this.absent = absent;
  }

  /** The value where none is given. */
  public double absent() {
    return absent;
  }

  boolean isOfLane() {
    return this == LANE_COST || this == LANE_FIXED_COST;
  }

  /** Whether giving it says that the product can be made there. */
  boolean isOfProduction() {
    return this == UNIT_COST || this == SETUP_COST || this == UNIT_TIME || this == SETUP_TIME;
  }

  void check(double value, Supplier<String> owner) {
    boolean mayBeInfinite = this == MAX_LOT || absent == Double.POSITIVE_INFINITY;
    double least = this == LANE_FIXED_COST ? -LARGEST : 0;
    if (!(value >= least && value <= LARGEST)
        && !(mayBeInfinite && value == Double.POSITIVE_INFINITY)) {
      Require.between(label + " of " + owner.get(), value, least, LARGEST);
    }
  }
}
