package io.forager.lotsizing.internal.model;

import io.forager.core.internal.check.Require;
import java.util.function.Supplier;

/** A figure that is given by product, place and period. */
public enum Term {
  DEMAND("demand", Place.SITE, 0),
  RECEIPT("receipt", Place.SITE, 0),
  /** Infinite where no stock may be kept. */
  HOLDING_COST("holding cost", Place.SITE, Double.POSITIVE_INFINITY),
  /** Infinite where demand may not wait. */
  BACKLOG_COST("backlog cost", Place.SITE, Double.POSITIVE_INFINITY),
  /** Read in the first period only. */
  OPENING_STOCK("opening stock", Place.SITE, 0),
  SAFETY_STOCK("safety stock", Place.SITE, 0),
  /** Infinite where the safety stock is a hard rule. */
  SAFETY_COST("safety cost", Place.SITE, Double.POSITIVE_INFINITY),
  UNIT_COST("unit cost", Place.RESOURCE, 0),
  SETUP_COST("set-up cost", Place.RESOURCE, 0),
  UNIT_TIME("unit time", Place.RESOURCE, 1),
  SETUP_TIME("set-up time", Place.RESOURCE, 0),
  /** 0 where the product cannot be made. */
  MAX_LOT("largest lot", Place.RESOURCE, 0),
  MIN_LOT("smallest lot", Place.RESOURCE, 0),
  LOT_MULTIPLE("lot multiple", Place.RESOURCE, 0),
  /** In whole periods, and the same in all. */
  LEAD_TIME("lead time", Place.RESOURCE, 0),
  /** Infinite where the lot is not firm. */
  FIRM_LOT("firm lot", Place.RESOURCE, Double.POSITIVE_INFINITY),
  /** Infinite where the product may not use the lane. */
  LANE_COST("unit cost", Place.LANE, Double.POSITIVE_INFINITY),
  LANE_FIXED_COST("fixed cost", Place.LANE, 0),
  /** In whole periods, and the same in all. */
  LANE_LEAD_TIME("lead time", Place.LANE, 0);

  /** Far beyond any real figure, and small enough for a MIP solver to take as finite. */
  static final double LARGEST = 1e15;

  final String label;
  final Place place;
  private final double absent;

  /** What a figure's place is an index of. */
  enum Place {
    SITE,
    RESOURCE,
    LANE
  }

  Term(String label, Place place, double absent) {
    this.label = label;
    this.place = place;
    this.absent = absent;
  }

  /** The value where none is given. */
  public double absent() {
    return absent;
  }

  /** Whether its place is a resource. */
  public boolean isOfResource() {
    return place == Place.RESOURCE;
  }

  /** Whether giving it says that the product can be made there. */
  boolean isOfProduction() {
    return isOfResource() && this != MAX_LOT && this != FIRM_LOT;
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
