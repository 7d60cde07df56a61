package io.forager.core;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The state of a search at the moment its best plan or its bound improved. */
public final class Progress {
  private final Duration elapsed;
  private final long evaluations;
  private final double objective;
  private final double shortfall;
  private final OptionalDouble bound;
  private final @Nullable Object solution;

  Progress(
      Duration elapsed,
      long evaluations,
      double objective,
      double shortfall,
      OptionalDouble bound,
      @Nullable Object solution) {
    this.elapsed = elapsed;
    this.evaluations = evaluations;
    this.objective = objective;
    this.shortfall = shortfall;
    this.bound = bound;
    this.solution = solution;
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

  /**
   * The best plan so far, to be read only, if it is of this type. A listener of an engine or a
   * black-box solver always gets it; a result's history does not hold plans.
   */
  public <S> Optional<S> solution(Class<S> type) {
    return Optional.ofNullable(solution).filter(type::isInstance).map(type::cast);
  }

  Progress with(@Nullable Object plan) {
    return new Progress(elapsed, evaluations, objective, shortfall, bound, plan);
  }

  /** Whether the other has the same time and figures, with or without the plan. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Progress progress && figures().equals(progress.figures());
  }

  @Override
  public int hashCode() {
    return figures().hashCode();
  }

  private List<Object> figures() {
    return List.of(elapsed, evaluations, objective, shortfall, bound);
  }

  @Override
  public String toString() {
    return objective + " after " + evaluations + " evaluations and " + elapsed.toMillis() + " ms";
  }
}
