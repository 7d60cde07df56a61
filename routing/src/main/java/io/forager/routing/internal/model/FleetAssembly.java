package io.forager.routing.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.routing.internal.model.Particulars.Figure;
import io.forager.routing.internal.model.Particulars.Stretches;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Checks and builds the trucks and drivers that a builder has collected. */
final class FleetAssembly {
  /** Breaks must tell times apart more finely than the checker does. */
  private static final double FINER = 0.1;

  private final TimedInstanceBuilder given;
  private final Steps steps;
  private final List<Driver> drivers;

  /** By truck that is away: who drives it. */
  private final Map<Integer, Integer> firstDrivers = new HashMap<>();

  FleetAssembly(TimedInstanceBuilder given, Steps steps) {
    this.given = given;
    this.steps = steps;
    drivers =
        given.drivers.isEmpty()
            ? IntStream.range(0, given.trucks.size()).mapToObj(this::driverOf).toList()
            : IntStream.range(0, given.drivers.size()).mapToObj(this::driver).toList();
    // Drivers who were named come first, so that no guess takes their place.
    IntStream.range(0, given.trucks.size())
        .filter(truck -> firstSite(truck) != Geography.DEPOT)
        .boxed()
        .sorted(Comparator.comparing(truck -> !given.firstDrivers.containsKey(truck)))
        .forEach(truck -> firstDrivers.put(truck, firstDriver(truck)));
  }

  List<Driver> drivers() {
    return drivers;
  }

  List<Truck> trucks() {
    return IntStream.range(0, given.trucks.size()).mapToObj(this::truck).toList();
  }

  private Truck truck(int index) {
    Particulars truck = given.trucks.get(index);
    if (!given.drivers.isEmpty() && !truck.get(Stretches.BREAKS).isEmpty()) {
      throw new InputException(
          "truck "
              + Words.quote(given.truckIds.get(index))
              + " has a break, but there are drivers; give the break to them");
    }
    NavigableMap<Double, Double> shifts = new TreeMap<>();
    truck.get(Stretches.SHIFTS).forEach((from, to) -> addShift(shifts, from, to));
    int driver = firstDrivers.getOrDefault(index, Visit.ANY_DRIVER);
    double time = freeAt(index);
    if (driver != Visit.ANY_DRIVER) {
      time = Math.max(time, drivers.get(driver).shifts().starts()[0]);
    }
    return new Truck(
        truck.get(Figure.CAPACITY),
        truck.get(Figure.FIXED_COST),
        truck.get(Figure.DISTANCE_COST),
        Spans.separate(shifts),
        firstSite(index),
        time,
        truck.get(truck.has(Figure.LOAD) ? Figure.LOAD : Figure.CAPACITY),
        driver);
  }

  /** The driver of a truck in a problem that names none. */
  private Driver driverOf(int truck) {
    BitSet own = new BitSet();
    own.set(truck);
    return new Driver(
        Spans.separate(new TreeMap<>()),
        breaks(given.trucks.get(truck)),
        Double.POSITIVE_INFINITY,
        0,
        0,
        own);
  }

  private Driver driver(int index) {
    Particulars driver = given.drivers.get(index);
    String name = "driver " + Words.quote(given.driverIds.get(index));
    NavigableMap<Double, Double> shifts = new TreeMap<>();
    double lastEnd = Double.NEGATIVE_INFINITY;
    for (Map.Entry<Double, Double> shift : driver.get(Stretches.DRIVER_SHIFTS).entrySet()) {
      if (shift.getKey() < lastEnd - rounding()) {
        throw new InputException(
            "%s has a shift from %s while another lasts until %s; end the one before the other"
                .formatted(name, Words.number(shift.getKey()), Words.number(lastEnd)));
      }
      lastEnd = shift.getValue();
      addShift(shifts, shift.getKey(), lastEnd);
    }
    BitSet trucks = (BitSet) driver.trucks.clone();
    if (trucks.isEmpty()) {
      trucks.set(0, given.trucks.size());
    }
    Driver built =
        new Driver(
            Spans.separate(shifts),
            breaks(driver),
            driver.get(Figure.LONGEST_DRIVING),
            steps.timeUp(driver.get(Figure.REST)),
            driver.get(Figure.HOURLY_COST),
            trucks);
    if (built.countsDuties() && shifts.isEmpty() && built.rest() == 0) {
      throw new InputException(
          name
              + " has an hourly cost or a longest driving time, but nothing says when a duty ends;"
              + " give shifts or a rest");
    }
    return built;
  }

  /** A shift starts on the grid. Its end may lie anywhere, since only returns are held to it. */
  private void addShift(Map<Double, Double> shifts, double from, double to) {
    shifts.merge(steps.timeUp(from), to, Math::max);
  }

  private Breaks breaks(Particulars worker) {
    NavigableMap<Double, Double> breaks = new TreeMap<>();
    worker
        .get(Stretches.BREAKS)
        .forEach(
            (from, to) -> {
              if (to > from) {
                breaks.merge(steps.timeDown(from), steps.timeUp(to), Math::max);
              }
            });
    Spans united =
        breaks.isEmpty() ? new Spans(new double[0], new double[0]) : Spans.united(breaks);
    return new Breaks(united.starts(), united.ends(), FINER * rounding(), steps.time());
  }

  /** The driver who was named or else, of those who may drive it, the one next on shift. */
  private int firstDriver(int truck) {
    String name = "truck " + Words.quote(given.truckIds.get(truck));
    Integer named = given.firstDrivers.get(truck);
    double time = freeAt(truck);
    return IntStream.range(0, drivers.size())
        .filter(driver -> named == null || driver == named)
        .filter(driver -> drivers.get(driver).trucks().get(truck))
        .boxed()
        .filter(driver -> !firstDrivers.containsValue(driver))
        .min(Comparator.comparingDouble(driver -> distanceToShift(drivers.get(driver), time)))
        .orElseThrow(
            () ->
                new InputException(
                    name
                        + " is away from the depot without a driver of its own who may drive it;"
                        + " name one who drives no other truck at the start"));
  }

  private static double distanceToShift(Driver driver, double time) {
    return Math.min(driver.shifts().firstFrom(time) - time, time - driver.shifts().lastUntil(time));
  }

  private int firstSite(int truck) {
    return given.firstSites.getOrDefault(truck, Geography.DEPOT);
  }

  private double freeAt(int truck) {
    return steps.timeUp(
        Math.max(given.settings.get(Figure.START), given.trucks.get(truck).get(Figure.FREE_AT)));
  }

  private double rounding() {
    return TimedInstance.TIME_ROUNDING * given.settings.get(Figure.HORIZON);
  }
}
