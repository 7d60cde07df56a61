package io.forager.routing.internal.model;

import io.forager.core.Verdict;
import io.forager.core.internal.check.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Prices a plan by day under the DIMACS challenge's rules, by playing it through. */
public final class DailyChecker {
  private final DailyInstance instance;
  private final Geography geography;
  private final List<String> violations = new ArrayList<>();
  private final double[] stocks;
  private final double[][] nightStocks;
  private double travel;
  private double customerHolding;
  private double depotHolding;

  /** Plays a plan through. */
  public DailyChecker(DailyInstance instance, List<Visit> plan) {
    this.instance = instance;
    geography = instance.geography();
    stocks = instance.stores().stream().mapToDouble(DailyInstance.Store::stock).toArray();
    nightStocks = new double[instance.days()][];
    Map<Integer, List<Visit>> byDay =
        plan.stream()
            .collect(
                Collectors.groupingBy(
                    visit -> (int) visit.time(), TreeMap::new, Collectors.toList()));
    plan.stream()
        .map(Visit::time)
        .distinct()
        .filter(day -> day < 1 || day > instance.days() || day != Math.rint(day))
        .forEach(
            day ->
                violations.add(
                    "day "
                        + Words.number(day)
                        + " is not one of the days 1 to "
                        + instance.days()));
    for (int day = 1; day <= instance.days(); day++) {
      deliver(day, byDay.getOrDefault(day, List.of()));
      consume(day);
    }
  }

  /** The total cost and the broken rules. */
  public Verdict verdict() {
    return Verdict.of(travel + customerHolding + depotHolding, 0, violations);
  }

  /** The distance driven. */
  public double travel() {
    return travel;
  }

  /** The cost of holding at customers. */
  public double customerHolding() {
    return customerHolding;
  }

  /** The cost of holding at the depot. */
  public double depotHolding() {
    return depotHolding;
  }

  /** A site's stock at the end of a day, counted from 1. */
  public double stock(int site, int day) {
    return nightStocks[day - 1][site];
  }

  private void deliver(int day, List<Visit> visits) {
    String when = "day " + day + ": ";
    Set<Integer> seen = new HashSet<>();
    Map<Integer, List<Visit>> routes = new TreeMap<>();
    for (Visit visit : visits) {
      routes.computeIfAbsent(visit.truck(), truck -> new ArrayList<>()).add(visit);
      if (!seen.add(visit.site())) {
        violations.add(when + geography.name(visit.site()) + " is visited more than once");
      }
      if (visit.site() == Geography.DEPOT) {
        violations.add(when + "a route calls at the depot, but a truck makes one trip a day");
      }
      if (visit.quantity() != Math.rint(visit.quantity())) {
        violations.add(
            when
                + geography.name(visit.site())
                + " gets "
                + Words.number(visit.quantity())
                + ", which is not a whole number");
      }
      stocks[visit.site()] += visit.quantity();
      stocks[Geography.DEPOT] -= visit.quantity();
    }
    routes.forEach(
        (truck, route) -> {
          int place = Geography.DEPOT;
          double load = 0;
          for (Visit visit : route) {
            travel += geography.distances()[place][visit.site()];
            load += visit.quantity();
            place = visit.site();
          }
          travel += geography.distances()[place][Geography.DEPOT];
          if (load > instance.capacities()[truck]) {
            violations.add(
                when
                    + "truck "
                    + Words.quote(instance.trucks().get(truck))
                    + " carries "
                    + Words.number(load)
                    + " but holds "
                    + Words.number(instance.capacities()[truck]));
          }
        });
  }

  private void consume(int day) {
    for (int site = 0; site < stocks.length; site++) {
      DailyInstance.Store store = instance.stores().get(site);
      if (stocks[site] > store.most()) {
        violations.add(
            "day "
                + day
                + ": "
                + geography.name(site)
                + " is filled to "
                + Words.number(stocks[site])
                + " but holds "
                + Words.number(store.most()));
      }
      stocks[site] -= store.use()[day - 1];
      if (stocks[site] < store.least()) {
        violations.add(
            "day "
                + day
                + ": "
                + geography.name(site)
                + " ends with "
                + Words.number(stocks[site])
                + ", under its minimum of "
                + Words.number(store.least()));
      }
      if (site == Geography.DEPOT) {
        depotHolding += store.holdingCost() * stocks[site];
      } else {
        customerHolding += store.holdingCost() * stocks[site];
      }
    }
    nightStocks[day - 1] = stocks.clone();
  }
}
