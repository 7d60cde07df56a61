package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Geography;
import io.forager.routing.internal.model.TimedInstance;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The prices by which a search judges a plan. The ratio goals know only the distance. */
final class Tariff {
  private final TimedInstance instance;
  private final double[] stopCosts;
  private final double[] truckCosts;

  Tariff(TimedInstance instance) {
    this.instance = instance;
    boolean free = countsOnlyDistance();
    stopCosts = instance.sites().stream().mapToDouble(site -> free ? 0 : site.stopCost()).toArray();
    truckCosts =
        instance.trucks().stream().mapToDouble(truck -> free ? 0 : truck.fixedCost()).toArray();
  }

  double perDistance(int truck) {
    return countsOnlyDistance() ? 1 : instance.trucks().get(truck).distanceCost();
  }

  double perHour(int driver) {
    return countsOnlyDistance() ? 0 : instance.drivers().get(driver).hourlyCost();
  }

  double perStop(int site) {
    return stopCosts[site];
  }

  double perTruck(int truck) {
    return truckCosts[truck];
  }

  /** What a unit of distance costs on average, with the time that it takes. */
  double meanPerDistance() {
    double distance = Arrays.stream(instance.geography().distances()[Geography.DEPOT]).sum();
    double time = Arrays.stream(instance.times()[Geography.DEPOT]).sum();
    return IntStream.range(0, instance.trucks().size())
            .mapToDouble(this::perDistance)
            .average()
            .orElseThrow()
        + (distance > 0 ? meanPerHour() * time / distance : 0);
  }

  /** What a stop costs on average, with its fixed time. */
  double meanPerStop() {
    double perHour = meanPerHour();
    return IntStream.range(0, instance.sites().size())
        .filter(site -> instance.site(site).isCustomer())
        .mapToDouble(site -> perStop(site) + perHour * instance.tanks().get(site).fixedService())
        .average()
        .orElseThrow();
  }

  private double meanPerHour() {
    return IntStream.range(0, instance.drivers().size())
        .mapToDouble(this::perHour)
        .average()
        .orElseThrow();
  }

  private boolean countsOnlyDistance() {
    return instance.rules().criterion().countsOnlyDistance();
  }
}
