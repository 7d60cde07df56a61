package io.forager.pmedian.internal.distance;

import io.forager.core.internal.sort.Shortlist;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Shortest paths that are worked out when asked for, on a network too large for a matrix. */
final class RoadDistances implements Distances {
  /** A table of the nearest sites of all nodes takes 12 bytes an entry, so this is 48 MB. */
  private static final long MOST_TABLE_ENTRIES = 4_000_000;

  /**
   * With a site at more than one node in so many, and one more for each entry of a list, a client
   * finds its own sites sooner than a table would.
   */
  private static final int NODES_PER_SITE = 8;

  private final RoadNetwork network;
  private final Catchments catchments;
  private final double longest;

  RoadDistances(RoadNetwork network, double cutoff) {
    this(network, new Catchments(network, cutoff), Math.min(cutoff, ceiling(network)));
  }

  private RoadDistances(RoadNetwork network, Catchments catchments, double longest) {
    this.network = network;
    this.catchments = catchments;
    this.longest = longest;
  }

  @Override
  public double between(int client, int site) {
    double distance = catchments.distance(network.clientNodes[client], site);
    return distance <= longest ? distance : Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean isQuick() {
    return false;
  }

  @Override
  public double longest() {
    return longest;
  }

  @Override
  public boolean isIntegral() {
    return network.isIntegral();
  }

  /** A site that all clients reach vouches for every site close enough beyond it. */
  @Override
  public boolean hasGaps(int[] sites) {
    boolean[] vouched = new boolean[network.nodes()];
    for (int site : sites) {
      int node = network.siteNodes[site];
      if (!vouched[node]) {
        double farthest = farthestClient(network, node);
        if (farthest > longest) {
          return true;
        }
        network.exploreFrom(
            node,
            (beyond, distance) -> {
              vouched[beyond] |= farthest + distance < longest;
              return farthest + distance < longest;
            });
      }
    }
    return false;
  }

  @Override
  public Distances within(double limit) {
    return limit >= longest
        ? this
        : new RoadDistances(network, new Catchments(network, limit), limit);
  }

  @Override
  public Finder among(int[] members) {
    return new RoadFinder(members);
  }

  /** A length above that of every shortest path: by way of one site, if all ways lead there. */
  private static double ceiling(RoadNetwork network) {
    int hub = network.siteNodes[0];
    double[] onwards = unreached(network);
    network.exploreFrom(hub, recorder(onwards));
    double viaHub = farthestClient(network, hub) + largestAt(network.siteNodes, onwards);
    return Math.min(viaHub, network.totalLength()) * (1 + 1e-9) + Double.MIN_NORMAL;
  }

  private static double farthestClient(RoadNetwork network, int node) {
    double[] distances = unreached(network);
    network.exploreTowards(node, recorder(distances));
    return largestAt(network.clientNodes, distances);
  }

  private static double[] unreached(RoadNetwork network) {
    double[] distances = new double[network.nodes()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    return distances;
  }

  private static RoadNetwork.Visitor recorder(double[] distances) {
    return (node, distance) -> {
      distances[node] = distance;
      return true;
    };
  }

  private static double largestAt(int[] nodes, double[] distances) {
    return Arrays.stream(nodes).mapToDouble(node -> distances[node]).max().orElse(0);
  }

  /** Explores from the client or, among few sites, reads a table. Both give the same list. */
  private final class RoadFinder extends ScanningFinder {
    private final int[] members;
    private final int[] placeAt = new int[network.nodes()];
    private @Nullable NearestSites table;

    RoadFinder(int[] members) {
      super(members.length, longest);
      this.members = members;
      Arrays.fill(placeAt, -1);
      for (int place = members.length - 1; place >= 0; place--) {
        placeAt[network.siteNodes[members[place]]] = place;
      }
    }

    @Override
    public int find(int client, int count, Shortlist shortlist) {
      int length = Math.min(count, members.length);
      NearestSites nearest = table(length);
      shortlist.reset(count, longest);
      if (nearest != null && nearest.length >= length) {
        nearest.offer(network.clientNodes[client], shortlist);
      } else if (length > 0) {
        network.exploreFrom(network.clientNodes[client], new Collector(length, shortlist));
      }
      return shortlist.finish();
    }

    @Override
    void offerAll(int client, Shortlist shortlist) {
      network.exploreFrom(network.clientNodes[client], new Collector(members.length, shortlist));
    }

    private synchronized @Nullable NearestSites table(int length) {
      if (table == null
          && length > 0
          && ((long) NODES_PER_SITE + length) * members.length < network.nodes()
          && (long) length * network.nodes() <= MOST_TABLE_ENTRIES) {
        table = new NearestSites(network, members, length, longest);
      }
      return table;
    }

    /** Offers the members as they come, until it has enough and all that tie with the last. */
    private final class Collector implements RoadNetwork.Visitor {
      private final Shortlist shortlist;
      private int missing;
      private double limit;

      Collector(int wanted, Shortlist shortlist) {
        this.shortlist = shortlist;
        missing = wanted;
        limit = shortlist.threshold();
      }

      @Override
      public boolean visit(int node, double distance) {
        if (distance <= limit && placeAt[node] >= 0) {
          shortlist.offer(distance, placeAt[node]);
          limit = --missing == 0 ? distance : limit;
        }
        return distance <= limit;
      }
    }
  }
}
