package io.forager.pmedian.internal.flow;

import io.forager.core.internal.sort.Shortlist;
import io.forager.pmedian.internal.distance.Distances;
import io.forager.pmedian.internal.model.Instance;

/**
 * The nearest of some sites for each client of a demand. A slot is a place in the array of sites.
 *
 * @param width the room for each client in the flat arrays
 */
public record NearSlots(int width, int[] counts, int[] slots, double[] distances) {
  /** Up to this many sites, a look at each is quicker than an index. */
  private static final int FEW_SITES = 24;

  /** Finds up to so many for each client, among those that would serve it. */
  public static NearSlots find(Instance instance, int[] clients, int[] sites, int most) {
    int width = Math.min(most, sites.length);
    NearSlots near =
        new NearSlots(
            width,
            new int[clients.length],
            new int[width * clients.length],
            new double[width * clients.length]);
    Distances distances = instance.distances();
    Distances.Finder finder = sites.length > FEW_SITES ? distances.among(sites) : null;
    Shortlist shortlist = new Shortlist();
    double radius = Math.min(instance.question().radius(), Double.MAX_VALUE);
    for (int item = 0; item < clients.length; item++) {
      int found = finder == null ? sites.length : finder.find(clients[item], width, shortlist);
      for (int rank = 0; rank < found; rank++) {
        double distance =
            finder == null
                ? distances.between(clients[item], sites[rank])
                : finder.distance(shortlist, rank);
        if (distance <= radius) {
          near.insert(item, finder == null ? rank : shortlist.id(rank), distance);
        }
      }
    }
    return near;
  }

  /** The slot at a rank of a client's list. */
  public int slot(int item, int rank) {
    return slots[item * width + rank];
  }

  /** The distance at a rank of a client's list. */
  public double distance(int item, int rank) {
    return distances[item * width + rank];
  }

  private void insert(int item, int slot, double distance) {
    int first = item * width;
    if (counts[item] == width && distance >= distances[first + width - 1]) {
      return;
    }
    counts[item] = Math.min(width, counts[item] + 1);
    int entry = first + counts[item] - 1;
    for (; entry > first && distance < distances[entry - 1]; entry--) {
      slots[entry] = slots[entry - 1];
      distances[entry] = distances[entry - 1];
    }
    slots[entry] = slot;
    distances[entry] = distance;
  }
}
