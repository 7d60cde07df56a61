package io.forager.lotsizing.internal.model;

import io.forager.core.Verdict;
import io.forager.core.internal.check.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The checker: works out a plan's stock, load and costs from the problem and the plan alone. */
public final class Ledger {
  private final Instance instance;
  private final Plan plan;
  private final double[][][] stock;

  /** By product, site and period: what lanes bring, and what they take away. */
  private final double[][][] arrivals;

  private final double[][][] departures;
  private final double[][] loads;
  private final Map<String, Double> costs = new LinkedHashMap<>();
  private final List<String> violations = new ArrayList<>();

  /** Goes through the whole plan. */
  public Ledger(Plan plan) {
    this.plan = plan;
    instance = plan.instance();
    stock = new double[instance.products()][instance.sites()][instance.periods()];
    arrivals = new double[instance.products()][instance.sites()][instance.periods()];
    departures = new double[instance.products()][instance.sites()][instance.periods()];
    loads = new double[instance.sites()][instance.periods()];
    List.of("production", "setup", "holding", "backlog", "transport", "shipment")
        .forEach(kind -> costs.put(kind, 0.0));
    plan.shipments().forEach(this::ship);
    for (int product = 0; product < instance.products(); product++) {
      for (int site = 0; site < instance.sites(); site++) {
        follow(product, site);
      }
    }
    for (int period = 0; period < instance.periods(); period++) {
      checkPlants(period);
    }
  }

  /** The price, and every broken rule. */
  public Verdict verdict() {
    return Verdict.of(
        costs.values().stream().mapToDouble(Double::doubleValue).sum(), 0, violations);
  }

  /** Stock at the end of a period; a backlog is negative. */
  public double netStock(int product, int site, int period) {
    return stock[product][site][period];
  }

  /** The time that lots and set-ups take. */
  public double load(int site, int period) {
    return loads[site][period];
  }

  /** Whether every load is within its capacity by a finer share than the rules ask for. */
  public boolean fitsWithin(double share) {
    return Arrays.stream(instance.plants())
        .allMatch(
            plant ->
                IntStream.range(0, instance.periods())
                    .allMatch(
                        period ->
                            loads[plant][period]
                                <= instance.capacity(plant, period) * (1 + share)));
  }

  /** The cost of each kind. */
  public Map<String, Double> costs() {
    return Collections.unmodifiableMap(costs);
  }

  /** Demand still waiting after the last period. */
  public double unmet() {
    return Arrays.stream(stock)
        .flatMap(Arrays::stream)
        .mapToDouble(row -> Math.max(0, -row[row.length - 1]))
        .sum();
  }

  private void ship(Plan.Shipment shipment) {
    Plan.Route route = shipment.route();
    Lane lane = instance.lanes().get(route.lane());
    double rate = instance.get(Term.LANE_COST, route.product(), route.lane(), route.period());
    departures[route.product()][lane.from()][route.period()] += shipment.quantity();
    arrivals[route.product()][lane.to()][route.period()] += shipment.quantity();
    if (Double.isInfinite(rate)) {
      violations.add(
          instance.place(route.product(), lane.from(), route.period())
              + " takes a lane that is closed to it");
      return;
    }
    charge("transport", rate * shipment.quantity());
    charge(
        "shipment",
        instance.get(Term.LANE_FIXED_COST, route.product(), route.lane(), route.period()));
    checkWhole(shipment.quantity(), route.product(), lane.from(), route.period());
  }

  private void follow(int product, int site) {
    Balance balance =
        new Balance(
            instance.tolerance(product), instance.get(Term.OPENING_STOCK, product, site, 0));
    for (int period = 0; period < instance.periods(); period++) {
      make(product, site, period);
      balance.move(
          plan.lots()[product][site][period] + arrivals[product][site][period],
          instance.get(Term.DEMAND, product, site, period) + departures[product][site][period]);
      double level = balance.level();
      double rate =
          instance.get(level > 0 ? Term.HOLDING_COST : Term.BACKLOG_COST, product, site, period);
      if (level != 0 && Double.isFinite(rate)) {
        charge(level > 0 ? "holding" : "backlog", rate * Math.abs(level));
      } else if (level != 0 && balance.isNewFault()) {
        violations.add(
            instance.place(product, site, period)
                + (level > 0 ? " is left over by " : " is short by ")
                + Words.number(Math.abs(level), 7)
                + (level > 0 ? ", where no stock may be kept" : ""));
      }
      stock[product][site][period] = balance.level();
    }
  }

  private void make(int product, int site, int period) {
    double lot = plan.lots()[product][site][period];
    if (lot == 0) {
      return;
    }
    charge("production", lot * instance.get(Term.UNIT_COST, product, site, period));
    charge("setup", instance.get(Term.SETUP_COST, product, site, period));
    loads[site][period] +=
        lot * instance.get(Term.UNIT_TIME, product, site, period)
            + instance.get(Term.SETUP_TIME, product, site, period);
    double most =
        Math.min(
            instance.get(Term.MAX_LOT, product, site, period),
            instance.forbidsSurplus()
                ? instance.servable(product, period)
                : Double.POSITIVE_INFINITY);
    if (Tolerance.exceeds(lot, most)) {
      violations.add(
          instance.place(product, site, period)
              + " has a lot of "
              + Words.number(lot, 7)
              + ", where at most "
              + Words.number(most, 7)
              + " may be made");
    }
    checkWhole(lot, product, site, period);
  }

  private void checkPlants(int period) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int plant : instance.plants()) {
      if (Tolerance.exceeds(loads[plant][period], instance.capacity(plant, period))) {
        violations.add(
            instance.place(plant, period)
                + " has a load of "
                + Words.number(loads[plant][period], 7)
                + " and a capacity of "
                + Words.number(instance.capacity(plant, period)));
      }
      double output =
          Arrays.stream(plan.lots()).mapToDouble(product -> product[plant][period]).sum();
      least = Math.min(least, output);
      most = Math.max(most, output);
    }
    if (Tolerance.exceeds(most, least + instance.allowedSpread(period))) {
      violations.add(
          "plants' outputs in period "
              + instance.names().periods().cell(period)
              + " differ by "
              + Words.number(most - least, 7)
              + ", where the balance allows "
              + Words.number(instance.allowedSpread(period), 7));
    }
  }

  private void checkWhole(double quantity, int product, int site, int period) {
    if (instance.wholeUnits() && quantity != Math.rint(quantity)) {
      violations.add(
          instance.place(product, site, period)
              + " has the quantity "
              + Words.number(quantity)
              + ", which is not whole");
    }
  }

  private void charge(String kind, double cost) {
    costs.merge(kind, cost, Double::sum);
  }
}
