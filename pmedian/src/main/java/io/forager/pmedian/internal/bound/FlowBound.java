package io.forager.pmedian.internal.bound;

import io.forager.pmedian.internal.flow.Demand;
import io.forager.pmedian.internal.flow.Transport;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Plan;
import io.forager.pmedian.internal.model.Tolerances;

/**
 * Settles one set of sites where loads may be split. A min-cost flow gives the plan, and its prices
 * of capacity give a bound. That bound is worked out here and holds for any prices, so no error in
 * the flow can lead to a false proof.
 */
final class FlowBound {
  /** An arc of a flow costs as much as visiting this many list entries. */
  private static final long WORK_PER_ARC = 200;

  private final Claim claim;
  private final Instance instance;
  private final int[] sites;

  FlowBound(Claim claim, int[] sites) {
    this.claim = claim;
    this.sites = sites;
    instance = claim.instance;
  }

  long work() {
    return WORK_PER_ARC * instance.clientCount() * sites.length;
  }

  /** Offers the best plan on these sites, and returns a bound for the claim's rivals on them. */
  double solve() {
    Transport transport = new Transport(instance);
    Demand demand = Demand.ofAll(instance);
    Transport.Flow cheapest = transport.solve(demand, sites, true, claim.incumbent::timeIsUp);
    Plan plan = new Plan(instance, sites, cheapest.parts());
    claim.incumbent.offer(plan);
    double cost = claim.countsCost() ? costBound(cheapest) : 0;
    if (claim.countsCost() && cost > claim.cutoff()) {
      return cost;
    }
    Transport.Flow fullest = transport.solve(demand, sites, false, claim.incumbent::timeIsUp);
    boolean leavesOutTooMuch = dual(fullest, false, claim.allowed) > 0;
    return leavesOutTooMuch ? Double.POSITIVE_INFINITY : cost;
  }

  private double costBound(Transport.Flow flow) {
    double openingCost = instance.openingCost(sites);
    return openingCost * (1 - Tolerances.DECIMALS) + Math.max(0, dual(flow, true, claim.allowed));
  }

  /**
   * Each client pays for its cheapest place at the flow's prices, and all capacity and allowed
   * shortfall are credited. Without distances, a positive value shows that more must be left out.
   */
  private double dual(Transport.Flow flow, boolean withDistances, long allowed) {
    double paid = 0;
    for (int client = 0; client < instance.clientCount(); client++) {
      long stake = instance.reach().stakes()[client];
      double load = instance.clients().loads()[client];
      double least = allowed == 0 && stake > 0 ? Double.MAX_VALUE : flow.perStake() * stake;
      for (int slot = 0; slot < sites.length; slot++) {
        double distance = instance.distances().between(client, sites[slot]);
        if (distance < Double.POSITIVE_INFINITY) {
          double travel = withDistances ? instance.rate(client) * distance : 0;
          least = Math.min(least, travel + flow.prices()[slot] * load);
        }
      }
      if (least == Double.MAX_VALUE) {
        return Double.POSITIVE_INFINITY;
      }
      paid += least;
    }
    double credited = flow.perStake() * allowed;
    for (int slot = 0; slot < sites.length; slot++) {
      credited += flow.prices()[slot] > 0 ? flow.prices()[slot] * instance.room(sites[slot]) : 0;
    }
    return paid
        - credited
        - Tolerances.ofSum(instance.clientCount() + sites.length, paid + credited);
  }
}
