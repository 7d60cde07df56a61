package io.forager.lotsizing.internal.network;

import io.forager.lotsizing.internal.model.Term;
import java.util.Arrays;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;

/** The exact plan of one product at one site, when time has a price and no limit. */
public final class WagnerWhitin {
  private WagnerWhitin() {}

  /**
   * Whether each lot of a network serves one unbroken run of demands, which this method relies on.
   */
  public static boolean suits(Network network) {
    return network.instance().sites() == 1
        && Arrays.stream(network.products()).allMatch(WagnerWhitin::hasOneResource)
        && !network.instance().any(Term.BACKLOG_COST, Double::isFinite)
        && Arrays.stream(network.sources()).allMatch(source -> source.kind() == Source.Kind.SETUP);
  }

  /**
   * Reports each lot of the cheapest plan with its quantity, and returns the plan's priced cost.
   */
  public static double solve(
      Product product,
      double[] prices,
      ToDoubleFunction<Source> setupCost,
      ObjDoubleConsumer<Source> lots) {
    double[] demands = product.demands();
    double[] least = new double[demands.length + 1];
    Source[] lastLot = new Source[least.length];
    Arrays.fill(least, 1, least.length, Double.POSITIVE_INFINITY);
    for (Source source : product.sources()) {
      double cost = least[source.firstItem()] + setupCost.applyAsDouble(source);
      double timeCost = source.unit().at(prices);
      for (int item = source.firstItem(); item < demands.length; item++) {
        cost += demands[item] * (source.cost(item) + timeCost);
        if (cost < least[item + 1]) {
          least[item + 1] = cost;
          lastLot[item + 1] = source;
        }
      }
    }
    for (int end = demands.length;
        end > 0 && lastLot[end] != null;
        end = lastLot[end].firstItem()) {
      lots.accept(lastLot[end], Arrays.stream(demands, lastLot[end].firstItem(), end).sum());
    }
    return least[demands.length];
  }

  private static boolean hasOneResource(Product product) {
    return Arrays.stream(product.sources()).mapToInt(Source::resource).distinct().count() <= 1;
  }
}
