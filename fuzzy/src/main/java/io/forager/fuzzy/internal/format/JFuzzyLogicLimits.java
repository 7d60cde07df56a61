package io.forager.fuzzy.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.fuzzy.internal.model.BlockModel;
import io.forager.fuzzy.internal.model.Condition;
import io.forager.fuzzy.internal.model.Convention;
import io.forager.fuzzy.internal.model.Formula;
import io.forager.fuzzy.internal.model.Hedge;
import io.forager.fuzzy.internal.model.Method;
import io.forager.fuzzy.internal.model.Model;
import io.forager.fuzzy.internal.model.Operation;
import io.forager.fuzzy.internal.model.OutputModel;
import io.forager.fuzzy.internal.model.Profile;
import io.forager.fuzzy.internal.model.RuleChoice;
import io.forager.fuzzy.internal.model.RuleModel;
import io.forager.fuzzy.internal.model.SNorm;
import io.forager.fuzzy.internal.model.Shape;
import io.forager.fuzzy.internal.model.TNorm;
import io.forager.fuzzy.internal.model.TermModel;
import io.forager.fuzzy.internal.model.VariableModel;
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
          Operation.ADD,
          Operation.SUBTRACT,
          Operation.MULTIPLY,
          Operation.DIVIDE,
          Operation.MODULO,
          Operation.POWER,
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
  private final Lacks lacks = new Lacks();

  private JFuzzyLogicLimits(Model model) {
    this.model = model;
  }

  /** Refuses a model, naming the features that it lacks. */
  static void require(Model model) {
    JFuzzyLogicLimits limits = new JFuzzyLogicLimits(model);
    model.variables().forEach(limits::checkVariable);
    model.outputs().forEach(limits::checkOutput);
    model.blocks().forEach(limits::checkBlock);
    limits.lacks.requireNone("jFuzzyLogic");
  }

  static boolean isName(String name) {
    return RuleText.isPlain(name)
        && !name.startsWith("_")
        && !KEYWORDS.contains(name.toUpperCase(Locale.ROOT));
  }

  private void checkVariable(VariableModel variable) {
    lacks.note(!isName(variable.name()), "names such as " + Words.quote(variable.name()));
    lacks.note(variable.range().isLocked(), "locked ranges");
    lacks.note(!Double.isNaN(variable.initial()), "initial values");
    variable.terms().forEach(this::checkTerm);
  }

  private void checkTerm(TermModel term) {
    Profile profile = term.profile();
    lacks.note(!isName(term.name()), "names such as " + Words.quote(term.name()));
    lacks.note(profile.height() != 1, "term heights");
    lacks.note(
        profile.references().anyMatch(variable -> variable >= model.inputs().size()),
        "terms that use outputs");
    if (profile.shape() == Shape.FUNCTION) {
      lacks.note(
          !profile.isCrisp() || term.variable() < model.inputs().size(),
          "formulas as membership functions");
      profile
          .parameters()
          .get(0)
          .parts()
          .forEach(
              part -> {
                if (part instanceof Formula.Call call) {
                  lacks.note(
                      !FUNCTIONS.contains(call.operation()), "the function " + call.operation());
                }
              });
    } else if (profile.shape() == Shape.POINTS) {
      double[] pairs = profile.numbers();
      lacks.note(
          profile.corners().isEmpty()
              && IntStream.range(1, pairs.length / 2)
                  .anyMatch(i -> pairs[2 * i] == pairs[2 * i - 2]),
          "vertical edges in a list of points");
    } else if (profile.shape() == Shape.SINGLETONS) {
      // Its grammar has SINGLETONS, but loading them fails.
      lacks.note(!profile.isSingleValue(), "lists of singletons");
    } else if (TermSpelling.of(profile.shape(), Convention.JFUZZYLOGIC).isEmpty()) {
      lacks.note(
          true,
          TermSpelling.of(profile.shape(), Convention.FUZZYLITE).orElseThrow().name() + " terms");
    }
  }

  private void checkOutput(OutputModel output) {

    lacks.note(
        !ACCUMULATIONS.contains(output.accumulation()), "accumulation by " + output.accumulation());
    lacks.note(
        output.isCrisp() && output.method() != Method.WEIGHTED_AVERAGE,
        "the method " + Vocabulary.METHODS.inFcl(output.method()) + " for singletons");
    lacks.note(!output.isCrisp() && output.method().isWeighted(), "Tsukamoto's method");
    lacks.note(
        output.method() == Method.SMALLEST_MAXIMUM || output.method() == Method.LARGEST_MAXIMUM,
        "maxima by magnitude");
    lacks.note(
        output.keepsPrevious() && !Double.isNaN(output.fallback()), "a default together with NC");
  }

  private void checkBlock(BlockModel block) {
    lacks.note(block.and() == TNorm.EPROD, "AND by EPROD");
    lacks.note(!block.choice().equals(RuleChoice.ALL), "a choice among rules");
    boolean usesOr =
        block.rules().stream()
            .flatMap(rule -> rule.condition().tree())
            .anyMatch(part -> part instanceof Condition.Joined joined && !joined.isAnd());
    lacks.note(
        usesOr && block.or() != block.and().partner(),
        "AND by " + block.and() + " with OR by " + block.or());
    lacks.note(
        block.activation() != TNorm.MIN && block.activation() != TNorm.PROD,
        "activation by " + block.activation());
    lacks.note(model.accumulationsOf(block).size() > 1, "several accumulations in one rule block");
    for (RuleModel rule : block.rules()) {
      rule.condition().tree().forEach(this::checkCondition);
      lacks.note(!(rule.weight() instanceof Formula.Constant), "variables as weights");
      for (RuleModel.Conclusion conclusion : rule.conclusions()) {
        lacks.note(!conclusion.hedges().isEmpty(), "hedges");
        lacks.note(!conclusion.termHedges().isEmpty(), "negated or bent terms in conclusions");
        lacks.note(
            !conclusion.weight().equals(RuleModel.FULL_WEIGHT), "a weight for each conclusion");
      }
    }
  }

  private void checkCondition(Condition condition) {
    lacks.note(condition instanceof Condition.Anything, "hedges");
    if (condition instanceof Condition.Is is) {
      lacks.note(!is.hedges().isEmpty() && !is.hedges().equals(List.of(Hedge.NOT)), "hedges");
      lacks.note(is.term().variable() >= model.inputs().size(), "outputs as conditions");
    }
  }
}
