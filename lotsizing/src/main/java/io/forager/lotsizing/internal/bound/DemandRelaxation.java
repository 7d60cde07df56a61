package io.forager.lotsizing.internal.bound;

import io.forager.core.ParallelLoop;
import io.forager.lotsizing.internal.network.Network;
import io.forager.lotsizing.internal.network.Source;
import java.util.Arrays;

/**
 * Prices demand as well as time. On several plants a priced product is still a facility-location
 * problem, and a heuristic answer to that would be no bound; with demand priced, each source
 * decides alone.
 */
final class DemandRelaxation extends Relaxation {
  private final int[] firstMultiplier;
  private final ParallelLoop loop;
  private final double[] productCosts;
  private final double[] quantities;
  private final Shortlists[] shortlists;

  DemandRelaxation(Network network, double slack, ParallelLoop loop) {
    super(network);
    this.loop = loop;
    firstMultiplier = new int[network.products().length + 1];
    firstMultiplier[0] = network.capacities().length;
    for (int product = 0; product < network.products().length; product++) {
      firstMultiplier[product + 1] =
          firstMultiplier[product] + network.products()[product].demands().length;
    }
    productCosts = new double[network.products().length];
    quantities = new double[open.length];
    shortlists =
        Arrays.stream(network.products())
            .map(product -> new Shortlists(product, slack))
            .toArray(Shortlists[]::new);
  }

  /**
   * Where a product's prices per unit of demand begin; after the last product, the number of
   * multipliers.
   */
  int firstMultiplier(int product) {
    return firstMultiplier[product];
  }

  @Override
  double solve(double[] multipliers, double[] subgradient) {
    loop.run(
        productCosts.length,
        product -> productCosts[product] = solve(product, multipliers, subgradient));
    for (Source source : network.sources()) {
      if (open[source.id()]) {
        subgradient[source.unit().resource()] += quantities[source.id()] * source.unit().amount();
        subgradient[source.setup().resource()] += source.setup().amount();
      }
    }
    return Arrays.stream(productCosts).sum();
  }

  @Override
  double demandWorth(double[] multipliers) {
    double worth = 0;
    for (int product = 0; product < productCosts.length; product++) {
      double[] demands = network.products()[product].demands();
      for (int item = 0; item < demands.length; item++) {
        worth += demands[item] * Math.abs(multipliers[firstMultiplier[product] + item]);
      }
    }
    return worth;
  }

  private double solve(int product, double[] multipliers, double[] unserved) {
    double[] demands = network.products()[product].demands();
    int offset = firstMultiplier[product];
    double total = 0;
    for (int item = 0; item < demands.length; item++) {
      total += demands[item] * multipliers[offset + item];
      unserved[offset + item] = demands[item];
    }
    Source[] sources = network.products()[product].sources();
    shortlists[product].update(multipliers, offset);
    for (int place = 0; place < sources.length; place++) {
      Source source = sources[place];
      double timeCost = source.unit().at(multipliers);
      int[] items = shortlists[product].items(place, timeCost);
      double[] costs = shortlists[product].costs(place);
      double worth = source.pricedSetup(multipliers);
      for (int at = 0; at < items.length; at++) {
        double margin = multipliers[offset + items[at]] - costs[at] - timeCost;
        worth -= demands[items[at]] * (margin + Math.abs(margin)) / 2;
      }
      open[source.id()] = worth < 0;
      quantities[source.id()] = 0;
      for (int at = 0; worth < 0 && at < items.length; at++) {
        double served =
            multipliers[offset + items[at]] - costs[at] > timeCost ? demands[items[at]] : 0;
        unserved[offset + items[at]] -= served;
        quantities[source.id()] += served;
      }
      total += Math.min(0, worth);
    }
    return total;
  }
}
