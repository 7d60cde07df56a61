package io.forager.pmedian.internal.capacity;

import io.forager.core.internal.sort.Shortlist;
import io.forager.pmedian.internal.model.Checker;
import io.forager.pmedian.internal.model.Distances;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Pricing;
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

  /** What an unserved client costs per unit of weight. */
  final double unservedDistance;

  private final Distances distances;
  private final double[] weights;
  private final Distances.Finder finder;
  private final int[] @Nullable [] nearSites;
  private final double overloadPrice;

  Terrain(Instance instance, Pricing pricing) {
    this.instance = instance;
    distances = instance.distances();
    weights = instance.clients().weights();
    loads = instance.clients().loads();
    allowed = instance.allowedSites();
    finder = distances.among(allowed);
    nearSites = new int[loads.length][];
    unservedDistance = pricing.unservedDistance();
    double lightest = Arrays.stream(loads).filter(load -> load > 0).min().orElse(1);
    overloadPrice = unservedDistance * Math.max(1, Arrays.stream(weights).sum()) / lightest;
  }

  /** What a client costs at a site; infinite where it cannot go. */
  double cost(int client, int site) {
    double distance = distances.between(client, site);
    return distance == Double.POSITIVE_INFINITY ? distance : weights[client] * distance;
  }

  /** What a client costs in a slot, the one for the unserved included. */
  double cost(int client, int[] sites, int slot) {
    if (slot < sites.length) {
      return cost(client, sites[slot]);
    }
    return distances.hasGaps() ? weights[client] * unservedDistance : Double.POSITIVE_INFINITY;
  }

  double capacity(int site) {
    return instance.sites().capacities()[site] * (1 + Checker.CAPACITY_TOLERANCE / 2);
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

  /** The penalised cost; any overload ranks an allocation behind every one without. */
  double price(Allocation allocation) {
    double[] filled = new double[allocation.sites.length + 1];
    double cost = 0;
    for (int client = 0; client < loads.length; client++) {
      cost += cost(client, allocation.sites, allocation.slotOf[client]);
      filled[allocation.slotOf[client]] += loads[client];
    }
    double overload =
        IntStream.range(0, allocation.sites.length)
            .mapToDouble(slot -> Math.max(0, filled[slot] - capacity(allocation.sites[slot])))
            .sum();
    return overload == 0
        ? cost
        : cost + overloadPrice * (overload + Arrays.stream(loads).max().orElse(0));
  }
}
