package io.forager.routing;

import io.forager.routing.Scenario.Drop;
import io.forager.routing.Scenario.Site;
import io.forager.routing.Scenario.Stretch;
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

  private static final List<Stretch> ALWAYS = List.of(new Stretch(0, Double.POSITIVE_INFINITY));

  private final Scenario scenario;
  private final double tolerance;
  private final double moment;

  /** What a tank lacks: use that found it dry, and that with its reserves. */
  record Lack(double dry, double shortfall, boolean overfilled) {}

  record Outcome(
      List<String> faults,
      double distance,
      double fixedCost,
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
    double distance = 0;
    double fixedCost = 0;
    int trucks = 0;
    for (int truck = 0; truck < scenario.vehicles.size(); truck++) {
      int own = truck;
      List<Drop> route = plan.stream().filter(drop -> drop.vehicle() == own).toList();
      faults.addAll(drive(truck, route));
      int place = scenario.vehicles.get(truck).at;
      for (Drop drop : route) {
        distance += scenario.distances[place][drop.site()];
        place = drop.site();
      }
      distance += scenario.distances[place][0];
      if (route.stream().anyMatch(drop -> drop.site() > 0)) {
        trucks++;
        fixedCost += scenario.vehicles.get(truck).fixedCost;
      }
    }
    List<Lack> lacks = new ArrayList<>();
    for (int site = 0; site < scenario.sites.size(); site++) {
      lacks.add(site == 0 ? new Lack(0, 0, false) : runTank(site, plan, scenario.horizon));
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
        fixedCost,
        trucks,
        plan.stream().mapToDouble(Drop::quantity).sum(),
        lacks);
  }

  /** These deliveries in order of time, each with a way through the depot before it if need be. */
  List<Drop> asSingleTrips(List<Drop> deliveries) {
    List<Drop> plan = new ArrayList<>();
    for (int truck = 0; truck < scenario.vehicles.size(); truck++) {
      Vehicle vehicle = scenario.vehicles.get(truck);
      double home = firstDeparture(vehicle) + scenario.times[vehicle.at][0];
      boolean full = vehicle.at == 0 && vehicle.load == vehicle.capacity;
      for (Drop drop :
          deliveries.stream().sorted(Comparator.comparingDouble(Drop::time)).toList()) {
        if (drop.vehicle() == truck) {
          if (!full) {
            plan.add(new Drop(truck, 0, home, 0));
          }
          plan.add(drop);
          full = false;
          home = ready(drop) + scenario.times[drop.site()][0];
        }
      }
    }
    return plan;
  }

  /** The rules that one truck breaks. */
  List<String> drive(int truck, List<Drop> route) {
    Vehicle vehicle = scenario.vehicles.get(truck);
    List<String> faults = new ArrayList<>();
    int place = vehicle.at;
    double free = place == 0 ? Math.max(scenario.start, vehicle.freeAt) : firstDeparture(vehicle);
    double loaded = vehicle.load;
    double load = loaded;
    double homeBy = Math.max(endOfShiftBegunBy(vehicle, free), free + scenario.times[place][0]);
    for (Drop drop : route) {
      double departure = drop.time() - scenario.times[place][drop.site()];
      homeBy = place == 0 ? endOfShiftBegunBy(vehicle, departure + moment) : homeBy;
      if (departure < free - moment || drop.time() > homeBy + moment) {
        faults.add("no time for " + drop);
      }
      place = drop.site();
      loaded = place == 0 ? vehicle.capacity : loaded;
      load = place == 0 ? loaded : load - drop.quantity();
      if (load < -tolerance * loaded || (place == 0 ? drop.quantity() > 0 : !isWelcome(drop))) {
        faults.add("cannot deliver " + drop);
      }
      free = ready(drop);
    }
    if (place != 0 && free + scenario.times[place][0] > homeBy + moment) {
      faults.add("truck " + truck + " is home late");
    }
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

  double ready(Drop drop) {
    Site site = scenario.sites.get(drop.site());
    return drop.time()
        + (drop.site() == 0
            ? scenario.reloadTime
            : site.service + site.servicePerUnit * drop.quantity());
  }

  private boolean isSame(Drop drop, Drop pin) {
    return drop.vehicle() == pin.vehicle()
        && drop.site() == pin.site()
        && Math.abs(drop.time() - pin.time()) <= moment
        && Math.abs(drop.quantity() - pin.quantity()) <= tolerance * pin.quantity();
  }

  private boolean isWelcome(Drop drop) {
    Site site = scenario.sites.get(drop.site());
    return drop.time() < scenario.horizon
        && drop.quantity() >= site.minimumDrop * (1 - tolerance)
        && (site.hours.isEmpty()
            || site.hours.stream()
                .anyMatch(
                    open ->
                        open.from() - moment <= drop.time() && drop.time() <= open.to() + moment));
  }

  private double firstDeparture(Vehicle vehicle) {
    double firstShift = shifts(vehicle).stream().mapToDouble(Stretch::from).min().orElseThrow();
    return Math.max(Math.max(scenario.start, vehicle.freeAt), firstShift);
  }

  private static double endOfShiftBegunBy(Vehicle vehicle, double time) {
    double end = Double.NEGATIVE_INFINITY;
    for (Stretch shift : shifts(vehicle)) {
      end = shift.from() <= time ? Math.max(end, shift.to()) : end;
    }
    return end;
  }

  private static List<Stretch> shifts(Vehicle vehicle) {
    return vehicle.shifts.isEmpty() ? ALWAYS : vehicle.shifts;
  }
}
