package io.forager.fuzzy.internal.format;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.fuzzy.internal.model.BlockModel;
import io.forager.fuzzy.internal.model.Condition;
import io.forager.fuzzy.internal.model.Formula;
import io.forager.fuzzy.internal.model.Model;
import io.forager.fuzzy.internal.model.OutputModel;
import io.forager.fuzzy.internal.model.Profile;
import io.forager.fuzzy.internal.model.RuleModel;
import io.forager.fuzzy.internal.model.SNorm;
import io.forager.fuzzy.internal.model.Shape;
import io.forager.fuzzy.internal.model.TermModel;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/** What another tool cannot read in a system, or would read as something else. */
final class Lacks {
  private final Set<String> features = new LinkedHashSet<>();

  void note(boolean isUsed, String feature) {
    if (isUsed) {
      features.add(feature);
    }
  }

  /** Notes what neither FIS nor FLL can say. */
  void noteBeyondBoth(Model model) {
    note(
        model.inputs().stream().anyMatch(input -> !Double.isNaN(input.initial())),
        "initial values");
    for (TermModel term : model.terms()) {
      Profile profile = term.profile();
      note(!profile.isFixed() && profile.shape() != Shape.FUNCTION, "terms that follow variables");
      note(profile.shape() == Shape.SINGLETONS && !profile.isSingleValue(), "lists of singletons");
    }
    for (BlockModel block : model.blocks()) {
      for (RuleModel rule : block.rules()) {
        note(!(rule.weight() instanceof Formula.Constant), "variables as weights");
        note(
            rule.conclusions().stream()
                .anyMatch(conclusion -> !conclusion.weight().equals(RuleModel.FULL_WEIGHT)),
            "a weight for each conclusion");
        note(
            !block.and().isDualOf(block.or())
                && rule.condition().tree().anyMatch(Lacks::negatesSeveral),
            "NOT before parentheses");
      }
    }
    for (OutputModel output : model.outputs()) {
      note(
          !output.isCrisp() && output.variable().range().width() == 0,
          "shapes in a range of no width");
      note(
          output.isCrisp() && !output.method().isWeighted(),
          "the method " + Vocabulary.METHODS.inFcl(output.method()) + " for single values");
      note(
          output.method().isWeighted()
              && output.accumulation() != SNorm.SUM
              && concludesAValueTwice(model, output),
          "ACCU "
              + output.accumulation()
              + " among rules with one value (it adds them up, as ACCU SUM does)");
    }
  }

  /** Refuses the system if anything was noted. */
  void requireNone(String tool) {
    if (!features.isEmpty()) {
      throw new InputException(
          tool
              + " lacks "
              + Words.list(features)
              + "; change the system, or write plain FCL for Forager");
    }
  }

  private static boolean negatesSeveral(Condition condition) {
    return condition instanceof Condition.Not not && not.inner() instanceof Condition.Joined;
  }

  private static boolean concludesAValueTwice(Model model, OutputModel output) {
    Set<Profile> concluded = new HashSet<>();
    return model.rules().stream()
        .flatMap(rule -> rule.conclusions().stream())
        .map(RuleModel.Conclusion::term)
        .filter(term -> model.variable(term.variable()).name().equals(output.variable().name()))
        .anyMatch(term -> !concluded.add(term.profile()));
  }
}
