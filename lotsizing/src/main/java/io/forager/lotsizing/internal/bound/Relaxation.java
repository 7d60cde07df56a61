package io.forager.lotsizing.internal.bound;

import io.forager.core.internal.dual.VolumeAscent;
import io.forager.lotsizing.internal.network.Network;
import java.util.Arrays;

/**
 * A relaxation whose first multipliers are the resources' prices, and that averages its set-ups.
 */
abstract class Relaxation implements VolumeAscent.Dual {
  /** Rounding in a long sum, relative to the size of its terms. */
  private static final double ROUNDING = 1e-13;

  /** Far below the tolerance of a proof. */
  private static final double HARMLESS = 1e-9;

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
    double size = network.constant() + demandWorth(multipliers);
    for (int resource = 0; resource < capacities.length; resource++) {
      bound -= multipliers[resource] * capacities[resource];
      size += multipliers[resource] * capacities[resource];
      double excess = subgradient[resource] - capacities[resource];
      // Spare time at a price of 0 pulls nowhere, and would only shorten the steps.
      subgradient[resource] = multipliers[resource] == 0 ? Math.max(0, excess) : excess;
    }
    // Where the bound is flat, prices can drift until rounding in their sums passes for a gain.
    return ROUNDING * size > HARMLESS * Math.abs(bound) ? bound - ROUNDING * size : bound;
  }

  /** The size of all demand at its prices, where it is priced. */
  double demandWorth(double[] multipliers) {
    return 0;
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
