package io.forager.pmedian.internal.swap;

import io.forager.pmedian.internal.model.Candidates;
import io.forager.pmedian.internal.model.Score;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Recombines two solutions. Where they differ they fall into regions that no client ties together;
 * the child takes the better side of each, keeping the number of sites unless that is free. It has
 * never more shortfall than either parent, nor at the same shortfall a higher cost.
 */
public final class RegionMerge {
  /** How far the number of sites may stray while regions are being chosen. */
  private static final int MOST_SURPLUS = 24;

  private final Candidates candidates;

  /** Merges sets of these candidates. */
  public RegionMerge(Candidates candidates) {
    this.candidates = candidates;
  }

  /** The child of two sets of sites. */
  public int[] merge(int[] first, int[] second) {
    boolean[] inFirst = candidates.marks(first);
    boolean[] inSecond = candidates.marks(second);
    int[] region = IntStream.rangeClosed(0, candidates.size()).toArray();
    long[] stakeChange = new long[region.length];
    double[] costChange = new double[region.length];
    for (int client = 0; client < candidates.clients(); client++) {
      int firstPlace = candidates.nextOpen(client, 0, inFirst);
      int secondPlace = candidates.nextOpen(client, 0, inSecond);
      Candidates.Neighbours list = candidates.list(client, Math.max(firstPlace, secondPlace) + 1);
      int before = list.sites()[firstPlace];
      int after = list.sites()[secondPlace];
      if (!inSecond[before] && !inFirst[after]) {
        region[root(region, before)] = root(region, after);
      }
      int mover = inSecond[before] ? after : before;
      costChange[mover] += list.costs()[secondPlace] - list.costs()[firstPlace];
      stakeChange[mover] +=
          candidates.stake(client)
              * Boolean.compare(secondPlace >= list.serving(), firstPlace >= list.serving());
    }
    int[] surplus = new int[region.length];
    Score[] regionChange = new Score[region.length];
    Arrays.fill(regionChange, Score.ZERO);
    for (int site = 0; site < candidates.size(); site++) {
      if (inFirst[site] != inSecond[site]) {
        int root = root(region, site);
        int added = inSecond[site] ? 1 : -1;
        double cost = costChange[site] + added * candidates.fixedCost(site);
        surplus[root] += candidates.instance().hasFreeCount() ? 0 : added;
        regionChange[root] = regionChange[root].plus(new Score(stakeChange[site], cost));
      }
    }
    boolean[] fromSecond = choose(surplus, regionChange);
    int[] child =
        IntStream.range(0, candidates.size())
            .filter(site -> fromSecond[root(region, site)] ? inSecond[site] : inFirst[site])
            .toArray();
    return child.length == 0 ? first : child;
  }

  /** The regions to take from the second parent: the best score at a total surplus of 0. */
  private static boolean[] choose(int[] surplus, Score[] change) {
    boolean[] taken = new boolean[surplus.length];
    for (int region = 0; region < taken.length; region++) {
      taken[region] = surplus[region] == 0 && change[region].beats(Score.ZERO);
    }
    int[] uneven = alternating(surplus);
    Score[] least = new Score[2 * MOST_SURPLUS + 1];
    Arrays.fill(least, Score.WORST);
    least[MOST_SURPLUS] = Score.ZERO;
    long[] takenAt = new long[uneven.length];
    for (int stage = 0; stage < uneven.length; stage++) {
      Score[] before = least.clone();
      for (int state = 0; state < least.length; state++) {
        int from = state - surplus[uneven[stage]];
        if (from < 0 || from >= least.length || before[from].equals(Score.WORST)) {
          continue;
        }
        Score reached = before[from].plus(change[uneven[stage]]);
        if (reached.beats(least[state])) {
          least[state] = reached;
          takenAt[stage] |= 1L << state;
        }
      }
    }
    boolean takeAll =
        Arrays.stream(uneven)
            .mapToObj(region -> change[region])
            .reduce(Score.ZERO, Score::plus)
            .beats(least[MOST_SURPLUS]);
    for (int stage = uneven.length - 1, state = MOST_SURPLUS; stage >= 0; stage--) {
      boolean take = (takenAt[stage] >>> state & 1) != 0;
      state -= take ? surplus[uneven[stage]] : 0;
      taken[uneven[stage]] = take || takeAll;
    }
    return taken;
  }

  /** The uneven regions, gaining and losing ones in turn, so that partial sums stay near 0. */
  private static int[] alternating(int[] surplus) {
    int[] gaining =
        IntStream.range(0, surplus.length).filter(region -> surplus[region] > 0).toArray();
    int[] losing =
        IntStream.range(0, surplus.length).filter(region -> surplus[region] < 0).toArray();
    int[] order = new int[gaining.length + losing.length];
    for (int up = 0, down = 0; up + down < order.length; ) {
      boolean gainsNext = down == losing.length || (up < gaining.length && up <= down);
      order[up + down] = gainsNext ? gaining[up++] : losing[down++];
    }
    return order;
  }

  private static int root(int[] parents, int site) {
    int at = site;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
