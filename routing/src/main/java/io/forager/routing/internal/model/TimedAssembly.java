package io.forager.routing.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.routing.internal.model.Particulars.Figure;
import io.forager.routing.internal.model.Particulars.Stretches;
import io.forager.routing.internal.model.TimedInstanceBuilder.Order;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Checks what a builder has collected as a whole, and puts it on the problem's grid. */
final class TimedAssembly {
  /**
   * Where tanks are judged by period, a lack counts from half of what ROADEF's checker forgives.
   */
  private static final double PERIOD_ROUNDING = 5e-7;

  /** Beyond so many time steps, one of them would be lost in rounding. */
  private static final double MOST_TIME_STEPS = 1e7;

  private final TimedInstanceBuilder given;
  private final Particulars settings;
  private final double start;
  private final double horizon;
  private final Steps steps;
  private final List<Site> sites = new ArrayList<>();
  private final List<Tank> tanks = new ArrayList<>();

  /** The orders that need a site of their own: its name, and the site at which it lies. */
  private final List<String> twinNames = new ArrayList<>();

  private final List<Integer> twinPlaces = new ArrayList<>();

  TimedAssembly(TimedInstanceBuilder given) {
    this.given = given;
    settings = given.settings;
    start = settings.get(Figure.START);
    horizon = settings.get(Figure.HORIZON);
    steps =
        new Steps(
            settings.get(Figure.TIME_STEP),
            settings.get(Figure.QUANTITY_STEP),
            settings.get(Figure.STOCK_PERIOD));
  }

  TimedInstance instance() {
    Geography places = given.geography.build();
    requireSpan();
    if (given.trucks.isEmpty()) {
      throw new InputException("there is no truck; give at least one");
    }
    double[][] legs = travelTimes(places);
    addSites();
    double[][] times = Geography.withTwins(legs, twinPlaces);
    FleetAssembly fleet = new FleetAssembly(given, steps);
    return new TimedInstance(
        places.withTwins(twinNames, twinPlaces),
        times,
        Geography.transposed(times),
        List.copyOf(sites),
        List.copyOf(tanks),
        given.truckIds.copy(),
        fleet.trucks(),
        given.driverIds.copy(),
        fleet.drivers(),
        given.pins.stream().sorted(Comparator.comparingDouble(Visit::time)).toList(),
        new TimedInstance.Rules(
            start,
            horizon,
            given.backlog,
            given.criterion,
            settings.get(Figure.LOSS_WEIGHT),
            steps,
            settings.get(Figure.CHANGE_COST),
            given.firstMidnight));
  }

  private void requireSpan() {
    if (!(horizon > start)) {
      throw new InputException(
          "the horizon is "
              + (Double.isNaN(horizon) ? "missing" : Words.number(horizon))
              + "; give a time after the start, "
              + Words.number(start));
    }
    if (steps.time() > 0) {
      Require.between("the time step", steps.time(), horizon / MOST_TIME_STEPS, horizon - start);
    }
  }

  private double[][] travelTimes(Geography places) {
    LegMatrix matrix = given.geography.times;
    if (matrix.isEmpty() && !settings.has(Figure.SPEED)) {
      throw new InputException(
          "the speed is missing; give it, or the travel times between all sites");
    }
    double[][] legs =
        matrix.isEmpty() ? places.distances() : matrix.complete("travel time", places.ids());
    double divisor = matrix.isEmpty() ? settings.get(Figure.SPEED) : 1;
    return Arrays.stream(legs)
        .map(row -> Arrays.stream(row).map(leg -> steps.timeUp(leg / divisor)).toArray())
        .toArray(double[][]::new);
  }

  /** A customer without a tank is its first order. Each other order gets a site beside it. */
  private void addSites() {
    Map<Integer, Order> ownOrders = new HashMap<>();
    List<Order> further = new ArrayList<>();
    for (Order order : given.orders) {
      if (given.site(order.site()).has(Figure.TANK)
          || ownOrders.putIfAbsent(order.site(), order) != null) {
        further.add(order);
      }
    }
    for (int site = 0; site < given.geography.ids.size(); site++) {
      Order order = ownOrders.get(site);
      if (site == Geography.DEPOT || given.sources.contains(site)) {
        addSourceOrGarage(site);
      } else if (order == null) {
        addTank(site);
      } else {
        requireNoUse(site);
        addOrder(order);
      }
    }
    Map<Integer, Integer> counts = new HashMap<>();
    for (Order order : further) {
      int number =
          counts.merge(order.site(), 1, Integer::sum)
              + (ownOrders.containsKey(order.site()) ? 1 : 0);
      twinNames.add(given.geography.ids.get(order.site()) + " (order " + number + ")");
      twinPlaces.add(order.site());
      addOrder(order);
    }
    if (sites.stream().noneMatch(Site::isCustomer)) {
      throw new InputException("there is no customer; give at least one");
    }
  }

  private void addSourceOrGarage(int index) {
    Particulars site = given.site(index);
    boolean loads = given.sources.isEmpty() || given.sources.contains(index);
    double time =
        site.has(Figure.LOADING_TIME)
            ? site.get(Figure.LOADING_TIME)
            : settings.get(Figure.RELOAD_TIME);
    sites.add(
        loads
            ? new Site(Site.Kind.SOURCE, steps.timeUp(time), 0, barredFrom(site))
            : new Site(Site.Kind.GARAGE, 0, 0, new BitSet()));
    tanks.add(tank(new Particulars("").set(Figure.TANK, 0), Spans.united(new TreeMap<>())));
  }

  private void addTank(int index) {
    Particulars site = given.site(index);
    String id = given.geography.ids.get(index);
    if (!site.has(Figure.TANK)) {
      throw new InputException(
          Words.quote(id) + " has no tank; give its capacity and stock, or an order");
    }
    double capacity = site.get(Figure.TANK);
    Tank.requireFits("safety stock", id, site.get(Figure.SAFETY_STOCK), capacity);
    Tank.requireFits("final stock", id, site.get(Figure.FINAL_STOCK), capacity);
    Tank.requireFits("minimum drop", id, site.get(Figure.MINIMUM_DROP), capacity);
    sites.add(new Site(Site.Kind.TANK, 0, site.get(Figure.STOP_COST), barredFrom(site)));
    tanks.add(tank(site, Spans.united(site.get(Stretches.OPENING_HOURS))));
  }

  private void requireNoUse(int index) {
    if (given.site(index).use.values().stream().anyMatch(rate -> rate > 0)) {
      throw new InputException(
          Words.quote(given.geography.ids.get(index))
              + " has a rate of use but no tank; give its capacity and stock");
    }
  }

  /**
   * An order comes in one delivery, unless no truck that may enter is large enough. One whose
   * window opens only after this plan is left to the next.
   */
  private void addOrder(Order order) {
    Particulars site = given.site(order.site());
    BitSet barred = barredFrom(site);
    double quantity = steps.quantityUp(order.quantity());
    boolean fitsOneTruck = false;
    for (int truck = 0; truck < given.trucks.size(); truck++) {
      fitsOneTruck |=
          !barred.get(truck) && given.trucks.get(truck).get(Figure.CAPACITY) >= quantity;
    }
    Particulars asTank =
        new Particulars("")
            .set(Figure.TANK, quantity)
            .set(Figure.FINAL_STOCK, order.from() < horizon ? quantity : 0)
            .set(Figure.MINIMUM_DROP, fitsOneTruck ? quantity : 0)
            .set(Figure.SERVICE_TIME, site.get(Figure.SERVICE_TIME))
            .set(Figure.SERVICE_TIME_PER_UNIT, site.get(Figure.SERVICE_TIME_PER_UNIT));
    Spans hours = Spans.united(site.get(Stretches.OPENING_HOURS));
    sites.add(new Site(Site.Kind.ORDER, 0, site.get(Figure.STOP_COST), barred));
    tanks.add(tank(asTank, hours.between(order.from(), order.to())));
  }

  private Tank tank(Particulars site, Spans hours) {
    double capacity = site.get(Figure.TANK);
    double safetyStock = site.get(Figure.SAFETY_STOCK);
    Usage usage = new Usage(start, site.use);
    double finalStock = Math.max(site.get(Figure.FINAL_STOCK), cover(usage, safetyStock, capacity));
    // A tank far larger than what passes through it must not hide a shortage.
    double turnover = usage.upTo(horizon) + Math.max(safetyStock, finalStock);
    double size = Math.min(capacity, turnover);
    double rounding = TankHistory.ROUNDING * size;
    return new Tank(
        capacity,
        site.get(Figure.STOCK),
        safetyStock,
        finalStock,
        usage,
        hours.onGrid(steps),
        site.get(Figure.SERVICE_TIME),
        site.get(Figure.SERVICE_TIME_PER_UNIT),
        steps.quantityUp(site.get(Figure.MINIMUM_DROP)),
        size,
        steps.period() > 0 ? Math.min(rounding, PERIOD_ROUNDING) : rounding,
        steps);
  }

  /** More than half of the usable tank could be had only by a visit in the plan's last hours. */
  private double cover(Usage usage, double safetyStock, double capacity) {
    double use = usage.upTo(horizon + settings.get(Figure.FINAL_COVER)) - usage.upTo(horizon);
    return use > 0 ? safetyStock + Math.min(use, (capacity - safetyStock) / 2) : 0;
  }

  private BitSet barredFrom(Particulars site) {
    BitSet barred = new BitSet();
    if (!site.trucks.isEmpty()) {
      barred.set(0, given.trucks.size());
      barred.andNot(site.trucks);
    }
    return barred;
  }
}
