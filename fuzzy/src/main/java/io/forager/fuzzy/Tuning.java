package io.forager.fuzzy;

import io.forager.core.StopReason;
import io.forager.core.internal.check.Words;
import io.forager.core.table.Table;
import io.forager.fuzzy.internal.learning.Examples;
import io.forager.fuzzy.internal.learning.Training;
import io.forager.fuzzy.internal.model.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A tuned system, and its errors before and after. An error is the root mean square in the output's
 * own unit, where a row without an answer is off by the whole range of the targets. Immutable.
 */
public final class Tuning {
  private final FuzzySystem system;
  private final Training.Outcome outcome;
  private final List<String> outputs;
  private final Errors training;
  private final @Nullable Errors validation;
  private final List<String> warnings = new ArrayList<>();

  /** How one set of rows fares. */
  private record Errors(String name, Examples examples, double[] before, double[] after) {
    static Errors of(String name, Examples examples, FuzzySystem start, FuzzySystem tuned) {
      Samples samples = start.sampling().samples;
      return new Errors(
          name,
          examples,
          examples.errorByTarget(start.model(), samples),
          examples.errorByTarget(tuned.model(), samples));
    }
  }

  Tuning(FuzzySystem start, Training.Outcome outcome) {
    this.outcome = outcome;
    system = new FuzzySystem(outcome.model()).withSampling(start.sampling());
    outputs =
        Arrays.stream(outcome.training().outputs())
            .mapToObj(output -> start.outputs().get(output).name())
            .toList();
    training = Errors.of("training", outcome.training(), start, system);
    Examples judges = outcome.validation();
    validation = judges == null ? null : Errors.of("validation", judges, start, system);
    warnings.addAll(outcome.result().warnings());
    start.outputs().stream()
        .map(Variable::name)
        .filter(name -> !outputs.contains(name))
        .forEach(
            name ->
                warnings.add(
                    "the data has no targets for "
                        + name
                        + ", which may change with the terms of the inputs; add a column, or hold"
                        + " them"));
    long silent = Arrays.stream(answers(training)).filter(Double::isNaN).count();
    if (silent > 0) {
      warnings.add(
          "the tuned system has no answer for "
              + Words.count(silent, "target")
              + "; add rules for them, or a default");
    }
  }

  /** The tuned system. Its numbers are rounded, so a written file gives the same outputs. */
  public FuzzySystem system() {
    return system;
  }

  /** The outputs that had targets. */
  public List<String> outputs() {
    return outputs;
  }

  /** How many numbers were free to change. */
  public int parameters() {
    return outcome.parameters();
  }

  /** An output's error on the training rows, before tuning. */
  public double errorBefore(String output) {
    return training.before()[indexOf(output)];
  }

  /** The same after tuning. */
  public double error(String output) {
    return training.after()[indexOf(output)];
  }

  /** An output's error on the validation rows, if there were any, before tuning. */
  public OptionalDouble validationErrorBefore(String output) {
    return validation == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(validation.before()[indexOf(output)]);
  }

  /** The same after tuning. These rows chose the system, so fresh ones may fare a little worse. */
  public OptionalDouble validationError(String output) {
    return validation == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(validation.after()[indexOf(output)]);
  }

  /** Why the fit ended. */
  public StopReason stopReason() {
    return outcome.result().stopReason();
  }

  /** What its user should know. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /**
   * The tables {@code errors} by output and set of rows, {@code history} with errors as shares of
   * the targets' range, and {@code fit} with each target beside the tuned system's answer.
   */
  public List<Table> tables() {
    Table.Builder errors = Table.builder("errors", "output", "set", "rows", "before", "after");
    Table.Builder fit = Table.builder("fit", "output", "set", "target", "answer");
    for (Errors set : validation == null ? List.of(training) : List.of(training, validation)) {
      double[] answers = answers(set);
      for (int target = 0; target < outputs.size(); target++) {
        errors.row(
            outputs.get(target),
            set.name(),
            set.examples().size(),
            set.before()[target],
            set.after()[target]);
        for (int row = 0; row < set.examples().size(); row++) {
          fit.row(
              outputs.get(target),
              set.name(),
              set.examples().targets().get(row)[target],
              known(answers[row * outputs.size() + target]));
        }
      }
    }
    Table.Builder history = Table.builder("history", "evaluations", "training", "validation");
    outcome
        .history()
        .forEach(
            step ->
                history.row(
                    step.evaluations(),
                    step.training(),
                    validation == null ? null : step.validation()));
    return List.of(errors.build(), history.build(), fit.build());
  }

  private double[] answers(Errors set) {
    return set.examples().answers(system.model(), system.sampling().samples);
  }

  private static @Nullable Double known(double value) {
    return Double.isNaN(value) ? null : value;
  }

  private int indexOf(String output) {
    return Lookup.indexOf(output, outputs, "an output with targets");
  }
}
