package io.forager.lotsizing.internal.bound;

import io.forager.lotsizing.internal.model.BillOfMaterials;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Term;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What a relaxation may charge a product for being behind its requirements. A part is late only
 * because some customer waits, so the backlog cost is shared out among a product and its parts, by
 * how many there are under each.
 */
final class Lateness {
  private Lateness() {}

  /** By product and period, for a unit; infinite where it may not be late. */
  static double[][] prices(Instance instance, Requirements binding, Requirements onTime) {
    double[][] prices = new double[instance.products()][instance.periods()];
    Arrays.stream(prices).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    double[] sizes = new double[prices.length];
    for (int product : instance.bom().componentsFirst()) {
      sizes[product] =
          1
              + instance.bom().componentsOf(product).stream()
                  .mapToDouble(use -> sizes[use.component()])
                  .sum();
    }
    for (int product : instance.bom().parentsFirst()) {
      double[] net = onTime.net(product, true);
      for (int period = 0; period < net.length; period++) {
        if (onTime.by(product, period) <= binding.by(product, period)) {
          prices[product][period] = Double.POSITIVE_INFINITY;
          continue;
        }
        double budget = Math.min(prices[product][period], backlogCost(instance, product, period));
        // Where a later receipt has made up for the lack, nobody need be waiting.
        boolean isOwed = Double.isFinite(budget) && net[period] >= onTime.by(product, period);
        prices[product][period] = isOwed ? budget / sizes[product] : 0;
        for (BillOfMaterials.Use use : instance.bom().componentsOf(product)) {
          double share = prices[product][period] * sizes[use.component()] / use.quantity();
          passOn(prices[use.component()], period, instance.leastLeadTime(product), share);
        }
      }
    }
    return prices;
  }

  /** A parent's lateness in the last period can be charged to only one period of a part. */
  private static void passOn(double[] budgets, int period, int leadTime, double share) {
    int start = period - leadTime;
    if (start >= 0) {
      budgets[start] = Math.min(budgets[start], share);
    }
    if (period == budgets.length - 1) {
      Arrays.fill(budgets, Math.max(0, start + 1), budgets.length, 0);
    }
  }

  private static double backlogCost(Instance instance, int product, int period) {
    return IntStream.range(0, instance.sites())
        .mapToDouble(site -> instance.get(Term.BACKLOG_COST, product, site, period))
        .min()
        .orElseThrow();
  }
}
