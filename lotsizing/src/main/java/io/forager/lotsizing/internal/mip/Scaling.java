package io.forager.lotsizing.internal.mip;

import io.forager.lotsizing.internal.model.Instance;
import java.util.stream.IntStream;

/**
 * The units in which a native solver sees a problem. Its tolerances are absolute, so they suit only
 * numbers of middling size. Units are powers of two, which change no digit, and 1 where that will
 * do.
 */
final class Scaling {
  /**
   * Beyond this ratio of all demand to the smallest, a switch that is nearly off lets an order by.
   */
  private static final double WIDE = 1e5;

  /**
   * In a wide product, the smallest order stays above this many units, if all demand stays below
   * this many.
   */
  private static final double LEAST_ORDER = 1e-4;

  private static final double MOST_TURNOVER = 1e7;

  /** Limits between these need no unit, and others are brought to the middle. */
  private static final double LEAST_LIMIT = 10;

  private static final double USUAL_LIMIT = 1e3;
  private static final double MOST_LIMIT = 1e6;

  /** The same for the cost of a plan. */
  static final double LEAST_COST = 1e4;

  private static final double USUAL_COST = 1e6;
  private static final double MOST_COST = 1e8;

  private Scaling() {}

  /** Whether some product's orders differ so much in size that they may need a finer tolerance. */
  static boolean isWide(Instance instance) {
    return IntStream.range(0, instance.products())
        .anyMatch(
            product ->
                instance.volumes().turnover(product)
                    > WIDE * instance.tolerance(product).smallest());
  }

  /** The unit of a product's quantities. */
  static double ofQuantity(Instance instance, int product) {
    double smallest = instance.tolerance(product).smallest();
    double turnover = instance.volumes().turnover(product);
    if (instance.wholeUnits() || (smallest >= 1 && turnover <= WIDE)) {
      return 1;
    }
    double unit = Math.min(Math.max(smallest, turnover / WIDE), smallest / LEAST_ORDER);
    return powerOfTwo(Math.max(unit, turnover / MOST_TURNOVER));
  }

  /** The unit of a row with a limit of this size. */
  static double ofLimit(double limit) {
    return unit(limit, LEAST_LIMIT, USUAL_LIMIT, MOST_LIMIT);
  }

  /** The unit of cost, where plans cost about this much. */
  static double ofCost(double cost) {
    return unit(Math.abs(cost), LEAST_COST, USUAL_COST, MOST_COST);
  }

  private static double unit(double size, double least, double usual, double most) {
    boolean needsNone = size == 0 || Double.isInfinite(size) || (size >= least && size <= most);
    return needsNone ? 1 : powerOfTwo(size / usual);
  }

  private static double powerOfTwo(double size) {
    return Math.scalb(1.0, Math.getExponent(size));
  }
}
