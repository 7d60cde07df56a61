package io.forager.routing.internal.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A driver's breaks, and the working clock that stands still during them. No stop begins in a
 * break. One that falls due during a leg or a stop is taken there, and delays it by its length, so
 * on the working clock every leg and stop takes its plain time.
 */
public final class Breaks {
  /** The margin before a break where there is no time step, in times the rounding. */
  private static final double MARGIN = 10;

  private final double[] starts;
  private final double[] ends;

  /** By break: what the working clock shows during it, and how far it lags afterwards. */
  private final double[] marks;

  private final double[] lags;
  private final double rounding;
  private final double margin;

  /** One break. */
  public record Break(double start, double end) {}

  Breaks(double[] starts, double[] ends, double rounding, double timeStep) {
    this.starts = starts;
    this.ends = ends;
    this.rounding = rounding;
    margin = Math.max(timeStep, MARGIN * rounding);
    marks = new double[starts.length];
    lags = new double[starts.length];
    double lag = 0;
    for (int index = 0; index < starts.length; index++) {
      marks[index] = starts[index] - lag;
      lag += ends[index] - starts[index];
      lags[index] = lag;
    }
  }

  /** Whether there is no break, so that the working clock shows the time. */
  public boolean isEmpty() {
    return starts.length == 0;
  }

  /** What the working clock shows at a time. */
  public double worked(double time) {
    int last = Sorted.lastAtMost(starts, time);
    return last < 0 ? time : Math.max(marks[last], time - lags[last]);
  }

  /** The first time at which the working clock shows this. */
  public double firstTimeAt(double worked) {
    int last = Sorted.lastAtMost(marks, worked - rounding);
    return last < 0 ? worked : worked + lags[last];
  }

  /** The last time at which the working clock shows this. It lies in no break. */
  public double lastTimeAt(double worked) {
    int last = Sorted.lastAtMost(marks, worked + rounding);
    return last < 0 ? worked : Math.max(ends[last], worked + lags[last]);
  }

  /** When so much work ends that begins at a time. */
  public double after(double time, double work) {
    return Math.max(time, firstTimeAt(worked(time) + work));
  }

  /** When so much work must begin to end at a time. */
  public double before(double time, double work) {
    return Math.min(time, lastTimeAt(worked(time) - work));
  }

  /** The first time from this one at which a stop may begin. */
  public double firstFreeFrom(double time) {
    int current = during(time);
    return current < 0 ? time : ends[current];
  }

  /** The last time until this one at which a stop may begin. */
  public double lastFreeUntil(double time) {
    int current = during(time);
    return current < 0 ? time : starts[current] - margin;
  }

  /** The first time from this one that lies within these hours and in no break. */
  public double firstFreeFrom(double time, Spans hours) {
    double open = hours.firstFrom(time);
    for (int current = during(open); current >= 0; current = during(open)) {
      open = hours.firstFrom(ends[current]);
    }
    return open;
  }

  /** The last time until this one that lies within these hours and in no break. */
  public double lastFreeUntil(double time, Spans hours) {
    double open = hours.lastUntil(time);
    for (int current = during(open); current >= 0; current = during(open)) {
      open = hours.lastUntil(starts[current] - margin);
    }
    return open;
  }

  /** The breaks that overlap a stretch of time. */
  public List<Break> within(double from, double to) {
    return IntStream.range(0, starts.length)
        .filter(index -> starts[index] < to - rounding && ends[index] > from + rounding)
        .mapToObj(index -> new Break(starts[index], ends[index]))
        .toList();
  }

  private int during(double time) {
    int last = Sorted.lastAtMost(starts, time + rounding);
    return last >= 0 && time < ends[last] - rounding ? last : -1;
  }
}
