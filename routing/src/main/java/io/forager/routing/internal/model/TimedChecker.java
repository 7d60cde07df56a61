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
  private final Itinerary itinerary;
  private final Violations violations;
  private final List<TankHistory> histories = new ArrayList<>();
  private double distance;
  private double cost;
  private double paidTime;
  private double delivered;
  private int deliveries;
  private int trucksUsed;

  /** Plays a plan through. */
  public TimedChecker(TimedInstance instance, List<Visit> plan) {
    this.instance = instance;
    itinerary = new Itinerary(instance, plan);
    violations = new Violations(instance);
    for (int truck = 0; truck < instance.trucks().size(); truck++) {
      new TruckRules(instance, itinerary, violations, truck).check();
      priceTruck(instance.trucks().get(truck), itinerary.tripsOf(truck));
    }
    if (instance.hasDrivers()) {
      List<List<Trip>> duties = itinerary.duties();
      new DriverRules(instance, itinerary, violations).check(duties);
      duties.forEach(this::priceDuty);
    }
    runTanks(plan);
  }

  /** The objective, the shortfall, of which the shortage is urgent, and the broken rules. */
  public Verdict verdict() {
    double objective = objectiveWith(0);
    return instance.rules().criterion() == Criterion.PAPER_FITNESS
        ? Verdict.of(objective, 0, violations.sentences())
        : Verdict.of(objective, total(TankHistory::shortfall), violations.sentences())
            .withUrgentShortfall(total(TankHistory::shortage));
  }

  /** The objective if the plan had a further cost. */
  public double objectiveWith(double surcharge) {
    return instance.objective(
        cost + surcharge, distance + surcharge, trucksUsed, delivered, total(TankHistory::loss));
  }

  /** The plan as it is driven. */
  public Itinerary itinerary() {
    return itinerary;
  }

  /** The distance driven, final returns included. */
  public double distance() {
    return distance;
  }

  /** The cost of the distance, the duties, the deliveries and the trucks used. */
  public double cost() {
    return cost;
  }

  /** The time of all duties, without their breaks. */
  public double paidTime() {
    return paidTime;
  }

  /** The quantity delivered. */
  public double delivered() {
    return delivered;
  }

  /** The stops at customers. */
  public int deliveries() {
    return deliveries;
  }

  /** The trucks that call at a customer. */
  public int trucksUsed() {
    return trucksUsed;
  }

  /** What happens to a site's tank. */
  public TankHistory history(int site) {
    return histories.get(site);
  }

  /** What happens to the tank of the site with this id. */
  public TankHistory history(String id) {
    return history(instance.geography().ids().indexOf(id));
  }

  /** A figure summed over the tanks. */
  public double total(ToDoubleFunction<TankHistory> figure) {
    return histories.stream().mapToDouble(figure).sum();
  }

  private void priceTruck(Truck truck, List<Trip> trips) {
    int before = deliveries;
    for (Trip trip : trips) {
      distance += trip.distance();
      cost += truck.distanceCost() * trip.distance();
      for (Trip.Stop stop : trip.stops()) {
        Site site = instance.site(stop.visit().site());
        if (site.isCustomer()) {
          deliveries++;
          delivered += stop.visit().quantity();
          cost += site.stopCost();
        }
      }
    }
    if (deliveries > before) {
      trucksUsed++;
      cost += truck.fixedCost();
    }
  }

  private void priceDuty(List<Trip> duty) {
    Driver driver = instance.drivers().get(duty.get(0).driver());
    double time =
        driver.breaks().worked(duty.get(duty.size() - 1).back())
            - driver.breaks().worked(duty.get(0).departure());
    paidTime += time;
    cost += driver.hourlyCost() * time;
  }

  private void runTanks(List<Visit> plan) {
    Map<Integer, List<Visit>> bySite =
        plan.stream()
            .filter(visit -> instance.site(visit.site()).isCustomer())
            .collect(Collectors.groupingBy(Visit::site));
    for (int site = 0; site < instance.sites().size(); site++) {
      TankHistory history =
          new TankHistory(
              instance.tanks().get(site),
              instance.rules(),
              bySite.getOrDefault(site, List.of()),
              instance.rules().horizon());
      String limit =
          instance.site(site).kind() == Site.Kind.ORDER ? "was ordered" : "the tank has room for";
      for (Visit visit : history.overfills()) {
        violations.add(
            visit, "delivers " + Words.number(visit.quantity()) + ", more than " + limit);
      }
      histories.add(history);
    }
    for (Visit pin : instance.pins()) {
      if (bySite.getOrDefault(pin.site(), List.of()).stream()
          .noneMatch(visit -> instance.keeps(visit, pin))) {
        violations.add(pin, "is pinned, but not in the plan");
      }
    }
  }
}
