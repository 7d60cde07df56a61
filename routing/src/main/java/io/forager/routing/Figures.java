package io.forager.routing;

import io.forager.routing.internal.model.TankHistory;
import io.forager.routing.internal.model.TimedChecker;

/** What a plan in continuous time drives, delivers and leaves short. Immutable. */
public final class Figures {
  private final TimedChecker checker;
  private final double directDistance;

  Figures(TimedChecker checker, double directDistance) {
    this.checker = checker;
    this.directDistance = directDistance;
  }

  /** The plain alternative: the distance if each delivery were a trip from the depot and back. */
  public double directDistance() {
    return directDistance;
  }

  /** The distance driven, last returns included. */
  public double distance() {
    return checker.distance();
  }

  /** The cost of the distance, the drivers' time, the stops and the trucks used. */
  public double cost() {
    return checker.cost();
  }

  /** The cost per unit delivered; 0 if nothing is. */
  public double costPerUnit() {
    return delivered() > 0 ? cost() / delivered() : 0;
  }

  /** The stops at customers. */
  public int deliveries() {
    return checker.deliveries();
  }

  /** The trucks that call at a customer. */
  public int trucksUsed() {
    return checker.trucksUsed();
  }

  /** The quantity delivered. */
  public double delivered() {
    return checker.delivered();
  }

  /** The quantity delivered per unit of distance; 0 if nothing is driven. */
  public double efficiency() {
    return distance() > 0 ? delivered() / distance() : 0;
  }

  /** The drivers' time on duty, with waits and without breaks; 0 if the problem has no drivers. */
  public double dutyTime() {
    return checker.paidTime();
  }

  /** What a customer's tank holds at the horizon: the next plan's reading, if all goes to plan. */
  public double finalStock(String customer) {
    return checker.history(customer).finalStock();
  }

  /** The use that falls while a tank is dry. */
  public double shortage() {
    return checker.total(TankHistory::shortage);
  }

  /** The shortage per unit delivered; the paper counts under 0.001 as success. Never NaN. */
  public double fractionalLoss() {
    return shortage() > 0 ? shortage() / delivered() : 0;
  }
}
