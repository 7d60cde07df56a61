package io.forager.lotsizing.internal.mip;

import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Lane;
import io.forager.lotsizing.internal.model.Term;
import io.forager.lotsizing.internal.model.Ways;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The most of one product that a best plan ships on a lane. The smaller this is, the less gets by a
 * switch that is nearly off.
 */
final class Loads {
  private final Instance instance;
  private final int product;
  private final Ways ways;

  /** By site and period: the demand there that a unit arriving then can still serve. */
  private final double[][] servable;

  Loads(Instance instance, int product) {
    this.instance = instance;
    this.product = product;
    ways = new Ways(instance, product);
    servable =
        IntStream.range(0, instance.sites()).mapToObj(this::servableAt).toArray(double[][]::new);
  }

  /** By period. */
  double[] mostOn(Lane lane) {
    boolean isLastStop =
        ways.endsAt(lane.to())
            && !mayCarry(Term.HOLDING_COST, lane.to())
            && !mayCarry(Term.BACKLOG_COST, lane.to());
    double unwanted = isLastStop ? 0 : unwanted(lane);
    return IntStream.range(0, instance.periods())
        .mapToDouble(
            period ->
                isLastStop
                    ? instance.get(Term.DEMAND, product, lane.to(), period)
                    : unwanted
                        + ways.from(lane.to()).mapToDouble(site -> servable[site][period]).sum())
        .toArray();
  }

  /**
   * Opening stock in search of a home and, where that can pay, surplus and rounds of single units.
   */
  private double unwanted(Lane lane) {
    double stock =
        IntStream.range(0, instance.sites())
            .filter(site -> ways.leads(site, lane.from()))
            .mapToDouble(site -> whole(instance.get(Term.OPENING_STOCK, product, site, 0)))
            .sum();
    if (!instance.forbidsSurplus()) {
      return stock + (instance.wholeUnits() ? roundedUp() : 0);
    }
    double lots = (double) instance.plants().length * instance.periods();
    return stock
        + lots * instance.servable(product, 0)
        + (instance.rewardsShipping() ? instance.lanes().size() : 0);
  }

  /** What whole units may bring beyond the demand. */
  private double roundedUp() {
    return Math.ceil(instance.servable(product, 0) - instance.demand(product));
  }

  private double[] servableAt(int site) {
    double[] sums = new double[instance.periods()];
    double sum = 0;
    for (int period = sums.length - 1; period >= 0; period--) {
      sum += whole(instance.get(Term.DEMAND, product, site, period));
      sums[period] = sum;
    }
    if (mayCarry(Term.BACKLOG_COST, site)) {
      Arrays.fill(sums, sum);
    }
    return sums;
  }

  private boolean mayCarry(Term term, int site) {
    return IntStream.range(0, instance.periods())
        .anyMatch(period -> Double.isFinite(instance.get(term, product, site, period)));
  }

  private double whole(double quantity) {
    return instance.wholeUnits() ? Math.ceil(quantity) : quantity;
  }
}
