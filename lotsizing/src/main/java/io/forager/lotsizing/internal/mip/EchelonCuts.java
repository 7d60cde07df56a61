package io.forager.lotsizing.internal.mip;

import io.forager.lotsizing.internal.bound.Requirements;
import io.forager.lotsizing.internal.mip.Mip.Row;
import io.forager.lotsizing.internal.mip.Mip.Variable;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Lot;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The (l,S) inequalities of Barany, Van Roy and Wolsey (1984) on one product's echelon stock, in
 * the form that suffices for costs like Wagner and Whitin's: the requirements of a run of periods
 * come from the stock before it, unless a set-up within the run comes in time for them.
 */
final class EchelonCuts {
  /** Few lots last longer than this many periods, and longer runs only slow each LP down. */
  private static final int LONGEST_RUN = 6;

  /** A requirement under this share of the product's unit is too fine for a solver to weigh. */
  private static final double FINEST = 1e-3;

  private final Instance instance;
  private final Mip mip;
  private final Setups setups;
  private final Requirements requirements;
  private final Fixing fixing;

  EchelonCuts(Instance instance, Mip mip, Setups setups, Requirements requirements, Fixing fixing) {
    this.instance = instance;
    this.mip = mip;
    this.setups = setups;
    this.requirements = requirements;
    this.fixing = fixing;
  }

  /** Adds a product's inequalities, given its lots that are not firm. */
  void add(int product, Map<Lot, Variable> lots, double unit) {
    boolean applies =
        lots.keySet().stream().allMatch(lot -> setups.setupOf(lot).isPresent())
            && lots.keySet().stream().anyMatch(lot -> !isFixedOpen(lot))
            && requirements.by(product, instance.periods()) > 0
            && IntStream.range(0, instance.periods())
                .mapToDouble(period -> requirements.in(product, period))
                .noneMatch(required -> required > 0 && required < FINEST * unit);
    if (!applies) {
      return;
    }
    boolean[] covered = new boolean[instance.periods()];
    lots.keySet().stream().filter(this::isFixedOpen).forEach(lot -> covered[ready(lot)] = true);
    Variable[] stocks = echelonStocks(product, lots, unit);
    for (int first = 0; first < covered.length; first++) {
      for (int last = first;
          last < Math.min(covered.length, first + LONGEST_RUN) && !covered[last];
          last++) {
        if (requirements.in(product, last) > 0) {
          Row row = addRun(product, first, last, unit);
          if (first > 0) {
            row.add(stocks[first - 1], 1);
          }
        }
      }
    }
  }

  private Variable[] echelonStocks(int product, Map<Lot, Variable> lots, double unit) {
    Row[] balances = new Row[instance.periods()];
    Variable[] stocks = new Variable[balances.length];
    for (int period = 0; period < balances.length; period++) {
      double required = requirements.in(product, period);
      balances[period] = mip.row(required, required, unit);
      stocks[period] = mip.amount(Mip.INFINITY, 0, unit);
      balances[period].add(stocks[period], -1);
      if (period > 0) {
        balances[period].add(stocks[period - 1], 1);
      }
    }
    lots.forEach((lot, quantity) -> balances[ready(lot)].add(quantity, 1));
    return stocks;
  }

  private Row addRun(int product, int first, int last, double unit) {
    double total = requirements.by(product, last);
    Row row = mip.row(total - requirements.by(product, first - 1), Mip.INFINITY, unit);
    for (int resource : instance.resourcesOf(product)) {
      for (int ready = first; ready <= last; ready++) {
        Lot lot = new Lot(product, resource, ready - instance.leadTime(product, resource));
        double rest = total - requirements.by(product, ready - 1);
        setups.setupOf(lot).ifPresent(setup -> row.add(setup, rest));
        if (ready == first) {
          setups.carriedInto(lot).ifPresent(carried -> row.add(carried, rest));
        }
      }
    }
    return row;
  }

  private boolean isFixedOpen(Lot lot) {
    return fixing.of(lot.product(), lot.resource(), lot.period()) == Fixing.State.OPEN;
  }

  private int ready(Lot lot) {
    return lot.period() + instance.leadTime(lot.product(), lot.resource());
  }
}
