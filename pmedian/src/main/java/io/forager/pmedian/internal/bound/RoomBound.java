package io.forager.pmedian.internal.bound;

import io.forager.pmedian.internal.model.Incumbent;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Tolerances;
import java.util.Arrays;

/**
 * What it costs at least to open room for the load, wherever that lies. Two fractional knapsacks
 * give it at once, while a relaxation on thousands of places takes long to get as far.
 */
public final class RoomBound {
  private RoomBound() {}

  /** Offers that cost as a bound, if there is a plan and the number of sites is free. */
  public static void offerTo(Incumbent incumbent) {
    Instance instance = incumbent.instance();
    if (incumbent.hasPlan() && instance.hasFreeCount()) {
      double load = leastLoad(instance, incumbent.rivalShortfall());
      incumbent.offerCostBound(Math.min(leastCost(instance, load), incumbent.costToBeat()));
    }
  }

  /** All the load but the most that so much shortfall can stand for. */
  private static double leastLoad(Instance instance, long shortfall) {
    double[] loads = instance.clients().loads();
    double[] stakes = Arrays.stream(instance.reach().stakes()).asDoubleStream().toArray();
    SiteKnapsack leftOut = new SiteKnapsack(stakes, true);
    for (int client = 0; client < loads.length; client++) {
      if (loads[client] > 0) {
        leftOut.add(client, loads[client]);
      }
    }
    double allowed = shortfall + Tolerances.ofSum(loads.length, (double) shortfall);
    return Arrays.stream(loads).sum() * (1 - Tolerances.PROOF) - leftOut.solve(allowed, null);
  }

  /** The cost of all sites but the dearest whose room is to spare. */
  private static double leastCost(Instance instance, double load) {
    if (load <= 0) {
      return 0;
    }
    double[] costs = instance.sites().fixedCosts();
    double[] rooms = new double[costs.length];
    SiteKnapsack closed = new SiteKnapsack(rooms, true);
    int[] allowed = instance.allowedSites();
    for (int site : allowed) {
      rooms[site] = Math.min(load, instance.room(site));
      if (costs[site] > 0 && !instance.sites().required()[site]) {
        closed.add(site, costs[site]);
      }
    }
    double room = Arrays.stream(rooms).sum();
    double spare = room - load + Tolerances.ofSum(allowed.length, room);
    double ofAll = instance.openingCost(allowed);
    return ofAll - closed.solve(spare, null) - Tolerances.ofSum(allowed.length, ofAll);
  }
}
