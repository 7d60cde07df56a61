package io.forager.pmedian.internal.distance;

import io.forager.core.internal.random.Draws;
import io.forager.core.internal.random.SplitMix;
import io.forager.core.internal.sort.Shortlist;

/**
 * The nearest few of some sites, for every node of a road network. Each site's tree stops at the
 * nodes whose lists it does not make, since it cannot make the lists of those behind them.
 */
final class NearestSites {
  final int length;
  private final int[] counts;
  private final int[] places;
  private final double[] distances;

  NearestSites(RoadNetwork network, int[] members, int length, double longest) {
    this.length = length;
    counts = new int[network.nodes()];
    places = new int[length * network.nodes()];
    distances = new double[places.length];
    // In an order that sweeps the map, every tree would cover all that lies ahead of it.
    for (int place : Draws.permutation(members.length, new SplitMix(0))) {
      network.exploreTowards(
          network.siteNodes[members[place]],
          (node, distance) -> distance <= longest && insert(node, place, distance));
    }
  }

  void offer(int node, Shortlist shortlist) {
    for (int entry = node * length; entry < node * length + counts[node]; entry++) {
      shortlist.offer(distances[entry], places[entry]);
    }
  }

  /** Keeps the list in order of distance and then place, and says whether the site made it. */
  private boolean insert(int node, int place, double distance) {
    int first = node * length;
    int entry = first + counts[node];
    while (entry > first
        && (distance < distances[entry - 1]
            || (distance == distances[entry - 1] && place < places[entry - 1]))) {
      entry--;
    }
    if (entry == first + length) {
      return false;
    }
    counts[node] = Math.min(length, counts[node] + 1);
    int later = first + counts[node] - 1 - entry;
    System.arraycopy(places, entry, places, entry + 1, later);
    System.arraycopy(distances, entry, distances, entry + 1, later);
    places[entry] = place;
    distances[entry] = distance;
    return true;
  }
}
