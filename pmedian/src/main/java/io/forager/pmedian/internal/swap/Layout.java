package io.forager.pmedian.internal.swap;

import io.forager.pmedian.internal.model.Kernel;
import io.forager.pmedian.internal.model.Score;
import io.forager.pmedian.internal.model.Tally;
import io.forager.pmedian.internal.model.Tolerances;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Open sites, with the price of every swap kept up to date. Opening i and closing r saves gain(i) -
 * loss(r) + refund(i, r), and a swap redoes only the clients it affects. Each price is a pair, as a
 * {@link Score} is; its shortfall comes from the clients that have fewer than two open sites in
 * reach. Not thread-safe.
 */
public final class Layout {
  static final int NONE = -1;

  /** Once the cost has been this many times higher, its rounding outweighs {@link #noise}. */
  private static final double DRIFTING = 1e4;

  final Kernel kernel;
  final boolean[] open;

  /** Sites that may not change now: the required ones, and any that a kick holds. */
  final boolean[] held;

  final int[] openSites;

  /** Sites whose swaps may have become better since they were last priced. */
  final int[] stale;

  int staleCount;

  private final Overlaps overlaps;
  private final Clusters clusters;
  private final double[] gain;
  private final double[] loss;
  private final long[] stakeGained;
  private final long[] stakeLost;
  private final boolean[] isStale;
  private final int[] slotOf;
  private final int[] nearestPlace;
  private final int[] secondPlace;
  private final double[] secondCost;
  private final int[] affected;
  private final long[] seenInSwap;
  private final Tally cost = new Tally();
  private long shortfall;
  private double highestCost;
  private long swaps;
  private int cheapestToClose = NONE;
  private int partner;
  private long savedStake;
  private double savedCost;

  /** Work space for one kernel. */
  public Layout(Kernel kernel) {
    this.kernel = kernel;
    int sites = kernel.size() + 1;
    overlaps = new Overlaps(sites, kernel.instance().reach().hasGaps() || kernel.facilities() == 1);
    clusters = new Clusters(sites, kernel.clients());
    gain = new double[sites];
    loss = new double[sites];
    stakeGained = new long[sites];
    stakeLost = new long[sites];
    open = new boolean[sites];
    held = new boolean[sites];
    stale = new int[sites];
    isStale = new boolean[sites];
    slotOf = new int[sites];
    seenInSwap = new long[sites];
    openSites = new int[kernel.facilities()];
    nearestPlace = new int[kernel.clients()];
    secondPlace = new int[kernel.clients()];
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
    Arrays.fill(stakeGained, 0);
    Arrays.fill(stakeLost, 0);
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
    cost.clear();
    shortfall = 0;
    cheapestToClose = NONE;
    for (int client = 0; client < kernel.clients(); client++) {
      if (client % 64 == 0 && timeIsUp.getAsBoolean()) {
        return false;
      }
      enter(client);
    }
    highestCost = cost.value();
    return true;
  }

  /** The score, as kept up through the swaps. */
  public Score score() {
    return new Score(shortfall, cost.value());
  }

  /** Copies out the open sites; a site that came in stands where the one it replaced stood. */
  public void copyTo(int[] sites) {
    System.arraycopy(openSites, 0, sites, 0, sites.length);
  }

  /**
   * Prices the best swap that opens this site, and says whether it saves more than {@link #noise}.
   * {@link #partner} then says which site closes.
   */
  public boolean pays(int site) {
    partner = cheapestToClose();
    if (partner == NONE) {
      return false;
    }
    long leastStake = stakeLost[partner];
    double leastLoss = loss[partner];
    for (int entry = 0; entry < overlaps.count(site); entry++) {
      int owner = overlaps.owner(site, entry);
      long netStake = stakeLost[owner] - overlaps.stake(site, entry);
      double netLoss = loss[owner] - overlaps.refund(site, entry);
      if (Score.precedes(netStake, netLoss, leastStake, leastLoss) && !held[owner]) {
        leastStake = netStake;
        leastLoss = netLoss;
        partner = owner;
      }
    }
    savedStake = stakeGained[site] - leastStake;
    savedCost = gain[site] - leastLoss;
    return Score.precedes(0, noise(), savedStake, savedCost);
  }

  /** How the swap last priced would change the score. */
  Score change() {
    return new Score(-savedStake, -savedCost);
  }

  /** The site that closes in the swap last priced; {@link #NONE} if all are held. */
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
    highestCost = Math.max(highestCost, cost.value());
    cheapestToClose = NONE;
  }

  /** A saving below this may be rounding. */
  double noise() {
    return Tolerances.SAVING * Math.abs(cost.value()) + Double.MIN_NORMAL;
  }

  /** Whether far larger costs have passed through the prices, so that only loading mends them. */
  boolean hasDrifted() {
    return highestCost > DRIFTING * cost.value();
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
      long leastStake = Long.MAX_VALUE;
      double leastLoss = 0;
      for (int site : openSites) {
        if (Score.precedes(stakeLost[site], loss[site], leastStake, leastLoss) && !held[site]) {
          leastStake = stakeLost[site];
          leastLoss = loss[site];
          cheapestToClose = site;
        }
      }
    }
    return cheapestToClose;
  }

  /** The closed site that gains most, if that is more than the least loss anywhere. */
  int greatestGain() {
    int cheapest = cheapestToClose();
    if (cheapest == NONE) {
      return NONE;
    }
    long mostStake = stakeLost[cheapest];
    double mostGain = loss[cheapest];
    int best = NONE;
    for (int site = 0; site < kernel.size(); site++) {
      if (Score.precedes(mostStake, mostGain, stakeGained[site], gain[site])
          && !open[site]
          && !held[site]) {
        mostStake = stakeGained[site];
        mostGain = gain[site];
        best = site;
      }
    }
    return best;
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
    nearestPlace[client] = firstPlace;
    secondPlace[client] = reach;
    secondCost[client] = sites[reach] == kernel.nobody() ? Double.MAX_VALUE : second;
    clusters.add(owner, client);
    cost.add(first);
    loss[owner] += second - first;
    for (int place = 0; place < firstPlace; place++) {
      gain[sites[place]] += first - costs[place];
    }
    for (int place = 0; place <= reach; place++) {
      overlaps.add(sites[place], owner, second - costs[Math.max(place, firstPlace)]);
      markStale(sites[place]);
    }
    if (sites[reach] == kernel.nobody()) {
      addStake(client, sites, kernel.stake(client));
    }
  }

  private void leave(int client) {
    int firstPlace = nearestPlace[client];
    int reach = secondPlace[client];
    Kernel.Neighbours list = kernel.list(client, reach + 1);
    int[] sites = list.sites();
    double[] costs = list.costs();
    int owner = sites[firstPlace];
    double first = costs[firstPlace];
    double second = costs[reach];
    if (sites[reach] == kernel.nobody()) {
      addStake(client, sites, -kernel.stake(client));
    }
    clusters.remove(owner, client);
    cost.add(-first);
    loss[owner] -= second - first;
    int place = 0;
    for (; place < firstPlace; place++) {
      gain[sites[place]] -= first - costs[place];
      overlaps.remove(sites[place], owner, second - first);
    }
    for (; place <= reach; place++) {
      overlaps.remove(sites[place], owner, second - costs[place]);
    }
  }

  /** Books a client that has one open site in its list, or none. */
  private void addStake(int client, int[] sites, long stake) {
    int owner = sites[nearestPlace[client]];
    if (owner == kernel.nobody()) {
      shortfall += stake;
      for (int place = 0; place < secondPlace[client]; place++) {
        stakeGained[sites[place]] += stake;
      }
    } else {
      stakeLost[owner] += stake;
      for (int place = 0; place < secondPlace[client]; place++) {
        overlaps.addStake(sites[place], owner, stake);
      }
    }
  }
}
