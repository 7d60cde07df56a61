package io.forager.routing.internal.model;

import java.util.Arrays;
import io.forager.core.internal.check.Ids;
import java.util.List;
import io.forager.core.internal.check.Words;
/**
 * The problem in continuous time.
 *
 * @param times travel times by origin, then destination
 * @param tanks by site; the depot's is empty and unused
 * @param pins stops that every plan must hold, by time
 */
public record TimedInstance(Network network, double[][] times, List<Tank> tanks, Ids truckIds, List<Truck> trucks, List<Visit> pins, Rules rules) {
  /** What holds for the whole problem. */
  public record Rules(double start, double horizon, double reloadTime, boolean backlog, Aim aim, double lossWeight) {}

  /** The objective of a plan with these figures. */
  public double objective(double distance, double fixedCost, int trucksUsed, double delivered, double loss) {
    double cost = distance + fixedCost;
    double efficiency = distance > 0 ? delivered / distance : 0;
    return switch (rules.aim()) {
      case COST -> cost;
      case FLEET -> trucksUsed + cost / (cost + 1 + Arrays.stream(network.distances()[Network.DEPOT]).sum());
      case RATIO -> efficiency;
      case PAPER_FITNESS -> efficiency - rules.lossWeight() * loss;
    };
  }

  /** A truck as messages name it. */
  public String truckName(int truck) { return "truck " + Words.quote(truckIds.get(truck)); }
}
