package io.forager.lotsizing.internal.search;

import io.forager.lotsizing.internal.network.Network;
import io.forager.lotsizing.internal.network.Product;
import io.forager.lotsizing.internal.network.Source;
import io.forager.lotsizing.internal.network.WagnerWhitin;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * Plans one product against prices of time: exactly on one plant, and by adding and dropping on
 * several.
 */
final class ProductPlanner {
  private final Network network;
  private final boolean exact;

  ProductPlanner(Network network) {
    this.network = network;
    exact = WagnerWhitin.suits(network);
  }

  /**
   * Replaces the product's part of the pattern, which on several plants is also where it starts
   * from.
   */
  void plan(int product, double[] prices, ToDoubleFunction<Source> setupCost, boolean[] open) {
    Product own = network.products()[product];
    for (Source source : own.sources()) {
      open[source.id()] = source.kind() != Source.Kind.SETUP || (open[source.id()] && !exact);
    }
    if (exact) {
      WagnerWhitin.solve(own, prices, setupCost, (source, quantity) -> open[source.id()] = true);
      return;
    }
    double[] fixed = Arrays.stream(own.sources()).mapToDouble(setupCost).toArray();
    // Each flip pays, so this ends; the limit only guards against rounding.
    int flips = 0;
    while (flips < 4 * fixed.length && flipBest(own, prices, fixed, open)) {
      flips++;
    }
  }

  /**
   * Opens or closes the source that saves most. A demand without a source comes before any cost.
   */
  private static boolean flipBest(
      Product product, double[] prices, double[] fixed, boolean[] open) {
    Source[] sources = product.sources();
    double[] demands = product.demands();
    double[] first = new double[demands.length];
    double[] second = new double[demands.length];
    Arrays.fill(first, Double.POSITIVE_INFINITY);
    Arrays.fill(second, Double.POSITIVE_INFINITY);
    for (Source source : sources) {
      for (int item = source.firstItem(); open[source.id()] && item < demands.length; item++) {
        double cost = source.cost(item) + source.unit().at(prices);
        second[item] = Math.min(second[item], Math.max(first[item], cost));
        first[item] = Math.min(first[item], cost);
      }
    }
    Source best = null;
    double bestSaving = 1e-9;
    for (int place = 0; place < sources.length; place++) {
      Source source = sources[place];
      double saving = open[source.id()] ? fixed[place] : -fixed[place];
      double time = source.unit().at(prices);
      for (int item = source.firstItem(); item < demands.length; item++) {
        double cost = source.cost(item) + time;
        if (cost < first[item]) {
          saving += demands[item] * (first[item] - cost);
        } else if (open[source.id()] && cost == first[item] && cost < second[item]) {
          saving -= demands[item] * (second[item] - cost);
        }
      }
      if (saving > bestSaving && source.kind() == Source.Kind.SETUP) {
        bestSaving = saving;
        best = source;
      }
    }
    if (best != null) {
      open[best.id()] = !open[best.id()];
    }
    return best != null;
  }
}
