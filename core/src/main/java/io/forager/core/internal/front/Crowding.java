package io.forager.core.internal.front;

import io.forager.core.internal.sort.KeyedSort;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * NSGA-II's crowding distance, with the pruning of Kukkonen and Deb (2006): the most crowded member
 * leaves and its neighbours are measured again, so two close members never leave together.
 */
public final class Crowding implements Thinning {
  private final int goals;

  /** Thins fronts of so many objectives. */
  public Crowding(int goals) {
    this.goals = goals;
  }

  @Override
  public int[] choose(double[][] costs, int[] kept, int[] layer, int count) {
    Chain[] chains = new Chain[goals];
    Arrays.setAll(chains, goal -> new Chain(costs, layer, goal));
    double[] room = new double[layer.length];
    Arrays.setAll(room, member -> room(chains, member));
    for (int left = layer.length; left > count; left--) {
      int leaving = mostCrowded(room);
      room[leaving] = Double.POSITIVE_INFINITY;
      for (Chain chain : chains) {
        chain.remove(leaving);
      }
      for (Chain chain : chains) {
        measure(chains, chain.below[leaving], room);
        measure(chains, chain.above[leaving], room);
      }
    }
    return IntStream.range(0, layer.length)
        .filter(member -> Double.isFinite(room[member]))
        .map(member -> layer[member])
        .toArray();
  }

  private static int mostCrowded(double[] room) {
    int crowded = 0;
    double least = room[0];
    for (int member = 1; member < room.length; member++) {
      if (room[member] < least) {
        least = room[member];
        crowded = member;
      }
    }
    return crowded;
  }

  private static void measure(Chain[] chains, int member, double[] room) {
    if (member >= 0) {
      room[member] = room(chains, member);
    }
  }

  private static double room(Chain[] chains, int member) {
    double room = 0;
    for (Chain chain : chains) {
      // An end outweighs any sum of gaps, each of which is at most 1.
      room += chain.isEnd(member) ? chains.length + 1 : chain.gapAround(member);
    }
    return room;
  }

  /** The members that are left, linked in the order of one objective. */
  private static final class Chain {
    final int[] below;
    final int[] above;
    private final double[] values;
    private final double range;

    Chain(double[][] costs, int[] layer, int goal) {
      int size = layer.length;
      values = new double[size];
      // Halved, so that no difference overflows.
      Arrays.setAll(values, member -> costs[layer[member]][goal] / 2);
      int[] order = KeyedSort.lowest(values, size);
      range = values[order[size - 1]] - values[order[0]];
      below = new int[size];
      above = new int[size];
      for (int place = 0; place < size; place++) {
        below[order[place]] = place == 0 ? -1 : order[place - 1];
        above[order[place]] = place == size - 1 ? -1 : order[place + 1];
      }
    }

    boolean isEnd(int member) {
      return range > 0 && (below[member] < 0 || above[member] < 0);
    }

    double gapAround(int member) {
      return range > 0 ? (values[above[member]] - values[below[member]]) / range : 0;
    }

    void remove(int member) {
      if (below[member] >= 0) {
        above[below[member]] = above[member];
      }
      if (above[member] >= 0) {
        below[above[member]] = below[member];
      }
    }
  }
}
