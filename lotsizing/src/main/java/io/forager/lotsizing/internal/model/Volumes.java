package io.forager.lotsizing.internal.model;

import java.util.Arrays;

/** How much of each product is wanted, by its customers and by its parents. Immutable. */
public final class Volumes {
  private final boolean backlogs;

  /** By product and period: the demand from then on, each rounded up if units are whole. */
  private final double[][] demandFrom;

  /** By product: its safety stocks, and its parents' needs if each is made in one lot. */
  private final double[] internal;

  private final double[] demands;
  private final double[] turnovers;
  private final double[] demandIn;
  private final Tolerance[] tolerances;

  Volumes(Instance instance) {
    backlogs = instance.any(Term.BACKLOG_COST, Double::isFinite);
    demandFrom = new double[instance.products()][instance.periods() + 1];
    internal = new double[instance.products()];
    demands = new double[instance.products()];
    turnovers = new double[instance.products()];
    demandIn = new double[instance.periods()];
    tolerances = new Tolerance[instance.products()];
    double[] smallest = new double[instance.products()];
    Arrays.fill(smallest, Double.POSITIVE_INFINITY);
    for (int product : instance.bom().parentsFirst()) {
      addDemand(instance, product);
      smallest[product] = Math.min(smallest[product], addStocks(instance, product));
      double made = inOneLot(instance, product);
      turnovers[product] += Math.max(made, demands[product]);
      for (BillOfMaterials.Use use : instance.bom().componentsOf(product)) {
        internal[use.component()] += use.quantity() * made;
        smallest[use.component()] =
            Math.min(smallest[use.component()], use.quantity() * smallest[product]);
      }
      double order = Double.isFinite(smallest[product]) ? smallest[product] : 1;
      tolerances[product] = new Tolerance(instance.wholeUnits() ? Math.min(1, order) : order);
    }
  }

  /** All outside demand for a product. */
  public double demand(int product) {
    return demands[product];
  }

  /** The demand for all products in a period. */
  public double demandIn(int period) {
    return demandIn[period];
  }

  /** About how much of a product passes through the plan. */
  public double turnover(int product) {
    return turnovers[product];
  }

  /** The outside demand that a unit which is there in this period can still serve. */
  public double demandFrom(int product, int period) {
    return demandFrom[product][backlogs ? 0 : Math.min(period, demandIn.length)];
  }

  /** That demand, with the product's safety stocks and all needs of its parents. */
  public double servable(int product, int period) {
    return demandFrom(product, period) + internal[product];
  }

  /** The smallest allowed lot that covers all that is servable. */
  public double servableLot(int product, LotRule rule, int period) {
    double servable = servable(product, period);
    return servable > 0 ? rule.roundUp(servable) : 0;
  }

  Tolerance tolerance(int product) {
    return tolerances[product];
  }

  private void addDemand(Instance instance, int product) {
    for (int period = instance.periods() - 1; period >= 0; period--) {
      demandFrom[product][period] = demandFrom[product][period + 1];
      for (int site = 0; site < instance.sites(); site++) {
        double demand = instance.get(Term.DEMAND, product, site, period);
        demandFrom[product][period] += instance.wholeUnits() ? Math.ceil(demand) : demand;
        demands[product] += demand;
        demandIn[period] += demand;
      }
    }
  }

  /** Adds safety stocks and inflows, and returns the smallest of these and of the demands. */
  private double addStocks(Instance instance, int product) {
    double smallest = Double.POSITIVE_INFINITY;
    for (int site = 0; site < instance.sites(); site++) {
      double[] safety = instance.row(Term.SAFETY_STOCK, product, site);
      double[] inflows = instance.inflows(product, site);
      double mostSafety = 0;
      for (int period = 0; period < inflows.length; period++) {
        mostSafety = Math.max(mostSafety, safety[period]);
        turnovers[product] += inflows[period];
        smallest = lesser(smallest, instance.get(Term.DEMAND, product, site, period));
        smallest = lesser(lesser(smallest, safety[period]), inflows[period]);
      }
      internal[product] += instance.wholeUnits() ? Math.ceil(mostSafety) : mostSafety;
    }
    return smallest;
  }

  private static double lesser(double smallest, double amount) {
    return amount > 0 ? Math.min(smallest, amount) : smallest;
  }

  /** The largest single lot that would cover all that is wanted, and the firm lots besides. */
  private double inOneLot(Instance instance, int product) {
    double lot = 0;
    double firm = 0;
    for (int resource : instance.resourcesOf(product)) {
      for (int period = 0; period < instance.periods(); period++) {
        lot = Math.max(lot, servableLot(product, instance.lotRule(product, resource, period), 0));
        firm += instance.firmLot(product, resource, period);
      }
    }
    return lot + firm;
  }
}
