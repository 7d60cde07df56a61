package io.forager.networkdesign;

import io.forager.networkdesign.internal.model.Fleet;
import java.util.List;

/** Vehicles that share a size, a value of money and the links they may use. Immutable. */
public final class VehicleClass {
  final Fleet fleet;

  private VehicleClass(Fleet fleet) {
    this.fleet = fleet;
  }

  /** A class that counts as cars and may go anywhere. Demand without a class belongs to "car". */
  public static VehicleClass named(String name) {
    return new VehicleClass(Fleet.plain(name));
  }

  /** This class with each vehicle counting as so many cars, in link flows and in total costs. */
  public VehicleClass withCarEquivalents(double cars) {
    return new VehicleClass(new Fleet(fleet.name(), cars, fleet.tollWeight(), fleet.bannedLinks()));
  }

  /** This class with a toll weight of its own. */
  public VehicleClass withTollWeight(double weight) {
    return new VehicleClass(
        new Fleet(fleet.name(), fleet.carEquivalents(), weight, fleet.bannedLinks()));
  }

  /** This class banned from exactly these links. */
  public VehicleClass withBannedLinks(String... links) {
    return new VehicleClass(
        new Fleet(fleet.name(), fleet.carEquivalents(), fleet.tollWeight(), List.of(links)));
  }

  @Override
  public String toString() {
    return fleet.name();
  }
}
