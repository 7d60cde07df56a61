package io.forager.lotsizing.internal.model;

import io.forager.core.Verdict;
import io.forager.core.internal.check.Words;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The checker: works out a plan's stock, load and costs from the problem and the plan alone. */
public final class Ledger {
  private final Instance instance;
  private final Account account;
  private final ProductionCheck production;

  /** By kind, product, site and period. */
  private final double[][][][] amounts;

  /** What is known of a product at a site in a period. */
  public enum Entry {
    /** What the parents' lots take. */
    NEEDS,
    /** The lots that become ready. */
    READY,
    ARRIVALS,
    DEPARTURES,
    STOCK,
    BACKLOG
  }

  /** Goes through the whole plan. */
  public Ledger(Plan plan) {
    instance = plan.instance();
    account = new Account(instance);
    amounts =
        new double[Entry.values().length][instance.products()][instance.sites()]
            [instance.periods()];
    List<Lot> lots = plan.started();
    lots.forEach(lot -> book(lot, plan.quantity(lot)));
    boolean[][] travelled = new boolean[instance.lanes().size()][instance.periods()];
    plan.shipments().forEach(shipment -> ship(shipment, travelled));
    production = new ProductionCheck(plan, lots, account);
    for (int product = 0; product < instance.products(); product++) {
      for (int site = 0; site < instance.sites(); site++) {
        follow(product, site);
      }
    }
  }

  /** The price, and every broken rule. */
  public Verdict verdict() {
    return Verdict.of(
        account.costs.values().stream().mapToDouble(Double::doubleValue).sum(),
        0,
        account.violations);
  }

  /** A figure in every period, stock and backlog at the end of each; not a copy. */
  public double[] row(Entry entry, int product, int site) {
    return amounts[entry.ordinal()][product][site];
  }

  /** The time that lots and set-ups take. */
  public double load(int resource, int period) {
    return production.loads[resource][period];
  }

  /** The part of the load that is overtime. */
  public double overtime(int resource, int period) {
    return production.overtime(resource, period);
  }

  /** The set-ups and the orders that are paid for, by period and resource. */
  public List<Lot> setups() {
    return Collections.unmodifiableList(production.setups);
  }

  /** Whether every load is within its limit by a finer share than the rules ask for. */
  public boolean fitsWithin(double share) {
    return Arrays.stream(instance.machines())
        .allMatch(
            resource ->
                IntStream.range(0, instance.periods())
                    .allMatch(
                        period ->
                            load(resource, period)
                                <= instance.mostLoad(resource, period) * (1 + share)));
  }

  /** The cost of each kind. */
  public Map<String, Double> costs() {
    return Collections.unmodifiableMap(account.costs);
  }

  /** The cost of one kind. */
  public double costOf(String kind) {
    return account.costs.getOrDefault(kind, 0.0);
  }

  /** Demand still waiting after the last period. */
  public double unmet() {
    return Arrays.stream(amounts[Entry.BACKLOG.ordinal()])
        .flatMap(Arrays::stream)
        .mapToDouble(row -> row[row.length - 1])
        .sum();
  }

  private void book(Lot lot, double quantity) {
    int site = instance.siteOf(lot.resource());
    int ready = lot.period() + instance.leadTime(lot.product(), lot.resource());
    if (ready < instance.periods()) {
      row(Entry.READY, lot.product(), site)[ready] += quantity;
    }
    for (BillOfMaterials.Use use : instance.bom().componentsOf(lot.product())) {
      row(Entry.NEEDS, use.component(), site)[lot.period()] += use.quantity() * quantity;
    }
  }

  private void ship(Plan.Shipment shipment, boolean[][] travelled) {
    int product = shipment.route().product();
    int index = shipment.route().lane();
    int period = shipment.route().period();
    double quantity = shipment.quantity();
    Lane lane = instance.lanes().get(index);
    Supplier<String> place = () -> instance.names().stock(product, lane.from(), period);
    int arrival = period + instance.transitTime(product, index);
    row(Entry.DEPARTURES, product, lane.from())[period] += quantity;
    if (arrival < instance.periods()) {
      row(Entry.ARRIVALS, product, lane.to())[arrival] += quantity;
    } else {
      account.fault(place.get() + " sets out too late to arrive by the last period");
    }
    double rate = instance.get(Term.LANE_COST, product, index, period);
    if (Double.isInfinite(rate)) {
      account.fault(place.get() + " takes a lane that is closed to it");
      return;
    }
    account.charge("transport", rate * quantity);
    account.charge("shipment", instance.get(Term.LANE_FIXED_COST, product, index, period));
    if (!travelled[index][period]) {
      travelled[index][period] = true;
      account.charge("shipment", instance.get(SharedTerm.LANE_COST, index, period));
    }
    if (instance.wholeUnits() && quantity != Math.rint(quantity)) {
      account.fault(
          place.get() + " has the quantity " + Words.number(quantity) + ", which is not whole");
    }
  }

  private void follow(int product, int site) {
    double[] received = new double[instance.periods()];
    double[] taken = new double[instance.periods()];
    for (int period = 0; period < received.length; period++) {
      received[period] =
          row(Entry.READY, product, site)[period]
              + row(Entry.ARRIVALS, product, site)[period]
              + instance.get(Term.RECEIPT, product, site, period);
      taken[period] =
          row(Entry.NEEDS, product, site)[period] + row(Entry.DEPARTURES, product, site)[period];
    }
    new StockCheck(instance, product, site, account)
        .follow(
            received, taken, row(Entry.STOCK, product, site), row(Entry.BACKLOG, product, site));
  }
}
