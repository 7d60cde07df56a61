package io.forager.networkdesign.internal.model;

import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A link as it was given. Its time is {@code freeTime + delay * (load / capacity)^power}, unless it
 * has a curve of its own.
 *
 * @param id empty where the link is known by its position
 * @param freeTime {@link #CLOSED} where no trip may use the link
 */
public record Road(
    String id,
    String from,
    String to,
    double freeTime,
    double delay,
    double capacity,
    double power,
    double length,
    double toll,
    @Nullable DoubleUnaryOperator curve) {
  /** The B of the Bureau of Public Roads' curve. */
  public static final double USUAL_B = 0.15;

  /** The power of that curve. */
  public static final double USUAL_POWER = 4;

  /** The time of a closed link. */
  public static final double CLOSED = Double.POSITIVE_INFINITY;

  /** Checks every figure. */
  public Road {
    String name = " of link " + from + "-" + to;
    if (freeTime != CLOSED || delay != 0) {
      Require.nonNegative("the free-flow time" + name, freeTime);
    }
    Require.nonNegative("B" + name, delay);
    Require.nonNegative("the power" + name, power);
    Require.nonNegative("the length" + name, length);
    Require.nonNegative("the toll" + name, toll);
    if (delay > 0 && power > 0) {
      Require.positive("the capacity" + name, capacity);
    } else {
      Require.finite("the capacity" + name, capacity);
    }
  }

  /** Whether no trip may use the link. */
  public boolean isClosed() {
    return freeTime == CLOSED;
  }

  /** Whether the time grows with load over capacity. */
  public boolean isCongestible() {
    return delay > 0 && power > 0;
  }

  /** The time at a load. */
  public double time(double load) {
    if (curve == null) {
      return freeTime + (isCongestible() ? delay * Math.pow(load / capacity, power) : delay);
    }
    double time = curve.applyAsDouble(load);
    if (!(time >= 0 && time < Double.POSITIVE_INFINITY)) {
      Require.nonNegative(
          "the time of link " + from + "-" + to + " at flow " + Words.number(load), time);
    }
    return time;
  }

  /** The integral of the time from no load to this one. */
  public double integral(double load) {
    if (curve != null) {
      return Calculus.integral(this::time, load);
    }
    return load * (freeTime + (time(load) - freeTime) / (power + 1));
  }

  /** The same road under another id. */
  public Road named(String newId) {
    return new Road(newId, from, to, freeTime, delay, capacity, power, length, toll, curve);
  }

  /** The other direction of a two-way road. */
  public Road reversed() {
    String backId = id.isEmpty() ? id : id + "-back";
    return new Road(backId, to, from, freeTime, delay, capacity, power, length, toll, curve);
  }

  /** The same road with this length and toll. */
  public Road priced(double newLength, double newToll) {
    return new Road(id, from, to, freeTime, delay, capacity, power, newLength, newToll, curve);
  }

  /** The same road with more capacity. */
  public Road widened(double expansion) {
    return expansion == 0
        ? this
        : new Road(id, from, to, freeTime, delay, capacity + expansion, power, length, toll, curve);
  }

  /** The same road with a curve of its own. */
  public Road following(DoubleUnaryOperator newCurve) {
    return new Road(id, from, to, 0, 0, capacity, 0, length, toll, newCurve);
  }
}
