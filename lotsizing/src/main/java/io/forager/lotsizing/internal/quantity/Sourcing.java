package io.forager.lotsizing.internal.quantity;

import io.forager.lotsizing.internal.network.Network;
import io.forager.lotsizing.internal.network.Product;
import io.forager.lotsizing.internal.network.Source;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which sources are open, and for each demand the one that is cheapest at the current prices. */
final class Sourcing {
  final Network network;
  final Source[] sources;
  final boolean[] open;
  final Source[][] openOf;
  final int[] openCount;

  /** Items of all products are numbered through; this is where each product's begin. */
  final int[] firstItem;

  final double[] demands;
  final int[] keys;

  /** Each item's unit cost at its key, time left out. */
  final double[] keyCosts;

  /** Capacity less set-ups and the keys' whole demands. */
  final double[] timeLeft;

  Sourcing(Network network) {
    this.network = network;
    sources = network.sources();
    Product[] products = network.products();
    open = new boolean[sources.length];
    openOf =
        Arrays.stream(products)
            .map(product -> new Source[product.sources().length])
            .toArray(Source[][]::new);
    openCount = new int[products.length];
    firstItem = new int[products.length + 1];
    for (int product = 0; product < products.length; product++) {
      firstItem[product + 1] = firstItem[product] + products[product].demands().length;
    }
    demands =
        Arrays.stream(products)
            .flatMapToDouble(product -> Arrays.stream(product.demands()))
            .toArray();
    keys = new int[demands.length];
    keyCosts = new double[demands.length];
    timeLeft = new double[network.capacities().length];
  }

  /** Starts afresh, and returns the priced cost. The open sources must cover every demand. */
  double reset(boolean[] given, double[] prices) {
    Arrays.fill(open, false);
    Arrays.fill(openCount, 0);
    System.arraycopy(network.capacities(), 0, timeLeft, 0, timeLeft.length);
    double cost = network.constant();
    for (int resource = 0; resource < prices.length; resource++) {
      cost -= prices[resource] * timeLeft[resource];
    }
    for (Source source : sources) {
      if (given[source.id()]) {
        toggle(source);
        cost += source.pricedSetup(prices);
      }
    }
    for (int product = 0; product < openOf.length; product++) {
      for (int item = firstItem[product]; item < firstItem[product + 1]; item++) {
        Source key = Objects.requireNonNull(cheapest(product, item, prices));
        assign(item, key);
        cost += demands[item] * (keyCosts[item] + key.unit().at(prices));
      }
    }
    return cost;
  }

  void toggle(Source source) {
    Source[] list = openOf[source.product()];
    open[source.id()] = !open[source.id()];
    timeLeft[source.setup().resource()] +=
        open[source.id()] ? -source.setup().amount() : source.setup().amount();
    if (open[source.id()]) {
      list[openCount[source.product()]++] = source;
      return;
    }
    int place = 0;
    while (list[place].id() != source.id()) {
      place++;
    }
    list[place] = list[--openCount[source.product()]];
  }

  /** The open source that serves an item most cheaply, unless none can. */
  @Nullable Source cheapest(int product, int item, double[] prices) {
    Source best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int place = 0; place < openCount[product]; place++) {
      Source source = openOf[product][place];
      double cost = source.cost(item - firstItem[product]) + source.unit().at(prices);
      if (cost < least) {
        least = cost;
        best = source;
      }
    }
    return best;
  }

  void rekey(int item, Source key) {
    Source.Use old = sources[keys[item]].unit();
    timeLeft[old.resource()] += old.amount() * demands[item];
    assign(item, key);
  }

  private void assign(int item, Source key) {
    keys[item] = key.id();
    keyCosts[item] = key.cost(item - firstItem[key.product()]);
    timeLeft[key.unit().resource()] -= key.unit().amount() * demands[item];
  }
}
