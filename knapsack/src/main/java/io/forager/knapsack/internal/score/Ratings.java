package io.forager.knapsack.internal.score;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.fuzzy.FuzzyEvaluator;
import io.forager.fuzzy.FuzzySystem;
import io.forager.fuzzy.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** All projects on one criterion. */
final class Ratings {
  /** By project, what the criterion reads. */
  final double[][] inputs;

  /** The column, or the fuzzy system's output. */
  final double[] values;

  /** From 0 for the worst end of the range to 1 for the best. */
  final double[] ratings;

  /** The values over their Euclidean length, negated for a cost: what TOPSIS works with. */
  final double[] directions;

  Ratings(AppraisalBuilder scoring, Criterion criterion, List<String> warnings) {
    FuzzySystem system = criterion.system();
    double min = criterion.inputs().get(0).min();
    double max = criterion.inputs().get(0).max();
    inputs = criterion.read(scoring);
    if (system == null) {
      values = Arrays.stream(inputs).mapToDouble(input -> input[0]).toArray();
    } else {
      values = infer(scoring, criterion, system, warnings);
      Variable output = system.outputs().get(0);
      // Singletons give a range with no 0 in it, which would rate the lowest of them as nothing.
      min =
          output.terms().stream().allMatch(output::isCrisp)
              ? Math.min(0, output.min())
              : output.min();
      max = output.max();
    }
    double low = Arrays.stream(values).reduce(Double.isFinite(min) ? min : 0, Math::min);
    double high = Arrays.stream(values).reduce(Double.isFinite(max) ? max : low, Math::max);
    ratings =
        Arrays.stream(values)
            .map(value -> high > low ? (value / 2 - low / 2) / (high / 2 - low / 2) : 0)
            .map(share -> scoring.printed(criterion.isCost() ? 1 - share : share, 2))
            .toArray();
    double length = Arrays.stream(values).reduce(0, Math::hypot);
    directions =
        Arrays.stream(values)
            .map(value -> length == 0 ? 0 : (criterion.isCost() ? -value : value) / length)
            .toArray();
  }

  private double[] infer(
      AppraisalBuilder scoring, Criterion criterion, FuzzySystem system, List<String> warnings) {
    FuzzyEvaluator evaluator = system.withSampling(scoring.sampling).evaluator();
    double[] values = new double[scoring.projects.size()];
    double[] output = new double[1];
    List<String> unrated = new ArrayList<>();
    for (int index = 0; index < values.length; index++) {
      Project project = scoring.projects.get(index);
      evaluator.reset();
      evaluator.evaluate(inputs[index], output);
      if (!Double.isFinite(output[0])) {
        throw new InputException(
            "no rule of criterion "
                + Words.quote(criterion.name())
                + " rates project "
                + Words.quote(project.id())
                + " with "
                + criterion.inputs().stream().map(Criterion.Input::column).toList()
                + " at "
                + Arrays.toString(inputs[index])
                + "; add a rule that covers it, or a DEFAULT");
      }
      if (!evaluator.hasFired(0)) {
        unrated.add(project.id());
      }
      values[index] = output[0];
    }
    if (!unrated.isEmpty()) {
      warnings.add(
          "no rule of criterion "
              + Words.quote(criterion.name())
              + " fires for "
              + Words.list(unrated)
              + ", so its default stands; add rules that cover them");
    }
    return values;
  }
}
