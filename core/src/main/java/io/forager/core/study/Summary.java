package io.forager.core.study;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;

/** The statistics of one solver on one instance. Objectives count only runs that found a plan. */
public final class Summary {
  private final List<Trial> trials;
  private final List<Trial> solved;
  private final List<Trial> hits;
  private final double target;

  /** The target is the instance's reference or, without one, the best that any solver found. */
  Summary(List<Trial> trials, double target, double targetShortfall, double tolerance) {
    this.trials = List.copyOf(trials);
    this.target = target;
    solved = trials.stream().filter(Trial::hasSolution).sorted(Trial.BEST_FIRST).toList();
    hits =
        solved.stream()
            .filter(
                trial ->
                    trial.shortfall() <= targetShortfall * (1 + tolerance)
                        && Trial.reaches(
                            trial.sense(), trial.figures.objective(), target, tolerance))
            .toList();
  }

  /** The instance's name. */
  public String instance() {
    return trials.get(0).instance();
  }

  /** The solver's name. */
  public String solver() {
    return trials.get(0).solver();
  }

  /** The runs, in order of seed. */
  public List<Trial> trials() {
    return trials;
  }

  /** How many runs found a plan. */
  public int solved() {
    return solved.size();
  }

  /** How many runs came within the tolerance of the reference, or else of the study's best. */
  public int hits() {
    return hits.size();
  }

  /** The objective of the best run. */
  public OptionalDouble best() {
    return objectives().findFirst();
  }

  /** The objective of the worst run. */
  public OptionalDouble worst() {
    return objectives().reduce((better, worse) -> worse);
  }

  /** The mean objective. */
  public OptionalDouble mean() {
    return objectives().average();
  }

  /** The sample standard deviation of the objective; 0 for a single run. */
  public OptionalDouble deviation() {
    return Trial.known(new StandardDeviation().evaluate(objectives().toArray()));
  }

  /**
   * How much worse the mean is than the reference, or else the study's best, as a fraction of that.
   * Where that is 0, it is the difference itself.
   */
  public OptionalDouble meanGap() {
    return solved.stream()
        .mapToDouble(trial -> trial.cost() - trial.sense().cost(target))
        .map(excess -> excess / Trial.scaleOf(target))
        .average();
  }

  /** The mean shortfall. */
  public OptionalDouble meanShortfall() {
    return solved.stream().mapToDouble(Trial::shortfall).average();
  }

  /** The mean time of a run. */
  public OptionalDouble meanSeconds() {
    return trials.stream().flatMapToDouble(trial -> trial.seconds().stream()).average();
  }

  /** The mean time at which the hits reached the reference or, without one, their best plan. */
  public OptionalDouble meanSecondsToTarget() {
    return hits.stream()
        .mapToDouble(
            trial ->
                Trial.known(trial.figures.secondsToReference())
                    .orElse(trial.figures.secondsToBest()))
        .average();
  }

  private DoubleStream objectives() {
    return solved.stream().mapToDouble(trial -> trial.figures.objective());
  }

  @Override
  public String toString() {
    return solver()
        + " on "
        + instance()
        + ": mean "
        + mean().orElse(Double.NaN)
        + ", "
        + hits()
        + " hits in "
        + trials.size()
        + " runs";
  }
}
