package io.forager.pmedian.internal.standard;

import io.forager.core.internal.graph.Digraph;
import io.forager.core.internal.random.Draws;
import io.forager.core.internal.sort.KeyedSort;
import io.forager.core.internal.sort.Shortlist;
import io.forager.pmedian.internal.bound.FullBound;
import io.forager.pmedian.internal.bound.RootBound;
import io.forager.pmedian.internal.distance.Distances;
import io.forager.pmedian.internal.model.Candidates;
import io.forager.pmedian.internal.model.Incumbent;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Plan;
import java.util.Arrays;
import java.util.BitSet;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Small sets of sites around a plan, for when lists over all sites would be slow or not fit. */
public final class Pools {
  private static final int SAMPLED_CLIENTS = 48;

  /** A core keeps so many of its sites for each open one, those of the lowest reduced cost. */
  private static final int KEPT_PER_SITE = 14;

  /** So many clients for each open site name the best site near them for the next core. */
  private static final int SCOUTS_PER_SITE = 40;

  /** A scout looks at one in so many of the sites that fall to an open one. */
  private static final int SCOUTED_PART = 8;

  /** A site that the relaxation chooses this often stays in the core. */
  private static final double IN_USE = 0.01;

  private final Instance instance;
  private final int[] allowed;
  private final Distances.Finder amongAllowed;
  private final RandomGenerator random;
  private final Shortlist shortlist = new Shortlist();

  /** Draws from this stream. */
  public Pools(Instance instance, RandomGenerator random) {
    this.instance = instance;
    this.random = random;
    allowed = instance.allowedSites();
    amongAllowed = instance.distances().among(allowed);
  }

  /** Finds sites by their place among the allowed ones. */
  Distances.Finder amongAllowed() {
    return amongAllowed;
  }

  /** About how many list entries over all sites a search from this plan would read. */
  public double entries(Incumbent incumbent) {
    // A bound on shortfall reads every list to its end, and so does one on opening costs.
    boolean toTheEnd = !incumbent.hasLeastShortfall() || !instance.countsDistance();
    Distances.Finder open = instance.distances().among(incumbent.best().sites());
    long within = 0;
    for (int draw = 0; draw < SAMPLED_CLIENTS; draw++) {
      int client = random.nextInt(instance.clientCount());
      double reach =
          open.find(client, 2, shortlist) == 2 ? open.distance(shortlist, 1) : Double.MAX_VALUE;
      within +=
          amongAllowed.findAll(
              client, toTheEnd ? Math.max(reach, radiusOrAll()) : reach, shortlist);
    }
    return (double) within / SAMPLED_CLIENTS * instance.clientCount();
  }

  /**
   * The open sites and, for each, so many more: the sites nearest to clients of its own, drawn from
   * the given share of them that lies closest. The unserved clients draw as many as all others.
   */
  int[] around(Plan plan, int perSite, double share) {
    BitSet pool = new BitSet();
    Arrays.stream(plan.sites()).forEach(pool::set);
    int[] slotOf =
        Arrays.stream(plan.nearest())
            .map(
                site -> site == Instance.UNSERVED ? 0 : 1 + Arrays.binarySearch(plan.sites(), site))
            .toArray();
    Digraph clusters = new Digraph(1 + plan.sites().length, slotOf, slotOf);
    for (int slot = 0; slot < clusters.nodes(); slot++) {
      int[] clients =
          IntStream.range(clusters.firstSlot(slot), clusters.firstSlot(slot + 1))
              .map(clusters::arcAt)
              .toArray();
      if (clients.length > 0 && slot == 0) {
        draw(clients, Math.min(clients.length, perSite * plan.sites().length), pool);
      } else if (clients.length > 0) {
        int count = Math.min(clients.length, Math.max(perSite, (int) (share * clients.length)));
        draw(closest(clients, plan.sites()[slot - 1], count), perSite, pool);
      }
    }
    return pool.stream().toArray();
  }

  /** The next core: the best of the last one, and the sites that pay best in their own corner. */
  int[] nextCore(RootBound core, FullBound full, int open) {
    Candidates last = core.candidates();
    BitSet pool = new BitSet();
    double[] reducedCosts =
        IntStream.range(0, last.size()).mapToDouble(core.choice()::reducedCost).toArray();
    Arrays.stream(KeyedSort.lowest(reducedCosts, Math.min(last.size(), KEPT_PER_SITE * open)))
        .forEach(site -> pool.set(last.original(site)));
    IntStream.range(0, last.size())
        .filter(site -> core.choice().average(site) > IN_USE)
        .forEach(site -> pool.set(last.original(site)));
    int looked = 1 + allowed.length / open / SCOUTED_PART;
    for (int scout = 0; scout < SCOUTS_PER_SITE * open; scout++) {
      int found = amongAllowed.find(random.nextInt(instance.clientCount()), looked, shortlist);
      int best = -1;
      for (int rank = 0; rank < found; rank++) {
        int place = shortlist.id(rank);
        best = best < 0 || full.reducedCost(place) < full.reducedCost(best) ? place : best;
      }
      if (best >= 0 && full.reducedCost(best) <= 0) {
        pool.set(allowed[best]);
      }
    }
    return pool.stream().toArray();
  }

  /** The sites of either set. */
  public static int[] union(int[] some, int[] others) {
    BitSet union = new BitSet();
    Arrays.stream(some).forEach(union::set);
    Arrays.stream(others).forEach(union::set);
    return union.stream().toArray();
  }

  private double radiusOrAll() {
    return Math.min(instance.question().radius(), Double.MAX_VALUE);
  }

  private int[] closest(int[] clients, int site, int count) {
    if (count < clients.length) {
      double[] distances = new double[clients.length];
      Arrays.setAll(distances, place -> instance.distances().between(clients[place], site));
      KeyedSort.select(distances, clients, 0, clients.length, count);
    }
    return Arrays.copyOf(clients, count);
  }

  /** Adds about so many sites to the pool, from beside some of these clients. */
  private void draw(int[] clients, int sites, BitSet pool) {
    int draws = Math.min(sites, clients.length);
    Draws.sample(clients, clients.length, draws, random);
    for (int draw = 0; draw < draws; draw++) {
      int found = amongAllowed.find(clients[draw], sites / draws, shortlist);
      for (int rank = 0; rank < found; rank++) {
        pool.set(allowed[shortlist.id(rank)]);
      }
    }
  }
}
