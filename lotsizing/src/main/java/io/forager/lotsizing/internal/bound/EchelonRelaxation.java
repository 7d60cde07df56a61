package io.forager.lotsizing.internal.bound;

import io.forager.core.internal.dual.VolumeAscent;
import io.forager.lotsizing.internal.model.BillOfMaterials;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Lot;
import io.forager.lotsizing.internal.model.Plan;
import io.forager.lotsizing.internal.model.SharedTerm;
import io.forager.lotsizing.internal.model.Term;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Lagrangian relaxation of Tempelmeier and Derstroff (1996): it prices the resources' time, and
 * the rule that a part must be in stock before its parent takes it. The second price is a rebate on
 * the part's holding cost. Sites are pooled, and the sizes of lots are left out.
 *
 * <p>It keeps the rebates such that no lot costs less than nothing, so that no product gains by
 * making more than it must.
 */
final class EchelonRelaxation implements VolumeAscent.Dual {
  /** Rounding in a long sum, relative to the size of its terms. */
  private static final double ROUNDING = 1e-12;

  private final Instance instance;
  private final int periods;
  private final Requirements requirements;
  private final double[][] lateness;
  private final PooledStock[] stocks;
  private final List<Lot> firmLots;
  private final int[] componentsFirst;

  /**
   * By product and period: the dearest keeping at which no parent's lot costs less than nothing.
   */
  private final double[][] ceilings;

  /** The sum of the sizes of the last bound's terms. */
  private double size;

  EchelonRelaxation(Instance instance) {
    this.instance = instance;
    periods = instance.periods();
    Requirements binding = Requirements.binding(instance);
    requirements = binding.onTime();
    lateness = Lateness.prices(instance, binding, requirements);
    stocks =
        IntStream.range(0, instance.products())
            .mapToObj(product -> PooledStock.of(instance, product))
            .toArray(PooledStock[]::new);
    firmLots = Plan.ofFirmLots(instance).started();
    componentsFirst = instance.bom().componentsFirst();
    ceilings = new double[instance.products()][periods + 1];
    findCeilings();
  }

  /** By multiplier, its usual size over that of its subgradient: first time, then the rebates. */
  double[] scales() {
    double[] scales = new double[rebate(instance.products(), 0)];
    double[] costs = new double[instance.resources()];
    double[] times = new double[instance.resources()];
    for (int product = 0; product < instance.products(); product++) {
      double usual =
          Math.max(
              requirements.by(product, periods) / periods, instance.tolerance(product).smallest());
      double holding = Arrays.stream(stocks[product].holding()).average().orElseThrow();
      Arrays.fill(scales, rebate(product, 0), rebate(product + 1, 0), holding / usual);
      for (int resource : instance.resourcesOf(product)) {
        costs[resource] += usual * holding;
        times[resource] +=
            usual * instance.get(Term.UNIT_TIME, product, resource, 0)
                + instance.get(Term.SETUP_TIME, product, resource, 0);
      }
    }
    for (int resource : instance.machines()) {
      double scale = times[resource] == 0 ? 0 : costs[resource] / times[resource] / times[resource];
      Arrays.fill(scales, resource * periods, (resource + 1) * periods, scale);
    }
    return scales;
  }

  /** The prices that multipliers stand for. They are first made valid, in place. */
  EchelonPrices prices(double[] multipliers) {
    EchelonPrices prices = new EchelonPrices(instance, requirements, lateness);
    for (int resource = 0; resource < instance.resources(); resource++) {
      for (int period = 0; period < periods; period++) {
        double most =
            Double.isFinite(instance.mostLoad(resource, period))
                ? Double.POSITIVE_INFINITY
                : Double.isFinite(instance.capacity(resource, period))
                    ? instance.get(SharedTerm.OVERTIME_COST, resource, period)
                    : 0;
        int index = resource * periods + period;
        multipliers[index] = Math.max(0, Math.min(most, multipliers[index]));
        prices.time[resource][period] = multipliers[index];
      }
    }
    for (int product : componentsFirst) {
      priceKeeping(product, multipliers, prices);
    }
    return prices;
  }

  @Override
  public double evaluate(double[] multipliers, double[] subgradient) {
    EchelonPrices prices = prices(multipliers);
    Arrays.fill(subgradient, 0);
    size = 0;
    double bound = 0;
    for (int product = 0; product < instance.products(); product++) {
      bound +=
          counted(
              prices.plan(product, () -> 1, (lot, quantity) -> book(lot, quantity, subgradient)));
    }
    for (Lot lot : firmLots) {
      double quantity = instance.firmLot(lot.product(), lot.resource(), lot.period());
      double time =
          quantity * instance.get(Term.UNIT_TIME, lot.product(), lot.resource(), lot.period());
      bound +=
          counted(
              prices.setupCost(lot)
                  + time * prices.time[lot.resource()][lot.period()]
                  + quantity
                      * instance.get(Term.UNIT_COST, lot.product(), lot.resource(), lot.period()));
      bookTime(lot, quantity, subgradient);
    }
    for (int product = 0; product < instance.products(); product++) {
      bound += closeStock(product, multipliers, subgradient);
    }
    bound -= counted(carryOverSavings(prices, subgradient));
    for (int resource = 0; resource < instance.resources(); resource++) {
      bound -= closeTime(resource, prices.time[resource], subgradient);
    }
    return Double.isFinite(bound) ? bound - ROUNDING * size : 0;
  }

  private void findCeilings() {
    for (int product = 0; product < ceilings.length; product++) {
      for (int period = periods - 1; period >= 0; period--) {
        ceilings[product][period] =
            ceilings[product][period + 1] + stocks[product].holding()[period];
      }
    }
    double[][] full = Arrays.stream(ceilings).map(double[]::clone).toArray(double[][]::new);
    for (int product : instance.bom().parentsFirst()) {
      double[] own = ceilings[product];
      for (int period = 1; period < periods && stocks[product].mayWait(); period++) {
        own[period] = Math.min(own[period], own[period - 1]);
      }
      for (int period = periods - 1; period >= 0; period--) {
        own[period] = Math.min(own[period], own[period + 1] + stocks[product].holding()[period]);
      }
      for (int resource : instance.resourcesOf(product)) {
        for (int period = 0; period < periods; period++) {
          if (instance.mayStart(product, resource, period)) {
            lowerCeilingsOfParts(new Lot(product, resource, period), full);
          }
        }
      }
    }
  }

  private void lowerCeilingsOfParts(Lot lot, double[][] full) {
    int period = lot.period();
    List<BillOfMaterials.Use> uses = instance.bom().componentsOf(lot.product());
    double saved =
        uses.stream().mapToDouble(use -> use.quantity() * full[use.component()][period]).sum();
    double paid =
        instance.get(Term.UNIT_COST, lot.product(), lot.resource(), period)
            + ceilings[lot.product()][period + instance.leadTime(lot.product(), lot.resource())];
    for (BillOfMaterials.Use use : saved > paid ? uses : List.<BillOfMaterials.Use>of()) {
      double[] part = ceilings[use.component()];
      part[period] = Math.min(part[period], full[use.component()][period] * paid / saved);
    }
  }

  /** Applies a product's rebates, takes them back as far as need be, and notes what is left. */
  private void priceKeeping(int product, double[] multipliers, EchelonPrices prices) {
    double[] keeping = prices.keeping[product];
    double[] holding = stocks[product].holding();
    boolean mayWait = stocks[product].mayWait();
    for (int period = periods - 1; period >= 0; period--) {
      double rate = holding[period] - Math.max(0, multipliers[rebate(product, period)]);
      keeping[period] =
          Math.min(
              ceilings[product][period],
              keeping[period + 1] + (mayWait ? Math.max(0, rate) : rate));
    }
    for (int period = 0; period < periods; period++) {
      for (int resource : instance.resourcesOf(product)) {
        int start = period - instance.leadTime(product, resource);
        if (start >= 0 && instance.mayStart(product, resource, start)) {
          keeping[period] =
              Math.max(keeping[period], -prices.makingCost(new Lot(product, resource, start)));
        }
      }
      keeping[period] =
          period == 0
              ? keeping[0]
              : Math.max(keeping[period], keeping[period - 1] - holding[period - 1]);
    }
    for (int period = periods - 1; period >= 0; period--) {
      keeping[period] = mayWait ? Math.max(keeping[period], keeping[period + 1]) : keeping[period];
      multipliers[rebate(product, period)] =
          Math.max(0, holding[period] - (keeping[period] - keeping[period + 1]));
    }
  }

  /** Notes a lot's time and, as changes from period to period, the stock that it adds and takes. */
  private void book(Lot lot, double quantity, double[] subgradient) {
    bookTime(lot, quantity, subgradient);
    subgradient[
            rebate(
                lot.product(), lot.period() + instance.leadTime(lot.product(), lot.resource()))] +=
        quantity;
    for (BillOfMaterials.Use use : instance.bom().componentsOf(lot.product())) {
      subgradient[rebate(use.component(), lot.period())] -= use.quantity() * quantity;
    }
  }

  private void bookTime(Lot lot, double quantity, double[] subgradient) {
    subgradient[lot.resource() * periods + lot.period()] +=
        instance.get(Term.SETUP_TIME, lot.product(), lot.resource(), lot.period())
            + quantity * instance.get(Term.UNIT_TIME, lot.product(), lot.resource(), lot.period());
  }

  /** Turns a product's changes of stock into what it lacks, and returns its constant cost. */
  private double closeStock(int product, double[] multipliers, double[] subgradient) {
    PooledStock stock = stocks[product];
    double made = 0;
    double cost = 0;
    for (int period = 0; period < periods; period++) {
      int index = rebate(product, period);
      made += subgradient[index];
      double lack = stock.least()[period] - stock.given()[period] - made;
      subgradient[index] = multipliers[index] == 0 ? Math.max(0, lack) : lack;
      cost +=
          (stock.holding()[period] - multipliers[index]) * stock.given()[period]
              + multipliers[index] * stock.least()[period];
      size +=
          (stock.holding()[period] + multipliers[index])
              * (Math.abs(stock.given()[period]) + instance.volumes().turnover(product));
    }
    return cost;
  }

  /** Turns a resource's loads into overloads, and returns what its time is worth. */
  private double closeTime(int resource, double[] prices, double[] subgradient) {
    double worth = 0;
    for (int period = 0; period < periods; period++) {
      double premium = prices[period] - instance.get(SharedTerm.OVERTIME_COST, resource, period);
      double overtime = premium > 0 ? instance.get(SharedTerm.MAX_OVERTIME, resource, period) : 0;
      double over =
          subgradient[resource * periods + period] - instance.capacity(resource, period) - overtime;
      subgradient[resource * periods + period] = prices[period] == 0 ? Math.max(0, over) : over;
      worth +=
          prices[period] == 0
              ? 0
              : counted(prices[period] * instance.capacity(resource, period) + premium * overtime);
    }
    return worth;
  }

  /** Each period of a resource can save one set-up, at most its dearest. */
  private double carryOverSavings(EchelonPrices prices, double[] subgradient) {
    if (!instance.carriesOver()) {
      return 0;
    }
    double[] savings = new double[instance.resources() * periods];
    double[] times = new double[savings.length];
    for (int product = 0; product < instance.products(); product++) {
      for (int resource : instance.resourcesOf(product)) {
        for (int period = 1; period < periods && !instance.isPurchase(resource); period++) {
          double saving = prices.setupCost(new Lot(product, resource, period));
          if (saving > savings[resource * periods + period]) {
            savings[resource * periods + period] = saving;
            times[resource * periods + period] =
                instance.get(Term.SETUP_TIME, product, resource, period);
          }
        }
      }
    }
    IntStream.range(0, times.length).forEach(index -> subgradient[index] -= times[index]);
    return Arrays.stream(savings).sum();
  }

  private double counted(double term) {
    size += Math.abs(term);
    return term;
  }

  private int rebate(int product, int period) {
    return (instance.resources() + product) * periods + period;
  }
}
