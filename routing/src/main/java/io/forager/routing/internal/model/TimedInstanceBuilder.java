package io.forager.routing.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.routing.internal.model.Particulars.Figure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A problem in continuous time being collected. */
public final class TimedInstanceBuilder extends InstanceBuilder {
  public final Particulars settings = new Particulars("");
  public final Ids driverIds = new Ids("driver");
  public boolean backlog;
  public Criterion criterion = Criterion.COST;

  final SortedSet<Integer> sources = new TreeSet<>();
  final List<Particulars> trucks = new ArrayList<>();
  final List<Particulars> drivers = new ArrayList<>();
  final List<Visit> pins = new ArrayList<>();
  final List<Order> orders = new ArrayList<>();

  /** By truck, where that was given: the site at which it becomes free, and who drives it then. */
  final Map<Integer, Integer> firstSites = new HashMap<>();

  final Map<Integer, Integer> firstDrivers = new HashMap<>();
  private final Map<Integer, Particulars> sites = new HashMap<>();

  /** A single delivery that must start between two times. */
  record Order(int site, double quantity, double from, double to) {}

  /** What has been said of a customer. */
  public Particulars customer(String id) {
    return site(customerIndex(id));
  }

  /** What has been said of a source. */
  public Particulars source(String id) {
    int site = geography.ids.indexOf(id);
    if (!sources.contains(site)) {
      throw new InputException(Words.quote(id) + " is no source; name one that was given as such");
    }
    return site(site);
  }

  /** What has been said of a truck. */
  public Particulars truck(String id) {
    return trucks.get(truckIds.indexOf(id));
  }

  /** What has been said of a driver. */
  public Particulars driver(String id) {
    return drivers.get(driverIds.indexOf(id));
  }

  /** Adds a source without a position, or lets the depot be one. */
  public void addSource(String id) {
    if (geography.ids.find(id) != Geography.DEPOT) {
      geography.addAfterDepot("source", id);
    }
    sources.add(geography.ids.indexOf(id));
  }

  @Override
  public void setTank(String id, double capacity, double stock) {
    customer(id).set(Figure.TANK, capacity).set(Figure.STOCK, stock);
    Tank.requireFits("stock", id, stock, capacity);
  }

  /** Sets what a tank holds at the start. */
  public void setStock(String id, double stock) {
    if (!customer(id).has(Figure.TANK)) {
      throw new InputException(Words.quote(id) + " has no tank; give that before its stock");
    }
    setTank(id, customer(id).get(Figure.TANK), stock);
  }

  /** Adds an order. */
  public void addOrder(String customer, double quantity, double from, double to) {
    String name = "the order of " + Words.quote(customer);
    if (!(to >= Particulars.amount("the start of " + name, from))) {
      throw new InputException(
          "the window of %s ends at %s, before it starts at %s; correct it"
              .formatted(name, Words.number(to), Words.number(from)));
    }
    double amount = Particulars.amount(name, Require.positive(name, quantity));
    orders.add(new Order(customerIndex(customer), amount, from, to));
  }

  /** Admits a truck to a site, which then admits only the trucks so named. */
  public void admit(String site, String truck) {
    int index = geography.ids.indexOf(site);
    if (index == Geography.DEPOT) {
      throw new InputException(
          Words.quote(site) + " is the depot, which every truck enters; name another site");
    }
    site(index).trucks.set(truckIds.indexOf(truck));
  }

  @Override
  public void addTruck(String id, double capacity) {
    Particulars truck = new Particulars(" of truck " + Words.quote(id));
    truck.set(Figure.CAPACITY, capacity);
    Require.between("the number of trucks", trucks.size() + 1, 1, MOST_TRUCKS);
    truckIds.add(id);
    trucks.add(truck);
  }

  /** Sets where and when a truck becomes free, and with what load. */
  public void setTruckState(String id, String site, double time, double load) {
    Particulars truck = truck(id);
    firstSites.put(truckIds.indexOf(id), geography.ids.indexOf(site));
    truck.set(Figure.FREE_AT, time);
    double capacity = truck.get(Figure.CAPACITY);
    Require.between("the load of truck " + Words.quote(id), load, 0, capacity);
    truck.set(Figure.LOAD, load);
  }

  /** Sets who drives a truck that becomes free away from the depot. */
  public void setFirstDriver(String truck, String driver) {
    firstDrivers.put(truckIds.indexOf(truck), driverIds.indexOf(driver));
  }

  /** Adds a driver. */
  public void addDriver(String id) {
    Require.between("the number of drivers", drivers.size() + 1, 1, MOST_TRUCKS);
    driverIds.add(id);
    drivers.add(new Particulars(" of driver " + Words.quote(id)));
  }

  /** Lets a driver drive a truck, and then only the trucks so named. */
  public void assign(String driver, String truck) {
    driver(driver).trucks.set(truckIds.indexOf(truck));
  }

  /** Adds a stop that every plan must hold. */
  public void addPin(String truck, String customer, double time, double quantity) {
    pins.add(
        new Visit(
            truckIds.indexOf(truck),
            customerIndex(customer),
            Particulars.amount("the time of a pinned stop", time),
            Particulars.amount("the quantity of a pinned stop", quantity)));
  }

  /** Checks the whole and builds it. */
  public TimedInstance build() {
    return new TimedAssembly(this).instance();
  }

  /** An independent copy. */
  public TimedInstanceBuilder copy() {
    TimedInstanceBuilder copy = new TimedInstanceBuilder();
    copyInto(copy);
    copy.settings.copyFrom(settings);
    copy.backlog = backlog;
    copy.criterion = criterion;
    sites.forEach((index, site) -> copy.sites.put(index, site.copy()));
    trucks.forEach(truck -> copy.trucks.add(truck.copy()));
    drivers.forEach(driver -> copy.drivers.add(driver.copy()));
    driverIds.list().forEach(copy.driverIds::add);
    copy.sources.addAll(sources);
    copy.pins.addAll(pins);
    copy.orders.addAll(orders);
    copy.firstSites.putAll(firstSites);
    copy.firstDrivers.putAll(firstDrivers);
    return copy;
  }

  Particulars site(int index) {
    return sites.computeIfAbsent(
        index, unused -> new Particulars(" of " + Words.quote(geography.ids.get(index))));
  }

  @Override
  List<String> counts() {
    int apart = sources.tailSet(Geography.DEPOT + 1).size();
    return Stream.of(
            Words.count(geography.ids.size() - 1 - apart, "customer"),
            orders.isEmpty() ? "" : Words.count(orders.size(), "order"),
            sources.isEmpty() ? "" : Words.count(sources.size(), "source"),
            Words.count(trucks.size(), "truck"),
            drivers.isEmpty() ? "" : Words.count(drivers.size(), "driver"))
        .filter(count -> !count.isEmpty())
        .toList();
  }

  @Override
  String span() {
    return "hours "
        + Words.number(settings.get(Figure.START))
        + " to "
        + Words.number(settings.get(Figure.HORIZON));
  }

  private int customerIndex(String id) {
    int site = geography.customer(id);
    if (sources.contains(site)) {
      throw new InputException(Words.quote(id) + " is a source; name a customer");
    }
    return site;
  }
}
