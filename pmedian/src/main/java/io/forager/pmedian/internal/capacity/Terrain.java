package io.forager.pmedian.internal.capacity;

import io.forager.core.internal.sort.Shortlist;
import io.forager.pmedian.internal.model.Distances;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Ranking;
import io.forager.pmedian.internal.model.Score;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the capacitated search needs to know of a problem, and shares between its threads. */
final class Terrain {
  private static final int NEAR_SITES = 10;

  final Instance instance;
  final double[] loads;
  final int[] allowed;

  final long[] stakes;

  private final double[] rooms;
  private final Distances distances;
  private final double[] weights;
  private final Distances.Finder finder;
  private final int[] @Nullable [] nearSites;
  private final double lightestLoad;

  Terrain(Instance instance) {
    this.instance = instance;
    distances = instance.distances();
    weights = instance.clients().weights();
    loads = instance.clients().loads();
    allowed = instance.allowedSites();
    finder = distances.among(allowed);
    nearSites = new int[loads.length][];
    stakes = instance.reach().stakes();
    rooms = IntStream.range(0, instance.sites().ids().size()).mapToDouble(instance::room).toArray();
    lightestLoad = Arrays.stream(loads).filter(load -> load > 0).min().orElse(1);
  }

  /** What a client costs at a site; infinite where it cannot go. */
  double cost(int client, int site) {
    double distance = distances.between(client, site);
    return distance == Double.POSITIVE_INFINITY ? distance : weights[client] * distance;
  }

  /** What a client costs in a slot; in the one for the unserved, nothing if it may go there. */
  double cost(int client, int[] sites, int slot) {
    if (slot < sites.length) {
      return cost(client, sites[slot]);
    }
    return instance.reach().hasGaps() ? 0 : Double.POSITIVE_INFINITY;
  }

  /** By how much a load is too much for a site. */
  double excess(int site, double load) {
    return load > rooms[site] ? load - rooms[site] : 0;
  }

  boolean isRequired(int site) {
    return instance.sites().required()[site];
  }

  /** One of the sites nearest to a client, or now and then any site. */
  int siteNear(int client, RandomGenerator random) {
    int[] near = nearSites[client];
    if (near == null) {
      Shortlist shortlist = new Shortlist();
      near =
          IntStream.range(0, finder.find(client, NEAR_SITES, shortlist))
              .map(rank -> allowed[shortlist.id(rank)])
              .toArray();
      // Threads that race here store equal arrays, and the fence lets them see whole ones.
      VarHandle.storeStoreFence();
      nearSites[client] = near;
    }
    if (near.length == 0 || random.nextInt(16) == 0) {
      return allowed[random.nextInt(allowed.length)];
    }
    return near[Math.min(random.nextInt(near.length), random.nextInt(near.length))];
  }

  /** The score of an allocation, overloaded or not. */
  Score score(Allocation allocation) {
    long shortfall = 0;
    double cost = 0;
    for (int client = 0; client < loads.length; client++) {
      int slot = allocation.slotOf[client];
      cost += cost(client, allocation.sites, slot);
      shortfall += slot == allocation.sites.length ? stakes[client] : 0;
    }
    return new Score(shortfall, cost);
  }

  /** The engine's number for an allocation: any overload ranks it behind every one without. */
  double rank(Allocation allocation, Ranking ranking) {
    double[] filled = allocation.toPlan(instance).loads();
    double overload =
        Arrays.stream(allocation.sites).mapToDouble(site -> excess(site, filled[site])).sum();
    return overload == 0
        ? ranking.of(score(allocation))
        : score(allocation).cost() + ranking.beyondAll() * (1 + overload / lightestLoad);
  }
}
