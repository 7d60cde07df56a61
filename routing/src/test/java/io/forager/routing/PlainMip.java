package io.forager.routing;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import io.forager.routing.Scenario.Drop;
import io.forager.routing.Scenario.Person;
import io.forager.routing.Scenario.Site;
import io.forager.routing.Scenario.Stretch;
import io.forager.routing.Scenario.Vehicle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cheapest plan without shortfall, by a MIP that picks from all duties of up to three stops.
 * Times are whole hours, amounts and costs are whole numbers, and the depot is no source. A duty
 * does not wait, so a better plan may exist.
 */
final class PlainMip {
  private static final int MOST_STOPS = 3;

  static {
    Loader.loadNativeLibraries();
  }

  private final Scenario scenario;
  private final CpModel model = new CpModel();
  private final List<Option> options = new ArrayList<>();
  private final int hours;

  /** By truck, site and hour. */
  private final Map<List<Integer>, IntVar> quantities = new HashMap<>();

  private record Option(List<Drop> stops, int out, int back, long cost, BoolVar chosen) {}

  PlainMip(Scenario scenario) {
    this.scenario = scenario;
    hours = (int) scenario.horizon;
  }

  /** The plan, if one was found. */
  Optional<List<Drop>> solve() {
    for (int driver = 0; driver < scenario.drivers.size(); driver++) {
      for (int truck : scenario.drivers.get(driver).trucks) {
        for (Stretch shift : scenario.drivers.get(driver).shifts) {
          for (int out = (int) shift.from(); out < shift.to(); out++) {
            extend(List.of(), new Drop(truck, 0, out, 0, driver));
          }
        }
      }
    }
    addQuantities();
    addTurns();
    IntStream.range(0, scenario.vehicles.size()).forEach(this::addLoads);
    IntStream.range(1, scenario.sites.size()).filter(scenario::isCustomer).forEach(this::addTank);
    LinearExprBuilder cost = LinearExpr.newBuilder();
    options.forEach(option -> cost.addTerm(option.chosen, option.cost));
    model.minimize(cost);
    CpSolver solver = new CpSolver();
    solver.getParameters().setNumWorkers(1).setMaxDeterministicTime(0.5).setCpModelProbingLevel(0);
    CpSolverStatus status = solver.solve(model);
    boolean found = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
    return found ? Optional.of(plan(solver)) : Optional.empty();
  }

  /** Adds each further stop with which the simulator can drive the duty. */
  private void extend(List<Drop> stops, Drop start) {
    Roads roads = new Roads(scenario, Simulator.STRICT);
    Drop last = stops.isEmpty() ? start : stops.get(stops.size() - 1);
    for (int site = 1; site < scenario.sites.size() && stops.size() < MOST_STOPS; site++) {
      double least = scenario.sites.get(site).minimumDrop;
      double time = roads.arrival(last, site);
      Drop stop = new Drop(start.vehicle(), site, time, least, start.driver());
      List<Drop> longer = Stream.concat(stops.stream(), Stream.of(stop)).toList();
      Simulator.Outcome outcome = new Simulator(scenario, Simulator.STRICT).run(longer);
      boolean drivable =
          outcome.faults().stream().allMatch(fault -> fault.matches("(tank|wrong load).*"));
      if (site != last.site() && drivable && time < hours) {
        int back = (int) roads.returnAfter(stop).time();
        BoolVar chosen = model.newBoolVar("");
        options.add(new Option(longer, (int) start.time(), back, (long) outcome.cost(), chosen));
        extend(longer, start);
      }
    }
  }

  private void addQuantities() {
    Map<List<Integer>, LinearExprBuilder> visited = new LinkedHashMap<>();
    for (Option option : options) {
      for (Drop stop : option.stops) {
        visited.computeIfAbsent(key(stop), unused -> LinearExpr.newBuilder()).add(option.chosen);
      }
    }
    visited.forEach(
        (key, visit) -> {
          long capacity = (long) scenario.vehicles.get(key.get(0)).capacity;
          IntVar quantity = model.newIntVar(0, capacity, "");
          long least = (long) scenario.sites.get(key.get(1)).minimumDrop;
          model.addLessOrEqual(quantity, LinearExpr.term(visit, capacity));
          model.addGreaterOrEqual(quantity, LinearExpr.term(visit, least));
          quantities.put(key, quantity);
        });
  }

  /** In each hour a truck is on one duty, and a driver on one duty or the rest after it. */
  private void addTurns() {
    Map<List<Object>, LinearExprBuilder> busy = new LinkedHashMap<>();
    for (Option option : options) {
      Drop first = option.stops.get(0);
      Person driver = scenario.drivers.get(first.driver());
      for (int hour = option.out; hour < option.back + driver.rest; hour++) {
        List<Object> person = List.of("driver", first.driver(), hour);
        List<Object> truck = List.of("truck", first.vehicle(), hour);
        for (List<Object> key : hour < option.back ? List.of(person, truck) : List.of(person)) {
          busy.computeIfAbsent(key, unused -> LinearExpr.newBuilder()).add(option.chosen);
        }
      }
    }
    busy.values().forEach(duties -> model.addLessOrEqual(duties, 1));
  }

  private void addLoads(int truck) {
    Vehicle vehicle = scenario.vehicles.get(truck);
    LinearExprBuilder change = LinearExpr.newBuilder();
    for (int hour = 0; hour < hours; hour++) {
      for (int site = 1; site < scenario.sites.size(); site++) {
        IntVar quantity = quantities.get(List.of(truck, site, hour));
        if (quantity != null) {
          change.addTerm(quantity, scenario.isCustomer(site) ? -1 : 1);
        }
      }
      model.addLinearConstraint(
          change.build(), (long) -vehicle.load, (long) (vehicle.capacity - vehicle.load));
    }
  }

  private void addTank(int index) {
    Site site = scenario.sites.get(index);
    LinearExprBuilder delivered = LinearExpr.newBuilder();
    double rate = site.use.get(0.0);
    for (int hour = 0; hour < hours; hour++) {
      for (int truck = 0; truck < scenario.vehicles.size(); truck++) {
        IntVar quantity = quantities.get(List.of(truck, index, hour));
        if (quantity != null) {
          delivered.add(quantity);
        }
      }
      double reserve = hour + 1 < hours ? site.safety : Math.max(site.safety, site.finalStock);
      model.addLinearConstraint(
          delivered.build(),
          (long) (reserve + rate * (hour + 1) - site.stock),
          (long) (site.tank + rate * hour - site.stock));
    }
  }

  private List<Drop> plan(CpSolver solver) {
    List<Drop> plan = new ArrayList<>();
    for (Option option : options) {
      if (solver.booleanValue(option.chosen)) {
        for (Drop stop : option.stops) {
          long quantity = solver.value(quantities.get(key(stop)));
          plan.add(stop.with(stop.time(), scenario.isCustomer(stop.site()) ? quantity : 0));
        }
        Drop first = option.stops.get(0);
        plan.add(new Drop(first.vehicle(), 0, option.back, 0, first.driver()));
      }
    }
    plan.sort(Comparator.comparingDouble(Drop::time));
    return plan;
  }

  private static List<Integer> key(Drop stop) {
    return List.of(stop.vehicle(), stop.site(), (int) stop.time());
  }
}
