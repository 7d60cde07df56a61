package io.forager.pmedian.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.sort.Shortlist;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A checked problem on dense indices. Nobody changes its arrays.
 *
 * @param facilities how many sites to open, the required ones included
 */
public record Instance(Clients clients, Sites sites, Distances distances, int facilities) {
  /** The assignment of a client that no site serves. */
  public static final int UNSERVED = -1;

  /** Weights multiply distances; loads fill capacities. */
  public record Clients(Ids ids, double[] weights, double[] loads) {}

  /** A capacity is infinite where there is none. */
  public record Sites(Ids ids, boolean[] required, boolean[] forbidden, double[] capacities) {}

  /** Checks that the number of facilities suits the sites. */
  public Instance {
    long allowed =
        IntStream.range(0, sites.ids().size()).filter(site -> !sites.forbidden()[site]).count();
    long required =
        IntStream.range(0, sites.ids().size()).filter(site -> sites.required()[site]).count();
    if (Require.atLeast("the number of facilities", facilities, 1) > allowed) {
      throw new InputException(
          "the number of facilities is "
              + facilities
              + ", but only "
              + Words.count(allowed, "site")
              + " may be opened; ask for fewer, or add sites");
    }
    if (required > facilities) {
      throw new InputException(
          "the number of facilities is "
              + facilities
              + ", but "
              + required
              + " sites are required; ask for at least "
              + required
              + ", or require fewer");
    }
  }

  /** The number of clients. */
  public int clientCount() {
    return clients.ids().size();
  }

  /** The sites that are not forbidden. */
  public int[] allowedSites() {
    return IntStream.range(0, sites.ids().size())
        .filter(site -> !sites.forbidden()[site])
        .toArray();
  }

  /** The sites that must be open. */
  public int[] requiredSites() {
    return IntStream.range(0, sites.ids().size()).filter(site -> sites.required()[site]).toArray();
  }

  /** Whether a site that may be opened has a capacity. */
  public boolean isCapacitated() {
    return Arrays.stream(allowedSites())
        .anyMatch(site -> Double.isFinite(sites.capacities()[site]));
  }

  /** Each client's nearest of these sites, the first listed among equals, or {@link #UNSERVED}. */
  public int[] nearestOf(int[] open) {
    Distances.Finder finder = distances.among(open);
    Shortlist shortlist = new Shortlist();
    int[] nearest = new int[clientCount()];
    Arrays.setAll(
        nearest,
        client -> finder.find(client, 1, shortlist) == 0 ? UNSERVED : open[shortlist.id(0)]);
    return nearest;
  }
}
