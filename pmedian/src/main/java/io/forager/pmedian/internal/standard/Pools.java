package io.forager.pmedian.internal.standard;

import io.forager.core.internal.random.Draws;
import io.forager.core.internal.sort.KeyedSort;
import io.forager.core.internal.sort.Shortlist;
import io.forager.pmedian.internal.model.Distances;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Plan;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Small sets of sites around a plan, for when lists over all sites would be slow or would not fit.
 */
final class Pools {
  private static final int SAMPLED_CLIENTS = 48;

  private Pools() {}

  /** About how many list entries lie before the second-nearest open site, over all clients. */
  static double entries(Plan plan, RandomGenerator random) {
    Instance instance = plan.instance();
    int[] allowed = instance.allowedSites();
    Distances.Finder open = instance.distances().among(plan.sites());
    Shortlist shortlist = new Shortlist();
    long within = 0;
    for (int draw = 0; draw < SAMPLED_CLIENTS; draw++) {
      int client = random.nextInt(instance.clientCount());
      double reach =
          open.find(client, 2, shortlist) == 2 ? open.distance(shortlist, 1) : Double.MAX_VALUE;
      within += sitesWithin(instance, allowed, client, reach);
    }
    return (double) within / SAMPLED_CLIENTS * instance.clientCount();
  }

  /** About how many pairs of a client and a site are within reach. */
  static double pairs(Instance instance, RandomGenerator random) {
    int[] allowed = instance.allowedSites();
    long within = 0;
    for (int draw = 0; draw < SAMPLED_CLIENTS; draw++) {
      within +=
          sitesWithin(instance, allowed, random.nextInt(instance.clientCount()), Double.MAX_VALUE);
    }
    return (double) within / SAMPLED_CLIENTS * instance.clientCount();
  }

  private static long sitesWithin(Instance instance, int[] sites, int client, double reach) {
    return Arrays.stream(sites)
        .filter(site -> instance.distances().between(client, site) <= reach)
        .count();
  }

  /**
   * The open sites and, for each, so many more: the sites nearest to clients of its own, drawn from
   * the given share of them that lies closest.
   */
  static int[] around(Plan plan, int perSite, double share, RandomGenerator random) {
    Instance instance = plan.instance();
    int[] allowed = instance.allowedSites();
    Distances.Finder finder = instance.distances().among(allowed);
    Shortlist shortlist = new Shortlist();
    BitSet pool = new BitSet();
    Arrays.stream(plan.sites()).forEach(pool::set);
    Map<Integer, List<Integer>> clusters =
        IntStream.range(0, instance.clientCount())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    client -> plan.assignment()[client], TreeMap::new, Collectors.toList()));
    clusters.forEach(
        (site, clients) -> {
          double[] distances =
              clients.stream()
                  .mapToDouble(
                      client ->
                          site == Instance.UNSERVED
                              ? random.nextDouble()
                              : instance.distances().between(client, site))
                  .toArray();
          int[] closest =
              KeyedSort.lowest(
                  distances,
                  Math.min(distances.length, Math.max(perSite, (int) (share * distances.length))));
          int draws = Math.min(perSite, closest.length);
          Draws.sample(closest, closest.length, draws, random);
          int each = perSite / draws;
          for (int draw = 0; draw < draws; draw++) {
            int found = finder.find(clients.get(closest[draw]), each, shortlist);
            IntStream.range(0, found).forEach(rank -> pool.set(allowed[shortlist.id(rank)]));
          }
        });
    return pool.stream().toArray();
  }
}
