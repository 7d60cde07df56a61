package io.forager.core;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The best plan a solver saw, priced by the problem's checker, and the story of the search.
 *
 * @param <S> the solution
 */
public final class Result<S> {
  private final Outcome<S> outcome;
  private final Effort effort;
  private final List<String> warnings;

  /** What was found. Objective and shortfall mean nothing without a solution. */
  record Outcome<S>(
      Sense sense,
      Status status,
      @Nullable S solution,
      @Nullable S leastViolating,
      double objective,
      double shortfall,
      double urgentShortfall,
      OptionalDouble bound,
      OptionalDouble gap) {}

  /** What finding it took. */
  record Effort(
      StopReason stopReason,
      long seed,
      long evaluations,
      long iterations,
      Duration elapsed,
      List<Progress> history) {}

  Result(Outcome<S> outcome, Effort effort, List<String> warnings) {
    this.outcome = outcome;
    this.effort = effort;
    this.warnings = List.copyOf(warnings);
  }

  /** Whether there is a feasible plan. */
  public boolean hasSolution() {
    return outcome.solution() != null;
  }

  /**
   * The best plan seen.
   *
   * @throws IllegalStateException if there is no feasible plan
   */
  public S solution() {
    S solution = outcome.solution();
    if (solution == null) {
      throw noPlan();
    }
    return solution;
  }

  /**
   * The best feasible plan or, without one, the plan that broke the constraints least; the {@link
   * #warnings} then name what it breaks. Engines and black-box solvers keep such a plan.
   */
  public Optional<S> leastViolating() {
    return Optional.ofNullable(outcome.leastViolating());
  }

  /**
   * The plan's objective.
   *
   * @throws IllegalStateException if there is no feasible plan
   */
  public double objective() {
    if (!hasSolution()) {
      throw noPlan();
    }
    return outcome.objective();
  }

  /** Demand left unserved where the problem allows that unpriced. Plans rank by it first. */
  public double shortfall() {
    return outcome.shortfall();
  }

  /**
   * The part of the shortfall that ranks before all the rest, such as a dry tank before a safety
   * stock. It is 0 where the problem makes no such difference.
   */
  public double urgentShortfall() {
    return outcome.urgentShortfall();
  }

  /** Whether the objective was minimised or maximised. */
  public Sense sense() {
    return outcome.sense();
  }

  /** An objective that no plan can beat, where one is known. */
  public OptionalDouble bound() {
    return outcome.bound();
  }

  /** The fraction |objective - bound| / |objective|; for an equilibrium, its relative gap. */
  public OptionalDouble gap() {
    return outcome.gap();
  }

  /** What is known about the plan. */
  public Status status() {
    return outcome.status();
  }

  /** Why the solver stopped. */
  public StopReason stopReason() {
    return effort.stopReason();
  }

  /** The seed that repeats this run. */
  public long seed() {
    return effort.seed();
  }

  /** Evaluations made, in the unit that the solver states. */
  public long evaluations() {
    return effort.evaluations();
  }

  /** Generations or rounds made. */
  public long iterations() {
    return effort.iterations();
  }

  /** Time from the call to its return. */
  public Duration elapsed() {
    return effort.elapsed();
  }

  /** Every improvement of the best plan, in order. */
  public List<Progress> history() {
    return effort.history();
  }

  /** What the user should know before acting on the result, such as why there is no plan. */
  public List<String> warnings() {
    return warnings;
  }

  private IllegalStateException noPlan() {
    String reasons = warnings.isEmpty() ? "" : ": " + String.join("; ", warnings);
    return new IllegalStateException(
        "no feasible plan ("
            + status()
            + ", "
            + stopReason()
            + ")"
            + reasons
            + "; ask hasSolution() first");
  }

  @Override
  public String toString() {
    String value = hasSolution() ? " " + objective() : "";
    return status() + value + " (" + stopReason() + " after " + evaluations() + " evaluations)";
  }
}
