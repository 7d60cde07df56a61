package io.forager.pmedian.internal.distance;

import io.forager.core.internal.geo.KdTree;
import io.forager.core.internal.geo.Points;
import io.forager.core.internal.sort.Shortlist;
import java.util.stream.IntStream;

/** Distances worked out from coordinates when asked for, so that no matrix is ever held. */
public final class PointDistances implements Distances {
  /** So few points are compared pair by pair. */
  private static final int FEW_POINTS = 32;

  private final Points clients;
  private final Points sites;
  private final double cutoff;
  private final double diameter;

  /** The cutoff is infinite where there is none. */
  public PointDistances(Points clients, Points sites, double cutoff) {
    this.clients = clients;
    this.sites = sites;
    this.cutoff = cutoff;
    diameter = clients.diameter(sites);
  }

  /** The clients' points. */
  public Points clients() {
    return clients;
  }

  /** The sites' points. */
  public Points sites() {
    return sites;
  }

  /** The same distances, with clients and sites in these orders. */
  public PointDistances select(int[] clientOrder, int[] siteOrder) {
    return new PointDistances(clients.select(clientOrder), sites.select(siteOrder), cutoff);
  }

  @Override
  public Distances within(double limit) {
    return new PointDistances(clients, sites, Math.min(cutoff, limit));
  }

  @Override
  public double between(int client, int site) {
    double distance = clients.distance(client, sites, site);
    return distance <= cutoff ? distance : Double.POSITIVE_INFINITY;
  }

  @Override
  public double longest() {
    return Math.min(cutoff, diameter);
  }

  @Override
  public boolean isIntegral() {
    return clients.isIntegral();
  }

  @Override
  public boolean hasGaps(int[] members) {
    return cutoff < diameter
        && members.length > 0
        && liesBeyondCutoff(inSpatialOrder(clients), inSpatialOrder(sites.select(members)));
  }

  @Override
  public Finder among(int[] members) {
    KdTree tree = new KdTree(sites, members);
    return new Finder() {
      @Override
      public int find(int client, int count, Shortlist shortlist) {
        // A chord is shorter than its arc, so on the globe this lets in a few too many.
        shortlist.reset(count, clients.squaredWithin(cutoff));
        tree.nearest(clients, client, shortlist);
        int found = shortlist.finish();
        while (found > 0 && distance(shortlist, found - 1) > cutoff) {
          found--;
        }
        return found;
      }

      @Override
      public int findAll(int client, double reach, Shortlist shortlist) {
        shortlist.reset(members.length, clients.squaredWithin(Math.min(reach, cutoff)));
        tree.nearest(clients, client, shortlist);
        return shortlist.size();
      }

      @Override
      public double distance(Shortlist shortlist, int rank) {
        return clients.fromSquared(shortlist.key(rank));
      }
    };
  }

  /** Whether some pair does. Halves the larger set, until the box around both fits the cutoff. */
  private boolean liesBeyondCutoff(Points some, Points others) {
    int size = some.size();
    if (size < others.size()) {
      return liesBeyondCutoff(others, some);
    }
    if (some.diameter(others) <= cutoff) {
      return false;
    }
    if (size > FEW_POINTS) {
      return liesBeyondCutoff(some.select(IntStream.range(0, size / 2).toArray()), others)
          || liesBeyondCutoff(some.select(IntStream.range(size / 2, size).toArray()), others);
    }
    return IntStream.range(0, size)
        .anyMatch(
            point ->
                IntStream.range(0, others.size())
                    .anyMatch(other -> some.distance(point, others, other) > cutoff));
  }

  private static Points inSpatialOrder(Points points) {
    return points.select(points.spatialOrder());
  }
}
