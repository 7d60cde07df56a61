package io.forager.lotsizing.internal.model;

/**
 * What counts as rounding in one product's quantities. It follows the size of each balance, but
 * never grows so large that an order could vanish in it.
 *
 * @param smallest the product's smallest demand, stock, receipt or need of a parent above 0; at
 *     most 1 in whole units
 */
public record Tolerance(double smallest) {
  /** Optimal quantities can be fractional, so rules are kept to within this share of their size. */
  public static final double SHARE = 1e-6;

  /** No balance may be off by more than this share of the smallest order. */
  private static final double MOST_OF_SMALLEST = 1e-3;

  /** Solvers leave crumbs of this share of a unit or an order, which would pay a whole set-up. */
  private static final double CRUMB = 1e-7;

  /** The last binary digits that sums of quantities may lose. */
  private static final int LOST_STEPS = 16;

  /** Whether a figure is above its limit by more than rounding. */
  public static boolean exceeds(double value, double limit) {
    return value > limit * (1 + SHARE);
  }

  /** What arithmetic alone may lose in a sum of this size. */
  public static double noise(double size) {
    return LOST_STEPS * Math.ulp(size);
  }

  /** How far a balance may be off whose largest term has this size, noise apart. */
  public double slack(double size) {
    return Math.min(SHARE * Math.max(size, smallest), MOST_OF_SMALLEST * smallest);
  }

  /** The largest quantity that is none at all. */
  public double crumb() {
    return CRUMB * Math.min(1, smallest);
  }
}
