package io.forager.networkdesign.internal.model;

import io.forager.core.internal.check.Require;

/**
 * The curve of the Bureau of Public Roads (1964), {@code freeTime * (1 + factor * x^power)}, or its
 * additive form {@code freeTime + factor * x^power}, where x is load over capacity.
 */
public record PowerDelay(double freeTime, double factor, double power, boolean isAdditive)
    implements DelayFunction {
  /** The Bureau's own factor, B. */
  public static final double USUAL_FACTOR = 0.15;

  /** The Bureau's own power. */
  public static final double USUAL_POWER = 4;

  /** That of a link which no trip may use. */
  public static final PowerDelay CLOSED = constant(Double.POSITIVE_INFINITY);

  /** Keeps the slope of a power below 1 finite on an empty link. */
  private static final double EMPTY_RATIO = 1e-12;

  /** A link is empty below this load over capacity, at which no power leaves a delay to be seen. */
  private static final double LEAST_RATIO = 1e-100;

  /** The curve whose factor is a share of the free-flow time. */
  public static PowerDelay bpr(double freeTime, double factor, double power) {
    return new PowerDelay(freeTime, factor, power, false);
  }

  /** The curve whose factor is a time. */
  public static PowerDelay additive(double freeTime, double delay, double power) {
    return new PowerDelay(freeTime, delay, power, true);
  }

  /** A time that no load changes. */
  public static PowerDelay constant(double time) {
    return additive(time, 0, 0);
  }

  /** {@code ratio^(power - 1)}, which the time and the slope share. */
  public static double steepness(double ratio, double power) {
    if (power == USUAL_POWER) {
      return ratio * ratio * ratio;
    }
    return power == 0 ? 0 : Math.pow(ratio > LEAST_RATIO ? ratio : EMPTY_RATIO, power - 1);
  }

  /** The time that a load of one capacity adds. */
  public double delay() {
    return isAdditive ? factor : freeTime * factor;
  }

  @Override
  public boolean usesCapacity() {
    return delay() > 0 && power > 0;
  }

  @Override
  public double time(double load, double capacity) {
    if (!usesCapacity()) {
      return freeTime + delay();
    }
    double ratio = load / capacity;
    return freeTime
        + delay() * (power == USUAL_POWER ? ratio * ratio * ratio * ratio : Math.pow(ratio, power));
  }

  @Override
  public double slope(double load, double capacity) {
    return usesCapacity() ? delay() * power * steepness(load / capacity, power) / capacity : 0;
  }

  @Override
  public double integral(double start, double width, double capacity) {
    if (!usesCapacity() || width == 0) {
      return width * time(start, capacity);
    }
    double end = start + width;
    // The share of the delay's integral up to the end that lies beyond the start, 1 - (s/e)^(p+1).
    double share = start == 0 ? 1 : -Math.expm1((power + 1) * Math.log1p(-width / end));
    return width * freeTime + share * end * (time(end, capacity) - freeTime) / (power + 1);
  }

  @Override
  public void check(String ofLink) {
    if (!equals(CLOSED)) {
      Require.nonNegative("the free-flow time" + ofLink, freeTime);
      Require.nonNegative("B" + ofLink, factor);
      Require.nonNegative("B" + ofLink, delay());
      Require.nonNegative("the power" + ofLink, power);
    }
  }
}
