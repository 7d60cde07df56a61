package io.forager.pmedian.internal.cover;

import io.forager.core.internal.sort.KeyedSort;
import io.forager.core.internal.sort.Shortlist;
import io.forager.pmedian.internal.distance.Distances;
import io.forager.pmedian.internal.model.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Drops each site whose clients another site reaches too (Toregas and ReVelle 1972). Where all
 * sites cost the same and neither distance nor capacity counts, some smallest cover does without
 * them. Among thousands of sites that are nearly alike, a Lagrangian bound would hardly rise.
 */
public final class Dominance {
  /** Each pair of a site and a client with a stake takes a bit, so this is 25 MB. */
  private static final long MOST_PAIRS = 200_000_000;

  /** By place among the allowed sites: the clients in reach, as bits. */
  private final long[][] reached;

  private final int[] sizes;

  /** The client of each site that the fewest sites reach. Any site that dominates it has it too. */
  private final int[] rarest;

  /** The sites kept so far that reach each client. */
  private final List<List<long[]>> keptAt;

  private final int[] sitesInReach;

  private Dominance(int clients, int sites) {
    reached = new long[sites][(clients + Long.SIZE - 1) / Long.SIZE];
    sizes = new int[sites];
    rarest = new int[sites];
    sitesInReach = new int[clients];
    keptAt = Stream.<List<long[]>>generate(ArrayList::new).limit(clients).toList();
  }

  /**
   * The problem with its dominated sites forbidden, or as it is if memory or time would not last.
   *
   * @param spared sites that stay allowed in any case, among them the required ones
   */
  public static Instance reduce(Instance instance, int[] spared, BooleanSupplier timeIsUp) {
    int[] clients = IntStream.range(0, instance.clientCount()).filter(instance::matters).toArray();
    int[] allowed = instance.allowedSites();
    if ((long) clients.length * allowed.length > MOST_PAIRS) {
      return instance;
    }
    Dominance dominance = new Dominance(clients.length, allowed.length);
    Distances.Finder finder = instance.distances().among(allowed);
    double longest = instance.distances().longest();
    Shortlist shortlist = new Shortlist();
    for (int client = 0; client < clients.length; client++) {
      if (timeIsUp.getAsBoolean()) {
        return instance;
      }
      int found = finder.findAll(clients[client], longest, shortlist);
      dominance.enter(
          client,
          IntStream.range(0, found)
              .filter(rank -> finder.distance(shortlist, rank) <= longest)
              .map(shortlist::id)
              .toArray());
    }
    boolean[] forbidden = instance.sites().forbidden().clone();
    double[] largestFirst = Arrays.stream(dominance.sizes).mapToDouble(size -> -size).toArray();
    for (int place : KeyedSort.lowest(largestFirst, allowed.length)) {
      forbidden[allowed[place]] = !dominance.keeps(place);
    }
    Arrays.stream(spared).forEach(site -> forbidden[site] = false);
    return instance.with(instance.sites().withForbidden(forbidden));
  }

  private void enter(int client, int[] placesInReach) {
    sitesInReach[client] = placesInReach.length;
    for (int place : placesInReach) {
      reached[place][client / Long.SIZE] |= 1L << (client % Long.SIZE);
      if (sizes[place]++ == 0 || sitesInReach[client] < sitesInReach[rarest[place]]) {
        rarest[place] = client;
      }
    }
  }

  /** Decides on a site, once all larger ones are decided. */
  private boolean keeps(int place) {
    if (sizes[place] == 0) {
      return false;
    }
    long[] own = reached[place];
    for (long[] other : keptAt.get(rarest[place])) {
      if (holdsAll(other, own)) {
        return false;
      }
    }
    for (int word = 0; word < own.length; word++) {
      for (long bits = own[word]; bits != 0; bits &= bits - 1) {
        keptAt.get(word * Long.SIZE + Long.numberOfTrailingZeros(bits)).add(own);
      }
    }
    return true;
  }

  private static boolean holdsAll(long[] larger, long[] smaller) {
    for (int word = 0; word < smaller.length; word++) {
      if ((smaller[word] & ~larger[word]) != 0) {
        return false;
      }
    }
    return true;
  }
}
