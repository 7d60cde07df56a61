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

  /** The difference between two times that is only rounding. */
  public double timeRounding() {
    return 1e-9 * rules.horizon();
  }

  /** When a truck is at the depot if it drives straight there from where it becomes free. */
  public double firstHome(Truck truck) {
    return truck.firstDeparture() + times[truck.site()][Network.DEPOT];
  }

  /**
   * When the trip on which a truck becomes free must end: with its shift or, if it is too late for
   * that, as soon as it can.
   */
  public double firstTripEnd(Truck truck) {
    return Math.max(truck.shifts().ends()[truck.firstShift()], firstHome(truck));
  }

  /** Whether a stop is a pinned one, but for rounding. */
  public boolean keeps(Visit stop, Visit pin) {
    return stop.truck() == pin.truck()
        && stop.site() == pin.site()
        && Math.abs(stop.time() - pin.time()) <= timeRounding()
        && Math.abs(stop.quantity() - pin.quantity()) <= TankHistory.ROUNDING * pin.quantity();
  }

  /** A truck as messages name it. */
  public String truckName(int truck) {
    return "truck " + Words.quote(truckIds.get(truck));
  }
}
