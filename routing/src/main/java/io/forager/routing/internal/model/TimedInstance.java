package io.forager.routing.internal.model;

import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import java.util.Arrays;
import java.util.List;

/**
 * The problem in continuous time.
 *
 * @param times travel times by origin, then destination
 * @param inboundTimes the same by destination, then origin
 * @param tanks by site; the depot's is empty and unused
 * @param pins stops that every plan must hold, by time
 */
public record TimedInstance(
    Network network,
    double[][] times,
    double[][] inboundTimes,
    List<Tank> tanks,
    Ids truckIds,
    List<Truck> trucks,
    List<Visit> pins,
    Rules rules) {
  /** What holds for the whole problem. */
  public record Rules(
      double start,
      double horizon,
      double reloadTime,
      boolean backlog,
      Aim aim,
      double lossWeight) {}

  /** The objective of a plan with these figures. */
  public double objective(
      double distance, double fixedCost, int trucksUsed, double delivered, double loss) {
    double cost = distance + fixedCost;
    double efficiency = distance > 0 ? delivered / distance : 0;
    return switch (rules.aim()) {
      case COST -> cost;
      case FLEET ->
          trucksUsed + cost / (cost + 1 + Arrays.stream(network.distances()[Network.DEPOT]).sum());
      case RATIO -> efficiency;
      case PAPER_FITNESS -> efficiency - rules.lossWeight() * loss;
    };
  }

  /** Whether a stop is a pinned one, but for rounding. */
  public boolean keeps(Visit stop, Visit pin) {
    return stop.truck() == pin.truck()
        && stop.site() == pin.site()
        && Math.abs(stop.time() - pin.time()) <= 1e-9 * rules.horizon()
        && Math.abs(stop.quantity() - pin.quantity()) <= TankHistory.ROUNDING * pin.quantity();
  }

  /** A truck as messages name it. */
  public String truckName(int truck) {
    return "truck " + Words.quote(truckIds.get(truck));
  }
}
