package io.forager.core.study;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.table.Table;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The trials of a study, their statistics, and the rank tests between its solvers. */
public final class StudyResult {
  private final List<Trial> trials;
  private final List<Summary> summaries;
  private final boolean complete;

  StudyResult(
      List<Trial> trials, Map<String, Double> references, double tolerance, boolean complete) {
    this.trials = trials;
    this.complete = complete;
    summaries =
        group(trials, Trial::instance).stream()
            .flatMap(onInstance -> summarise(onInstance, references, tolerance))
            .toList();
  }

  /** Whether every trial was made; not so after a cancellation. */
  public boolean isComplete() {
    return complete;
  }

  /** The trials, by instance, solver and seed. */
  public List<Trial> trials() {
    return trials;
  }

  /** The best trial on an instance; of equals, a proven one, and then the first. */
  public Optional<Trial> best(String instance) {
    return trials.stream()
        .filter(trial -> trial.instance().equals(instance))
        .min(Trial.BEST_FIRST.thenComparing(Trial::status));
  }

  /** The statistics, by instance and solver. */
  public List<Summary> summaries() {
    return summaries;
  }

  /** The statistics of one solver on one instance. */
  public Summary summary(String instance, String solver) {
    return summaries.stream()
        .filter(summary -> summary.instance().equals(instance) && summary.solver().equals(solver))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "the study has no run of "
                        + Words.quote(solver)
                        + " on "
                        + Words.quote(instance)
                        + "; use the names it was built with"));
  }

  /**
   * Every pair of solvers on each instance with several runs, and across instances if there are
   * several.
   */
  public List<Comparison> comparisons() {
    return RankTests.compare(summaries);
  }

  /** The tables {@code study}, {@code comparisons} and {@code runs}. */
  public List<Table> tables() {
    return List.of(studyTable(), comparisonsTable(), runsTable());
  }

  private Table studyTable() {
    Table.Builder study =
        Table.builder(
            "study",
            "instance",
            "solver",
            "runs",
            "solved",
            "best",
            "mean",
            "deviation",
            "worst",
            "mean_gap",
            "hits",
            "seconds",
            "seconds_to_target");
    summaries.forEach(
        summary ->
            study.row(
                summary.instance(),
                summary.solver(),
                summary.trials().size(),
                summary.solved(),
                cell(summary.best()),
                cell(summary.mean()),
                cell(summary.deviation()),
                cell(summary.worst()),
                cell(summary.meanGap()),
                summary.hits(),
                cell(summary.meanSeconds()),
                cell(summary.meanSecondsToTarget())));
    return study.build();
  }

  private Table comparisonsTable() {
    Table.Builder tests =
        Table.builder("comparisons", "instance", "leader", "other", "p", "corrected_p");
    comparisons()
        .forEach(
            test ->
                tests.row(
                    test.instance().orElse(null),
                    test.leader(),
                    test.other(),
                    test.rawP(),
                    test.correctedP()));
    return tests.build();
  }

  private Table runsTable() {
    Table.Builder runs =
        Table.builder(
            "runs",
            "instance",
            "solver",
            "seed",
            "status",
            "stop_reason",
            "objective",
            "shortfall",
            "bound",
            "evaluations",
            "seconds",
            "failure");
    trials.forEach(
        trial ->
            runs.row(
                trial.instance(),
                trial.solver(),
                trial.seed(),
                trial.status().name(),
                trial.stopReason().map(Enum::name).orElse(null),
                cell(trial.objective()),
                trial.shortfall(),
                cell(trial.bound()),
                trial.evaluations(),
                cell(trial.seconds()),
                trial.failure().orElse(null)));
    return runs.build();
  }

  private static Stream<Summary> summarise(
      List<Trial> onInstance, Map<String, Double> references, double tolerance) {
    Trial best = Collections.min(onInstance, Trial.BEST_FIRST);
    double reference = references.getOrDefault(best.instance(), Double.NaN);
    boolean known = !Double.isNaN(reference);
    return group(onInstance, Trial::solver).stream()
        .map(
            runs ->
                new Summary(
                    runs,
                    known ? reference : best.figures.objective(),
                    known ? 0 : best.shortfall(),
                    tolerance));
  }

  private static Collection<List<Trial>> group(List<Trial> trials, Function<Trial, String> name) {
    return trials.stream()
        .collect(Collectors.groupingBy(name, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private static @Nullable Double cell(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }
}
