package io.forager.pmedian.internal.distance;

import io.forager.core.internal.sort.Shortlist;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Distances of the listed pairs only, so that memory grows with the table and not its square. */
final class PairDistances implements Distances {
  /** Each client's sites, in rising order of their index. */
  private final int[][] sitesOf;

  private final double[][] distancesOf;
  private final int siteCount;
  private final double longest;
  private final boolean integral;

  PairDistances(int[][] sitesOf, double[][] distancesOf, int siteCount, double cutoff) {
    this.sitesOf = sitesOf;
    this.distancesOf = distancesOf;
    this.siteCount = siteCount;
    longest = all().filter(distance -> distance <= cutoff).max().orElse(0);
    integral = all().allMatch(distance -> distance > cutoff || distance == Math.rint(distance));
  }

  @Override
  public double between(int client, int site) {
    int place = Arrays.binarySearch(sitesOf[client], site);
    return place >= 0 && distancesOf[client][place] <= longest
        ? distancesOf[client][place]
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public double longest() {
    return longest;
  }

  @Override
  public boolean isIntegral() {
    return integral;
  }

  @Override
  public boolean hasGaps(int[] sites) {
    return IntStream.range(0, sitesOf.length)
        .anyMatch(client -> Arrays.stream(sites).anyMatch(site -> between(client, site) > longest));
  }

  @Override
  public Distances within(double limit) {
    return limit >= longest ? this : new PairDistances(sitesOf, distancesOf, siteCount, limit);
  }

  @Override
  public Finder among(int[] members) {
    int[] placeOf = new int[siteCount];
    Arrays.fill(placeOf, -1);
    for (int place = members.length - 1; place >= 0; place--) {
      placeOf[members[place]] = place;
    }
    return new ScanningFinder(members.length, longest) {
      @Override
      void offerAll(int client, Shortlist shortlist) {
        for (int pair = 0; pair < sitesOf[client].length; pair++) {
          if (placeOf[sitesOf[client][pair]] >= 0) {
            shortlist.offer(distancesOf[client][pair], placeOf[sitesOf[client][pair]]);
          }
        }
      }
    };
  }

  private DoubleStream all() {
    return Arrays.stream(distancesOf).flatMapToDouble(Arrays::stream);
  }
}
