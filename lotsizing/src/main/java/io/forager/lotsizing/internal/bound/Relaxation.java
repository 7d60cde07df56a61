package io.forager.lotsizing.internal.bound;

import io.forager.core.internal.dual.VolumeAscent;
import io.forager.lotsizing.internal.network.Network;
import java.util.Arrays;

/**
 * A relaxation whose first multipliers are the resources' prices, and that averages its set-ups.
 */
abstract class Relaxation implements VolumeAscent.Dual {
  final Network network;

  /** Whether each source is open in the last relaxed solution. */
  final boolean[] open;

  final double[] averages;

  Relaxation(Network network) {
    this.network = network;
    open = new boolean[network.sources().length];
    averages = new double[open.length];
  }

  @Override
  public final double evaluate(double[] multipliers, double[] subgradient) {
    double[] capacities = network.capacities();
    Arrays.fill(subgradient, 0);
    for (int resource = 0; resource < capacities.length; resource++) {
      multipliers[resource] =
          capacities[resource] == Network.PLENTY ? 0 : Math.max(0, multipliers[resource]);
    }
    double bound = network.constant() + solve(multipliers, subgradient);
    for (int resource = 0; resource < capacities.length; resource++) {
      bound -= multipliers[resource] * capacities[resource];
      double excess = subgradient[resource] - capacities[resource];
      // Spare time at a price of 0 pulls nowhere, and would only shorten the steps.
      subgradient[resource] = multipliers[resource] == 0 ? Math.max(0, excess) : excess;
    }
    return bound;
  }

  /**
   * Solves all products, adds the time they use to the subgradient, and returns their priced cost.
   */
  abstract double solve(double[] multipliers, double[] subgradient);

  @Override
  public final void blend(double share) {
    for (int source = 0; source < open.length; source++) {
      averages[source] =
          (averages[source] < 1e-30 ? 0 : averages[source] * (1 - share))
              + (open[source] ? share : 0);
    }
  }
}
