package io.forager.pmedian.internal.cover;

import io.forager.core.internal.anneal.Cooling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Anneals a fixed number of sites for the most stakes served. One site at a time is lifted, walks
 * over its neighbours by the Metropolis rule, and is put down. Now and then it first leaps to a
 * client that nobody serves. Not thread-safe.
 */
public final class CoverAnnealing {
  /** Temperatures, as shares of what a site serves on average. */
  private static final double HOT = 0.022;

  private static final double COLD = 0.0035;

  /** A fresh start is forgotten after so many sweeps. */
  private static final int MELTING_SWEEPS = 2;

  /** A lifted site tries so many steps, and one in so many leaps first. */
  private static final int WALK = 6;

  private static final int LEAP_ODDS = 3;

  /** Draws of a client in search of an unserved one. */
  private static final int MOST_DRAWS = 32;

  /** A small problem needs no more sweeps than so many for each of its sites. */
  private static final int SWEEPS_PER_SITE = 4;

  /**
   * A region has about so many sites, found by so many probes from each, and gets so many sweeps.
   */
  private static final int REGION = 12;

  private static final int PROBES = 12;
  private static final int REGION_SWEEPS = 150;

  private final Coverage coverage;
  private final RandomGenerator random;
  private final int[] servers;

  /** A client's stake while nobody serves it, and else 0. */
  private final long[] atLarge;

  private final boolean[] open;
  private final long enough;
  private long shortfall;

  /** Work space that draws from this stream. */
  public CoverAnnealing(Coverage coverage, RandomGenerator random) {
    this.coverage = coverage;
    this.random = random;
    servers = new int[coverage.stakes.length];
    atLarge = new long[servers.length];
    open = new boolean[coverage.clientsOf.length];
    enough =
        Math.max(0, coverage.candidates().instance().reach().allowance() - coverage.beyondReach);
  }

  /** These sites without the one that serves least alone, unless all are required. */
  public int[] withoutLeastUseful(int[] sites) {
    load(sites);
    int least = -1;
    long leastLoss = Long.MAX_VALUE;
    for (int site : sites) {
      long loss = lift(site);
      put(site);
      if (loss < leastLoss && !coverage.candidates().isRequired(site)) {
        leastLoss = loss;
        least = site;
      }
    }
    int dropped = least;
    return Arrays.stream(sites).filter(site -> site != dropped).toArray();
  }

  /**
   * The best sites seen in so many sweeps over all of them, or the first that leave out little
   * enough. The heat melts the start, so the outcome may be worse than it.
   */
  public int[] afresh(int[] start, int sweeps, BooleanSupplier timeIsUp) {
    int[] sites = start.clone();
    int[] movable = movable(sites);
    load(sites);
    Cooling cooling = cooling(movable.length);
    for (int sweep = 0;
        sweep < MELTING_SWEEPS && shortfall > enough && !timeIsUp.getAsBoolean();
        sweep++) {
      Arrays.stream(movable).forEach(slot -> sites[slot] = move(sites[slot], cooling));
    }
    anneal(sites, movable, bounded(sweeps), cooling, timeIsUp);
    return sites;
  }

  /**
   * The same work, spent on one region after another. Many sites seldom all cool well at once, and
   * this keeps those that did.
   */
  public int[] byRegion(int[] start, int sweeps, BooleanSupplier timeIsUp) {
    int[] sites = start.clone();
    int[] movable = movable(sites);
    load(sites);
    Cooling cooling = cooling(movable.length);
    long movesLeft = (long) bounded(sweeps) * movable.length;
    while (movesLeft > 0 && shortfall > enough && !timeIsUp.getAsBoolean()) {
      int[] region = region(sites, movable[random.nextInt(movable.length)]);
      anneal(sites, region, REGION_SWEEPS, cooling, timeIsUp);
      movesLeft -= (long) REGION_SWEEPS * region.length;
    }
    return sites;
  }

  private int[] movable(int[] sites) {
    return IntStream.range(0, sites.length)
        .filter(slot -> !coverage.candidates().isRequired(sites[slot]))
        .toArray();
  }

  private int bounded(int sweeps) {
    return Math.min(sweeps, SWEEPS_PER_SITE * open.length);
  }

  private Cooling cooling(int sites) {
    double typical = (Arrays.stream(coverage.stakes).sum() - shortfall + 1.0) / Math.max(1, sites);
    return new Cooling(HOT * typical, COLD * typical);
  }

  /** Moves the sites in these slots, and leaves them where they were best. */
  private void anneal(
      int[] sites, int[] slots, int sweeps, Cooling cooling, BooleanSupplier timeIsUp) {
    int[] best = sites.clone();
    long least = shortfall;
    for (int sweep = 0; sweep < sweeps && least > enough && !timeIsUp.getAsBoolean(); sweep++) {
      cooling.advanceTo((double) sweep / sweeps);
      for (int slot : slots) {
        sites[slot] = move(sites[slot], cooling);
        if (shortfall < least) {
          least = shortfall;
          for (int each : slots) {
            best[each] = sites[each];
          }
        }
      }
    }
    Arrays.stream(slots).forEach(slot -> lift(sites[slot]));
    Arrays.stream(slots).forEach(slot -> put(best[slot]));
    System.arraycopy(best, 0, sites, 0, sites.length);
  }

  /** The slots of the movable sites first met on a walk outwards over shared clients. */
  private int[] region(int[] sites, int centre) {
    Map<Integer, Integer> slotOf = new HashMap<>();
    IntStream.range(0, sites.length).forEach(slot -> slotOf.put(sites[slot], slot));
    List<Integer> region = new ArrayList<>(List.of(centre));
    for (int next = 0; next < region.size() && region.size() < REGION; next++) {
      for (int probe = 0; probe < PROBES && region.size() < REGION; probe++) {
        // Sites that merely touch share no client, so the probe takes one more step.
        int beside = overlapping(sites[region.get(next)]);
        for (int site : sitesOfAnyClient(beside)) {
          if (open[site]
              && !region.contains(slotOf.get(site))
              && !coverage.candidates().isRequired(site)) {
            region.add(slotOf.get(site));
          }
        }
      }
    }
    return region.stream().mapToInt(Integer::intValue).toArray();
  }

  private int overlapping(int site) {
    int[] sites = sitesOfAnyClient(site);
    return sites.length == 0 ? site : sites[random.nextInt(sites.length)];
  }

  private int[] sitesOfAnyClient(int site) {
    int[] clients = coverage.clientsOf[site];
    return clients.length == 0
        ? clients
        : coverage.sitesOf[clients[random.nextInt(clients.length)]];
  }

  private int move(int site, Cooling cooling) {
    long own = lift(site);
    int landing = random.nextInt(LEAP_ODDS) == 0 ? besideUnserved(site) : site;
    int at = landing;
    long gain = at == site ? own : gain(at);
    for (int step = 0; step < WALK; step++) {
      int[] neighbours = coverage.neighbours(at);
      int next = neighbours.length == 0 ? at : neighbours[random.nextInt(neighbours.length)];
      if (!open[next]) {
        long nextGain = gain(next);
        if (cooling.accepts((double) (gain - nextGain), random)) {
          at = next;
          gain = nextGain;
        }
      }
    }
    int chosen = landing == site || cooling.accepts((double) (own - gain), random) ? at : site;
    put(chosen);
    return chosen;
  }

  private int besideUnserved(int otherwise) {
    for (int draw = 0; draw < MOST_DRAWS; draw++) {
      int client = random.nextInt(servers.length);
      if (servers[client] == 0) {
        int[] sites = coverage.sitesOf[client];
        return sites[random.nextInt(sites.length)];
      }
    }
    return otherwise;
  }

  private void load(int[] sites) {
    Arrays.fill(servers, 0);
    Arrays.fill(open, false);
    System.arraycopy(coverage.stakes, 0, atLarge, 0, atLarge.length);
    shortfall = Arrays.stream(atLarge).sum();
    Arrays.stream(sites).forEach(this::put);
  }

  private long gain(int site) {
    long gain = 0;
    for (int client : coverage.clientsOf[site]) {
      gain += atLarge[client];
    }
    return gain;
  }

  /** Closes a site, and returns the stakes that only it served. */
  private long lift(int site) {
    long loss = 0;
    for (int client : coverage.clientsOf[site]) {
      // All ones if the client has just lost its last site; a branch here would be a coin toss.
      long isLost = (--servers[client] - 1L) >> (Long.SIZE - 1);
      atLarge[client] = coverage.stakes[client] & isLost;
      loss += atLarge[client];
    }
    open[site] = false;
    shortfall += loss;
    return loss;
  }

  private void put(int site) {
    long gain = 0;
    for (int client : coverage.clientsOf[site]) {
      gain += atLarge[client];
      atLarge[client] = 0;
      servers[client]++;
    }
    open[site] = true;
    shortfall -= gain;
  }
}
