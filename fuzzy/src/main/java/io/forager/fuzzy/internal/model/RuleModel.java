package io.forager.fuzzy.internal.model;

import java.util.List;

/** A rule. Its weight multiplies the degree of its condition. */
public record RuleModel(
    String name, Condition condition, List<Conclusion> conclusions, Formula weight) {
  /** An output's term. Hedges bend the rule's degree, and a weight of its own multiplies it. */
  public record Conclusion(List<Hedge> hedges, TermModel term, Formula weight) {}

  /** The weight of a rule or conclusion that states none. */
  public static final Formula FULL_WEIGHT = new Formula.Constant(1);
}
