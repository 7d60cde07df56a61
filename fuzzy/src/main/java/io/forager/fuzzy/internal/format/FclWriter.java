package io.forager.fuzzy.internal.format;

import io.forager.fuzzy.internal.model.BlockModel;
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
import io.forager.fuzzy.internal.model.VariableModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes FCL, in jFuzzyLogic's words wherever it has some, and in fuzzylite's otherwise. */
public final class FclWriter {
  private final Model model;
  private final RuleText text;
  private final boolean isForJFuzzyLogic;
  private final List<String> lines = new ArrayList<>();

  private FclWriter(Model model, boolean isForJFuzzyLogic) {
    this.model = model;
    this.text = new RuleText(model);
    this.isForJFuzzyLogic = isForJFuzzyLogic;
  }

  /** Text that reads back as the same system. */
  public static String write(Model model) {
    return new FclWriter(model, false).functionBlock();
  }

  /** Text that jFuzzyLogic reads as the same system; an error names what it lacks. */
  public static String writeForJFuzzyLogic(Model model) {
    JFuzzyLogicLimits.require(model);
    return new FclWriter(model, true).functionBlock();
  }

  private String functionBlock() {
    lines.add("FUNCTION_BLOCK " + label(model.name(), "unnamed"));
    if (!isForJFuzzyLogic) {
      lines.add("(* dialect: iec *)");
    }
    declare("VAR_INPUT", model.inputs(), true);
    declare("VAR_OUTPUT", model.outputs().stream().map(OutputModel::variable).toList(), false);
    for (VariableModel input : model.inputs()) {
      if (!input.terms().isEmpty() || input.range().isLocked()) {
        define("FUZZIFY", input, false);
        lines.add("END_FUZZIFY");
      }
    }
    model.outputs().forEach(this::defuzzify);
    for (int i = 0; i < model.blocks().size(); i++) {
      ruleBlock(model.blocks().get(i), "rules" + (i + 1));
    }
    lines.add("\nEND_FUNCTION_BLOCK\n");
    return String.join("\n", lines);
  }

  /** A name that nothing refers to, and that may be replaced where it cannot be written. */
  private String label(String name, String substitute) {
    return name.isEmpty() || (isForJFuzzyLogic && !JFuzzyLogicLimits.isName(name))
        ? substitute
        : RuleText.name(name);
  }

  private void declare(String section, List<VariableModel> variables, boolean withRanges) {
    if (variables.isEmpty()) {
      return;
    }
    lines.add("\n" + section);
    for (VariableModel variable : variables) {
      boolean hasRange =
          withRanges
              && variable.range().isStated()
              && (variable.range().isFinite() || !isForJFuzzyLogic);
      lines.add(
          "  "
              + RuleText.name(variable.name())
              + " : REAL"
              + (Double.isNaN(variable.initial())
                  ? ";"
                  : " := " + RuleText.number(variable.initial()) + ";")
              + (hasRange ? " " + range(variable.range()) : ""));
    }
    lines.add("END_VAR");
  }

  private static String range(Range range) {
    return "RANGE := ("
        + RuleText.number(range.min())
        + " .. "
        + RuleText.number(range.max())
        + ");";
  }

  private void define(String section, VariableModel variable, boolean asFunctions) {
    lines.add("\n" + section + " " + RuleText.name(variable.name()));
    variable
        .terms()
        .forEach(
            term ->
                lines.add(
                    "  TERM "
                        + RuleText.name(term.name())
                        + " := "
                        + term(term.profile(), asFunctions)
                        + ";"));
    if (variable.range().isLocked()) {
      lines.add("  LOCK : RANGE;");
    }
  }

  private void defuzzify(OutputModel output) {
    VariableModel variable = output.variable();
    boolean hasFunctions =
        output.isCrisp()
            && variable.terms().stream().anyMatch(term -> term.profile().shape() == Shape.FUNCTION);
    define("DEFUZZIFY", variable, hasFunctions && isForJFuzzyLogic);
    lines.add(
        "  METHOD : "
            + (hasFunctions && output.method() == Method.WEIGHTED_AVERAGE
                ? "COGF"
                : Vocabulary.METHODS.inFcl(output.method()))
            + ";");
    if (!isForJFuzzyLogic && !blocksCanAccumulate(output)) {
      lines.add("  ACCU : " + accumulation(output.accumulation()) + ";");
    }
    boolean hasFallback = !Double.isNaN(output.fallback());
    if (hasFallback || output.keepsPrevious()) {
      lines.add(
          "  DEFAULT := "
              + (hasFallback ? RuleText.number(output.fallback()) : "")
              + (hasFallback && output.keepsPrevious() ? " | " : "")
              + (output.keepsPrevious() ? "NC" : "")
              + ";");
    }
    // jFuzzyLogic guesses some spans differently, so it is told every one that is known.
    boolean isKnown =
        !output.isCrisp() && variable.terms().stream().allMatch(term -> term.profile().isFixed());
    if (isForJFuzzyLogic
        ? (variable.range().isStated() || isKnown) && variable.range().isFinite()
        : variable.range().isStated()) {
      lines.add("  " + range(variable.range()));
    }
    lines.add("END_DEFUZZIFY");
  }

  /** Whether ACCU in the rule blocks, where the standard has it, says all about this output. */
  private boolean blocksCanAccumulate(OutputModel output) {
    return model.outputs().stream().allMatch(other -> other.accumulation() == output.accumulation())
        && model.rules().stream()
            .flatMap(rule -> rule.conclusions().stream())
            .anyMatch(conclusion -> output.variable().terms().contains(conclusion.term()));
  }

  private String term(Profile profile, boolean asFunction) {
    List<Formula> parameters = profile.parameters();
    if (profile.shape() == Shape.FUNCTION || asFunction) {
      return "FUNCTION " + text.wholeFormula(parameters.get(0));
    }
    if (profile.shape() == Shape.SINGLETONS) {
      return profile.isSingleValue()
          ? text.parameter(parameters.get(0))
          : "SINGLETONS " + points(parameters);
    }
    if (profile.shape() == Shape.POINTS) {
      List<Formula> corners = profile.corners();
      return corners.isEmpty()
          ? points(parameters)
          : (corners.size() == 3 ? "TRIAN " : "TRAPE ") + spaced(corners);
    }
    boolean isLowered = profile.height() != 1;
    TermSpelling spelling =
        TermSpelling.of(profile.shape(), Convention.JFUZZYLOGIC)
            .filter(theirs -> !isLowered)
            .or(() -> TermSpelling.of(profile.shape(), Convention.FUZZYLITE))
            .orElseThrow();
    return spelling.name()
        + " "
        + spaced(spelling.asWritten(profile))
        + (isLowered ? " " + RuleText.number(profile.height()) : "");
  }

  private String spaced(List<Formula> parameters) {
    return parameters.stream().map(text::parameter).collect(Collectors.joining(" "));
  }

  private String points(List<Formula> pairs) {
    return IntStream.range(0, pairs.size() / 2)
        .mapToObj(
            i ->
                "("
                    + text.parameter(pairs.get(2 * i))
                    + ", "
                    + text.parameter(pairs.get(2 * i + 1))
                    + ")")
        .collect(Collectors.joining(" "));
  }

  private void ruleBlock(BlockModel block, String substitute) {
    boolean isShared =
        model.blocks().stream().filter(other -> other.name().equals(block.name())).count() > 1;
    lines.add("\nRULEBLOCK " + label(isShared ? "" : block.name(), substitute));
    lines.add("  AND : " + Vocabulary.AND.inFcl(block.and()) + ";");
    // jFuzzyLogic lets OR reset AND, so it is left out where AND implies it.
    if (!isForJFuzzyLogic && block.or() != block.and().partner()) {
      lines.add("  OR : " + Vocabulary.OR.inFcl(block.or()) + ";");
    }
    lines.add("  ACT : " + Vocabulary.AND.inFcl(block.activation()) + ";");
    if (!block.choice().equals(RuleChoice.ALL)) {
      lines.add("  SELECT : " + RuleChoices.text(block.choice()) + ";");
    }
    Set<SNorm> accumulations = model.accumulationsOf(block);
    if (accumulations.size() == 1) {
      lines.add("  ACCU : " + accumulation(accumulations.iterator().next()) + ";");
    }
    int number = 0;
    for (RuleModel rule : block.rules()) {
      number++;
      lines.add(
          "  RULE "
              + (rule.name().matches("[0-9]+")
                  ? rule.name()
                  : label(rule.name(), String.valueOf(number)))
              + " : "
              + text.rule(rule)
              + ";");
    }
    lines.add("END_RULEBLOCK");
  }

  private static String accumulation(SNorm accumulation) {
    return accumulation == SNorm.ASUM ? "PROBOR" : Vocabulary.OR.inFcl(accumulation);
  }
}
