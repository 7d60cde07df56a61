package io.forager.pmedian.internal.cover;

import io.forager.core.internal.sort.Shortlist;
import io.forager.core.internal.work.ScratchPool;
import io.forager.pmedian.internal.model.Candidates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Which sites would serve which clients. Clients without a stake, and those whom a required site
 * serves, are left out, and the rest are numbered from 0. Safe to share between threads.
 */
public final class Coverage {
  /** A site has so many neighbours: those that share most clients with it. */
  private static final int NEIGHBOURS = 20;

  /** Of a site with more clients than this, only a sample says whom it shares them with. */
  private static final int MOST_COMPARED = 200;

  final int[][] clientsOf;
  final int[][] sitesOf;
  final long[] stakes;

  /** The stakes of the clients that no candidate serves. */
  final long beyondReach;

  private final Candidates candidates;
  private final AtomicReferenceArray<int @Nullable []> neighbours;

  /** Arrays with a 0 for each site. */
  private final ScratchPool<int[]> tallies;

  /** Reads every list as far as its sites serve. */
  public Coverage(Candidates candidates) {
    this.candidates = candidates;
    List<int[]> lists = new ArrayList<>();
    LongStream.Builder kept = LongStream.builder();
    long lost = 0;
    int[] counts = new int[candidates.size()];
    for (int client = 0; client < candidates.clients(); client++) {
      int serving =
          candidates.stake(client) == 0
              ? 0
              : candidates.firstCosting(client, Double.POSITIVE_INFINITY);
      int[] sites = Arrays.copyOf(candidates.list(client, serving + 1).sites(), serving);
      lost += serving == 0 ? candidates.stake(client) : 0;
      if (serving > 0 && Arrays.stream(sites).noneMatch(candidates::isRequired)) {
        lists.add(sites);
        kept.add(candidates.stake(client));
        Arrays.stream(sites).forEach(site -> counts[site]++);
      }
    }
    beyondReach = lost;
    sitesOf = lists.toArray(int[][]::new);
    stakes = kept.build().toArray();
    clientsOf = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int client = sitesOf.length - 1; client >= 0; client--) {
      for (int site : sitesOf[client]) {
        clientsOf[site][--counts[site]] = client;
      }
    }
    neighbours = new AtomicReferenceArray<>(clientsOf.length);
    tallies = new ScratchPool<>(() -> new int[counts.length]);
  }

  /** The candidates whose numbers the sites have. */
  public Candidates candidates() {
    return candidates;
  }

  /** The number of pairs of a site and a client that it would serve. */
  public long entries() {
    return Arrays.stream(sitesOf).mapToLong(sites -> sites.length).sum();
  }

  /** The sites most like this one, by the share of their clients that they have in common. */
  int[] neighbours(int site) {
    int[] known = neighbours.get(site);
    if (known == null) {
      known = findNeighbours(site);
      neighbours.set(site, known);
    }
    return known;
  }

  /** Looks only at the sites that share a client, since a large map has far more that do not. */
  private int[] findNeighbours(int site) {
    int[] shared = tallies.borrow();
    IntStream.Builder overlapping = IntStream.builder();
    int stride = 1 + clientsOf[site].length / MOST_COMPARED;
    for (int place = 0; place < clientsOf[site].length; place += stride) {
      for (int other : sitesOf[clientsOf[site][place]]) {
        if (shared[other] == 0) {
          overlapping.add(other);
        }
        shared[other] += stride;
      }
    }
    Shortlist shortlist = new Shortlist();
    shortlist.reset(NEIGHBOURS, 0);
    for (int other : overlapping.build().toArray()) {
      if (other != site) {
        double either =
            Math.max(1, clientsOf[site].length + clientsOf[other].length - shared[other]);
        shortlist.offer(-shared[other] / either, other);
      }
      shared[other] = 0;
    }
    tallies.giveBack(shared);
    return IntStream.range(0, shortlist.finish()).map(shortlist::id).toArray();
  }
}
