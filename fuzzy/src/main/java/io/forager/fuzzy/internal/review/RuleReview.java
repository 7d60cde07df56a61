package io.forager.fuzzy.internal.review;

import io.forager.fuzzy.internal.format.RuleText;
import io.forager.fuzzy.internal.model.BlockModel;
import io.forager.fuzzy.internal.model.Condition;
import io.forager.fuzzy.internal.model.Model;
import io.forager.fuzzy.internal.model.RuleModel;
import io.forager.fuzzy.internal.model.TermModel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Finds what the rules leave unused, and where they disagree. */
public final class RuleReview {
  private RuleReview() {}

  /** A sentence for each term that no rule mentions. */
  public static List<String> unusedTerms(Model model) {
    BitSet used = new BitSet();
    for (RuleModel rule : model.rules()) {
      rule.condition().terms().forEach(term -> used.set(term.slot()));
      rule.conclusions().forEach(conclusion -> used.set(conclusion.term().slot()));
    }
    return model.terms().stream()
        .filter(term -> !used.get(term.slot()))
        .map(
            term ->
                "no rule uses the term "
                    + term.name()
                    + " of "
                    + model.variable(term.variable()).name())
        .toList();
  }

  /**
   * A sentence for each rule that has an earlier one's condition and gives its output another term.
   */
  public static List<String> contradictions(Model model) {
    record Question(Object condition, int output) {}
    record Answer(RuleModel rule, String ruleName, TermModel term) {}
    RuleText text = new RuleText(model);
    Map<Question, Answer> answers = new HashMap<>();
    List<String> sentences = new ArrayList<>();
    for (BlockModel block : model.blocks()) {
      for (RuleModel rule : block.rules()) {
        String name =
            "rule "
                + rule.name()
                + (model.blocks().size() > 1 && !block.name().isEmpty()
                    ? " of " + block.name()
                    : "");
        for (RuleModel.Conclusion conclusion : rule.conclusions()) {
          TermModel term = conclusion.term();
          Answer earlier =
              answers.putIfAbsent(
                  new Question(unordered(rule.condition()), term.variable()),
                  new Answer(rule, name, term));
          if (earlier != null
              && !earlier.rule().equals(rule)
              && earlier.term().slot() != term.slot()) {
            sentences.add(
                "if "
                    + text.condition(rule.condition())
                    + ", "
                    + earlier.ruleName()
                    + " makes "
                    + model.variable(term.variable()).name()
                    + " "
                    + earlier.term().name()
                    + " and "
                    + name
                    + " makes it "
                    + term.name());
          }
        }
      }
    }
    return sentences;
  }

  /** A key that is equal for conditions that differ only in the order of their parts. */
  private static Object unordered(Condition condition) {
    if (condition instanceof Condition.Joined joined) {
      return List.of(
          joined.isAnd(),
          joined.parts().stream().map(RuleReview::unordered).collect(Collectors.toSet()));
    }
    return condition;
  }
}
