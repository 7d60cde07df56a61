package io.forager.routing.internal.model;

/**
 * A stop of a plan. A plan is a list of them, each truck's in the order driven.
 *
 * @param time when service starts or, by day, the day counted from 1; NaN if it is left open
 * @param quantity what is delivered or, at a source, loaded; there, 0 fills the truck
 * @param driver {@link #ANY_DRIVER} unless the plan names one
 * @param dutyStart NaN, unless the plan says that a duty sets out for this stop at that time
 */
public record Visit(
    int truck, int site, double time, double quantity, int driver, double dutyStart) {
  /** Stands for a driver whom the plan does not name. */
  public static final int ANY_DRIVER = -1;

  /** A stop that names no driver. */
  public Visit(int truck, int site, double time, double quantity) {
    this(truck, site, time, quantity, ANY_DRIVER);
  }

  /** A stop for which the truck sets out as late as it can. */
  public Visit(int truck, int site, double time, double quantity, int driver) {
    this(truck, site, time, quantity, driver, Double.NaN);
  }

  /** The same stop with another time and quantity. */
  public Visit with(double otherTime, double otherQuantity) {
    return new Visit(truck, site, otherTime, otherQuantity, driver, dutyStart);
  }
}
