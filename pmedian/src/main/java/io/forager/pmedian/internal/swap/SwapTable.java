package io.forager.pmedian.internal.swap;

import io.forager.pmedian.internal.model.Candidates;
import io.forager.pmedian.internal.model.CompensatedSum;
import io.forager.pmedian.internal.model.Reach;
import io.forager.pmedian.internal.model.Score;
import io.forager.pmedian.internal.model.Tolerances;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/**
 * Open sites, with the price of every move kept up to date (Resende and Werneck 2007, "A fast
 * swap-based local search procedure for location problems"). Opening i and closing r saves gain(i)
 * - loss(r) + refund(i, r), fixed costs included, and a move redoes only the clients it affects.
 * Where the number of sites is free, either half of a move may be {@link #NONE}.
 *
 * <p>Each price is a pair, as a {@link Score} is; its shortfall comes from the clients that fewer
 * than two open sites would serve. Not thread-safe.
 */
public final class SwapTable {
  static final int NONE = -1;

  /** Once the cost has been this many times higher, its rounding outweighs {@link #noise}. */
  private static final double DRIFTING = 1e4;

  final Candidates candidates;
  final boolean[] open;

  /** Sites that may not change now: the required ones, and any that a kick holds. */
  final boolean[] held;

  final boolean freeCount;

  /** Sites whose swaps may have become better since they were last priced. */
  final int[] stale;

  int staleCount;

  private final int[] openSites;
  private final long allowance;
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

  private final int[] affected;
  private final long[] seenInSwap;
  private final CompensatedSum cost = new CompensatedSum();
  private int openCount;
  private long shortfall;
  private double highestCost;
  private long swaps;
  private int cheapestToClose = NONE;
  private int partner;
  private long savedStake;
  private double savedCost;

  /** Work space for these candidates. */
  public SwapTable(Candidates candidates) {
    this.candidates = candidates;
    int sites = candidates.size() + 1;
    Reach reach = candidates.instance().reach();
    freeCount = candidates.instance().hasFreeCount();
    allowance = reach.allowance();
    overlaps = new Overlaps(sites, reach.hasGaps() || freeCount || candidates.facilities() == 1);
    clusters = new Clusters(sites, candidates.clients());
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
    openSites = new int[sites];
    nearestPlace = new int[candidates.clients()];
    secondPlace = new int[candidates.clients()];

    affected = new int[candidates.clients()];
  }

  /**
   * Starts afresh from these sites, and says whether time allowed it. If not, only loading may
   * follow.
   */
  public boolean load(int[] sites, BooleanSupplier timeIsUp) {
    overlaps.clear();
    clusters.clear();
    Arrays.setAll(gain, site -> -candidates.fixedCost(site));
    Arrays.setAll(loss, site -> -candidates.fixedCost(site));
    cost.clear();
    Arrays.fill(stakeGained, 0);
    Arrays.fill(stakeLost, 0);
    Arrays.fill(isStale, false);
    for (int site = 0; site <= candidates.size(); site++) {
      open[site] = site == candidates.nobody();
      held[site] = open[site] || candidates.isRequired(site);
    }
    openCount = 0;
    for (int site : sites) {
      reseat(site, NONE);
    }
    staleCount = 0;
    shortfall = 0;
    cheapestToClose = NONE;
    for (int client = 0; client < candidates.clients(); client++) {
      if (client % 64 == 0 && timeIsUp.getAsBoolean()) {
        return false;
      }
      enter(client);
    }
    highestCost = cost.value();
    return true;
  }

  /** The score beyond the allowance, as kept up through the swaps. */
  public Score score() {
    return new Score(excess(shortfall), cost.value());
  }

  /** The open sites; a site that came in stands where the one it replaced stood. */
  public int[] sites() {
    return Arrays.copyOf(openSites, openCount);
  }

  /**
   * Prices the best move that opens this closed site, and says whether it saves more than {@link
   * #noise}. {@link #partner} then says which site closes.
   */
  public boolean pays(int site) {
    long opened = shortfall - stakeGained[site];
    partner = cheapestToClose();
    if (partner == NONE && !freeCount) {
      return false;
    }
    if (partner != NONE
        && freeCount
        && !Score.precedes(excess(opened + stakeLost[partner]), loss[partner], excess(opened), 0)) {
      partner = NONE;
    }
    long leastExcess = excess(partner == NONE ? opened : opened + stakeLost[partner]);
    double leastLoss = partner == NONE ? 0 : loss[partner];
    for (int entry = 0; entry < overlaps.count(site); entry++) {
      int owner = overlaps.owner(site, entry);
      long netExcess = excess(opened + stakeLost[owner] - overlaps.stake(site, entry));
      double netLoss = loss[owner] - overlaps.refund(site, entry);
      if (Score.precedes(netExcess, netLoss, leastExcess, leastLoss) && !held[owner]) {
        leastExcess = netExcess;
        leastLoss = netLoss;
        partner = owner;
      }
    }
    return saves(leastExcess, gain[site] - leastLoss);
  }

  /** Prices closing this open site and opening none, and says whether that is allowed and pays. */
  boolean paysToClose(int site) {
    return mayClose() && saves(excess(shortfall + stakeLost[site]), -loss[site]);
  }

  /** Whether a site may close without another opening. */
  boolean mayClose() {
    return freeCount && openCount > 1;
  }

  /** How the move last priced would change the score. */
  Score change() {
    return new Score(-savedStake, -savedCost);
  }

  /** The site that closes in the swap last priced; {@link #NONE} if none does, or may. */
  public int partner() {
    return partner;
  }

  /** Opens one site and closes another. */
  public void swap(int opening, int closing) {
    swaps++;
    int count = closing == NONE ? 0 : collect(closing, opening, closing, 0);
    count = opening == NONE ? count : collect(opening, opening, closing, count);
    for (int index = 0; index < count; index++) {
      leave(affected[index]);
    }
    reseat(opening, closing);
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
      for (int slot = 0; slot < openCount; slot++) {
        int site = openSites[slot];
        long stake = excess(shortfall + stakeLost[site]);
        if (Score.precedes(stake, loss[site], leastStake, leastLoss) && !held[site]) {
          leastStake = stake;
          leastLoss = loss[site];
          cheapestToClose = site;
        }
      }
    }
    return cheapestToClose;
  }

  /** Of so many sites drawn, the closed one that gains most; {@link #NONE} if none may open. */
  int drawGainful(int draws, RandomGenerator random) {
    int best = NONE;
    for (int draw = 0; draw < draws; draw++) {
      int site = random.nextInt(candidates.size());
      if (!open[site]
          && (best == NONE
              || Score.precedes(stakeGained[best], gain[best], stakeGained[site], gain[site]))) {
        best = site;
      }
    }
    return best;
  }

  /** Of so many open sites drawn, the one that loses least; {@link #NONE} if all are held. */
  int drawDispensable(int draws, RandomGenerator random) {
    int best = NONE;
    for (int draw = 0; draw < draws; draw++) {
      int site = openSites[random.nextInt(openCount)];
      if (!held[site]
          && (best == NONE
              || Score.precedes(stakeLost[site], loss[site], stakeLost[best], loss[best]))) {
        best = site;
      }
    }
    return best;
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
    for (int site = 0; site < candidates.size(); site++) {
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

  private long excess(long stakes) {
    return Math.max(0, stakes - allowance);
  }

  private boolean saves(long excessAfter, double saving) {
    savedStake = excess(shortfall) - excessAfter;
    savedCost = saving;
    return Score.precedes(0, noise(), savedStake, savedCost);
  }

  /** Changes which sites are open, while the clients that this affects are out of the table. */
  private void reseat(int opening, int closing) {
    int slot = closing == NONE ? openCount++ : slotOf[closing];
    int seated = opening == NONE ? openSites[--openCount] : opening;
    openSites[slot] = seated;
    slotOf[seated] = slot;
    if (opening != NONE) {
      open[opening] = true;
      cost.add(candidates.fixedCost(opening));
    }
    if (closing != NONE) {
      open[closing] = false;
      loss[closing] = -candidates.fixedCost(closing);
      cost.add(loss[closing]);
    }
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
        if (owner == closing || isAffected(client, opening, closing)) {
          affected[count++] = client;
        }
      }
    }
    return count;
  }

  /** Whether a client's second site closes, or a nearer one opens. */
  private boolean isAffected(int client, int opening, int closing) {
    int reach = secondPlace[client];
    int[] sites = candidates.list(client, reach + 1).sites();
    int place = 0;
    while (place < reach && sites[place] != opening) {
      place++;
    }
    return place < reach || sites[reach] == closing;
  }

  private void enter(int client) {
    int firstPlace = candidates.nextOpen(client, 0, open);
    int owner = candidates.list(client, firstPlace + 1).sites()[firstPlace];
    int reach =
        owner == candidates.nobody()
            ? firstPlace
            : candidates.nextOpen(client, firstPlace + 1, open);
    Candidates.Neighbours list = candidates.list(client, reach + 1);
    int[] sites = list.sites();
    double[] costs = list.costs();
    double first = costs[firstPlace];
    double second = costs[reach];
    nearestPlace[client] = firstPlace;
    secondPlace[client] = reach;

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
    if (reach >= list.serving()) {
      addStake(client, list, candidates.stake(client));
    }
  }

  private void leave(int client) {
    int firstPlace = nearestPlace[client];
    int reach = secondPlace[client];
    Candidates.Neighbours list = candidates.list(client, reach + 1);
    int[] sites = list.sites();
    double[] costs = list.costs();
    int owner = sites[firstPlace];
    double first = costs[firstPlace];
    double second = costs[reach];
    if (reach >= list.serving()) {
      addStake(client, list, -candidates.stake(client));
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

  /** Books a client that one open site serves, or none. */
  private void addStake(int client, Candidates.Neighbours list, long stake) {
    int[] sites = list.sites();
    int owner = sites[nearestPlace[client]];
    if (nearestPlace[client] >= list.serving()) {
      shortfall += stake;
      for (int place = 0; place < list.serving(); place++) {
        stakeGained[sites[place]] += stake;
      }
    } else {
      stakeLost[owner] += stake;
      for (int place = 0; place < list.serving(); place++) {
        overlaps.addStake(sites[place], owner, stake);
      }
    }
  }
}
