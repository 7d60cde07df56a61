package io.forager.routing.internal.model;

/** A truck in continuous time, with the site, time and load at which it becomes free. */
public record Truck(
    double capacity, double fixedCost, Spans shifts, int site, double time, double load) {
  /** Whether it becomes free in the middle of a trip. */
  public boolean isAway() {
    return site != Network.DEPOT;
  }

  /** The shift in which it becomes free: the last one begun, or else the first. */
  public int firstShift() {
    return shifts.begunBy(time);
  }

  /** When it can first move. */
  public double firstDeparture() {
    return Math.max(time, shifts.starts()[firstShift()]);
  }
}
