package io.forager.lotsizing.internal.model;

/**
 * The sizes that a lot may have besides 0.
 *
 * @param least the smallest lot; 0 for no rule
 * @param step every lot is a whole multiple of this; 0 for no rule
 */
public record LotRule(double least, double step) {
  /** A quotient this near a whole number, as 0.3 / 0.1 is, counts as that number. */
  private static final double ROUNDING = 1e-9;

  /** The smallest allowed lot that covers a quantity above 0. */
  public double roundUp(double quantity) {
    double lot = Math.max(quantity, least);
    return step == 0 ? lot : step * Math.max(1, Math.ceil(lot / step - slip(lot / step)));
  }

  /** The largest allowed lot that is no more than a quantity; perhaps 0. */
  public double roundDown(double quantity) {
    double lot =
        step == 0 || Double.isInfinite(quantity)
            ? quantity
            : step * Math.floor(quantity / step + slip(quantity / step));
    return lot < least - Tolerance.noise(least) ? 0 : lot;
  }

  private static double slip(double steps) {
    return Math.max(ROUNDING, Math.ulp(steps));
  }
}
