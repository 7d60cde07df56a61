package io.forager.routing;

import io.forager.routing.Scenario.Drop;
import io.forager.routing.Scenario.Person;
import io.forager.routing.Scenario.Site;
import io.forager.routing.Scenario.Stretch;
import io.forager.routing.Scenario.Vehicle;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Problems in continuous time with all options mixed. Given times are whole minutes. */
final class Scenarios {
  private final Random random;
  private final Magnitudes litres;
  private final Scenario scenario = new Scenario();

  private Scenarios(Random random) {
    this.random = random;
    litres = new Magnitudes(random);
  }

  static Scenario draw(Random random) {
    return new Scenarios(random).draw();
  }

  private Scenario draw() {
    scenario.start = random.nextBoolean() ? 0 : hours(0, 18);
    scenario.horizon = scenario.start + hours(8, 50);
    scenario.reloadTime = random.nextBoolean() ? 0 : hours(0, 1);
    scenario.backlog = random.nextInt(3) == 0;
    scenario.goal =
        random.nextInt(3) == 0 ? Goal.COST : Goal.values()[Math.min(4, random.nextInt(6))];
    // Neighbour lists hold 64 customers.
    int customers =
        random.nextInt(100) == 0
            ? random.nextInt(60, 72)
            : 1 + random.nextInt(1 + random.nextInt(9));
    scenario.sites.add(new Site());
    for (int site = 0; site < customers; site++) {
      scenario.sites.add(site());
    }
    drawLegs(customers + 1);
    for (int truck = random.nextInt(3) + customers / 10; truck >= 0; truck--) {
      scenario.vehicles.add(vehicle());
    }
    if (random.nextInt(4) > 0) {
      addFleetRules();
    }
    for (int tries = random.nextBoolean() ? 0 : 6; tries > 0; tries--) {
      tryPin();
    }
    return scenario;
  }

  /** Steps, sources, orders, access, breaks, drivers and their costs. */
  private void addFleetRules() {
    scenario.timeStep = random.nextBoolean() ? 0 : List.of(1, 5, 15).get(random.nextInt(3)) / 60.0;
    scenario.quantityStep =
        random.nextBoolean() ? 0 : litres.next() / List.of(1000, 100, 20).get(random.nextInt(3));
    double leg = Math.min(1e9, scenario.distances[0][1]);
    scenario.changeCost = random.nextBoolean() ? Double.NaN : leg * random.nextDouble();
    boolean hasSources = random.nextBoolean();
    scenario.sites.get(0).source = hasSources && random.nextInt(4) == 0;
    for (int index = 1; index < scenario.sites.size(); index++) {
      Site site = scenario.sites.get(index);
      site.stopCost = random.nextBoolean() ? 0 : leg * random.nextDouble();
      if (random.nextInt(5) == 0) {
        site.admitted.add(random.nextInt(scenario.vehicles.size()));
      }
      if (index > 1 && hasSources && random.nextInt(scenario.sites.size()) < 2) {
        scenario.sites.set(index, emptied(site));
        scenario.sites.get(index).source = true;
      } else if (random.nextInt(6) == 0) {
        scenario.sites.set(index, order(site));
      }
    }
    for (Vehicle vehicle : scenario.vehicles) {
      vehicle.distanceCost = random.nextBoolean() ? 1 : random.nextInt(300) / 100.0;
    }
    if (random.nextInt(3) > 0) {
      addDrivers(leg);
    } else {
      scenario.vehicles.forEach(vehicle -> addBreaks(vehicle.breaks));
    }
  }

  private static Site emptied(Site old) {
    Site site = new Site();
    site.service = old.service;
    site.admitted.addAll(old.admitted);
    site.use.put(0.0, 0.0);
    return site;
  }

  private Site order(Site old) {
    Site site = emptied(old);
    double step = scenario.quantityStep;
    double quantity = litres.between(0.1, 0.9, litres.next());
    site.tank = step == 0 ? quantity : step * Math.ceil(quantity / step);
    site.finalStock = site.tank;
    site.stopCost = old.stopCost;
    site.hours.addAll(old.hours);
    double from = hours(0, scenario.horizon);
    site.order = new Stretch(from, from + hours(0, 20));
    boolean fitsOneTruck =
        IntStream.range(0, scenario.vehicles.size())
            .filter(truck -> site.admitted.isEmpty() || site.admitted.contains(truck))
            .anyMatch(truck -> scenario.vehicles.get(truck).capacity >= site.tank);
    site.minimumDrop = fitsOneTruck ? site.tank : 0;
    return site;
  }

  private void addDrivers(double leg) {
    for (int count = random.nextInt(scenario.vehicles.size() + 2); count >= 0; count--) {
      scenario.drivers.add(driver(leg, random.nextInt(scenario.vehicles.size())));
    }
    for (int truck = 0; truck < scenario.vehicles.size(); truck++) {
      if (scenario.vehicles.get(truck).at != 0) {
        scenario.vehicles.get(truck).driver = scenario.drivers.size();
        scenario.drivers.add(driver(leg, truck));
      }
    }
  }

  private Person driver(double leg, int truck) {
    Person driver = new Person();
    if (random.nextBoolean()) {
      driver.trucks.add(truck);
    }
    double from = hours(0, 12);
    for (boolean more = random.nextInt(4) > 0; more; more = from < scenario.horizon) {
      double to = Math.round(60 * (from + hours(3, 16))) / 60.0;
      driver.shifts.add(new Stretch(from, to));
      from = random.nextInt(4) == 0 ? to : Math.round(60 * (to + hours(0, 14))) / 60.0;
    }
    addBreaks(driver.breaks);
    driver.rest = random.nextBoolean() && !driver.shifts.isEmpty() ? 0 : hours(1, 12);
    driver.longestDriving = random.nextBoolean() ? Double.POSITIVE_INFINITY : hours(1, 8);
    driver.hourlyCost = random.nextBoolean() ? 0 : leg * random.nextDouble();
    return driver;
  }

  private void addBreaks(List<Stretch> breaks) {
    for (int count = random.nextBoolean() ? 0 : random.nextInt(6); count > 0; count--) {
      int from = random.nextInt((int) (60 * scenario.horizon));
      breaks.add(new Stretch(from / 60.0, (from + random.nextInt(10, 90)) / 60.0));
    }
  }

  private Site site() {
    Site site = new Site();
    site.tank = random.nextInt(40) == 0 ? 0 : litres.between(0.3, 1, litres.next());
    // Some tanks are written as far larger than anything that passes through them.
    double size = random.nextInt(15) == 0 ? site.tank * 1e-9 : site.tank;
    site.stock = litres.between(0, 1, size);
    site.safety = random.nextBoolean() ? 0 : litres.between(0, 0.6, size);
    site.finalStock = random.nextInt(3) > 0 ? 0 : litres.between(0, 1, size);
    site.minimumDrop = random.nextInt(3) > 0 ? 0 : litres.between(0, 0.8, size);
    site.service = random.nextBoolean() ? 0 : hours(0, 1);
    site.servicePerUnit = random.nextInt(4) > 0 || size < 1e-6 ? 0 : random.nextDouble() / size;
    for (double from = 0; from < scenario.horizon; from += hours(4, 60)) {
      site.use.put(from, random.nextInt(8) == 0 ? 0 : litres.between(0, 0.08, size));
    }
    if (random.nextInt(3) == 0) {
      addStretches(site.hours);
    }
    return site;
  }

  private Vehicle vehicle() {
    Vehicle vehicle = new Vehicle();
    vehicle.capacity = litres.between(0.2, 1, litres.next());
    vehicle.load = vehicle.capacity;
    vehicle.fixedCost =
        random.nextBoolean() ? 0 : Math.min(1e12, scenario.distances[0][1] * random.nextDouble(5));
    if (random.nextInt(3) > 0) {
      addStretches(vehicle.shifts);
    }
    if (random.nextInt(4) == 0) {
      vehicle.at = random.nextInt(scenario.sites.size());
      vehicle.freeAt = hours(0, 20);
      vehicle.load = litres.between(0, 1, vehicle.capacity);
    }
    return vehicle;
  }

  /** Stretches that lie apart, touch, overlap or lie within each other. */
  private void addStretches(List<Stretch> stretches) {
    int from = random.nextInt(12 * 60);
    do {
      int to = from + random.nextInt(30, 12 * 60);
      stretches.add(new Stretch(from / 60.0, to / 60.0));
      from =
          switch (random.nextInt(4)) {
            case 0 -> to;
            case 1 -> random.nextInt(from + 1, to);
            default -> to + random.nextInt(1, 16 * 60);
          };
    } while (from < 60 * scenario.horizon && random.nextInt(6) > 0);
  }

  private void drawLegs(int size) {
    Magnitudes kilometres = new Magnitudes(random);
    scenario.metric = random.nextBoolean();
    scenario.distances = new double[size][size];
    scenario.times = new double[size][size];
    int[] east = random.ints(size, 0, 90).toArray();
    int[] north = random.ints(size, 0, 90).toArray();
    double unit = kilometres.next() / 180;
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        int blocks = Math.abs(east[from] - east[to]) + Math.abs(north[from] - north[to]);
        if (from != to) {
          scenario.times[from][to] = scenario.metric ? blocks / 60.0 : hours(0, 3);
          scenario.distances[from][to] =
              scenario.metric ? blocks * unit : kilometres.between(0, 1, kilometres.next());
        }
      }
    }
  }

  /** Adds a pin if the simulator can drive all pins, each on a trip of its own. */
  private void tryPin() {
    int truck = random.nextInt(scenario.vehicles.size());
    int site = random.nextInt(1, Math.min(3, scenario.sites.size()));
    double most = Math.min(scenario.vehicles.get(truck).capacity, scenario.sites.get(site).tank);
    Drop pin =
        new Drop(
            truck,
            site,
            scenario.up(scenario.start + hours(0, scenario.horizon - scenario.start)),
            litres.between(0, 0.8, most),
            scenario.drivers.isEmpty() ? -1 : truck);
    // The search passes through the depot only to load, and keeps a driver on one truck.
    boolean needsShortcut = !scenario.metric && !scenario.loadsAt(0);
    if (!scenario.isCustomer(site) || needsShortcut || pin.driver() >= scenario.drivers.size()) {
      return;
    }
    scenario.pins.add(pin);
    scenario.pins.sort(Comparator.comparingDouble(Drop::time));
    Simulator simulator = new Simulator(scenario, Simulator.STRICT);
    if (!simulator.run(simulator.asSingleTrips(scenario.pins)).faults().isEmpty()
        || scenario.pins.stream().anyMatch(other -> needsTwoTruckShiftsInADuty(pin, other))) {
      scenario.pins.remove(pin);
    }
  }

  /** The manual names this among the solver's limits. */
  private boolean needsTwoTruckShiftsInADuty(Drop pin, Drop other) {
    return pin.driver() >= 0
        && other.driver() == pin.driver()
        && scenario.drivers.get(pin.driver()).rest == 0
        && holdsBoth(scenario.drivers.get(pin.driver()).shifts, pin, other)
        && !holdsBoth(scenario.vehicles.get(pin.vehicle()).shifts, pin, other);
  }

  private static boolean holdsBoth(List<Stretch> shifts, Drop first, Drop second) {
    double from = Math.min(first.time(), second.time());
    double to = Math.max(first.time(), second.time());
    return shifts.isEmpty()
        || shifts.stream().anyMatch(shift -> shift.from() <= from && to <= shift.to());
  }

  private double hours(double least, double most) {
    return random.nextInt((int) (60 * least), (int) (60 * most)) / 60.0;
  }
}
