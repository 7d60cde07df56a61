package io.forager.fuzzy.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.fuzzy.internal.model.BlockModel;
import io.forager.fuzzy.internal.model.Condition;
import io.forager.fuzzy.internal.model.Formula;
import io.forager.fuzzy.internal.model.Hedge;
import io.forager.fuzzy.internal.model.Method;
import io.forager.fuzzy.internal.model.Model;
import io.forager.fuzzy.internal.model.Operation;
import io.forager.fuzzy.internal.model.OutputModel;
import io.forager.fuzzy.internal.model.Profile;
import io.forager.fuzzy.internal.model.RuleModel;
import io.forager.fuzzy.internal.model.SNorm;
import io.forager.fuzzy.internal.model.Shape;
import io.forager.fuzzy.internal.model.TNorm;
import io.forager.fuzzy.internal.model.TermModel;
import io.forager.fuzzy.internal.model.VariableModel;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** What jFuzzyLogic cannot read, or would read as something else. */
final class JFuzzyLogicLimits {
  private static final Set<String> KEYWORDS =
      Set.of(
          ("ABS ASUM BDIF BSUM COA COG COGF COGS COS COSINE DMAX DMIN DSIGM EINSTEIN EXP FUNCTION"
               + " FUNCTION_BLOCK GAUSS GAUSS2 GBELL HAMACHER LM LN LOG MAX MIN MM NC NIPMAX NIPMIN"
               + " NSUM PROBOR PROD REAL RM SIGM SIN SINGLETONS SUM TAN TRAPE TRIAN")
              .split(" ", -1));
  private static final Set<Operation> FUNCTIONS =
      Set.of(
          Operation.NEGATE,
          Operation.EXP,
          Operation.LN,
          Operation.LOG,
          Operation.SIN,
          Operation.COS,
          Operation.TAN,
          Operation.ABS);
  private static final Set<SNorm> ACCUMULATIONS =
      Set.of(SNorm.MAX, SNorm.BSUM, SNorm.ASUM, SNorm.SUM);

  private final Model model;
  private final Set<String> lacking = new LinkedHashSet<>();

  private JFuzzyLogicLimits(Model model) {
    this.model = model;
  }

  /** The features of this model that it lacks. */
  static Set<String> lacking(Model model) {
    JFuzzyLogicLimits limits = new JFuzzyLogicLimits(model);
    model.variables().forEach(limits::checkVariable);
    model.outputs().forEach(limits::checkOutput);
    model.blocks().forEach(limits::checkBlock);
    return limits.lacking;
  }

  static boolean isName(String name) {
    return RuleText.isPlain(name)
        && !name.startsWith("_")
        && !KEYWORDS.contains(name.toUpperCase(Locale.ROOT));
  }

  private void note(boolean isUsed, String feature) {
    if (isUsed) {
      lacking.add(feature);
    }
  }

  private void checkVariable(VariableModel variable) {
    note(!isName(variable.name()), "names such as " + Words.quote(variable.name()));
    note(variable.range().isLocked(), "locked ranges");
    variable.terms().forEach(this::checkTerm);
  }

  private void checkTerm(TermModel term) {
    Profile profile = term.profile();
    note(!isName(term.name()), "names such as " + Words.quote(term.name()));
    note(profile.height() != 1, "term heights");
    note(
        profile.references().anyMatch(variable -> variable >= model.inputs().size()),
        "terms that use outputs");
    if (profile.shape() == Shape.FUNCTION) {
      note(
          !profile.isCrisp() || term.variable() < model.inputs().size(),
          "formulas as membership functions");
      profile
          .parameters()
          .get(0)
          .parts()
          .forEach(
              part -> {
                if (part instanceof Formula.Call call) {
                  note(
                      call.operation().symbol().isEmpty() && !FUNCTIONS.contains(call.operation()),
                      "the function " + call.operation());
                }
              });
    } else if (profile.shape() == Shape.POINTS) {
      double[] pairs = profile.numbers();
      note(
          profile.corners().isEmpty()
              && IntStream.range(1, pairs.length / 2)
                  .anyMatch(i -> pairs[2 * i] == pairs[2 * i - 2]),
          "vertical edges in a list of points");
    } else if (profile.shape() == Shape.SINGLETONS) {
      // Its grammar has SINGLETONS, but loading them fails.
      note(
          !profile
              .parameters()
              .subList(1, profile.parameters().size())
              .equals(Formula.constants(1)),
          "lists of singletons");
    } else {
      TermSpelling first =
          TermSpelling.ALL.stream()
              .filter(known -> known.shape() == profile.shape())
              .findFirst()
              .orElseThrow();
      note(first.dialect() != TermSpelling.Dialect.JFUZZYLOGIC, first.name() + " terms");
    }
  }

  private void checkOutput(OutputModel output) {

    note(
        !ACCUMULATIONS.contains(output.accumulation()), "accumulation by " + output.accumulation());
    note(
        output.isCrisp() && output.method() != Method.WEIGHTED_AVERAGE,
        "the method " + Vocabulary.METHODS.inFcl(output.method()) + " for singletons");
    note(output.keepsPrevious() && !Double.isNaN(output.fallback()), "a default together with NC");
  }

  private void checkBlock(BlockModel block) {
    note(block.and() == TNorm.EPROD, "AND by EPROD");
    boolean usesOr =
        block.rules().stream()
            .flatMap(rule -> rule.condition().tree())
            .anyMatch(part -> part instanceof Condition.Joined joined && !joined.isAnd());
    note(
        usesOr && block.or() != block.and().partner(),
        "AND by " + block.and() + " with OR by " + block.or());
    note(
        block.activation() != TNorm.MIN && block.activation() != TNorm.PROD,
        "activation by " + block.activation());
    note(model.accumulationsOf(block).size() > 1, "several accumulations in one rule block");
    for (RuleModel rule : block.rules()) {
      rule.condition().tree().forEach(this::checkCondition);
      note(!(rule.weight() instanceof Formula.Constant), "variables as weights");
      for (RuleModel.Conclusion conclusion : rule.conclusions()) {
        note(!conclusion.hedges().isEmpty(), "hedges");
        note(!conclusion.weight().equals(RuleModel.FULL_WEIGHT), "a weight for each conclusion");
      }
    }
  }

  private void checkCondition(Condition condition) {
    note(condition instanceof Condition.Anything, "hedges");
    if (condition instanceof Condition.Is is) {
      note(!is.hedges().isEmpty() && !is.hedges().equals(List.of(Hedge.NOT)), "hedges");
      note(is.term().variable() >= model.inputs().size(), "outputs as conditions");
    }
  }
}
