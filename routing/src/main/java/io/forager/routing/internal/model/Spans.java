package io.forager.routing.internal.model;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Stretches of time, such as opening hours or shifts. Both their starts and their ends rise. */
public record Spans(double[] starts, double[] ends) {
  /** Opening hours, each end by its start: those that meet become one. With none, all time. */
  static Spans united(SortedMap<Double, Double> stretches) {
    return of(stretches, true);
  }

  /** Shifts, each end by its start: only one within another is dropped. With none, all time. */
  static Spans separate(SortedMap<Double, Double> stretches) {
    return of(stretches, false);
  }

  private static Spans of(SortedMap<Double, Double> stretches, boolean unite) {
    if (stretches.isEmpty()) {
      return new Spans(
          new double[] {Double.NEGATIVE_INFINITY}, new double[] {Double.POSITIVE_INFINITY});
    }
    double[] starts = new double[stretches.size()];
    double[] ends = new double[stretches.size()];
    int count = 0;
    for (Map.Entry<Double, Double> stretch : stretches.entrySet()) {
      if (count == 0 || (unite ? stretch.getKey() : stretch.getValue()) > ends[count - 1]) {
        starts[count++] = stretch.getKey();
      }
      ends[count - 1] = Math.max(ends[count - 1], stretch.getValue());
    }
    return new Spans(Arrays.copyOf(starts, count), Arrays.copyOf(ends, count));
  }

  /** The parts of these stretches that begin and end on the grid; there may be none. */
  Spans onGrid(Steps steps) {
    return trimmed(steps::timeUp, steps::timeDown);
  }

  /** The parts of these stretches that lie between two times; there may be none. */
  Spans between(double from, double to) {
    return trimmed(start -> Math.max(start, from), end -> Math.min(end, to));
  }

  /** With no stretch left, there is one that begins at infinity. */
  private Spans trimmed(DoubleUnaryOperator newStart, DoubleUnaryOperator newEnd) {
    double[] from = Arrays.stream(starts).map(newStart).toArray();
    double[] to = Arrays.stream(ends).map(newEnd).toArray();
    int[] kept = IntStream.range(0, from.length).filter(span -> from[span] <= to[span]).toArray();
    if (kept.length == 0) {
      return new Spans(
          new double[] {Double.POSITIVE_INFINITY}, new double[] {Double.POSITIVE_INFINITY});
    }
    return new Spans(
        Arrays.stream(kept).mapToDouble(span -> from[span]).toArray(),
        Arrays.stream(kept).mapToDouble(span -> to[span]).toArray());
  }

  /** The last stretch that has begun by this time, or else the first. */
  public int begunBy(double time) {
    return Math.max(0, Sorted.lastAtMost(starts, time));
  }

  /** The first moment within a stretch at or after this time; perhaps infinity. */
  public double firstFrom(double time) {
    int span = begunBy(time);
    if (time <= ends[span]) {
      return Math.max(time, starts[span]);
    }
    return span + 1 < starts.length ? starts[span + 1] : Double.POSITIVE_INFINITY;
  }

  /** The last moment within a stretch at or before this time; perhaps minus infinity. */
  public double lastUntil(double time) {
    int span = begunBy(time);
    return time < starts[span] ? Double.NEGATIVE_INFINITY : Math.min(time, ends[span]);
  }
}
