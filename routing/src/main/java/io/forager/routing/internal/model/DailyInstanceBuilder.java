package io.forager.routing.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A problem by day being collected. */
public final class DailyInstanceBuilder extends InstanceBuilder {
  private static final double LARGEST_AMOUNT = 1e9;

  private final List<Double> capacities = new ArrayList<>();
  private final Map<Integer, StoreEntry> stores = new HashMap<>();
  private int days;

  private static final class StoreEntry {
    double stock;
    double least;
    double most = Double.NaN;
    double holdingCost;

    /** The use from each day on. */
    final TreeMap<Integer, Double> use = new TreeMap<>(Map.of(1, 0.0));
  }

  /** Sets the number of days. */
  public void setDays(int count) {
    days = (int) Require.between("the number of days", count, 1, MOST_DAYS);
  }

  /** Sets the depot's starting stock and daily production; without them it has enough. */
  public void setSupply(double stock, double production) {
    StoreEntry depot = store(Geography.DEPOT);
    depot.stock = whole("the depot's stock", stock);
    depot.most = Double.POSITIVE_INFINITY;
    depot.use.put(1, -whole("the depot's production", production));
  }

  @Override
  public void setTank(String id, double capacity, double stock) {
    StoreEntry store = store(geography.customer(id));
    store.most = whole("the tank of " + Words.quote(id), capacity);
    store.stock =
        Tank.requireFits("stock", id, whole("the stock of " + Words.quote(id), stock), capacity);
  }

  /** Sets the stock that a customer must have every night. */
  public void setSafetyStock(String id, double stock) {
    store(geography.customer(id)).least = whole("the safety stock of " + Words.quote(id), stock);
  }

  /** Sets a customer's daily use from a day on. */
  public void setUse(String id, int fromDay, double use) {
    store(geography.customer(id))
        .use
        .put(Require.atLeast("the day", fromDay, 1), whole("the use of " + Words.quote(id), use));
  }

  /** Sets what a unit costs overnight at a site. */
  public void setHoldingCost(String id, double cost) {
    store(geography.ids.indexOf(id)).holdingCost =
        Require.between("the holding cost of " + Words.quote(id), cost, 0, LARGEST_AMOUNT);
  }

  @Override
  public void addTruck(String id, double capacity) {
    String name = "the capacity of truck " + Words.quote(id);
    whole(name, Require.positive(name, capacity));
    Require.between("the number of trucks", truckIds.size() + 1, 1, MOST_TRUCKS);
    truckIds.add(id);
    capacities.add(capacity);
  }

  /** Checks the whole and builds it. */
  public DailyInstance build() {
    Geography built = geography.build();
    if (days == 0) {
      throw new InputException("the number of days is missing; give it");
    }
    if (truckIds.size() == 0) {
      throw new InputException("there is no truck; give at least one");
    }
    List<DailyInstance.Store> all = new ArrayList<>();
    for (int site = 1; site < built.size(); site++) {
      StoreEntry store = store(site);
      if (Double.isNaN(store.most)) {
        throw new InputException(built.name(site) + " has no tank; give its capacity and stock");
      }
      Tank.requireFits("safety stock", built.ids().get(site), store.least, store.most);
      all.add(
          new DailyInstance.Store(
              store.stock, store.least, store.most, store.holdingCost, dailyUse(store)));
    }
    StoreEntry depot = store(Geography.DEPOT);
    if (Double.isNaN(depot.most) && depot.holdingCost > 0) {
      throw new InputException(
          "the depot has a holding cost but no stock; give its stock and production");
    }
    double stock =
        Double.isNaN(depot.most)
            ? days * all.stream().mapToDouble(DailyInstance.Store::most).sum()
            : depot.stock;
    all.add(
        0,
        new DailyInstance.Store(
            stock, 0, Double.POSITIVE_INFINITY, depot.holdingCost, dailyUse(depot)));
    return new DailyInstance(
        built,
        days,
        List.copyOf(all),
        truckIds.copy(),
        capacities.stream().mapToDouble(Double::doubleValue).toArray());
  }

  @Override
  String span() {
    return Words.count(days, "day");
  }

  /** An independent copy. */
  public DailyInstanceBuilder copy() {
    DailyInstanceBuilder copy = new DailyInstanceBuilder();
    copyInto(copy);
    copy.capacities.addAll(capacities);
    copy.days = days;
    stores.forEach(
        (site, store) -> {
          StoreEntry twin = copy.store(site);
          twin.stock = store.stock;
          twin.least = store.least;
          twin.most = store.most;
          twin.holdingCost = store.holdingCost;
          twin.use.putAll(store.use);
        });
    return copy;
  }

  private double[] dailyUse(StoreEntry store) {
    double[] use = new double[days];
    store.use.forEach((day, amount) -> Arrays.fill(use, Math.min(day - 1, days), days, amount));
    return use;
  }

  private StoreEntry store(int site) {
    return stores.computeIfAbsent(site, unused -> new StoreEntry());
  }

  private static double whole(String name, double value) {
    if (Require.between(name, value, 0, LARGEST_AMOUNT) != Math.rint(value)) {
      throw new InputException(
          name
              + " is "
              + Words.number(value)
              + "; plans by day count whole units, so round it or use a smaller unit");
    }
    return value;
  }
}
