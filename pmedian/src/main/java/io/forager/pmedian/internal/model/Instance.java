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
public record Instance(
    Clients clients, Sites sites, Distances distances, Reach reach, int facilities) {
  /** The assignment of a client that no site serves. */
  public static final int UNSERVED = -1;

  /** Weights multiply distances; loads fill capacities. */
  public record Clients(Ids ids, double[] weights, double[] loads) {}

  /** A capacity is infinite where there is none. */
  public record Sites(Ids ids, boolean[] required, boolean[] forbidden, double[] capacities) {
    int[] allowed() {
      return IntStream.range(0, ids.size()).filter(site -> !forbidden[site]).toArray();
    }
  }

  /** Checks that the number of facilities suits the sites. */
  public Instance {
    int allowed = sites.allowed().length;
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

  /** The same problem with another number of sites to open. */
  public Instance withFacilities(int count) {
    return new Instance(clients, sites, distances, reach, count);
  }

  /** The number of clients. */
  public int clientCount() {
    return clients.ids().size();
  }

  /** The sites that are not forbidden. */
  public int[] allowedSites() {
    return sites.allowed();
  }

  /** The sites that must be open. */
  public int[] requiredSites() {
    return IntStream.range(0, sites.ids().size()).filter(site -> sites.required()[site]).toArray();
  }

  /** The greatest sum of loads that counts as within a site's capacity. */
  public double room(int site) {
    return sites.capacities()[site] * (1 + Tolerances.DECIMALS);
  }

  /** Whether a site that may be opened could not hold all the clients. */
  public boolean isCapacitated() {
    double demand = Arrays.stream(clients.loads()).sum();
    return Arrays.stream(allowedSites()).anyMatch(site -> room(site) < demand);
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
