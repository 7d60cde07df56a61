package io.forager.routing.internal.model;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A customer's piecewise-constant use, from the start of the plan. The last rate holds for ever.
 */
public final class Usage {
  private final double[] starts;
  private final double[] rates;
  private final double[] totals;

  /** The use from a start on, given the rate from each of some times; it is 0 before the first. */
  public Usage(double start, NavigableMap<Double, Double> changes) {
    TreeMap<Double, Double> pieces = new TreeMap<>(changes.tailMap(start, false));
    Map.Entry<Double, Double> current = changes.floorEntry(start);
    pieces.put(start, current == null ? 0 : current.getValue());
    starts = pieces.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    rates = pieces.values().stream().mapToDouble(Double::doubleValue).toArray();
    totals = new double[starts.length];
    for (int piece = 1; piece < starts.length; piece++) {
      totals[piece] = totals[piece - 1] + rates[piece - 1] * (starts[piece] - starts[piece - 1]);
    }
  }

  /** The total use up to a time. */
  public double upTo(double time) {
    int piece = pieceAt(time);
    return totals[piece] + rates[piece] * Math.max(0, time - starts[piece]);
  }

  /** The rate just after a time. */
  public double rateAt(double time) {
    return rates[pieceAt(time)];
  }

  /** The first time after this one at which the rate changes; perhaps infinity. */
  public double nextChange(double time) {
    int next = pieceAt(time) + 1;
    return next < starts.length ? starts[next] : Double.POSITIVE_INFINITY;
  }

  /**
   * The first time at which the total use is this much; perhaps infinity. A total that lacks no
   * more than the rounding does not wait for a pause in the use to end.
   */
  public double reaches(double amount, double rounding) {
    int piece = Sorted.lastAtMost(totals, Math.nextDown(amount - rounding));
    if (piece < 0) {
      return starts[0];
    }
    double time = starts[piece] + (amount - totals[piece]) / rates[piece];
    return piece + 1 < starts.length ? Math.min(time, starts[piece + 1]) : time;
  }

  /**
   * The last time at which the total use is no more than this, or than 0; perhaps infinity. A total
   * that is over by no more than the rounding lasts through a pause in the use.
   */
  public double passes(double amount, double rounding) {
    double allowed = Math.max(0, amount);
    int piece = Sorted.lastAtMost(totals, allowed + rounding);
    return rates[piece] == 0
        ? Double.POSITIVE_INFINITY
        : starts[piece] + Math.max(0, allowed - totals[piece]) / rates[piece];
  }

  private int pieceAt(double time) {
    return Math.max(0, Sorted.lastAtMost(starts, time));
  }
}
