package io.forager.fuzzy.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A rule. Its weight multiplies the degree of its condition. */
public record RuleModel(
    String name, Condition condition, List<Conclusion> conclusions, Formula weight) {
  /**
   * An output's term.
   *
   * @param hedges bend the rule's degree
   * @param termHedges bend the term's membership function
   * @param weight multiplies the bent degree
   */
  public record Conclusion(
      List<Hedge> hedges, List<Hedge> termHedges, TermModel term, Formula weight) {
    public Conclusion weighted(Formula other) {
      return new Conclusion(hedges, termHedges, term, other);
    }
  }

  /**
   * The same rule as fuzzylite runs it, where the hedges of a conclusion also bend all later ones.
   */
  public RuleModel withHedgesCarried() {
    List<Conclusion> carried = new ArrayList<>();
    List<Hedge> hedges = List.of();
    for (Conclusion conclusion : conclusions) {
      hedges = Stream.concat(conclusion.hedges.stream(), hedges.stream()).toList();
      carried.add(
          new Conclusion(hedges, conclusion.termHedges, conclusion.term, conclusion.weight));
    }
    return new RuleModel(name, condition, List.copyOf(carried), weight);
  }

  /** The same rule on other terms, and with another weight. */
  public RuleModel replacing(UnaryOperator<TermModel> change, Formula otherWeight) {
    return new RuleModel(
        name,
        condition.replacing(change),
        conclusions.stream()
            .map(
                old ->
                    new Conclusion(old.hedges, old.termHedges, change.apply(old.term), old.weight))
            .toList(),
        otherWeight);
  }

  /** The weight of a rule or conclusion that states none. */
  public static final Formula FULL_WEIGHT = new Formula.Constant(1);
}
