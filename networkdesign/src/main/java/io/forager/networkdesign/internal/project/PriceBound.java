package io.forager.networkdesign.internal.project;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A lower bound on the plans of a branch, and of every branch within it, from one price for each
 * link. Whatever the prices are, the total cost is at least that of all trips on their cheapest
 * routes at those prices, less each link's surplus: the most by which price times flow can exceed
 * its cost. A project can only raise the surplus of its links, so the best plan for the bound is a
 * knapsack.
 */
final class PriceBound {
  private final Funding funding;

  /** The bound on the travel cost of the branch's plan that builds nothing further. */
  private final double base;

  /** By project that is open in that branch: the surplus that it adds. It is 0 for the others. */
  private final double[] gains;

  /** The projects that gain more than theta makes them cost, the best value for money first. */
  private final int[] byValue;

  PriceBound(Funding funding, double base, double[] gains) {
    this.funding = funding;
    this.base = base;
    this.gains = gains;
    double[] costs = funding.space().costs;
    byValue =
        IntStream.range(0, gains.length)
            .filter(project -> gains[project] > funding.theta() * costs[project])
            .boxed()
            .sorted(Comparator.comparingDouble(project -> costs[project] / gains[project]))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** The surplus that an open project adds. */
  double gain(int project) {
    return gains[project];
  }

  /** The bound on the objective, with the last project that the budget reaches built in part. */
  double of(Branch branch) {
    double[] costs = funding.space().costs;
    double bound = funding.objective(branch.built(), base);
    for (int project = 0; project < gains.length; project++) {
      bound -= branch.built().get(project) ? gains[project] : 0;
    }
    // The last digit of a vast budget may pay for a small project.
    double room =
        funding.budget()
            - funding.space().spending(branch.built())
            + gains.length * Math.ulp(funding.budget());
    for (int project : byValue) {
      if (branch.open().get(project)) {
        double share = costs[project] <= room ? 1 : room / costs[project];
        bound -= share * (gains[project] - funding.theta() * costs[project]);
        room = Math.max(0, room - costs[project]);
      }
    }
    return bound;
  }
}
