package io.forager.routing;

import io.forager.routing.Scenario.Drop;
import io.forager.routing.Scenario.Site;
import io.forager.routing.Scenario.Vehicle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The manual's rules in continuous time, with every tank run minute by minute. */
final class Simulator {
  /** Tolerances on either side of any that the product could sensibly have. */
  static final double STRICT = 1e-12;

  static final double LENIENT = 1e-6;

  private final Scenario scenario;
  private final double tolerance;
  private final double moment;

  /** What a tank lacks: use that found it dry, and that with its reserves. */
  record Lack(double dry, double shortfall, boolean overfilled) {}

  record Outcome(
      List<String> faults,
      double distance,
      double cost,
      int trucks,
      double delivered,
      List<Lack> lacks) {
    double dry() {
      return lacks.stream().mapToDouble(Lack::dry).sum();
    }

    double shortfall() {
      return lacks.stream().mapToDouble(Lack::shortfall).sum();
    }
  }

  Simulator(Scenario scenario, double tolerance) {
    this.scenario = scenario;
    this.tolerance = tolerance;
    moment = tolerance * scenario.horizon;
  }

  Outcome run(List<Drop> plan) {
    List<String> faults = new ArrayList<>();
    Roads roads = new Roads(scenario, tolerance);
    double distance = 0;
    double cost = 0;
    int trucks = 0;
    for (int truck = 0; truck < scenario.vehicles.size(); truck++) {
      int own = truck;
      List<Drop> route = plan.stream().filter(drop -> drop.vehicle() == own).toList();
      Vehicle vehicle = scenario.vehicles.get(truck);
      faults.addAll(roads.drive(truck, route));
      int place = vehicle.at;
      double length = 0;
      for (Drop drop : route) {
        length += scenario.distances[place][drop.site()];
        place = drop.site();
        cost += scenario.sites.get(place).stopCost;
      }
      length += scenario.distances[place][0];
      distance += length;
      cost += vehicle.distanceCost * length;
      if (route.stream().anyMatch(drop -> scenario.isCustomer(drop.site()))) {
        trucks++;
        cost += vehicle.fixedCost;
      }
    }
    cost += roads.payDrivers(faults);
    List<Lack> lacks = new ArrayList<>();
    for (int site = 0; site < scenario.sites.size(); site++) {
      lacks.add(
          !scenario.isCustomer(site)
              ? new Lack(0, 0, false)
              : runTank(site, plan, scenario.horizon));
      if (lacks.get(site).overfilled) {
        faults.add("tank " + site + " overflows");
      }
    }
    scenario.pins.stream()
        .filter(pin -> plan.stream().noneMatch(drop -> isSame(drop, pin)))
        .forEach(pin -> faults.add("missing " + pin));
    return new Outcome(
        faults,
        distance,
        cost,
        trucks,
        plan.stream()
            .filter(drop -> scenario.isCustomer(drop.site()))
            .mapToDouble(Drop::quantity)
            .sum(),
        lacks);
  }

  /** These deliveries in order of time, each with a way through the depot before it if need be. */
  List<Drop> asSingleTrips(List<Drop> deliveries) {
    Roads roads = new Roads(scenario, tolerance);
    List<Drop> plan = new ArrayList<>();
    for (int truck = 0; truck < scenario.vehicles.size(); truck++) {
      Vehicle vehicle = scenario.vehicles.get(truck);
      Drop home = roads.firstReturn(truck);
      boolean ready = vehicle.at == 0 && (vehicle.load == vehicle.capacity || !scenario.loadsAt(0));
      for (Drop drop :
          deliveries.stream().sorted(Comparator.comparingDouble(Drop::time)).toList()) {
        if (drop.vehicle() == truck) {
          if (!ready) {
            plan.add(home);
          }
          plan.add(drop);
          ready = false;
          home = roads.returnAfter(drop);
        }
      }
    }
    return plan;
  }

  /** The rules that one truck and its drivers break, tanks aside. */
  List<String> drive(int truck, List<Drop> route) {
    Roads roads = new Roads(scenario, tolerance);
    List<String> faults = roads.drive(truck, route);
    roads.payDrivers(faults);
    return faults;
  }

  Lack runTank(int index, List<Drop> plan, double end) {
    Site site = scenario.sites.get(index);
    List<Drop> drops =
        plan.stream()
            .filter(drop -> drop.site() == index)
            .sorted(Comparator.comparingDouble(Drop::time))
            .toList();
    double stock = site.stock;
    double dry = 0;
    double low = 0;
    boolean overfilled = false;
    int next = 0;
    double time = scenario.start;
    for (long minute = Math.round(60 * time); time < end; ) {
      for (; next < drops.size() && drops.get(next).time() <= time; next++) {
        overfilled |= Math.max(stock, 0) + drops.get(next).quantity() > site.tank * (1 + tolerance);
        stock += drops.get(next).quantity();
      }
      double tick = Math.min(end, (minute + 1) / 60.0);
      double until = next < drops.size() ? Math.min(tick, drops.get(next).time()) : tick;
      Map.Entry<Double, Double> rate = site.use.floorEntry((minute + 0.5) / 60);
      double used = (rate == null ? 0 : rate.getValue()) * (until - time);
      dry += used - Math.min(used, Math.max(0, stock));
      low += used - Math.min(used, Math.max(0, stock - site.safety));
      stock = scenario.backlog ? stock - used : Math.max(0, stock - used);
      minute += until == tick ? 1 : 0;
      time = until;
    }
    return new Lack(dry, low + Math.max(0, site.finalStock - Math.max(0, stock)), overfilled);
  }

  private boolean isSame(Drop drop, Drop pin) {
    return drop.vehicle() == pin.vehicle()
        && drop.site() == pin.site()
        && Math.abs(drop.time() - pin.time()) <= moment
        && Math.abs(drop.quantity() - pin.quantity()) <= tolerance * pin.quantity();
  }
}
