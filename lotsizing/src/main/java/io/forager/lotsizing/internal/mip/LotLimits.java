package io.forager.lotsizing.internal.mip;

import io.forager.lotsizing.internal.model.BillOfMaterials;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.LotRule;
import io.forager.lotsizing.internal.model.Term;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How large a lot need be in a best plan: the big M of the textbook form. The smaller it is, the
 * less gets by a switch that is nearly off.
 *
 * <p>A lot may usefully exceed all demand. It can pay to build a parent that nobody needs from
 * parts that are there anyway, so each product gets room for as many as such parts could go into.
 * That argument fails where a part comes in multiples, since a lot of any size may be the one that
 * leaves no part over. There the surplus is limited by what keeping it would cost, given a known
 * plan.
 */
final class LotLimits {
  private final Instance instance;

  /** By product: what a best plan may make beyond what is taken of it. */
  private final double[] surplus;

  /** By product and period: the most that is taken from then on, with that surplus. */
  private final double[][] useFrom;

  /** By product: the most that is ever there. */
  private final double[] totals;

  private boolean proven = true;

  /** With an infinite cost, the limits may have to be guessed. */
  LotLimits(Instance instance, double knownCost) {
    this.instance = instance;
    surplus = new double[instance.products()];
    useFrom = new double[instance.products()][instance.periods() + 1];
    totals = new double[instance.products()];
    findSurplus(knownCost);
    for (int product : instance.bom().parentsFirst()) {
      double own = safety(product) + surplus[product];
      for (int period = 0; period <= instance.periods(); period++) {
        useFrom[product][period] += own + instance.volumes().demandFrom(product, period);
      }
      double[] started = startedFrom(product);
      totals[product] = started[0] + inflow(product);
      for (BillOfMaterials.Use use : instance.bom().componentsOf(product)) {
        for (int period = 0; period < started.length; period++) {
          useFrom[use.component()][period] += use.quantity() * started[period];
        }
      }
    }
  }

  /** Whether some best plan is sure to keep these limits. */
  boolean areProven() {
    return proven;
  }

  /** The largest lot that can be of use, whatever its resource's capacity. */
  double usefulLot(int product, int resource, int period) {
    double allowed = instance.allowedLot(product, resource, period);
    if (allowed == 0 || instance.forbidsSurplus()) {
      return allowed;
    }
    double use = useFrom[product][period + instance.leadTime(product, resource)];
    return use == 0
        ? 0
        : Math.min(allowed, instance.lotRule(product, resource, period).roundUp(use));
  }

  /** The most of a product that is ever there, at all sites together. */
  double total(int product) {
    return totals[product];
  }

  private void findSurplus(double knownCost) {
    double[] absorbed = new double[instance.products()];
    double[] spare = new double[instance.products()];
    boolean[] shrinks = new boolean[instance.products()];
    for (int product : instance.bom().componentsFirst()) {
      double lots = (double) instance.resourcesOf(product).length * instance.periods();
      shrinks[product] = true;
      for (BillOfMaterials.Use use : instance.bom().componentsOf(product)) {
        int part = use.component();
        absorbed[product] += spare[part] / use.quantity() + (instance.wholeUnits() ? lots : 0);
        shrinks[product] &= shrinks[part] && shrinksWith(use);
      }
      double fractions = instance.wholeUnits() ? instance.sites() * instance.periods() : 0;
      spare[product] =
          absorbed[product]
              + inflow(product)
              + safety(product)
              + lots * rounding(product)
              + fractions;
      surplus[product] = absorbed[product];
      if (!shrinks[product] && !instance.forbidsSurplus()) {
        double most = Math.min(affordable(product, knownCost), fitting(product));
        proven &= Double.isFinite(most);
        surplus[product] = Double.isFinite(most) ? most : absorbed[product];
      }
    }
  }

  /** Whether a part's lots can shrink by just what a smaller lot of its parent leaves over. */
  private boolean shrinksWith(BillOfMaterials.Use use) {
    return (!instance.wholeUnits() || use.quantity() == Math.rint(use.quantity()))
        && Arrays.stream(instance.resourcesOf(use.component()))
            .noneMatch(
                resource ->
                    instance.ever(Term.LOT_MULTIPLE, use.component(), resource, step -> step > 0));
  }

  /** The most that can be left at the end of a plan that costs no more than a known one. */
  private double affordable(int product, double knownCost) {
    double rate =
        IntStream.range(0, instance.sites())
            .mapToDouble(
                site -> instance.get(Term.HOLDING_COST, product, site, instance.periods() - 1))
            .min()
            .orElseThrow();
    return Double.isInfinite(rate) ? 0 : rate == 0 ? Mip.INFINITY : knownCost / rate;
  }

  private double fitting(int product) {
    return Arrays.stream(instance.resourcesOf(product))
        .mapToDouble(
            resource ->
                IntStream.range(0, instance.periods())
                    .mapToDouble(period -> instance.fittingLot(product, resource, period))
                    .sum())
        .sum();
  }

  /** By period: the most that is started from then on. */
  private double[] startedFrom(int product) {
    double[] started = new double[instance.periods()];
    double rounding = rounding(product);
    double lots = 0;
    double roundings = 0;
    double firm = 0;
    for (int period = started.length - 1; period >= 0; period--) {
      for (int resource : instance.resourcesOf(product)) {
        double lot = usefulLot(product, resource, period);
        lots += lot;
        roundings += lot > 0 ? rounding : 0;
        firm += instance.firmLot(product, resource, period);
      }
      int ready = Math.min(started.length, period + instance.leastLeadTime(product));
      started[period] =
          firm
              + (instance.forbidsSurplus()
                  ? lots
                  : Math.min(lots, useFrom[product][ready] + roundings));
    }
    return started;
  }

  /** The most that the rules of size add to one lot. */
  private double rounding(int product) {
    double most = 0;
    for (int resource : instance.resourcesOf(product)) {
      for (int period = 0; period < instance.periods(); period++) {
        LotRule rule = instance.lotRule(product, resource, period);
        most = Math.max(most, rule.least() + rule.step());
      }
    }
    return most;
  }

  /** Where stock can move on, other units may stand as the safety stock in each period. */
  private double safety(int product) {
    boolean staysPut = instance.lanes().isEmpty() && instance.bom().parentsOf(product).isEmpty();
    return IntStream.range(0, instance.sites())
        .mapToDouble(
            site ->
                Arrays.stream(instance.row(Term.SAFETY_STOCK, product, site))
                    .map(stock -> instance.wholeUnits() ? Math.ceil(stock) : stock)
                    .reduce(0, staysPut ? Math::max : Double::sum))
        .sum();
  }

  private double inflow(int product) {
    return IntStream.range(0, instance.sites())
        .mapToDouble(site -> Arrays.stream(instance.inflows(product, site)).sum())
        .sum();
  }
}
