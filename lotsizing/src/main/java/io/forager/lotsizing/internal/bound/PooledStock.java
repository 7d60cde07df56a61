package io.forager.lotsizing.internal.bound;

import io.forager.lotsizing.internal.model.BillOfMaterials;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Term;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One product's stock at all sites and on the road, taken together. By period.
 *
 * @param holding the least that a unit of it costs to keep
 * @param least what must be there
 * @param given the stock if nothing were made but the firm lots
 * @param mayWait whether it can be below 0
 */
record PooledStock(double[] holding, double[] least, double[] given, boolean mayWait) {
  /** Where no stock may be kept any cost is valid; this many set-ups for a usual lot deters it. */
  private static final double DETERRENT = 4;

  static PooledStock of(Instance instance, int product) {
    int periods = instance.periods();
    double[] holding = new double[periods];
    double[] least = new double[periods];
    double[] given = new double[periods];
    Arrays.fill(holding, onTheRoad(instance, product));
    boolean mayWait = false;
    for (int site = 0; site < instance.sites(); site++) {
      double[] inflows = instance.inflows(product, site);
      mayWait |= instance.ever(Term.BACKLOG_COST, product, site, Double::isFinite);
      for (int period = 0; period < periods; period++) {
        holding[period] =
            Math.min(holding[period], instance.get(Term.HOLDING_COST, product, site, period));
        least[period] += instance.leastStock(product, site, period);
        given[period] += inflows[period] - instance.get(Term.DEMAND, product, site, period);
      }
    }
    for (BillOfMaterials.Use use : instance.bom().parentsOf(product)) {
      for (int resource : instance.resourcesOf(use.parent())) {
        Arrays.setAll(
            given,
            period ->
                given[period] - use.quantity() * instance.firmLot(use.parent(), resource, period));
      }
    }
    for (int period = 0; period < periods; period++) {
      given[period] += period == 0 ? 0 : given[period - 1];
      holding[period] =
          Double.isFinite(holding[period]) ? holding[period] : deterrent(instance, product);
    }
    return new PooledStock(holding, least, given, mayWait);
  }

  /** Goods on the road pay no holding, but their freight is spread over the periods it takes. */
  private static double onTheRoad(Instance instance, int product) {
    return IntStream.range(0, instance.lanes().size())
        .filter(lane -> instance.transitTime(product, lane) > 0)
        .mapToDouble(
            lane ->
                Arrays.stream(instance.row(Term.LANE_COST, product, lane)).min().orElseThrow()
                    / instance.transitTime(product, lane))
        .reduce(Double.POSITIVE_INFINITY, Math::min);
  }

  private static double deterrent(Instance instance, int product) {
    double setup =
        Arrays.stream(instance.resourcesOf(product))
            .mapToDouble(resource -> instance.get(Term.SETUP_COST, product, resource, 0))
            .max()
            .orElse(0);
    double turnover = instance.volumes().turnover(product);
    return turnover == 0 ? 0 : DETERRENT * setup * instance.periods() / turnover;
  }
}
