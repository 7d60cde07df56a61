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
  private final LotLimits limits;
  private final boolean isOnlyForCustomers;

  /** By site and period: the demand there that a unit arriving then can still serve. */
  private final double[][] servable;

  Loads(Instance instance, int product, LotLimits limits) {
    this.limits = limits;
    this.instance = instance;
    this.product = product;
    ways = new Ways(instance, product);
    isOnlyForCustomers = isOnlyForCustomers();
    servable =
        IntStream.range(0, instance.sites()).mapToObj(this::servableAt).toArray(double[][]::new);
  }

  /** By the period of arrival. */
  double[] mostOn(Lane lane) {
    boolean isLastStop =
        ways.endsAt(lane.to())
            && instance.bom().parentsOf(product).isEmpty()
            && !mayCarry(Term.HOLDING_COST, lane.to())
            && !mayCarry(Term.BACKLOG_COST, lane.to());
    if (isLastStop) {
      return instance.row(Term.DEMAND, product, lane.to());
    }
    double[] most = new double[instance.periods()];
    if (isOnlyForCustomers) {
      double unwanted = unwanted(lane);
      Arrays.setAll(
          most,
          period ->
              unwanted + ways.from(lane.to()).mapToDouble(site -> servable[site][period]).sum());
    } else {
      Arrays.fill(
          most, limits.total(product) + (instance.rewardsShipping() ? instance.lanes().size() : 0));
    }
    return most;
  }

  /**
   * Whether all that is made of it is a customer's, so that their demand limits what is shipped.
   */
  private boolean isOnlyForCustomers() {
    return instance.bom().parentsOf(product).isEmpty()
        && instance.bom().componentsOf(product).isEmpty()
        && IntStream.range(0, instance.sites())
            .noneMatch(site -> instance.ever(Term.SAFETY_STOCK, product, site, stock -> stock > 0))
        && Arrays.stream(instance.resourcesOf(product))
            .noneMatch(
                resource ->
                    instance.ever(Term.MIN_LOT, product, resource, lot -> lot > 0)
                        || instance.ever(Term.LOT_MULTIPLE, product, resource, lot -> lot > 0));
  }

  /**
   * Stock and receipts in search of a home and, where that can pay, surplus and rounds of single
   * units.
   */
  private double unwanted(Lane lane) {
    double stock =
        IntStream.range(0, instance.sites())
            .filter(site -> ways.leads(site, lane.from()))
            .mapToDouble(
                site -> Arrays.stream(instance.inflows(product, site)).map(this::whole).sum())
            .sum();
    if (!instance.forbidsSurplus()) {
      return stock + (instance.wholeUnits() ? roundedUp() : 0);
    }
    double lots = (double) instance.resourcesOf(product).length * instance.periods();
    return stock
        + lots * instance.volumes().servable(product, 0)
        + (instance.rewardsShipping() ? instance.lanes().size() : 0);
  }

  /** What whole units may bring beyond the demand. */
  private double roundedUp() {
    return Math.ceil(instance.volumes().servable(product, 0) - instance.volumes().demand(product));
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
