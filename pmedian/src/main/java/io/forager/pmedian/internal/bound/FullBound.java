package io.forager.pmedian.internal.bound;

import io.forager.core.Search;
import io.forager.core.internal.sort.Shortlist;
import io.forager.pmedian.internal.model.Distances;
import io.forager.pmedian.internal.model.Instance;
import java.util.Arrays;

/**
 * One exact evaluation of the Lagrangian bound over all sites, for problems too large to hold
 * lists.
 */
public final class FullBound {
  private static final int PARTS = 8;

  private FullBound() {}

  /** The bound on cost that a pool's multipliers give, or 0 if time runs out first. */
  public static double of(RootBound pool) {
    Instance instance = pool.kernel.instance();
    Search<?> search = pool.goal.board.search();
    double[] multipliers = pool.multipliers();
    int[] sites = instance.allowedSites();
    Distances.Finder finder = instance.distances().among(sites);
    double[][] worths = new double[PARTS][sites.length];
    search
        .parallelLoop()
        .run(
            PARTS,
            part -> {
              Shortlist shortlist = new Shortlist();
              for (int client = part;
                  client < multipliers.length && !search.timeIsUp();
                  client += PARTS) {
                double weight = instance.clients().weights()[client];
                int found =
                    weight == 0
                        ? 0
                        : finder.findAll(client, multipliers[client] / weight, shortlist);
                for (int rank = 0; rank < found; rank++) {
                  worths[part][shortlist.id(rank)] +=
                      Math.min(0, weight * finder.distance(shortlist, rank) - multipliers[client]);
                }
              }
            });
    byte[] states = new byte[sites.length];
    SiteChoice choice = new SiteChoice(states, instance.facilities());
    for (int site = 0; site < sites.length; site++) {
      states[site] = instance.sites().required()[sites[site]] ? SiteChoice.OPEN : SiteChoice.FREE;
      for (double[] worth : worths) {
        choice.worth[site] += worth[site];
      }
    }
    return search.timeIsUp()
        ? 0
        : pool.goal.bound(Arrays.stream(multipliers).sum(), choice.choose());
  }
}
