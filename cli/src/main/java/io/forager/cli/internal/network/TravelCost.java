package io.forager.cli.internal.network;

import io.forager.cli.internal.report.Story;
import io.forager.networkdesign.AssignmentProblem;

/** How summaries speak of the cost of all trips. */
final class TravelCost {
  private TravelCost() {}

  /** Its unit, which counts passenger car units where some vehicle takes other room than a car. */
  static String unit(AssignmentProblem network) {
    boolean allCars =
        network.vehicleClasses().stream().allMatch(name -> network.carEquivalents(name) == 1);
    return Story.times(allCars ? "vehicle" : "PCU", Story.unit(network.reading(), "time"));
  }
}
