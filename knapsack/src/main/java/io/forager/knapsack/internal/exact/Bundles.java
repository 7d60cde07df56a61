package io.forager.knapsack.internal.exact;

import io.forager.core.internal.sort.KeyedSort;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * A knapsack's items by falling profit per weight, with common divisors taken out. Identical items
 * are bundled in ones, twos, fours and so on, which can still make up any number of them.
 */
final class Bundles {
  /** Ratios nearer than this may be in the wrong order as doubles. */
  private static final double RATIO_ROUNDING = 1e-14;

  final long[] profits;
  final long[] weights;
  final long capacity;
  final long profitUnit;
  final long weightUnit;

  /** The first bundle that does not fit when bundles are taken in order. */
  final int breakBundle;

  final long breakProfit;
  final long breakWeight;
  private final int[] items;
  private final int[] starts;

  /** Profits and weights are above 0. */
  Bundles(long[] itemProfits, long[] itemWeights, long itemCapacity) {
    items = byRatio(itemProfits, itemWeights);
    starts = bundle(itemProfits, itemWeights, items);
    profitUnit = divisor(itemProfits);
    weightUnit = divisor(itemWeights);
    capacity = itemCapacity / weightUnit;
    profits = new long[starts.length - 1];
    weights = new long[profits.length];
    Arrays.setAll(
        profits, bundle -> itemProfits[items[starts[bundle]]] / profitUnit * count(bundle));
    Arrays.setAll(
        weights, bundle -> itemWeights[items[starts[bundle]]] / weightUnit * count(bundle));
    int bundle = 0;
    long profit = 0;
    long weight = 0;
    for (; bundle < profits.length && weight + weights[bundle] <= capacity; bundle++) {
      profit += profits[bundle];
      weight += weights[bundle];
    }
    breakBundle = bundle;
    breakProfit = profit;
    breakWeight = weight;
  }

  int size() {
    return profits.length;
  }

  /** The number of items in a bundle. */
  int count(int bundle) {
    return starts[bundle + 1] - starts[bundle];
  }

  /** The items of the chosen bundles; of identical items, the earliest. */
  boolean[] itemsOf(boolean[] chosen) {
    boolean[] marks = new boolean[items.length];
    int next = 0;
    for (int bundle = 0; bundle < size(); bundle++) {
      boolean sameItem =
          bundle > 0
              && profits[bundle] / count(bundle) == profits[bundle - 1] / count(bundle - 1)
              && weights[bundle] / count(bundle) == weights[bundle - 1] / count(bundle - 1);
      next = sameItem ? next : starts[bundle];
      for (int copy = 0; chosen[bundle] && copy < count(bundle); copy++) {
        marks[items[next++]] = true;
      }
    }
    return marks;
  }

  private static int[] byRatio(long[] profits, long[] weights) {
    int[] order = IntStream.range(0, profits.length).toArray();
    double[] keys = new double[order.length];
    Arrays.setAll(keys, item -> (double) weights[item] / profits[item]);
    KeyedSort.sort(keys, order, 0, order.length);
    int start = 0;
    for (int end = 1; end <= order.length; end++) {
      if (end == order.length || keys[end] > keys[end - 1] * (1 + RATIO_ROUNDING)) {
        if (end - start > 1) {
          sortExactly(profits, weights, order, start, end);
        }
        start = end;
      }
    }
    return order;
  }

  /**
   * Sorts a run whose ratios are the same as doubles: by exact ratio, by weight, and then as given.
   */
  private static void sortExactly(long[] profits, long[] weights, int[] order, int start, int end) {
    int[] run = Arrays.copyOfRange(order, start, end);
    double[] keys = new double[run.length];
    Arrays.setAll(keys, at -> (double) weights[run[at]]);
    KeyedSort.sort(keys, run, 0, run.length);
    System.arraycopy(run, 0, order, start, run.length);
    // That is the order already, unless the numbers have more digits than a double.
    for (int at = 1; at < run.length; at++) {
      if (compare(profits, weights, run[at - 1], run[at]) > 0) {
        int[] sorted =
            Arrays.stream(run)
                .boxed()
                .sorted((first, second) -> compare(profits, weights, first, second))
                .mapToInt(item -> item)
                .toArray();
        System.arraycopy(sorted, 0, order, start, run.length);
        return;
      }
    }
  }

  private static int compare(long[] profits, long[] weights, int first, int second) {
    int byRatio = compareProducts(weights[first], profits[second], weights[second], profits[first]);
    return byRatio != 0 ? byRatio : Long.compare(weights[first], weights[second]);
  }

  /** Compares a times b with c times d in 128 bits. */
  private static int compareProducts(long a, long b, long c, long d) {
    int high = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
    return high != 0 ? high : Long.compareUnsigned(a * b, c * d);
  }

  private static int[] bundle(long[] profits, long[] weights, int[] order) {
    int[] starts = new int[order.length + 1];
    int bundles = 0;
    int at = 0;
    while (at < order.length) {
      int end = at + 1;
      while (end < order.length
          && profits[order[end]] == profits[order[at]]
          && weights[order[end]] == weights[order[at]]) {
        end++;
      }
      for (int count = 1; at < end; count *= 2) {
        at = Math.min(at + count, end);
        starts[++bundles] = at;
      }
    }
    return Arrays.copyOf(starts, bundles + 1);
  }

  private static long divisor(long[] numbers) {
    long divisor = 0;
    for (int at = 0; at < numbers.length && divisor != 1; at++) {
      divisor = ArithmeticUtils.gcd(divisor, numbers[at]);
    }
    return Math.max(1, divisor);
  }
}
