package io.forager.knapsack.internal.exact;

import io.forager.core.internal.sort.KeyedSort;

/**
 * A set has at most as many items as the break solution, or more. Pricing the count in each case
 * closes the gap that the linear relaxation leaves when profit follows weight.
 */
final class CardinalityBound {
  private static final int MOST_CUTS = 30;

  private final Bundles bundles;
  private final double[] keys;
  private final int[] order;
  private double largestProfit;
  private long breakCount;

  /** The bound at a price per item, and how it changes with that price. */
  private record Tangent(double price, double bound, double slope) {}

  CardinalityBound(Bundles bundles) {
    this.bundles = bundles;
    keys = new double[bundles.size()];
    order = new int[bundles.size()];
    double room = bundles.capacity - bundles.breakWeight;
    for (int bundle = 0; bundle < bundles.size(); bundle++) {
      largestProfit =
          Math.max(largestProfit, (double) bundles.profits[bundle] / bundles.count(bundle));
      if (bundle < bundles.breakBundle) {
        breakCount += bundles.count(bundle);
      } else if (bundle == bundles.breakBundle) {
        breakCount += (long) (room * bundles.count(bundle) / bundles.weights[bundle]);
      }
    }
  }

  /** A valid bound; there is no need to push it below the profit already reached. */
  long above(long reached) {
    double bound = Math.max(lowest(breakCount, 1, reached), lowest(breakCount + 1, -1, reached));
    return Math.max(reached, (long) bound);
  }

  /** Minimises the convex bound over prices of one sign, by intersecting tangents. */
  private double lowest(long count, int sign, long reached) {
    Tangent near = tangent(0, count);
    Tangent far = near;
    double lowest = near.bound;
    double reach = largestProfit;
    for (int cut = 0; cut < MOST_CUTS && lowest >= reached + 1.0 && near.slope * sign < 0; cut++) {
      double price;
      if (far.slope * sign < 0) {
        price = sign * reach;
        reach *= 16;
      } else {
        price =
            (far.bound - near.bound + near.slope * near.price - far.slope * far.price)
                / (near.slope - far.slope);
        if (Math.floor(near.bound + near.slope * (price - near.price)) >= Math.floor(lowest)
            || !(price * sign > 0)) {
          break;
        }
      }
      Tangent next = tangent(price, count);
      lowest = Math.min(lowest, next.bound);
      near = next.slope * sign < 0 ? next : near;
      far = next.slope * sign >= 0 || far.slope * sign < 0 ? next : far;
    }
    return lowest;
  }

  private Tangent tangent(double price, long count) {
    int end = 0;
    for (int bundle = 0; bundle < bundles.size(); bundle++) {
      if (net(bundle, price) > 0) {
        keys[end] = -net(bundle, price) / bundles.weights[bundle];
        order[end++] = bundle;
      }
    }
    int start = 0;
    long room = bundles.capacity;
    double taken = 0;
    double rate = 0;
    double part = 0;
    while (start < end) {
      int middle = (start + end) >>> 1;
      KeyedSort.select(keys, order, start, end, middle);
      long weight = 0;
      long items = 0;
      for (int at = start; at < middle; at++) {
        weight += bundles.weights[order[at]];
        items += bundles.count(order[at]);
      }
      int pivot = order[middle];
      if (weight + bundles.weights[pivot] <= room) {
        room -= weight + bundles.weights[pivot];
        taken += (double) (items + bundles.count(pivot));
        start = middle + 1;
      } else {
        rate = -keys[middle];
        part = (double) bundles.count(pivot) / bundles.weights[pivot];
        end = middle;
      }
    }
    return new Tangent(price, dualValue(price, count, rate), count - taken - part * room);
  }

  /** Valid for any price of the right sign and any rate, with a margin for rounding. */
  private double dualValue(double price, long count, double rate) {
    double value = price * count + rate * bundles.capacity;
    double magnitude = Math.abs(price) * count + rate * bundles.capacity;
    for (int bundle = 0; bundle < bundles.size(); bundle++) {
      value += Math.max(0, net(bundle, price) - rate * bundles.weights[bundle]);
      magnitude += bundles.profits[bundle] + Math.abs(price) * bundles.count(bundle);
    }
    return value + (bundles.size() + 8) * Math.ulp(magnitude);
  }

  private double net(int bundle, double price) {
    return bundles.profits[bundle] - price * bundles.count(bundle);
  }
}
