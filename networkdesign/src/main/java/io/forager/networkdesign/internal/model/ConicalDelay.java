package io.forager.networkdesign.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;

/**
 * The conical curve of Spiess, "Conical volume-delay functions" (1990): {@code freeTime * (2 - beta
 * + v + sqrt(v^2 + beta^2))}, where v is {@code alpha * (load / capacity - 1)}. It doubles the time
 * at capacity, and beyond that it tends to a straight line.
 */
public record ConicalDelay(double freeTime, double alpha, double beta) implements DelayFunction {
  /** The alpha that makes it as steep at capacity as a fourth power that doubles the time there. */
  public static final double USUAL_ALPHA = 4;

  /** Spiess's beta, which gives an empty link its free-flow time. */
  public static double betaFor(double alpha) {
    return (2 * alpha - 1) / (2 * alpha - 2);
  }

  @Override
  public boolean usesCapacity() {
    return true;
  }

  @Override
  public double time(double load, double capacity) {
    return freeTime * (2 - beta + hyperbola(alpha * (load / capacity - 1)));
  }

  @Override
  public double slope(double load, double capacity) {
    double overload = alpha * (load / capacity - 1);
    return freeTime * alpha / capacity * hyperbola(overload) / root(overload);
  }

  @Override
  public double integral(double start, double width, double capacity) {
    if (Calculus.isNarrow(width, Math.max(start, capacity))) {
      return Calculus.integral(load -> time(load, capacity), start, width, 1);
    }
    double area = primitive((start + width) / capacity) - primitive(start / capacity);
    return freeTime * ((2 - beta) * width + capacity * area);
  }

  @Override
  public void check(String ofLink) {
    Require.nonNegative("the free-flow time" + ofLink, freeTime);
    if (!(Require.finite("the conical alpha" + ofLink, alpha) > 1)) {
      throw new InputException(
          "the conical alpha%s is %s; give a number above 1, such as 4"
              .formatted(ofLink, Words.number(alpha)));
    }
    if (!(Require.positive("the conical beta" + ofLink, beta) <= 2 + hyperbola(-alpha))) {
      throw new InputException(
          "the conical beta%s is %s, which makes the time negative; give %s, or leave it empty"
              .formatted(ofLink, Words.number(beta), Words.number(betaFor(alpha))));
    }
  }

  /** Below capacity the plain sum would lose its digits. */
  private double hyperbola(double overload) {
    return overload < 0 ? beta * beta / (root(overload) - overload) : overload + root(overload);
  }

  private double root(double overload) {
    return Math.sqrt(overload * overload + beta * beta);
  }

  private double primitive(double ratio) {
    double overload = alpha * (ratio - 1);
    double height = hyperbola(overload);
    return (overload * height + beta * beta * Math.log(height)) / (2 * alpha);
  }
}
