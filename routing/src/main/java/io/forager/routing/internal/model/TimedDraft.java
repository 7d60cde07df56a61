package io.forager.routing.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A problem in continuous time being collected. */
public final class TimedDraft extends RoutingDraft {
  private static final double LARGEST = 1e12;

  public boolean backlog;
  public Aim aim = Aim.COST;
  private final Map<Integer, TankDraft> tanks = new HashMap<>();
  private final List<TruckDraft> trucks = new ArrayList<>();
  private final List<Visit> pins = new ArrayList<>();
  private double start;
  private double horizon = Double.NaN;
  private double speed = Double.NaN;
  private double reloadTime;
  private double lossWeight = 10;

  private static final class TankDraft {
    double capacity = Double.NaN;
    double stock;
    double safetyStock;
    double finalStock;
    double fixedService;
    double unitService;
    double minimumDrop;
    final TreeMap<Double, Double> use = new TreeMap<>();
    final TreeMap<Double, Double> hours = new TreeMap<>();

    void copyFrom(TankDraft other) {
      capacity = other.capacity;
      stock = other.stock;
      safetyStock = other.safetyStock;
      finalStock = other.finalStock;
      fixedService = other.fixedService;
      unitService = other.unitService;
      minimumDrop = other.minimumDrop;
      use.putAll(other.use);
      hours.putAll(other.hours);
    }
  }

  private static final class TruckDraft {
    double capacity;
    double fixedCost;
    int site;
    double time;
    double load;
    final TreeMap<Double, Double> shifts = new TreeMap<>();

    TruckDraft copy() {
      TruckDraft copy = new TruckDraft();
      copy.capacity = capacity;
      copy.fixedCost = fixedCost;
      copy.site = site;
      copy.time = time;
      copy.load = load;
      copy.shifts.putAll(shifts);
      return copy;
    }
  }

  /** Sets the time at which the stocks were read. */
  public void setStart(double time) {
    start = amount("the start", time);
  }

  /** Sets the end of the plan. */
  public void setHorizon(double time) {
    horizon = amount("the horizon", Require.positive("the horizon", time));
  }

  /** Sets the speed that turns distances into times. */
  public void setSpeed(double value) {
    speed = Require.positive("the speed", value);
  }

  /** Sets the time of a reload. */
  public void setReloadTime(double time) {
    reloadTime = amount("the reload time", time);
  }

  /** Sets the paper's M. */
  public void setLossWeight(double weight) {
    lossWeight = amount("the loss weight", weight);
  }

  @Override
  public void setTank(String id, double capacity, double stock) {
    tank(id).capacity = amount("the tank of " + Words.quote(id), capacity);
    tank(id).stock =
        Tank.requireFits("stock", id, amount("the stock of " + Words.quote(id), stock), capacity);
  }

  /** Sets a customer's rate of use from a time on. */
  public void setUse(String id, double from, double rate) {
    tank(id)
        .use
        .put(
            amount("the time of a change in use", from),
            amount("the use of " + Words.quote(id), rate));
  }

  /** Sets the stock that should stay untouched. */
  public void setSafetyStock(String id, double stock) {
    tank(id).safetyStock = amount("the safety stock of " + Words.quote(id), stock);
  }

  /** Sets the stock wanted at the horizon. */
  public void setFinalStock(String id, double stock) {
    tank(id).finalStock = amount("the final stock of " + Words.quote(id), stock);
  }

  /** Sets the least delivery. */
  public void setMinimumDrop(String id, double quantity) {
    tank(id).minimumDrop = amount("the minimum drop of " + Words.quote(id), quantity);
  }

  /** Sets the time of a delivery. */
  public void setServiceTime(String id, double fixed, double perUnit) {
    tank(id).fixedService = amount("the service time of " + Words.quote(id), fixed);
    tank(id).unitService = amount("the service time per unit of " + Words.quote(id), perUnit);
  }

  /** Adds a stretch in which a customer is open. */
  public void addHours(String id, double from, double to) {
    addStretch(tank(id).hours, "the opening hours of " + Words.quote(id), from, to);
  }

  @Override
  public void addTruck(String id, double capacity) {
    TruckDraft truck = new TruckDraft();
    truck.capacity = Require.positive("the capacity of truck " + Words.quote(id), capacity);
    truck.load = capacity;
    Require.between("the number of trucks", trucks.size() + 1, 1, DailyDraft.MOST_TRUCKS);
    truckIds.add(id);
    trucks.add(truck);
  }

  /** Sets the cost of using a truck at all. */
  public void setFixedCost(String id, double cost) {
    truck(id).fixedCost = amount("the fixed cost of truck " + Words.quote(id), cost);
  }

  /** Adds a stretch in which a truck may be out. */
  public void addShift(String id, double from, double to) {
    addStretch(truck(id).shifts, "the working hours of truck " + Words.quote(id), from, to);
  }

  /** Sets where and when a truck becomes free, and with what load. */
  public void setTruckState(String id, String site, double time, double load) {
    TruckDraft truck = truck(id);
    truck.site = network.ids.indexOf(site);
    truck.time = amount("the time of truck " + Words.quote(id), time);
    truck.load = Require.between("the load of truck " + Words.quote(id), load, 0, truck.capacity);
  }

  /** Adds a stop that every plan must hold. */
  public void addPin(String truck, String customer, double time, double quantity) {
    pins.add(
        new Visit(
            truckIds.indexOf(truck),
            network.customer(customer),
            amount("the time of a pinned stop", time),
            amount("the quantity of a pinned stop", quantity)));
  }

  /** Checks the whole and builds it. */
  public TimedInstance build() {
    Network built = network.build();
    if (!(horizon > start)) {
      throw new InputException(
          "the horizon is "
              + (Double.isNaN(horizon) ? "missing" : Words.number(horizon))
              + "; give a time after the start, "
              + Words.number(start));
    }
    if (trucks.isEmpty()) {
      throw new InputException("there is no truck; give at least one");
    }
    double[][] times = travelTimes(built);
    return new TimedInstance(
        built,
        times,
        Network.transposed(times),
        IntStream.range(0, built.size()).mapToObj(this::buildTank).toList(),
        truckIds.copy(),
        trucks.stream()
            .map(
                truck ->
                    new Truck(
                        truck.capacity,
                        truck.fixedCost,
                        Spans.separate(truck.shifts),
                        truck.site,
                        Math.max(start, truck.time),
                        truck.load))
            .toList(),
        pins.stream().sorted(Comparator.comparingDouble(Visit::time)).toList(),
        new TimedInstance.Rules(start, horizon, reloadTime, backlog, aim, lossWeight));
  }

  @Override
  String span() {
    return "hours " + Words.number(start) + " to " + Words.number(horizon);
  }

  /** An independent copy. */
  public TimedDraft copy() {
    TimedDraft copy = new TimedDraft();
    copyInto(copy);
    tanks.forEach(
        (site, tank) -> copy.tanks.computeIfAbsent(site, unused -> new TankDraft()).copyFrom(tank));
    trucks.forEach(truck -> copy.trucks.add(truck.copy()));
    copy.pins.addAll(pins);
    copy.backlog = backlog;
    copy.aim = aim;
    copy.start = start;
    copy.horizon = horizon;
    copy.speed = speed;
    copy.reloadTime = reloadTime;
    copy.lossWeight = lossWeight;
    return copy;
  }

  private double[][] travelTimes(Network built) {
    if (!network.times.isEmpty()) {
      return network.times.complete("travel time", built.ids());
    }
    if (Double.isNaN(speed)) {
      throw new InputException(
          "the speed is missing; give it, or the travel times between all sites");
    }
    return Arrays.stream(built.distances())
        .map(row -> Arrays.stream(row).map(distance -> distance / speed).toArray())
        .toArray(double[][]::new);
  }

  private Tank buildTank(int site) {
    TankDraft tank = tanks.getOrDefault(site, new TankDraft());
    String id = network.ids.get(site);
    double capacity = site == Network.DEPOT ? 0 : tank.capacity;
    if (Double.isNaN(capacity)) {
      throw new InputException(Words.quote(id) + " has no tank; give its capacity and stock");
    }
    Usage usage = new Usage(start, tank.use);
    // A tank far larger than what passes through it must not hide a shortage.
    double turnover = usage.upTo(horizon) + Math.max(tank.safetyStock, tank.finalStock);
    return new Tank(
        capacity,
        tank.stock,
        Tank.requireFits("safety stock", id, tank.safetyStock, capacity),
        Tank.requireFits("final stock", id, tank.finalStock, capacity),
        usage,
        Spans.united(tank.hours),
        tank.fixedService,
        tank.unitService,
        Tank.requireFits("minimum drop", id, tank.minimumDrop, capacity),
        TankHistory.ROUNDING * Math.min(capacity, turnover));
  }

  private TankDraft tank(String id) {
    return tanks.computeIfAbsent(network.customer(id), site -> new TankDraft());
  }

  private TruckDraft truck(String id) {
    return trucks.get(truckIds.indexOf(id));
  }

  private static void addStretch(
      Map<Double, Double> stretches, String name, double from, double to) {
    if (!(to >= amount("the start of " + name, from))) {
      throw new InputException(
          name
              + " end at "
              + Words.number(to)
              + ", before they start at "
              + Words.number(from)
              + "; count on past midnight, as in 22 to 30");
    }
    stretches.merge(from, to, Math::max);
  }

  /** Adding 0 turns -0 into 0, which sorted maps tell apart. */
  private static double amount(String name, double value) {
    return Require.between(name, Require.nonNegative(name, value), 0, LARGEST) + 0.0;
  }
}
