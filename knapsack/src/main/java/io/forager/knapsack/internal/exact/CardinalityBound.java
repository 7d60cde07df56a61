package io.forager.knapsack.internal.exact;

import io.forager.core.internal.sort.KeyedSort;

/**
 * A set has at most as many items as the break solution, or more. Pricing the count in each case
 * closes the gap that the linear relaxation leaves when profit follows weight.
 */
final class CardinalityBound {
  private static final int MOST_CUTS = 30;

  private final Pieces pieces;
  private final double[] keys;
  private final int[] order;
  private double largestProfit;
  private long breakCount;

  /** The bound at a price per item, and how it changes with that price. */
  private record Tangent(double price, double bound, double slope) {}

  CardinalityBound(Pieces pieces) {
    this.pieces = pieces;
    keys = new double[pieces.size()];
    order = new int[pieces.size()];
    double room = pieces.capacity - pieces.breakWeight;
    for (int piece = 0; piece < pieces.size(); piece++) {
      largestProfit = Math.max(largestProfit, (double) pieces.profits[piece] / pieces.count(piece));
      if (piece < pieces.breakPiece) {
        breakCount += pieces.count(piece);
      } else if (piece == pieces.breakPiece) {
        breakCount += (long) (room * pieces.count(piece) / pieces.weights[piece]);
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
    for (int piece = 0; piece < pieces.size(); piece++) {
      if (net(piece, price) > 0) {
        keys[end] = -net(piece, price) / pieces.weights[piece];
        order[end++] = piece;
      }
    }
    int start = 0;
    long room = pieces.capacity;
    double taken = 0;
    double rate = 0;
    double part = 0;
    while (start < end) {
      int middle = (start + end) >>> 1;
      KeyedSort.select(keys, order, start, end, middle);
      long weight = 0;
      long items = 0;
      for (int at = start; at < middle; at++) {
        weight += pieces.weights[order[at]];
        items += pieces.count(order[at]);
      }
      int pivot = order[middle];
      if (weight + pieces.weights[pivot] <= room) {
        room -= weight + pieces.weights[pivot];
        taken += (double) (items + pieces.count(pivot));
        start = middle + 1;
      } else {
        rate = -keys[middle];
        part = (double) pieces.count(pivot) / pieces.weights[pivot];
        end = middle;
      }
    }
    return new Tangent(price, dualValue(price, count, rate), count - taken - part * room);
  }

  /** Valid for any price of the right sign and any rate, with a margin for rounding. */
  private double dualValue(double price, long count, double rate) {
    double value = price * count + rate * pieces.capacity;
    double magnitude = Math.abs(price) * count + rate * pieces.capacity;
    for (int piece = 0; piece < pieces.size(); piece++) {
      value += Math.max(0, net(piece, price) - rate * pieces.weights[piece]);
      magnitude += pieces.profits[piece] + Math.abs(price) * pieces.count(piece);
    }
    return value + (pieces.size() + 8) * Math.ulp(magnitude);
  }

  private double net(int piece, double price) {
    return pieces.profits[piece] - price * pieces.count(piece);
  }
}
