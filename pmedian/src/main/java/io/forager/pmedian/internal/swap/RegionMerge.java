package io.forager.pmedian.internal.swap;

import io.forager.core.genome.Crossover;
import io.forager.pmedian.internal.model.Kernel;
import io.forager.pmedian.internal.model.Score;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Recombines two solutions. Where they differ they fall into regions that no client ties together;
 * the child takes the better side of each, keeping the number of sites. It is never worse than
 * either parent.
 */
public final class RegionMerge implements Crossover<int[]> {
  /** How far the number of sites may stray while regions are being chosen. */
  private static final int MOST_SURPLUS = 24;

  private final Kernel kernel;

  /** Merges solutions of this kernel. */
  public RegionMerge(Kernel kernel) {
    this.kernel = kernel;
  }

  @Override
  public void cross(int[] first, int[] second, RandomGenerator random) {
    boolean[] inFirst = kernel.marks(first);
    boolean[] inSecond = kernel.marks(second);
    int[] region = IntStream.rangeClosed(0, kernel.size()).toArray();
    long[] stakeChange = new long[region.length];
    double[] costChange = new double[region.length];
    for (int client = 0; client < kernel.clients(); client++) {
      int firstPlace = kernel.nextOpen(client, 0, inFirst);
      int secondPlace = kernel.nextOpen(client, 0, inSecond);
      Kernel.Neighbours list = kernel.list(client, Math.max(firstPlace, secondPlace) + 1);
      int before = list.sites()[firstPlace];
      int after = list.sites()[secondPlace];
      if (!inSecond[before] && !inFirst[after]) {
        region[root(region, before)] = root(region, after);
      }
      int mover = inSecond[before] ? after : before;
      costChange[mover] += list.costs()[secondPlace] - list.costs()[firstPlace];
      stakeChange[mover] +=
          kernel.stake(client)
              * Boolean.compare(after == kernel.nobody(), before == kernel.nobody());
    }
    int[] surplus = new int[region.length];
    Score[] regionChange = new Score[region.length];
    Arrays.fill(regionChange, Score.ZERO);
    for (int site = 0; site < kernel.size(); site++) {
      if (inFirst[site] != inSecond[site]) {
        int root = root(region, site);
        surplus[root] += inSecond[site] ? 1 : -1;
        regionChange[root] =
            regionChange[root].plus(new Score(stakeChange[site], costChange[site]));
      }
    }
    boolean[] fromSecond = choose(surplus, regionChange);
    int slot = 0;
    for (int site = 0; site < kernel.size(); site++) {
      if (fromSecond[root(region, site)] ? inSecond[site] : inFirst[site]) {
        first[slot++] = site;
      }
    }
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
