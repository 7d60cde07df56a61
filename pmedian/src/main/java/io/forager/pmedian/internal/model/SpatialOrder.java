package io.forager.pmedian.internal.model;

import io.forager.pmedian.internal.distance.PointDistances;
import java.util.Arrays;

/**
 * Renumbers a large problem so that neighbours on the map are neighbours in memory. The solvers
 * work region by region, and would otherwise wait on the cache for most of their time.
 */
public final class SpatialOrder {
  private static final int FEWEST_CLIENTS = 8000;

  private SpatialOrder() {}

  /**
   * The same problem with the same ids in a new order, or the problem itself where that gains
   * nothing.
   */
  public static Instance of(Instance instance) {
    if (instance.clientCount() < FEWEST_CLIENTS
        || !(instance.distances() instanceof PointDistances points)) {
      return instance;
    }
    int[] clients = points.clients().spatialOrder();
    int[] sites = points.sites().spatialOrder();
    Instance.Clients oldClients = instance.clients();
    Instance.Sites oldSites = instance.sites();
    return new Instance(
        new Instance.Clients(
            oldClients.ids().select(clients),
            select(oldClients.weights(), clients),
            select(oldClients.loads(), clients)),
        new Instance.Sites(
            oldSites.ids().select(sites),
            select(oldSites.required(), sites),
            select(oldSites.forbidden(), sites),
            select(oldSites.capacities(), sites),
            select(oldSites.fixedCosts(), sites)),
        points.select(clients, sites),
        instance.reach().select(clients),
        instance.question());
  }

  private static double[] select(double[] values, int[] order) {
    return Arrays.stream(order).mapToDouble(index -> values[index]).toArray();
  }

  private static boolean[] select(boolean[] values, int[] order) {
    boolean[] selected = new boolean[order.length];
    for (int place = 0; place < order.length; place++) {
      selected[place] = values[order[place]];
    }
    return selected;
  }
}
