package io.forager.fuzzy.internal.format;

import io.forager.fuzzy.internal.model.Affine;
import io.forager.fuzzy.internal.model.BlockModel;
import io.forager.fuzzy.internal.model.Condition;
import io.forager.fuzzy.internal.model.Convention;
import io.forager.fuzzy.internal.model.Formula;
import io.forager.fuzzy.internal.model.Hedge;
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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the FIS that MATLAB reads, without the extensions of Octave and fuzzylite. */
public final class FisWriter {
  /** A shoulder is a trapezoid whose far side lies so many ranges away. */
  private static final double SHOULDER_REACH = 100;

  private static final Set<Shape> BEYOND_MATLAB = Set.of(Shape.COSINE, Shape.CONCAVE, Shape.SPIKE);
  private static final Map<Enum<?>, String> OPERATORS =
      Map.of(
          TNorm.MIN,
          "min",
          TNorm.PROD,
          "prod",
          SNorm.MAX,
          "max",
          SNorm.ASUM,
          "probor",
          SNorm.SUM,
          "sum",
          SNorm.NSUM,
          "sum");

  private final Model model;
  private final Lacks lacks = new Lacks();
  private final StringBuilder text = new StringBuilder();

  private FisWriter(Model model) {
    this.model = model;
  }

  /** Text that MATLAB reads as the same system; an error names what it lacks. */
  public static String write(Model model) {
    FisWriter writer = new FisWriter(model);
    writer.lacks.noteBeyondBoth(model);
    writer.system();
    for (int index = 0; index < model.variables().size(); index++) {
      writer.variable(index);
    }
    writer.text.append("\n[Rules]\n");
    model.rules().forEach(writer::rule);
    writer.lacks.requireNone("FIS");
    return writer.text.toString();
  }

  private void entry(String key, Object value) {
    text.append(key)
        .append('=')
        .append(value instanceof String word ? "'" + word + "'" : value)
        .append('\n');
  }

  private void system() {
    List<BlockModel> blocks = model.blocks();
    List<OutputModel> outputs = model.outputs();
    boolean isSugeno = outputs.stream().anyMatch(OutputModel::isCrisp);
    lacks.note(
        blocks.stream().anyMatch(block -> !block.choice().equals(RuleChoice.ALL)),
        "a choice among rules");
    lacks.note(outputs.stream().anyMatch(OutputModel::keepsPrevious), "DEFAULT NC");
    lacks.note(
        outputs.stream().anyMatch(output -> !output.isCrisp() && output.method().isWeighted()),
        "Tsukamoto's method");
    text.append("[System]\n");
    entry("Name", model.name());
    entry("Type", isSugeno ? "sugeno" : "mamdani");
    entry("Version", 2.0);
    entry("NumInputs", model.inputs().size());
    entry("NumOutputs", outputs.size());
    entry("NumRules", model.rules().size());
    entry("AndMethod", shared(blocks.stream().map(block -> operator(block.and())), "min"));
    entry("OrMethod", shared(blocks.stream().map(block -> operator(block.or())), "max"));
    entry(
        "ImpMethod",
        isSugeno
            ? "prod"
            : shared(blocks.stream().map(block -> operator(block.activation())), "min"));
    entry(
        "AggMethod",
        isSugeno
            ? "sum"
            : shared(outputs.stream().map(output -> operator(output.accumulation())), "max"));
    entry("DefuzzMethod", shared(outputs.stream().map(this::method), "centroid"));
  }

  private String shared(Stream<String> words, String usual) {
    List<String> distinct = words.distinct().toList();
    lacks.note(distinct.size() > 1, String.join(" beside ", distinct) + " in one system");
    return distinct.isEmpty() ? usual : distinct.get(0);
  }

  private String operator(Enum<?> norm) {
    lacks.note(!OPERATORS.containsKey(norm), "the operator " + norm);
    return OPERATORS.getOrDefault(norm, "");
  }

  private String method(OutputModel output) {
    Range range = output.variable().range();
    return switch (output.method()) {
      case CENTROID -> "centroid";
      case BISECTOR -> "bisector";
      case MEAN_OF_MAXIMA -> "mom";
      case SMALLEST_MAXIMUM -> "som";
      case LARGEST_MAXIMUM -> "lom";
      case WEIGHTED_AVERAGE -> "wtaver";
      case WEIGHTED_SUM -> "wtsum";
      case LEFTMOST_MAXIMUM, RIGHTMOST_MAXIMUM -> {
        lacks.note(range.min() < 0 && range.max() > 0, "LM and RM on a range around 0");
        yield (output.method() == Method.LEFTMOST_MAXIMUM) == (range.min() >= 0) ? "som" : "lom";
      }
    };
  }

  private void variable(int index) {
    VariableModel variable = model.variable(index);
    int output = index - model.inputs().size();
    Range range = variable.range();
    lacks.note(range.isLocked(), "locked ranges");
    // Only single values and formulas leave a variable without a range, and they need none.
    Range written =
        range.isFinite() && range.min() < range.max() ? range : new Range(0, 1, true, false);
    text.append(output < 0 ? "\n[Input" + (index + 1) : "\n[Output" + (output + 1)).append("]\n");
    entry("Name", variable.name());
    text.append("Range=").append(vector(written.min(), written.max())).append('\n');
    entry("NumMFs", variable.terms().size());
    int number = 0;
    for (TermModel term : variable.terms()) {
      String definition =
          output >= 0 && term.profile().isCrisp()
              ? value(term.profile())
              : shape(term.profile(), written);
      text.append("MF")
          .append(++number)
          .append("='")
          .append(term.name())
          .append("':")
          .append(definition)
          .append('\n');
    }
  }

  private String value(Profile profile) {
    if (profile.shape() == Shape.SINGLETONS) {
      return "'constant'," + vector(profile.numbers()[0]);
    }
    Optional<double[]> affine = Affine.of(profile.parameters().get(0), model.inputs().size());
    lacks.note(affine.isEmpty(), "formulas that are not linear in the inputs");
    return "'linear'," + vector(affine.orElse(new double[0]));
  }

  private String shape(Profile profile, Range range) {
    double[] numbers = profile.numbers();
    lacks.note(profile.height() != 1, "term heights");
    if (profile.shape().isPairs()) {
      return profile.shape() == Shape.POINTS
          ? polygon(numbers, range)
          : "'trimf'," + vector(numbers[0], numbers[0], numbers[0]);
    }
    Optional<TermSpelling> spelling =
        TermSpelling.of(profile.shape(), Convention.MATLAB)
            .filter(known -> !BEYOND_MATLAB.contains(known.shape()));
    lacks.note(spelling.isEmpty(), "terms of the kind " + profile.shape());
    return spelling
        .map(
            known ->
                "'"
                    + known.name()
                    + "',"
                    + vector(Profile.of(known.shape(), known.asWritten(profile)).numbers()))
        .orElse("");
  }

  private String polygon(double[] pairs, Range range) {
    List<Double> corners = new ArrayList<>();
    StringBuilder heights = new StringBuilder();
    for (int i = 0; i < pairs.length; i += 2) {
      double height = pairs[i + 1];
      boolean isCorner =
          (i > 0 && pairs[i - 1] != height) || (i + 3 < pairs.length && pairs[i + 3] != height);
      if (isCorner) {
        corners.add(pairs[i]);
        heights.append(RuleText.number(height));
      }
    }
    double reach = SHOULDER_REACH * (range.max() - range.min());
    switch (heights.toString()) {
      case "10" -> corners.addAll(0, List.of(corners.get(0) - 2 * reach, corners.get(0) - reach));
      case "01" -> corners.addAll(List.of(corners.get(1) + reach, corners.get(1) + 2 * reach));
      case "010", "0110" -> {}
      default -> lacks.note(true, "lists of points that are no triangle, trapezoid or shoulder");
    }
    return (corners.size() == 3 ? "'trimf'," : "'trapmf',")
        + vector(corners.stream().mapToDouble(Double::doubleValue).toArray());
  }

  private static String vector(double... numbers) {
    return Arrays.stream(numbers)
        .mapToObj(RuleText::number)
        .collect(Collectors.joining(" ", "[", "]"));
  }

  private void rule(RuleModel rule) {
    int[] codes = new int[model.variables().size()];
    Condition condition = rule.condition().withInnerNots(false);
    boolean isAnd = !(condition instanceof Condition.Joined joined) || joined.isAnd();
    for (Condition part : condition.tree().toList()) {
      if (part instanceof Condition.Is is) {
        lacks.note(is.term().variable() >= model.inputs().size(), "outputs as conditions");
        code(is.hedges(), is.term(), codes);
      } else if (part instanceof Condition.Joined joined) {
        lacks.note(joined.isAnd() != isAnd, "AND beside OR in one rule");
      } else {
        lacks.note(true, "hedges");
      }
    }
    for (RuleModel.Conclusion conclusion : rule.conclusions()) {
      lacks.note(!conclusion.hedges().isEmpty(), "hedges");
      code(conclusion.termHedges(), conclusion.term(), codes);
    }
    for (int variable = 0; variable < codes.length; variable++) {
      text.append(codes[variable]).append(variable == model.inputs().size() - 1 ? ", " : " ");
    }
    double weight = rule.weight() instanceof Formula.Constant constant ? constant.number() : 1;
    lacks.note(weight < 0 || weight > 1, "weights outside 0 to 1");
    text.append('(')
        .append(RuleText.number(weight))
        .append(") : ")
        .append(isAnd ? 1 : 2)
        .append('\n');
  }

  private void code(List<Hedge> hedges, TermModel term, int[] codes) {
    lacks.note(!hedges.isEmpty() && !hedges.equals(List.of(Hedge.NOT)), "hedges");
    lacks.note(codes[term.variable()] != 0, "one variable twice in a rule");
    int number = term.slot() - model.variable(term.variable()).terms().get(0).slot() + 1;
    codes[term.variable()] = hedges.isEmpty() ? number : -number;
  }
}
