package io.forager.pmedian.internal.bound;

import io.forager.core.internal.sort.KeyedSort;
import org.jspecify.annotations.Nullable;

/** The most valuable clients that fit one site. Reusable; not thread-safe. */
final class SiteKnapsack {
  /** Past this many nodes the fractional answer stands in; it is weaker but still a bound. */
  private static final int MOST_NODES = 600;

  /** A set of items is the bits of a long. */
  private static final int MOST_EXACT_ITEMS = Long.SIZE;

  private static final int MOST_SORTED = 16;

  private final double[] loads;
  private final boolean divisible;
  private final double[] profitOf;
  private final double[] keys;
  private final int[] clients;
  private int size;
  private double totalLoad;
  private int nodes;
  private double bestProfit;
  private long bestSet;

  SiteKnapsack(double[] loads, boolean divisible) {
    this.loads = loads;
    this.divisible = divisible;
    profitOf = new double[loads.length];
    keys = new double[loads.length];
    clients = new int[loads.length];
  }

  /** The nodes and items of the last solve, as a measure of effort. */
  int work() {
    return size + Math.min(nodes, MOST_NODES - 1);
  }

  void clear() {
    size = 0;
    totalLoad = 0;
  }

  void add(int client, double profit) {
    profitOf[client] = profit;
    keys[size] = -profit / loads[client];
    clients[size++] = client;
    totalLoad += loads[client];
  }

  /** The best total profit. If an array is given, each client's share is taken off its entry. */
  double solve(double capacity, double @Nullable [] unserved) {
    nodes = 0;
    if (totalLoad <= capacity) {
      return fractional(0, Double.POSITIVE_INFINITY, unserved);
    }
    if (divisible || size > MOST_EXACT_ITEMS) {
      orderAroundBreak(capacity);
      return fractional(0, capacity, unserved);
    }
    KeyedSort.sort(keys, clients, 0, size);
    bestProfit = 0;
    bestSet = 0;
    branch(0, capacity, 0, 0);
    if (nodes >= MOST_NODES) {
      return fractional(0, capacity, unserved);
    }
    for (long set = bestSet; set != 0 && unserved != null; set &= set - 1) {
      unserved[clients[Long.numberOfTrailingZeros(set)]]--;
    }
    return bestProfit;
  }

  /** Puts the first item that does not fit in its place, which takes less than a full sort. */
  private void orderAroundBreak(double capacity) {
    int low = 0;
    int high = size;
    double room = capacity;
    while (high - low > MOST_SORTED) {
      int middle = (low + high) >>> 1;
      KeyedSort.select(keys, clients, low, high, middle);
      double lower = 0;
      for (int item = low; item < middle; item++) {
        lower += loads[clients[item]];
      }
      if (lower > room) {
        high = middle;
      } else {
        room -= lower;
        low = middle;
      }
    }
    KeyedSort.sort(keys, clients, low, high);
  }

  private void branch(int item, double room, double profit, long set) {
    if (profit > bestProfit) {
      bestProfit = profit;
      bestSet = set;
    }
    if (item == size
        || ++nodes >= MOST_NODES
        || profit + fractional(item, room, null) <= bestProfit) {
      return;
    }
    if (loads[clients[item]] <= room) {
      branch(
          item + 1,
          room - loads[clients[item]],
          profit + profitOf[clients[item]],
          set | 1L << item);
    }
    branch(item + 1, room, profit, set);
  }

  private double fractional(int from, double capacity, double @Nullable [] unserved) {
    double room = capacity;
    double profit = 0;
    for (int item = from; item < size && room >= 0; item++) {
      int client = clients[item];
      double share = loads[client] <= room ? 1 : room / loads[client];
      profit += share * profitOf[client];
      room -= loads[client];
      if (unserved != null) {
        unserved[client] -= share;
      }
    }
    return profit;
  }
}
