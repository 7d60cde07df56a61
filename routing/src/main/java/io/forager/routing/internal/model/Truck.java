package io.forager.routing.internal.model;

/**
 * A truck in continuous time, with the site, time and load at which it becomes free.
 *
 * @param driver who drives it then, if it is away
 */
public record Truck(
    double capacity,
    double fixedCost,
    double distanceCost,
    Spans shifts,
    int site,
    double time,
    double load,
    int driver) {
  /** Whether it becomes free in the middle of a trip. */
  public boolean isAway() {
    return site != Geography.DEPOT;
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
