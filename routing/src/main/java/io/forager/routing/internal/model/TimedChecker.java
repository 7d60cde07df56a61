package io.forager.routing.internal.model;

import io.forager.core.Verdict;
import io.forager.core.internal.check.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Prices a plan in continuous time, by driving every truck and running every tank. */
public final class TimedChecker {
  private final TimedInstance instance;
  private final Network network;
  private final double slack;
  private final List<String> violations = new ArrayList<>();
  private final List<TankHistory> histories = new ArrayList<>();
  private double distance;
  private double fixedCost;
  private double delivered;
  private int trucksUsed;

  /** Plays a plan through. */
  public TimedChecker(TimedInstance instance, List<Visit> plan) {
    this.instance = instance;
    network = instance.network();
    slack = instance.timeRounding();
    Map<Integer, List<Visit>> byTruck = plan.stream().collect(Collectors.groupingBy(Visit::truck));
    Map<Integer, List<Visit>> bySite =
        plan.stream()
            .filter(visit -> visit.site() != Network.DEPOT)
            .collect(Collectors.groupingBy(Visit::site));
    for (int truck = 0; truck < instance.trucks().size(); truck++) {
      drive(truck, byTruck.getOrDefault(truck, List.of()));
    }
    for (int site = 0; site < network.size(); site++) {
      TankHistory history =
          new TankHistory(
              instance.tanks().get(site),
              instance.rules(),
              bySite.getOrDefault(site, List.of()),
              instance.rules().horizon());
      history
          .overfills()
          .forEach(
              visit ->
                  broken(
                      visit,
                      "delivers "
                          + Words.number(visit.quantity())
                          + ", more than the tank has room for"));
      histories.add(history);
    }
    for (Visit pin : instance.pins()) {
      if (bySite.getOrDefault(pin.site(), List.of()).stream()
          .noneMatch(visit -> instance.keeps(visit, pin))) {
        broken(pin, "is pinned, but not in the plan");
      }
    }
  }

  /** The objective, the shortfall, of which the shortage is urgent, and the broken rules. */
  public Verdict verdict() {
    double objective =
        instance.objective(distance, fixedCost, trucksUsed, delivered, total(TankHistory::loss));
    return instance.rules().aim() == Aim.PAPER_FITNESS
        ? Verdict.of(objective, 0, violations)
        : Verdict.of(objective, total(TankHistory::shortfall), violations)
            .withUrgentShortfall(total(TankHistory::shortage));
  }

  /** The distance driven, final returns included. */
  public double distance() {
    return distance;
  }

  /** The distance and the fixed costs of the trucks used. */
  public double cost() {
    return distance + fixedCost;
  }

  /** The quantity delivered. */
  public double delivered() {
    return delivered;
  }

  /** The trucks that call at a customer. */
  public int trucksUsed() {
    return trucksUsed;
  }

  /** What happens to a site's tank. */
  public TankHistory history(int site) {
    return histories.get(site);
  }

  /** A figure summed over the tanks. */
  public double total(ToDoubleFunction<TankHistory> figure) {
    return histories.stream().mapToDouble(figure).sum();
  }

  private void drive(int index, List<Visit> stops) {
    Truck truck = instance.trucks().get(index);
    Spans shifts = truck.shifts();
    int place = truck.site();
    double free = truck.time();
    double load = truck.load();
    double loaded = load;
    double shiftStart = truck.firstDeparture();
    double shiftEnd = instance.firstTripEnd(truck);
    for (Visit stop : stops) {
      double leg = instance.times()[place][stop.site()];
      if (place == Network.DEPOT) {
        int shift = shiftOfTrip(shifts, stop.time() - leg, stop.time());
        shiftStart = shifts.starts()[shift];
        shiftEnd = shifts.ends()[shift];
      }
      double arrival = Math.max(free, shiftStart) + leg;
      if (stop.time() < arrival - slack) {
        broken(stop, "cannot be there before " + Words.number(arrival));
      }
      distance += network.distances()[place][stop.site()];
      place = stop.site();
      if (place == Network.DEPOT) {
        requireHome(index, stop.time(), shiftEnd);
        if (stop.quantity() > 0) {
          broken(stop, "is a reload, so its quantity must be 0");
        }
        load = truck.capacity();
        loaded = load;
        free = stop.time() + instance.rules().reloadTime();
      } else {
        serve(stop, load + TankHistory.ROUNDING * loaded);
        load = Math.max(0, load - stop.quantity());
        free = stop.time() + instance.tanks().get(place).serviceTime(stop.quantity());
      }
    }
    if (place != Network.DEPOT) {
      distance += network.distances()[place][Network.DEPOT];
      requireHome(
          index, Math.max(free, shiftStart) + instance.times()[place][Network.DEPOT], shiftEnd);
    }
    if (stops.stream().anyMatch(stop -> stop.site() != Network.DEPOT)) {
      trucksUsed++;
      fixedCost += truck.fixedCost();
    }
  }

  /** The last shift in which a trip can leave or, if that is over on arrival, the one then. */
  private int shiftOfTrip(Spans shifts, double departure, double arrival) {
    int shift = shifts.begunBy(departure + slack);
    return arrival <= shifts.ends()[shift] + slack ? shift : shifts.begunBy(arrival + slack);
  }

  private void serve(Visit stop, double load) {
    Tank tank = instance.tanks().get(stop.site());
    delivered += stop.quantity();
    if (stop.quantity() > load) {
      broken(
          stop,
          "delivers "
              + Words.number(stop.quantity())
              + " but carries only "
              + Words.number(load, 6));
    }
    if (stop.quantity() < tank.minimumDrop() * (1 - TankHistory.ROUNDING)) {
      broken(
          stop,
          "delivers "
              + Words.number(stop.quantity())
              + ", under the minimum drop of "
              + Words.number(tank.minimumDrop()));
    }
    if (tank.hours().firstFrom(stop.time() - slack) > stop.time() + slack) {
      broken(stop, "finds it closed");
    }
    if (stop.time() >= instance.rules().horizon()) {
      broken(stop, "is not before the horizon, " + Words.number(instance.rules().horizon()));
    }
  }

  private void requireHome(int truck, double time, double end) {
    if (time > end + slack) {
      violations.add(
          instance.truckName(truck)
              + " is back at "
              + Words.number(time)
              + ", after its shift ends at "
              + Words.number(end));
    }
  }

  private void broken(Visit stop, String rule) {
    violations.add(
        instance.truckName(stop.truck())
            + " at "
            + network.name(stop.site())
            + " at time "
            + Words.number(stop.time())
            + " "
            + rule);
  }
}
