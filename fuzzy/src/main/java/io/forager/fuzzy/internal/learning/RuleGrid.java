package io.forager.fuzzy.internal.learning;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.fuzzy.internal.model.Affine;
import io.forager.fuzzy.internal.model.BlockModel;
import io.forager.fuzzy.internal.model.Columns;
import io.forager.fuzzy.internal.model.Condition;
import io.forager.fuzzy.internal.model.Convention;
import io.forager.fuzzy.internal.model.Formula;
import io.forager.fuzzy.internal.model.Method;
import io.forager.fuzzy.internal.model.Model;
import io.forager.fuzzy.internal.model.OutputModel;
import io.forager.fuzzy.internal.model.Profile;
import io.forager.fuzzy.internal.model.Range;
import io.forager.fuzzy.internal.model.RuleChoice;
import io.forager.fuzzy.internal.model.RuleModel;
import io.forager.fuzzy.internal.model.SNorm;
import io.forager.fuzzy.internal.model.Shape;
import io.forager.fuzzy.internal.model.TNorm;
import io.forager.fuzzy.internal.model.TermModel;
import io.forager.fuzzy.internal.model.VariableModel;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The system with which Jang's ANFIS starts (IEEE Trans. SMC 23(3), 1993): evenly spaced bells on
 * each input, a rule for each combination of them, and a linear consequent for each rule.
 */
public final class RuleGrid {
  private static final double SLOPE = 2;
  private static final int BELL_PARAMETERS = 3;
  private static final MathContext DIGITS = new MathContext(6);

  private static final List<List<String>> WORDS =
      List.of(
          List.of("low", "high"),
          List.of("low", "medium", "high"),
          List.of("very_low", "low", "high", "very_high"),
          List.of("very_low", "low", "medium", "high", "very_high"));

  private RuleGrid() {}

  /** A grid over all columns but the output. Every consequent is the mean of the targets. */
  public static Model of(Columns data, String output, int termsPerInput) {
    Require.atLeast("number of terms for each input", termsPerInput, 2);
    int target = Examples.column(data, output);
    if (target < 0) {
      throw new InputException(
          "the data has no column of numbers named "
              + Words.quote(output)
              + "; "
              + Words.suggest(output, data.names()));
    }
    int[] columns =
        IntStream.range(0, data.names().size()).filter(column -> column != target).toArray();
    if (columns.length == 0) {
      throw new InputException(
          "the data has no column of numbers but " + Words.quote(output) + "; add the inputs");
    }
    double ruleCount = Math.pow(termsPerInput, columns.length);
    Training.requireFeasible(
        ruleCount * (columns.length + 1)
            + (double) BELL_PARAMETERS * termsPerInput * columns.length,
        data.rows().size(),
        "shrink the grid of "
            + Words.number(ruleCount)
            + " rules: take fewer terms, or fewer inputs than "
            + Words.list(Arrays.stream(columns).mapToObj(data.names()::get).toList()));
    List<VariableModel> inputs =
        IntStream.range(0, columns.length)
            .mapToObj(input -> input(data, columns[input], input, termsPerInput))
            .toList();
    double[] flat = new double[columns.length + 1];
    flat[columns.length] =
        data.rows().stream().mapToDouble(row -> row[target]).average().orElseThrow();
    Profile consequent = Profile.value(Affine.formula(flat, input -> true));
    List<TermModel> values = new ArrayList<>();
    List<RuleModel> rules = new ArrayList<>();
    for (int rule = 0; rule < ruleCount; rule++) {
      values.add(
          new TermModel(
              "f" + (rule + 1), columns.length, columns.length * termsPerInput + rule, consequent));
      rules.add(rule(rule, inputs, values.get(rule)));
    }
    VariableModel variable =
        new VariableModel(
            data.names().get(target), Examples.span(data.rows(), target), values, Double.NaN);
    return new Model(
        variable.name() + "_model",
        inputs,
        List.of(
            new OutputModel(
                variable,
                Method.WEIGHTED_AVERAGE,
                SNorm.SUM,
                Double.NaN,
                false,
                OutputModel.USUAL_RESOLUTION)),
        List.of(new BlockModel("grid", TNorm.PROD, SNorm.ASUM, TNorm.PROD, RuleChoice.ALL, rules)),
        Convention.IEC,
        List.of());
  }

  private static VariableModel input(Columns data, int column, int index, int count) {
    String name = data.names().get(column);
    if (data.rows().stream().allMatch(row -> row[column] == data.rows().get(0)[column])) {
      throw new InputException(
          "column "
              + Words.quote(name)
              + " is "
              + Words.number(data.rows().get(0)[column])
              + " in every row, so nothing can be learnt from it; leave it out");
    }
    Range range = Examples.span(data.rows(), column);
    double step = range.width() / (count - 1);
    double halfWidth = BigDecimal.valueOf(step / 2).round(DIGITS).doubleValue();
    List<TermModel> terms =
        IntStream.range(0, count)
            .mapToObj(
                term ->
                    new TermModel(
                        count - 2 < WORDS.size()
                            ? WORDS.get(count - 2).get(term)
                            : "level" + (term + 1),
                        index,
                        index * count + term,
                        Profile.of(
                            Shape.BELL,
                            Formula.constants(range.min() + term * step, halfWidth, SLOPE))))
            .toList();
    return new VariableModel(name, range, terms, Double.NaN);
  }

  /** The last input's terms change fastest. */
  private static RuleModel rule(int number, List<VariableModel> inputs, TermModel value) {
    List<Condition> factors = new ArrayList<>();
    int rest = number;
    for (int input = inputs.size() - 1; input >= 0; input--) {
      List<TermModel> terms = inputs.get(input).terms();
      factors.add(0, new Condition.Is(List.of(), terms.get(rest % terms.size())));
      rest /= terms.size();
    }
    return new RuleModel(
        String.valueOf(number + 1),
        Condition.join(true, factors),
        List.of(new RuleModel.Conclusion(List.of(), List.of(), value, RuleModel.FULL_WEIGHT)),
        RuleModel.FULL_WEIGHT);
  }
}
