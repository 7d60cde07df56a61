package io.forager.fuzzy.internal.syntax;

import io.forager.core.internal.check.Words;
import io.forager.fuzzy.internal.model.Condition;
import io.forager.fuzzy.internal.model.Formula;
import io.forager.fuzzy.internal.model.Hedge;
import io.forager.fuzzy.internal.model.RuleModel;
import io.forager.fuzzy.internal.model.TermModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Parses "IF condition THEN conclusions WITH weight" for every format. AND binds tighter than OR.
 */
public final class RuleParser {
  private static final Set<String> AFTER_A_TERM = Set.of("AND", "OR", "THEN", "WITH");
  private static final Map<String, Hedge> HEDGES =
      Arrays.stream(Hedge.values())
          .collect(Collectors.toUnmodifiableMap(Hedge::name, hedge -> hedge));

  private final Cursor cursor;
  private final Scope scope;
  private final String name;
  private boolean isReadDifferently;
  private boolean hasInnerWeight;

  private RuleParser(String name, Cursor cursor, Scope scope) {
    this.name = name;
    this.cursor = cursor;
    this.scope = scope;
  }

  /** The rule that these tokens spell. */
  public static RuleModel parse(String name, Cursor tokens, Scope scope) {
    return new RuleParser(name, tokens.copy(), scope).rule();
  }

  /** Refuses a weight that is not from 0 to 1. */
  public static Formula weight(Token place, double weight) {
    if (!(weight >= 0 && weight <= 1)) {
      throw place.error("the weight is " + Words.number(weight) + "; give a number from 0 to 1");
    }
    return new Formula.Constant(weight);
  }

  private RuleModel rule() {
    Token start = cursor.peek();
    cursor.expect("IF");
    Condition condition = alternatives();
    if (!cursor.accept("THEN")) {
      throw cursor.peek().unexpected("AND, OR or THEN", List.of("AND", "OR", "THEN"));
    }
    List<RuleModel.Conclusion> conclusions = new ArrayList<>();
    do {
      conclusions.add(conclusion());
    } while (cursor.accept(",") || cursor.accept("AND"));
    cursor.accept(";");
    cursor.expectEnd("WITH, a comma or the end of the rule");
    if (isReadDifferently) {
      scope.warn(
          start,
          "rule "
              + name
              + " has AND after OR without parentheses; AND binds tighter here, but jFuzzyLogic"
              + " reads from left to right, so add parentheses");
    }
    return weighted(condition, conclusions);
  }

  /** A lone WITH at the end weights the whole rule; otherwise each weights its own conclusion. */
  private RuleModel weighted(Condition condition, List<RuleModel.Conclusion> conclusions) {
    int last = conclusions.size() - 1;
    Formula weight = RuleModel.FULL_WEIGHT;
    if (!hasInnerWeight) {
      RuleModel.Conclusion closing = conclusions.get(last);
      weight = closing.weight();
      conclusions.set(
          last, new RuleModel.Conclusion(closing.hedges(), closing.term(), RuleModel.FULL_WEIGHT));
    }
    return new RuleModel(name, condition, List.copyOf(conclusions), weight);
  }

  private Condition alternatives() {
    List<Condition> alternatives = new ArrayList<>();
    do {
      List<Condition> factors = new ArrayList<>();
      do {
        factors.add(factor());
      } while (cursor.accept("AND"));
      isReadDifferently |= !alternatives.isEmpty() && factors.size() > 1;
      alternatives.add(Condition.join(true, factors));
    } while (cursor.accept("OR"));
    return Condition.join(false, alternatives);
  }

  private Condition factor() {
    if (cursor.accept("NOT")) {
      return new Condition.Not(cursor.peek().is("(") ? factor() : cursor.nested(this::factor));
    }
    if (cursor.accept("(")) {
      Condition inner = cursor.nested(this::alternatives);
      cursor.expect(")");
      return inner;
    }
    int variable = scope.variables().get(cursor.name("a variable"));
    cursor.expect("IS");
    List<Hedge> hedges = hedges();
    if (hedges.isEmpty()
        && scope.termsOf(variable).find(cursor.peek().text()) == null
        && cursor.accept("ANY")) {
      return new Condition.Anything(variable);
    }
    return new Condition.Is(hedges, scope.termsOf(variable).get(cursor.name("a term")));
  }

  private List<Hedge> hedges() {
    List<Hedge> hedges = new ArrayList<>();
    // The last word is the term, even if it is spelt like a hedge.
    while (cursor.peek(1).isName()
        && !cursor.peek(1).isAnyOf(AFTER_A_TERM)
        && cursor.peek().isAnyOf(HEDGES.keySet())) {
      hedges.add(Objects.requireNonNull(HEDGES.get(cursor.next().upper())));
    }
    return List.copyOf(hedges);
  }

  private RuleModel.Conclusion conclusion() {
    boolean isEnclosed = cursor.accept("(");
    Token output = cursor.name("an output");
    int variable = scope.variables().get(output);
    if (variable < scope.inputCount()) {
      throw output.error(Words.quote(output.text()) + " is an input; name an output after THEN");
    }
    cursor.expect("IS");
    Token start = cursor.peek();
    List<Hedge> hedges = hedges();
    if (hedges.contains(Hedge.NOT)) {
      throw start.error(
          "a conclusion cannot have NOT; define a term for the complement and name that");
    }
    TermModel term = scope.termsOf(variable).get(cursor.name("a term"));
    if (isEnclosed) {
      cursor.expect(")");
    }
    return new RuleModel.Conclusion(
        hedges, term, cursor.accept("WITH") ? statedWeight() : RuleModel.FULL_WEIGHT);
  }

  private Formula statedWeight() {
    Token place = cursor.peek();
    Formula weight = FormulaParser.parameter(cursor, scope);
    hasInnerWeight |= cursor.peek().is(",") || cursor.peek().is("AND");
    if (weight instanceof Formula.Reference reference
        && reference.variable() >= scope.inputCount()) {
      throw place.error(
          Words.quote(place.text()) + " is an output; give a number or an input as the weight");
    }
    return weight instanceof Formula.Constant constant ? weight(place, constant.number()) : weight;
  }
}
