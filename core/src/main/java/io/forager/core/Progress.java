package io.forager.core;

import java.time.Duration;
import java.util.OptionalDouble;

/** The state of a search at the moment its best plan or its bound improved. */
public final class Progress {
  private final Duration elapsed;
  private final long evaluations;
  private final double objective;
  private final double shortfall;
  private final OptionalDouble bound;

  Progress(
      Duration elapsed,
      long evaluations,
      double objective,
      double shortfall,
      OptionalDouble bound) {
    this.elapsed = elapsed;
    this.evaluations = evaluations;
    this.objective = objective;
    this.shortfall = shortfall;
    this.bound = bound;
  }

  /** Time since the call. */
  public Duration elapsed() {
    return elapsed;
  }

  /** Evaluations so far. */
  public long evaluations() {
    return evaluations;
  }

  /** The objective of the best plan so far. */
  public double objective() {
    return objective;
  }

  /** The shortfall of the best plan so far. */
  public double shortfall() {
    return shortfall;
  }

  /** The best bound so far, where one is known. */
  public OptionalDouble bound() {
    return bound;
  }

  /** The fraction |objective - bound| / |objective|, where a bound is known. */
  public OptionalDouble gap() {
    if (bound.isEmpty()) {
      return bound;
    }
    double distance = Math.abs(objective - bound.getAsDouble());
    return OptionalDouble.of(distance == 0 ? 0 : distance / Math.abs(objective));
  }

  @Override
  public String toString() {
    return objective + " after " + evaluations + " evaluations and " + elapsed.toMillis() + " ms";
  }
}
