package io.forager.routing;

import io.forager.routing.Scenario.Drop;
import io.forager.routing.Scenario.Site;
import io.forager.routing.Scenario.Stretch;
import io.forager.routing.Scenario.Vehicle;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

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
    scenario.goal = random.nextBoolean() ? Goal.COST : Goal.values()[random.nextInt(4)];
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
    for (int tries = random.nextBoolean() ? 0 : 6; tries > 0; tries--) {
      tryPin();
    }
    return scenario;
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
            scenario.start + hours(0, scenario.horizon - scenario.start),
            litres.between(0, 0.8, most));
    scenario.pins.add(pin);
    scenario.pins.sort(Comparator.comparingDouble(Drop::time));
    Simulator simulator = new Simulator(scenario, Simulator.STRICT);
    if (!simulator.run(simulator.asSingleTrips(scenario.pins)).faults().isEmpty()) {
      scenario.pins.remove(pin);
    }
  }

  private double hours(double least, double most) {
    return random.nextInt((int) (60 * least), (int) (60 * most)) / 60.0;
  }
}
