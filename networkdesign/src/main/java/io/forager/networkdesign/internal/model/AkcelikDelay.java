package io.forager.networkdesign.internal.model;

import io.forager.core.internal.check.Require;

/**
 * The curve of Akcelik, "Travel time functions for transport planning purposes" (1991): {@code
 * freeTime + period / 4 * (x - 1 + sqrt((x - 1)^2 + 8 * J * x / capacity))}, where x is load over
 * capacity. Beyond capacity it adds the mean wait in a queue that grows all through the period.
 *
 * @param delayParameter J, for the whole link
 * @param period the time to which loads and capacity refer, in the unit of the free-flow time
 */
public record AkcelikDelay(double freeTime, double delayParameter, double period)
    implements DelayFunction {
  /** Below this, four terms of its series give w - ln(1 + w) more digits than the difference. */
  private static final double SERIES_REACH = 1e-3;

  @Override
  public boolean usesCapacity() {
    return true;
  }

  @Override
  public double time(double load, double capacity) {
    return freeTime + period / 4 * queue(load / capacity, randomness(capacity));
  }

  @Override
  public double slope(double load, double capacity) {
    double ratio = load / capacity;
    double randomness = randomness(capacity);
    return period
        / 4
        * (queue(ratio, randomness) + randomness / 2)
        / root(ratio, randomness)
        / capacity;
  }

  @Override
  public double timePerCapacity(double load, double capacity) {
    double ratio = load / capacity;
    double randomness = randomness(capacity);
    return -period
        / 4
        * ratio
        * (queue(ratio, randomness) + randomness)
        / root(ratio, randomness)
        / capacity;
  }

  @Override
  public double integral(double start, double width, double capacity) {
    if (Calculus.isNarrow(width, start)) {
      return Calculus.integral(load -> time(load, capacity), start, width, 1);
    }
    double randomness = randomness(capacity);
    double area =
        primitive((start + width) / capacity, randomness) - primitive(start / capacity, randomness);
    return freeTime * width + period / 4 * capacity * area;
  }

  @Override
  public void check(String ofLink) {
    Require.nonNegative("the free-flow time" + ofLink, freeTime);
    Require.positive("Akcelik's J" + ofLink, delayParameter);
    Require.positive("the period length" + ofLink, period);
  }

  private double randomness(double capacity) {
    return 8 * delayParameter / capacity;
  }

  /** Below capacity the plain sum would lose its digits. */
  private static double queue(double ratio, double randomness) {
    double root = root(ratio, randomness);
    return ratio < 1 ? randomness * ratio / (root + (1 - ratio)) : ratio - 1 + root;
  }

  private static double root(double ratio, double randomness) {
    return Math.sqrt((ratio - 1) * (ratio - 1) + randomness * ratio);
  }

  /** By parts: the ratio is a rational function of the queue, q (q + 2) / (2 q + randomness). */
  private static double primitive(double ratio, double randomness) {
    double queue = queue(ratio, randomness);
    double scaled = 2 * queue / randomness;
    double beyondLogarithm =
        scaled < SERIES_REACH
            ? scaled * scaled * (1.0 / 2 - scaled * (1.0 / 3 - scaled * (1.0 / 4 - scaled / 5)))
            : scaled - Math.log1p(scaled);
    return ratio * queue
        - queue * queue / 4
        - (1 - randomness / 4) * randomness / 2 * beyondLogarithm;
  }
}
