package io.forager.routing.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;

/**
 * A customer in continuous time. Service must start within its hours. An order is an empty tank of
 * its size, which must be full at the horizon and is open only in the order's window.
 *
 * <p>A tank's <em>supply</em> is its starting stock, its deliveries and the use that was lost. Its
 * stock is the supply less the use.
 *
 * @param size its capacity or, if that is less, all that passes through it
 * @param rounding the largest lack that is only rounding
 */
public record Tank(
    double capacity,
    double stock,
    double safetyStock,
    double finalStock,
    Usage usage,
    Spans hours,
    double fixedService,
    double unitService,
    double minimumDrop,
    double size,
    double rounding,
    Steps steps) {
  /** The error of a sum of some hundred deliveries, relative to it. */
  private static final double SUM_ROUNDING = 1e-13;

  /** Ten such errors must stay within the tank's rounding. */
  private static final double SHARE_OF_ROUNDING = 0.1;

  /** How long it takes to deliver this much. */
  public double serviceTime(double quantity) {
    return steps.timeUp(fixedService + unitService * quantity);
  }

  /** Whether it can lack anything without running dry. */
  public boolean hasReserve() {
    return safetyStock > 0 || finalStock > 0;
  }

  /** A lack, or 0 if it is only rounding. */
  public double significant(double lack) {
    return lack > rounding ? lack : 0;
  }

  /** The use that a delivery at this time comes too late for. */
  public double usedBefore(double time) {
    return usage.upTo(steps.periodStart(time));
  }

  /** The further use that makes room for a delivery at this time; 0 unless there are periods. */
  public double useInPeriod(double time) {
    if (steps.period() == 0) {
      return 0;
    }
    double start = steps.periodStart(time);
    return usage.rateAt(start + steps.period() / 2) * steps.period();
  }

  /** The most supply that fits at this time. */
  public double mostSupplyAt(double time) {
    return capacity + usedBefore(time) + useInPeriod(time);
  }

  /** The first time at which this supply fits; perhaps infinity. */
  public double fitsFrom(double supply) {
    return steps.timeUp(steps.periodReaching(usage.reaches(supply - capacity, sumError(supply))));
  }

  /** The last time at which a delivery finds that no more than this was used; perhaps infinity. */
  public double lastTimeWithin(double use) {
    double time = usage.passes(use, sumError(use + safetyStock));
    return steps.period() == 0
        ? steps.timeDown(time)
        : steps.periodStart(time) + steps.period() - steps.time();
  }

  /** By how much two ways of adding up to this supply may differ. */
  public double sumError(double supply) {
    return Math.min(SUM_ROUNDING * Math.abs(supply), SHARE_OF_ROUNDING * rounding);
  }

  static double requireFits(String what, String id, double amount, double capacity) {
    if (amount > capacity) {
      throw new InputException(
          "the "
              + what
              + " of "
              + Words.quote(id)
              + " is "
              + Words.number(amount)
              + ", above its tank of "
              + Words.number(capacity)
              + "; lower it or enlarge the tank");
    }
    return amount;
  }
}
