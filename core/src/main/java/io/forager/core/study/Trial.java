package io.forager.core.study;

import io.forager.core.InputException;
import io.forager.core.Progress;
import io.forager.core.Result;
import io.forager.core.Sense;
import io.forager.core.Status;
import io.forager.core.StopReason;
import java.io.Serializable;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The figures of one run in a study. Its serial form serves only to cross a cluster. */
public final class Trial implements Serializable {
  private static final long serialVersionUID = 1;

  /** By shortfall, then objective; runs without a plan come last. */
  static final Comparator<Trial> BEST_FIRST =
      Comparator.comparing((Trial trial) -> !trial.hasSolution())
          .thenComparingDouble(Trial::urgentShortfall)
          .thenComparingDouble(Trial::shortfall)
          .thenComparingDouble(Trial::cost);

  final Key key;
  final Figures figures;
  private final Status status;
  private final @Nullable StopReason stopReason;
  private final Sense sense;
  private final String failure;

  /** Which run this is. */
  record Key(int index, String instance, String solver, long seed) implements Serializable {}

  /** NaN stands for what is unknown. */
  record Figures(
      double objective,
      double shortfall,
      double urgentShortfall,
      double bound,
      long evaluations,
      double seconds,
      double secondsToBest,
      double secondsToReference)
      implements Serializable {}

  Trial(
      Key key,
      Status status,
      @Nullable StopReason stopReason,
      Sense sense,
      Figures figures,
      String failure) {
    this.key = key;
    this.status = status;
    this.stopReason = stopReason;
    this.sense = sense;
    this.figures = figures;
    this.failure = failure;
  }

  static Trial of(Key key, Result<?> result, double reference, double tolerance) {
    List<Progress> history = result.history();
    double toBest =
        history.isEmpty() ? Double.NaN : seconds(history.get(history.size() - 1).elapsed());
    double toReference =
        history.stream()
            .filter(
                step ->
                    step.shortfall() == 0
                        && reaches(result.sense(), step.objective(), reference, tolerance))
            .mapToDouble(step -> seconds(step.elapsed()))
            .findFirst()
            .orElse(Double.NaN);
    Figures figures =
        new Figures(
            result.hasSolution() ? result.objective() : Double.NaN,
            result.shortfall(),
            result.urgentShortfall(),
            result.bound().orElse(Double.NaN),
            result.evaluations(),
            seconds(result.elapsed()),
            toBest,
            toReference);
    return new Trial(key, result.status(), result.stopReason(), result.sense(), figures, "");
  }

  static Trial failed(Key key, Throwable thrown) {
    String failure =
        thrown instanceof InputException ? String.valueOf(thrown.getMessage()) : thrown.toString();
    Figures none = new Figures(Double.NaN, 0, 0, Double.NaN, 0, Double.NaN, Double.NaN, Double.NaN);
    return new Trial(
        key, Status.UNKNOWN, null, Sense.MIN, none, failure.replaceAll("[\\s\\p{Cc}]+", " "));
  }

  static boolean reaches(Sense sense, double objective, double target, double tolerance) {
    return sense.cost(objective) <= sense.cost(target) + tolerance * scaleOf(target);
  }

  /** What a distance from this target is a fraction of. No fraction of 0 would say anything. */
  static double scaleOf(double target) {
    return target == 0 ? 1 : Math.abs(target);
  }

  /**
   * This trial, cut short if the study was being stopped as it ended. A solver may then throw, or
   * give another reason, so only a run that met a goal or spent its evaluations is whole.
   */
  Trial endedDuring(@Nullable StopReason stop) {
    boolean whole =
        stopReason == StopReason.PROVEN
            || stopReason == StopReason.TARGET
            || stopReason == StopReason.EVALUATION_LIMIT;
    return stop == null || whole ? this : new Trial(key, status, stop, sense, figures, failure);
  }

  /** This trial at another index, as in a study with another number of runs. */
  Trial at(int index) {
    return new Trial(
        new Key(index, instance(), solver(), seed()), status, stopReason, sense, figures, failure);
  }

  static OptionalDouble known(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** The instance's name. */
  public String instance() {
    return key.instance();
  }

  /** The solver's name. */
  public String solver() {
    return key.solver();
  }

  /** The seed that repeats this run. */
  public long seed() {
    return key.seed();
  }

  /** What is known about the plan; {@link Status#UNKNOWN} after a failure. */
  public Status status() {
    return status;
  }

  /** Why the solver stopped, unless it failed. */
  public Optional<StopReason> stopReason() {
    return Optional.ofNullable(stopReason);
  }

  /** The plan's objective, if there is a plan. */
  public OptionalDouble objective() {
    return known(figures.objective());
  }

  /** The plan's shortfall. */
  public double shortfall() {
    return figures.shortfall();
  }

  /** The bound, where one is known. */
  public OptionalDouble bound() {
    return known(figures.bound());
  }

  /** Evaluations made. */
  public long evaluations() {
    return figures.evaluations();
  }

  /** The run's time, unless it failed. */
  public OptionalDouble seconds() {
    return known(figures.seconds());
  }

  /** What the solver threw, if it failed. */
  public Optional<String> failure() {
    return Optional.of(failure).filter(text -> !text.isEmpty());
  }

  int index() {
    return key.index();
  }

  double urgentShortfall() {
    return figures.urgentShortfall();
  }

  Sense sense() {
    return sense;
  }

  boolean hasSolution() {
    return !Double.isNaN(figures.objective());
  }

  double cost() {
    return sense.cost(figures.objective());
  }

  boolean wasCutShort() {
    return stopReason == StopReason.CANCELLED || stopReason == StopReason.INTERRUPTED;
  }

  private static double seconds(Duration duration) {
    return duration.toNanos() / 1e9;
  }

  @Override
  public String toString() {
    return solver()
        + " on "
        + instance()
        + ", seed "
        + seed()
        + ": "
        + failure().orElse(status + " " + figures.objective());
  }
}
