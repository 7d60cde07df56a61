package io.forager.routing.internal.model;

/**
 * The grid on which a plan lies. A step of 0 rounds nothing.
 *
 * @param period if above 0, tanks are judged only at the end of each such period, and a delivery
 *     counts for the whole period in which it starts
 */
public record Steps(double time, double quantity, double period) {
  /** A figure that is this share of a step beside the grid lies on it. */
  private static final double ROUNDING = 1e-9;

  /** The same for a figure that a user wrote down, as 8.3333333 for 8:20. */
  private static final double WRITTEN_ROUNDING = 1e-4;

  /** The first time on the grid from this one. */
  public double timeUp(double value) {
    return up(value, time);
  }

  /** The last time on the grid until this one. */
  public double timeDown(double value) {
    return down(value, time);
  }

  /** The least quantity on the grid that is at least this. */
  public double quantityUp(double value) {
    return up(value, quantity);
  }

  /** The largest quantity on the grid that is at most this. */
  public double quantityDown(double value) {
    return down(value, quantity);
  }

  /** A time on the grid, without the digits that sums leave behind. */
  public double neatTime(double value) {
    return nearest(value, time);
  }

  /** A quantity on the grid, without the digits that sums leave behind. */
  public double neatQuantity(double value) {
    return nearest(value, quantity);
  }

  /** Whether a time lies on the grid. */
  public boolean hasTime(double value) {
    return Math.abs(value - neatTime(value)) <= WRITTEN_ROUNDING * time;
  }

  /** Whether a quantity lies on the grid. */
  public boolean hasQuantity(double value) {
    return Math.abs(value - neatQuantity(value))
        <= Math.max(WRITTEN_ROUNDING * quantity, 4 * Math.ulp(value));
  }

  /** The start of the period in which a time falls. */
  public double periodStart(double value) {
    return down(value, period);
  }

  /** The start of the first period that lasts until this time. */
  double periodReaching(double value) {
    return up(value, period) - period;
  }

  private static double up(double value, double step) {
    // Adding 0 turns -0 into 0.
    return step == 0 ? value : Math.ceil(value / step - ROUNDING) * step + 0.0;
  }

  private static double down(double value, double step) {
    return step == 0 ? value : Math.floor(value / step + ROUNDING) * step;
  }

  /** Three tenths are 3 / 10, which 3 * 0.1 is not. */
  private static double nearest(double value, double step) {
    if (step == 0) {
      return value;
    }
    double count = Math.rint(value / step);
    double perUnit = Math.rint(1 / step);
    return Math.abs(perUnit * step - 1) < Math.ulp(4.0) ? count / perUnit : count * step;
  }
}
