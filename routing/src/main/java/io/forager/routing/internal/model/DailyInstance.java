package io.forager.routing.internal.model;

import io.forager.core.internal.check.Ids;
import java.util.List;

/**
 * The problem by day. Stocks and quantities are whole numbers.
 *
 * @param stores by site; the depot's use is its production, negated
 */
public record DailyInstance(
    Geography geography, int days, List<Store> stores, Ids trucks, double[] capacities) {
  /** A site's stock, its limits, the cost of holding a unit overnight, and its use on each day. */
  public record Store(double stock, double least, double most, double holdingCost, double[] use) {}
}
