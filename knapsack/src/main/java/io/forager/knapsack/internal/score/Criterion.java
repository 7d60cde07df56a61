package io.forager.knapsack.internal.score;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.fuzzy.FuzzySystem;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What projects are judged on: a fuzzy system over their columns, or one column as it stands.
 *
 * @param inputs the columns it reads, in the order of the system's inputs
 * @param isCost whether less is better
 */
public record Criterion(
    String name, List<Input> inputs, @Nullable FuzzySystem system, boolean isCost) {
  /** A column and its range; an end that is not stated is infinite. */
  public record Input(String column, double min, double max) {
    /** Why a value is refused, if it is. */
    public Optional<String> objection(double value) {
      if (value >= min && value <= max) {
        return Optional.empty();
      }
      return Optional.of(
          "give a number "
              + (min == Double.NEGATIVE_INFINITY ? "up" : "from " + Words.number(min))
              + (max == Double.POSITIVE_INFINITY ? " up" : " to " + Words.number(max)));
    }
  }

  /** A column in which more, or for a cost less, is better. */
  public static Criterion plain(
      String name, String column, boolean isCost, double min, double max) {
    if (!(min < max)) {
      throw new InputException(
          "criterion "
              + Words.quote(name)
              + " runs from "
              + Words.number(min)
              + " to "
              + Words.number(max)
              + "; give a min below the max");
    }
    return new Criterion(name, List.of(new Input(column, min, max)), null, isCost);
  }

  /** A system with one output, of which more is better. */
  public static Criterion fuzzy(String name, FuzzySystem system) {
    if (system.outputs().size() != 1) {
      throw new InputException(
          "the rules of criterion "
              + Words.quote(name)
              + " have "
              + Words.count(system.outputs().size(), "output")
              + "; keep just the one that rates a project");
    }
    return new Criterion(
        name,
        system.inputs().stream()
            .map(input -> new Input(input.name(), input.min(), input.max()))
            .toList(),
        system,
        false);
  }

  /** For each project, the value of each input, with words as their numbers. */
  double[][] read(AppraisalBuilder scoring) {
    List<Vocabulary> vocabularies =
        inputs.stream().map(input -> new Vocabulary(scoring, this, input)).toList();
    String column = inputs.get(0).column;
    long inWords =
        scoring.projects.stream().filter(project -> project.words().containsKey(column)).count();
    if (inWords > 0 && inWords < scoring.projects.size() && vocabularies.get(0).isUnanchored()) {
      throw new InputException(
          "criterion "
              + Words.quote(name)
              + " is rated both in words and in numbers; give it a min and a max for the words to"
              + " span, or define the rating terms");
    }
    return scoring.projects.stream()
        .map(project -> read(project, vocabularies))
        .toArray(double[][]::new);
  }

  private double[] read(Project project, List<Vocabulary> vocabularies) {
    double[] values = new double[inputs.size()];
    for (int at = 0; at < values.length; at++) {
      Input input = inputs.get(at);
      String word = project.words().get(input.column);
      Double value =
          word == null
              ? project.columns().get(input.column)
              : Double.valueOf(vocabularies.get(at).centroid(word));
      if (value == null) {
        throw new InputException(
            "project "
                + Words.quote(project.id())
                + " has no "
                + input.column
                + ", which criterion "
                + Words.quote(name)
                + " reads; give it one");
      }
      input
          .objection(value)
          .ifPresent(
              cure -> {
                throw new InputException(
                    input.column
                        + " of project "
                        + Words.quote(project.id())
                        + " is "
                        + Words.number(value)
                        + "; "
                        + cure);
              });
      values[at] = value;
    }
    return values;
  }
}
