package io.forager.pmedian.internal.distance;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The nodes around each site with their distances to it, grown as far as they are asked for, and
 * forgotten when they take too much memory. Safe to share between threads.
 */
final class Catchments {
  /** An entry takes 12 bytes, so this is 72 MB. */
  private static final long MOST_ENTRIES = 6_000_000;

  /** A catchment reaches this many times as far as the node that it was grown for. */
  private static final double HEADROOM = 1.5;

  private final RoadNetwork network;
  private final double cutoff;
  private final AtomicReferenceArray<@Nullable Catchment> known;
  private long entries;

  /** The nodes are in rising order. A complete catchment has all nodes within the cutoff. */
  private record Catchment(int[] nodes, double[] distances, boolean complete) {}

  Catchments(RoadNetwork network, double cutoff) {
    this.network = network;
    this.cutoff = cutoff;
    known = new AtomicReferenceArray<>(network.siteNodes.length);
  }

  double distance(int node, int site) {
    Catchment catchment = known.get(site);
    int place = catchment == null ? -1 : Arrays.binarySearch(catchment.nodes(), node);
    if (catchment == null || (place < 0 && !catchment.complete())) {
      catchment = new Growth(node).around(network.siteNodes[site]);
      keep(site, catchment);
      place = Arrays.binarySearch(catchment.nodes(), node);
    }
    return place < 0 ? Double.POSITIVE_INFINITY : catchment.distances()[place];
  }

  private synchronized void keep(int site, Catchment catchment) {
    Catchment replaced = known.get(site);
    entries += catchment.nodes().length - (replaced == null ? 0 : replaced.nodes().length);
    if (entries > MOST_ENTRIES) {
      IntStream.range(0, known.length()).forEach(each -> known.set(each, null));
      entries = catchment.nodes().length;
    }
    known.set(site, catchment);
  }

  private final class Growth implements RoadNetwork.Visitor {
    private final int wanted;
    private final LongStream.Builder nodesWithRanks = LongStream.builder();
    private final DoubleStream.Builder distances = DoubleStream.builder();
    private double reach = cutoff;
    private boolean complete = true;
    private int size;

    Growth(int wanted) {
      this.wanted = wanted;
    }

    Catchment around(int siteNode) {
      network.exploreTowards(siteNode, this);
      long[] sorted = nodesWithRanks.build().sorted().toArray();
      double[] byRank = distances.build().toArray();
      return new Catchment(
          Arrays.stream(sorted).mapToInt(entry -> (int) (entry >>> Integer.SIZE)).toArray(),
          Arrays.stream(sorted).mapToDouble(entry -> byRank[(int) entry]).toArray(),
          complete);
    }

    @Override
    public boolean visit(int node, double distance) {
      if (distance > reach) {
        complete &= reach == cutoff;
        return false;
      }
      reach = node == wanted ? Math.min(cutoff, HEADROOM * distance) : reach;
      nodesWithRanks.add((long) node << Integer.SIZE | size++);
      distances.add(distance);
      return true;
    }
  }
}
