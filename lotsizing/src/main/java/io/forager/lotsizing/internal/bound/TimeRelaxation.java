package io.forager.lotsizing.internal.bound;

import io.forager.lotsizing.internal.network.Network;
import io.forager.lotsizing.internal.network.Product;
import io.forager.lotsizing.internal.network.WagnerWhitin;
import java.util.Arrays;

/** Prices time only. On one plant each product is then solved exactly, by Wagner and Whitin. */
final class TimeRelaxation extends Relaxation {
  TimeRelaxation(Network network) {
    super(network);
  }

  @Override
  double solve(double[] prices, double[] used) {
    Arrays.fill(open, false);
    double cost = 0;
    for (Product product : network.products()) {
      cost +=
          WagnerWhitin.solve(
              product,
              prices,
              source -> source.pricedSetup(prices),
              (source, quantity) -> {
                open[source.id()] = true;
                used[source.unit().resource()] += quantity * source.unit().amount();
                used[source.setup().resource()] += source.setup().amount();
              });
    }
    return cost;
  }
}
