package io.forager.pmedian.internal.swap;

import io.forager.pmedian.internal.model.Kernel;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Open sites, with the price of every swap kept up to date. Opening i and closing r saves gain(i) -
 * loss(r) + refund(i, r), and a swap redoes only the clients it affects. Not thread-safe.
 */
public final class Layout {
  static final int NONE = -1;

  final Kernel kernel;
  final Overlaps overlaps;
  final Clusters clusters;
  final double[] gain;
  final double[] loss;
  final boolean[] open;

  /** Sites that may not change now: the required ones, and any that a kick holds. */
  final boolean[] held;

  final int[] openSites;

  /** Sites whose swaps may have become better since they were last priced. */
  final int[] stale;

  int staleCount;

  private final boolean[] isStale;
  private final int[] slotOf;
  private final int[] nearest;
  private final int[] secondPlace;
  private final double[] nearestCost;
  private final double[] secondCost;
  private final int[] affected;
  private final long[] seenInSwap;
  private long swaps;
  private double cost;
  private int cheapestToClose = NONE;
  private int partner;

  /** Work space for one kernel. */
  public Layout(Kernel kernel) {
    this.kernel = kernel;
    int sites = kernel.size() + 1;
    overlaps = new Overlaps(sites);
    clusters = new Clusters(sites, kernel.clients());
    gain = new double[sites];
    loss = new double[sites];
    open = new boolean[sites];
    held = new boolean[sites];
    stale = new int[sites];
    isStale = new boolean[sites];
    slotOf = new int[sites];
    seenInSwap = new long[sites];
    openSites = new int[kernel.facilities()];
    nearest = new int[kernel.clients()];
    secondPlace = new int[kernel.clients()];
    nearestCost = new double[kernel.clients()];
    secondCost = new double[kernel.clients()];
    affected = new int[kernel.clients()];
  }

  /**
   * Starts afresh from these sites, and says whether time allowed it. If not, only loading may
   * follow.
   */
  public boolean load(int[] sites, BooleanSupplier timeIsUp) {
    overlaps.clear();
    clusters.clear();
    Arrays.fill(gain, 0);
    Arrays.fill(loss, 0);
    Arrays.fill(isStale, false);
    for (int site = 0; site <= kernel.size(); site++) {
      open[site] = site == kernel.nobody();
      held[site] = open[site] || kernel.isRequired(site);
    }
    for (int slot = 0; slot < sites.length; slot++) {
      openSites[slot] = sites[slot];
      slotOf[sites[slot]] = slot;
      open[sites[slot]] = true;
    }
    staleCount = 0;
    cost = 0;
    cheapestToClose = NONE;
    for (int client = 0; client < kernel.clients(); client++) {
      if (client % 64 == 0 && timeIsUp.getAsBoolean()) {
        return false;
      }
      enter(client);
    }
    return true;
  }

  /** The penalised cost, as kept up through the swaps. */
  public double cost() {
    return cost;
  }

  /** Copies out the open sites; a site that came in stands where the one it replaced stood. */
  public void copyTo(int[] sites) {
    System.arraycopy(openSites, 0, sites, 0, sites.length);
  }

  /**
   * What the best swap that opens this site saves; {@link #partner} then says which site closes.
   */
  public double bestSaving(int site) {
    partner = cheapestToClose();
    if (partner == NONE) {
      return Double.NEGATIVE_INFINITY;
    }
    double leastLoss = loss[partner];
    for (int entry = 0; entry < overlaps.count(site); entry++) {
      int owner = overlaps.owner(site, entry);
      double netLoss = loss[owner] - overlaps.refund(site, entry);
      if (netLoss < leastLoss && !held[owner]) {
        leastLoss = netLoss;
        partner = owner;
      }
    }
    return gain[site] - leastLoss;
  }

  /** The site that closes in the swap last priced. */
  public int partner() {
    return partner;
  }

  /** Opens one site and closes another. */
  public void swap(int opening, int closing) {
    swaps++;
    int count = collect(closing, opening, closing, 0);
    count = collect(opening, opening, closing, count);
    for (int index = 0; index < count; index++) {
      leave(affected[index]);
    }
    open[opening] = true;
    open[closing] = false;
    loss[closing] = 0;
    slotOf[opening] = slotOf[closing];
    openSites[slotOf[opening]] = opening;
    for (int index = 0; index < count; index++) {
      enter(affected[index]);
    }
    cheapestToClose = NONE;
  }

  /** A saving below this may be rounding. */
  public double noise() {
    return 1e-12 * cost + Double.MIN_NORMAL;
  }

  void hold(int site, boolean holding) {
    held[site] = holding;
    cheapestToClose = NONE;
  }

  void markStale(int site) {
    if (!isStale[site]) {
      isStale[site] = true;
      stale[staleCount++] = site;
    }
  }

  /** Drops the site at a place in the stale list; the last one takes its place. */
  void dropStale(int place) {
    isStale[stale[place]] = false;
    stale[place] = stale[--staleCount];
  }

  /** The place in a client's list of its second-nearest open site. */
  int reach(int client) {
    return secondPlace[client];
  }

  int cheapestToClose() {
    if (cheapestToClose == NONE) {
      double least = Double.POSITIVE_INFINITY;
      for (int site : openSites) {
        if (loss[site] < least && !held[site]) {
          least = loss[site];
          cheapestToClose = site;
        }
      }
    }
    return cheapestToClose;
  }

  /** Adds the clients that the swap affects, from the clusters that have this site within reach. */
  private int collect(int site, int opening, int closing, int soFar) {
    int count = soFar;
    for (int entry = 0; entry < overlaps.count(site); entry++) {
      int owner = overlaps.owner(site, entry);
      if (seenInSwap[owner] == swaps) {
        continue;
      }
      seenInSwap[owner] = swaps;
      for (int client = clusters.first(owner);
          client != Clusters.END;
          client = clusters.next(client)) {
        int second = kernel.list(client, secondPlace[client] + 1).sites()[secondPlace[client]];
        if (owner == closing
            || second == closing
            || kernel.cost(client, opening) <= secondCost[client]) {
          affected[count++] = client;
        }
      }
    }
    return count;
  }

  private void enter(int client) {
    int firstPlace = kernel.nextOpen(client, 0, open);
    int owner = kernel.list(client, firstPlace + 1).sites()[firstPlace];
    int reach =
        owner == kernel.nobody() ? firstPlace : kernel.nextOpen(client, firstPlace + 1, open);
    Kernel.Neighbours list = kernel.list(client, reach + 1);
    int[] sites = list.sites();
    double[] costs = list.costs();
    double first = costs[firstPlace];
    double second = costs[reach];
    nearest[client] = owner;
    secondPlace[client] = reach;
    nearestCost[client] = first;
    secondCost[client] = second;
    clusters.add(owner, client);
    cost += first;
    loss[owner] += second - first;
    for (int place = 0; place < firstPlace; place++) {
      gain[sites[place]] += first - costs[place];
    }
    for (int place = 0; place <= reach; place++) {
      overlaps.add(sites[place], owner, second - costs[Math.max(place, firstPlace)]);
      markStale(sites[place]);
    }
  }

  private void leave(int client) {
    int owner = nearest[client];
    int reach = secondPlace[client];
    double first = nearestCost[client];
    double second = secondCost[client];
    Kernel.Neighbours list = kernel.list(client, reach + 1);
    int[] sites = list.sites();
    double[] costs = list.costs();
    clusters.remove(owner, client);
    cost -= first;
    loss[owner] -= second - first;
    int place = 0;
    for (; costs[place] < first; place++) {
      gain[sites[place]] -= first - costs[place];
      overlaps.remove(sites[place], owner, second - first);
    }
    for (; place <= reach; place++) {
      overlaps.remove(sites[place], owner, second - costs[place]);
    }
  }
}
