package io.forager.lotsizing.internal.bound;

import io.forager.lotsizing.internal.model.BillOfMaterials;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Lot;
import io.forager.lotsizing.internal.model.Term;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Prices for the resources' time and for keeping stock, under which each product is a problem of
 * its own: that of Wagner and Whitin (1958), with Zangwill's (1969) backlog, on its requirements.
 */
public final class EchelonPrices {
  /** By resource and period. */
  final double[][] time;

  /** By product and period: what a unit that is ready then costs to keep until the end. */
  final double[][] keeping;

  private final Instance instance;
  private final Requirements requirements;
  private final double[][] lateness;

  EchelonPrices(Instance instance, Requirements requirements, double[][] lateness) {
    this.instance = instance;
    this.requirements = requirements;
    this.lateness = lateness;
    time = new double[instance.resources()][instance.periods()];
    keeping = new double[instance.products()][instance.periods() + 1];
  }

  /**
   * Reports each lot of a product's cheapest plan with its quantity, and returns its priced cost.
   *
   * @param setupFactor scales the cost of each set-up in turn
   */
  public double plan(int product, DoubleSupplier setupFactor, ObjDoubleConsumer<Lot> lots) {
    int periods = instance.periods();
    Chain chain = new Chain(periods);
    for (int ready = 0; ready < periods; ready++) {
      for (int resource : instance.resourcesOf(product)) {
        int start = ready - instance.leadTime(product, resource);
        if (start >= 0 && instance.mayStart(product, resource, start)) {
          Lot lot = new Lot(product, resource, start);
          tryLot(lot, ready, setupFactor.getAsDouble() * setupCost(lot), chain);
        }
      }
      if (requirements.in(product, ready) == 0) {
        chain.offer(ready + 1, chain.least[ready], ready, null);
      }
    }
    int served = firstServed(product, periods, 0, chain);
    double cost = chain.entry;
    for (int end = served; end > 0 && Double.isFinite(cost); end = chain.from[end]) {
      Lot lot = chain.lastLot[end];
      if (lot != null) {
        lots.accept(
            lot, requirements.by(product, end - 1) - requirements.by(product, chain.from[end] - 1));
      }
    }
    return cost;
  }

  /** What a lot's set-up costs, with its time. */
  double setupCost(Lot lot) {
    return figure(Term.SETUP_COST, lot)
        + figure(Term.SETUP_TIME, lot) * time[lot.resource()][lot.period()];
  }

  /** What a unit costs to make, less what its parts would have cost to keep. */
  double makingCost(Lot lot) {
    double cost =
        figure(Term.UNIT_COST, lot)
            + figure(Term.UNIT_TIME, lot) * time[lot.resource()][lot.period()];
    for (BillOfMaterials.Use use : instance.bom().componentsOf(lot.product())) {
      cost -= use.quantity() * keeping[use.component()][lot.period()];
    }
    return cost;
  }

  private void tryLot(Lot lot, int ready, double setupCost, Chain chain) {
    int product = lot.product();
    double unitCost = makingCost(lot) + keeping[product][ready];
    int first = firstServed(product, ready, unitCost, chain);
    double before = requirements.by(product, ready - 1);
    for (int last = ready; last < instance.periods(); last++) {
      chain.offer(
          last + 1,
          chain.entry + setupCost + unitCost * (requirements.by(product, last) - before),
          first,
          lot);
    }
  }

  /** The best first period to serve late from a lot; the chain's entry is then the cost so far. */
  private int firstServed(int product, int ready, double unitCost, Chain chain) {
    int best = ready;
    chain.entry = chain.least[ready];
    double rate = unitCost;
    double late = 0;
    for (int first = ready - 1; first >= 0 && Double.isFinite(lateness[product][first]); first--) {
      rate += lateness[product][first];
      late += rate * requirements.in(product, first);
      if (chain.least[first] + late < chain.entry) {
        chain.entry = chain.least[first] + late;
        best = first;
      }
    }
    return best;
  }

  private double figure(Term term, Lot lot) {
    return instance.get(term, lot.product(), lot.resource(), lot.period());
  }

  /** By period: the cheapest way to serve all periods before it, and that way's last step. */
  private static final class Chain {
    private final double[] least;
    private final int[] from;
    private final @Nullable Lot[] lastLot;
    private double entry;

    Chain(int periods) {
      least = new double[periods + 1];
      from = new int[least.length];
      lastLot = new Lot[least.length];
      Arrays.fill(least, 1, least.length, Double.POSITIVE_INFINITY);
    }

    void offer(int end, double cost, int first, @Nullable Lot lot) {
      if (cost < least[end]) {
        least[end] = cost;
        from[end] = first;
        lastLot[end] = lot;
      }
    }
  }
}
