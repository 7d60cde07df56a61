package io.forager.pmedian.internal.model;

import io.forager.core.internal.sort.Shortlist;
import io.forager.pmedian.internal.distance.Distances;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The allowed sites nearest to each client. Safe to share between threads. */
public final class NearbySites {
  private static final int LISTED = 12;

  /** One draw in so many takes any site at all, which may be far but cheap or roomy. */
  private static final int ANY_SITE_ODDS = 16;

  private final int[] allowed;
  private final Distances.Finder finder;
  private final AtomicReferenceArray<int @Nullable []> lists;

  /** Finds nothing until asked. */
  public NearbySites(Instance instance) {
    allowed = instance.allowedSites();
    finder = instance.distances().among(allowed);
    lists = new AtomicReferenceArray<>(instance.clientCount());
  }

  /** The number of allowed sites. */
  public int allowedCount() {
    return allowed.length;
  }

  /** A client's few nearest sites, in order; not a copy. */
  public int[] of(int client) {
    int[] known = lists.get(client);
    if (known == null) {
      known = nearest(client, LISTED);
      lists.set(client, known);
    }
    return known;
  }

  /** Up to so many of the nearest sites, in order. */
  public int[] nearest(int client, int count) {
    Shortlist shortlist = new Shortlist();
    int[] sites = new int[finder.find(client, Math.min(count, allowed.length), shortlist)];
    Arrays.setAll(sites, rank -> allowed[shortlist.id(rank)]);
    return sites;
  }

  /** One of a client's sites, the nearer more often, or now and then any site. */
  public int draw(int client, RandomGenerator random) {
    int[] near = of(client);
    if (near.length == 0
        || (allowed.length <= LISTED * ANY_SITE_ODDS && random.nextInt(ANY_SITE_ODDS) == 0)) {
      return allowed[random.nextInt(allowed.length)];
    }
    return near[Math.min(random.nextInt(near.length), random.nextInt(near.length))];
  }
}
