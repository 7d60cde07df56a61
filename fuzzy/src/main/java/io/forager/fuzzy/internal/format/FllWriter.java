package io.forager.fuzzy.internal.format;

import io.forager.core.internal.check.Words;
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
import io.forager.fuzzy.internal.model.TermModel;
import io.forager.fuzzy.internal.model.VariableModel;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes the FuzzyLite Language. */
public final class FllWriter {
  private static final Set<String> RESERVED =
      Set.of(
          "if",
          "is",
          "then",
          "and",
          "or",
          "with",
          "not",
          "any",
          "very",
          "somewhat",
          "extremely",
          "seldom");

  private final Model model;
  private final Lacks lacks = new Lacks();
  private final StringBuilder text = new StringBuilder();

  private FllWriter(Model model) {
    this.model = model;
  }

  /** Text that fuzzylite reads as the same system; an error names what it lacks. */
  public static String write(Model model) {
    FllWriter writer = new FllWriter(model);
    writer.lacks.noteBeyondBoth(model);
    writer.requireDistinct(model.variables().stream().map(VariableModel::name).toList());
    writer.text.append("Engine: ").append(name(model.name())).append('\n');
    for (VariableModel input : model.inputs()) {
      writer.variable("InputVariable", input);
      writer.terms(input, true);
    }
    model.outputs().forEach(writer::output);
    model.blocks().forEach(writer::block);
    writer.lacks.requireNone("FLL");
    return writer.text.toString();
  }

  /** FLL has no quotes, so other characters become underscores. */
  private static String name(String name) {
    String plain = name.replaceAll("[^A-Za-z0-9_.]", "_");
    return RESERVED.contains(plain.toLowerCase(Locale.ROOT)) ? plain + "_" : plain;
  }

  private void requireDistinct(List<String> names) {
    Set<String> taken = new HashSet<>();
    names.forEach(name -> lacks.note(!taken.add(name(name)), "names such as " + Words.quote(name)));
  }

  private void entry(String key, Object value) {
    text.append("  ").append(key).append(": ").append(value).append('\n');
  }

  private void variable(String section, VariableModel variable) {
    Range range = variable.range();
    text.append(section).append(": ").append(name(variable.name())).append('\n');
    entry("enabled", true);
    entry("range", range.min() < range.max() ? numbers(range.min(), range.max()) : "-inf inf");
    entry("lock-range", range.isLocked());
  }

  private void output(OutputModel output) {
    variable("OutputVariable", output.variable());
    Method method = output.method();
    lacks.note(
        method == Method.SMALLEST_MAXIMUM || method == Method.LARGEST_MAXIMUM,
        "maxima by magnitude");
    // Dividing by the peak moves no centroid, bisector or maximum.
    entry(
        "aggregation",
        Vocabulary.OR.inFll(
            output.accumulation() == SNorm.NSUM ? SNorm.SUM : output.accumulation()));
    entry(
        "defuzzifier",
        Vocabulary.METHODS.inFll(method)
            + " "
            + (method.isWeighted() ? "Automatic" : output.resolution()));
    entry("default", RuleText.number(output.fallback()));
    entry("lock-previous", output.keepsPrevious());
    terms(output.variable(), false);
  }

  private void terms(VariableModel variable, boolean ofInput) {
    requireDistinct(variable.terms().stream().map(TermModel::name).toList());
    variable
        .terms()
        .forEach(term -> entry("term", name(term.name()) + " " + term(term.profile(), ofInput)));
  }

  private String term(Profile profile, boolean ofInput) {
    double[] numbers = profile.numbers();
    return switch (profile.shape()) {
      case SINGLETONS ->
          ofInput
              ? "Triangle " + numbers(numbers[0], numbers[0], numbers[0])
              : "Constant " + numbers(numbers[0]);
      case FUNCTION -> function(profile.parameters().get(0));
      case POINTS -> points(profile);
      default -> {
        Optional<TermSpelling> spelling = TermSpelling.of(profile.shape(), Convention.FUZZYLITE);
        lacks.note(spelling.isEmpty(), "DSIGM terms");
        yield spelling.map(TermSpelling::name).orElse("")
            + " "
            + numbers(numbers)
            + (profile.height() == 1 ? "" : " " + numbers(profile.height()));
      }
    };
  }

  private String function(Formula formula) {
    return Affine.of(formula, model.inputs().size())
        .map(coefficients -> "Linear " + numbers(coefficients))
        .orElseGet(
            () ->
                "Function "
                    + RuleText.formula(
                        formula,
                        variable -> name(model.variable(variable).name()),
                        operation ->
                            switch (operation) {
                              case LN -> "log";
                              case LOG -> "log10";
                              default -> operation.name().toLowerCase(Locale.ROOT);
                            }));
  }

  private static String points(Profile profile) {
    double[] p = profile.numbers();
    double[] corners = Profile.of(Shape.POINTS, profile.corners()).numbers();
    if (corners.length > 0) {
      return (corners.length == 3 ? "Triangle " : "Trapezoid ") + numbers(corners);
    }
    if (!profile.isMonotonic()) {
      return "Discrete " + numbers(p);
    }
    boolean rises = p[1] == 0;
    String height = p[1] + p[3] == 1 ? "" : " " + numbers(p[1] + p[3]);
    return p[0] == p[2]
        ? "Binary " + numbers(p[0]) + (rises ? " inf" : " -inf") + height
        : "Ramp " + (rises ? numbers(p[0], p[2]) : numbers(p[2], p[0])) + height;
  }

  private static String numbers(double... numbers) {
    return Arrays.stream(numbers).mapToObj(RuleText::number).collect(Collectors.joining(" "));
  }

  private void block(BlockModel block) {
    text.append("RuleBlock: ").append(name(block.name())).append('\n');
    entry("enabled", true);
    entry("conjunction", Vocabulary.AND.inFll(block.and()));
    entry("disjunction", Vocabulary.OR.inFll(block.or()));
    entry("implication", Vocabulary.AND.inFll(block.activation()));
    entry("activation", RuleChoices.text(block.choice()));
    for (RuleModel rule : block.rules()) {
      lacks.note(
          rule.conclusions().stream().anyMatch(conclusion -> !conclusion.termHedges().isEmpty()),
          "negated or bent terms in conclusions");
      // In one rule, the hedges of a conclusion would also bend the later ones.
      if (rule.conclusions().size() > 1
          && rule.conclusions().stream().anyMatch(conclusion -> !conclusion.hedges().isEmpty())) {
        lacks.note(
            !block.choice().equals(RuleChoice.ALL),
            "a choice among rules with several hedged conclusions");
        rule.conclusions().forEach(conclusion -> rule(rule, List.of(conclusion)));
      } else {
        rule(rule, rule.conclusions());
      }
    }
  }

  private void rule(RuleModel rule, List<RuleModel.Conclusion> conclusions) {
    entry(
        "rule",
        "if "
            + condition(rule.condition().withInnerNots(false))
            + " then "
            + conclusions.stream()
                .map(conclusion -> statement(conclusion.hedges(), conclusion.term()))
                .collect(Collectors.joining(" and "))
            + (rule.weight() instanceof Formula.Constant weight && weight.number() != 1
                ? " with " + numbers(weight.number())
                : ""));
  }

  private String condition(Condition condition) {
    if (condition instanceof Condition.Is is) {
      return statement(is.hedges(), is.term());
    }
    if (condition instanceof Condition.Anything anything) {
      return name(model.variable(anything.variable()).name()) + " is any";
    }
    if (condition instanceof Condition.Not nothing) {
      return condition(nothing.inner()).replace(" is any", " is not any");
    }
    Condition.Joined joined = (Condition.Joined) condition;
    return joined.parts().stream()
        .map(
            part ->
                part instanceof Condition.Joined ? "(" + condition(part) + ")" : condition(part))
        .collect(Collectors.joining(joined.isAnd() ? " and " : " or "));
  }

  private String statement(List<Hedge> hedges, TermModel term) {
    hedges.forEach(
        hedge ->
            lacks.note(
                hedge.equals(Hedge.CUBED) || hedge.kind() == Hedge.Kind.POWER,
                "the hedge " + hedge));
    return name(model.variable(term.variable()).name())
        + " is "
        + RuleText.words(hedges).toLowerCase(Locale.ROOT)
        + name(term.name());
  }
}
