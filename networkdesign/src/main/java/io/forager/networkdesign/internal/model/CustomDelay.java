package io.forager.networkdesign.internal.model;

import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import java.util.function.DoubleUnaryOperator;

/**
 * A curve that is known only by its values, so slopes and integrals are numerical.
 *
 * @param link what messages call the link
 */
public record CustomDelay(DoubleUnaryOperator timeOfLoad, String link) implements DelayFunction {
  /** Fixed, so that the integral ends on any curve. */
  private static final int PANELS = 256;

  @Override
  public double freeTime() {
    return time(0);
  }

  @Override
  public boolean usesCapacity() {
    return false;
  }

  @Override
  public double time(double load, double capacity) {
    return time(load);
  }

  @Override
  public double slope(double load, double capacity) {
    return Calculus.slope(this::time, load);
  }

  @Override
  public double integral(double start, double width, double capacity) {
    return Calculus.integral(this::time, start, width, PANELS);
  }

  /** Its values are checked as they are asked for. */
  @Override
  public void check(String ofLink) {}

  private double time(double load) {
    double time = timeOfLoad.applyAsDouble(load);
    if (!(time >= 0 && time < Double.POSITIVE_INFINITY)) {
      Require.nonNegative("the time of link " + link + " at flow " + Words.number(load), time);
    }
    return time;
  }
}
