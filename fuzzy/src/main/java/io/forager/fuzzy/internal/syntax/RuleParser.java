package io.forager.fuzzy.internal.syntax;

import io.forager.core.internal.check.Words;
import io.forager.fuzzy.internal.model.Condition;
import io.forager.fuzzy.internal.model.Convention;
import io.forager.fuzzy.internal.model.Formula;
import io.forager.fuzzy.internal.model.Hedge;
import io.forager.fuzzy.internal.model.RuleModel;
import io.forager.fuzzy.internal.model.TermModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Parses "IF condition THEN conclusions WITH weight" for every format. AND binds tighter than OR.
 */
public final class RuleParser {
  private static final Set<String> AFTER_A_STATEMENT =
      Set.of("AND", "OR", "THEN", "WITH", ")", ",", ";", "");
  private static final Set<String> BEFORE_A_STATEMENT = Set.of("IF", "AND", "OR", "THEN", ",");

  private final Cursor cursor;
  private final Scope scope;
  private final Interpretation reading;
  private final String name;
  private boolean hasInnerWeight;

  /** A name that stands in a rule without IS, as a degree. */
  record PlainUse(String name, boolean isConclusion) {}

  private RuleParser(String name, Cursor cursor, Scope scope) {
    this.name = name;
    this.cursor = cursor;
    this.scope = scope;
    reading = scope.interpretation();
  }

  /** The rule that these tokens spell; none if all its outputs are disabled. */
  static Optional<RuleModel> parse(String name, Cursor tokens, Scope scope) {
    return new RuleParser(name, tokens.copy(), scope).rule();
  }

  /** The names that a rule uses as degrees. They must be known before terms are numbered. */
  static List<PlainUse> plainUses(Cursor rule) {
    List<PlainUse> uses = new ArrayList<>();
    boolean startsStatement = false;
    boolean isConclusion = false;
    for (int ahead = 0; rule.peek(ahead).kind() != Token.Kind.END; ahead++) {
      Token token = rule.peek(ahead);
      if (startsStatement && token.isName() && rule.peek(ahead + 1).isAnyOf(AFTER_A_STATEMENT)) {
        uses.add(new PlainUse(token.text(), isConclusion));
      }
      isConclusion |= token.is("THEN");
      startsStatement =
          token.isAnyOf(BEFORE_A_STATEMENT)
              || (startsStatement && (token.is("NOT") || token.is("(")));
    }
    return uses;
  }

  /** A finite weight. The standard wants one from 0 to 1, but the engines run any. */
  public static Formula weight(Token place, double weight, Interpretation reading) {
    if (!Double.isFinite(weight)) {
      throw place.error("the weight is " + weight + "; give a number from 0 to 1");
    }
    if (weight < 0 || weight > 1) {
      reading.warnOnce(
          place,
          "the weight is "
              + Words.number(weight)
              + (weight > 1
                  ? ", so a degree can pass 1"
                  : ", so the rule never fires, except under jFuzzyLogic's sampling")
              + "; give a number from 0 to 1");
    }
    return new Formula.Constant(weight);
  }

  private Optional<RuleModel> rule() {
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
    // A lone WITH at the end weights the whole rule; otherwise each weights its own conclusion.
    Formula weight = RuleModel.FULL_WEIGHT;
    if (!hasInnerWeight) {
      RuleModel.Conclusion closing = conclusions.remove(conclusions.size() - 1);
      weight = closing.weight();
      conclusions.add(closing.weighted(RuleModel.FULL_WEIGHT));
    }
    conclusions.removeIf(conclusion -> !scope.isEnabled(conclusion.term().variable()));
    return conclusions.isEmpty()
        ? Optional.empty()
        : Optional.of(new RuleModel(name, condition, List.copyOf(conclusions), weight));
  }

  private Condition alternatives() {
    List<Condition> alternatives = new ArrayList<>();
    List<Condition> factors = new ArrayList<>(List.of(factor()));
    for (Token join = cursor.peek();
        cursor.accept("AND") || cursor.accept("OR");
        join = cursor.peek()) {
      if (join.is("OR")) {
        alternatives.add(Condition.join(true, factors));
        factors.clear();
      } else if (!alternatives.isEmpty()
          && reading.followsJFuzzyLogic(
              join,
              "AND follows OR without parentheses; AND binds tighter, but jFuzzyLogic reads from"
                  + " left to right")) {
        alternatives.add(factors.remove(0));
        factors.add(Condition.join(false, alternatives));
        alternatives.clear();
        // Each such turn nests all that went before.
        cursor.deepen();
      }
      factors.add(factor());
    }
    alternatives.add(Condition.join(true, factors));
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
    Token subject = cursor.name("a variable");
    int variable = scope.variables().get(subject);
    Condition statement =
        isPlain(variable)
            ? new Condition.Is(List.of(), plainTerm(variable))
            : statement(subject, variable);
    return scope.isEnabled(variable)
        ? statement
        : new Condition.Not(new Condition.Anything(variable));
  }

  private Condition statement(Token subject, int variable) {
    cursor.expect("IS");
    if (variable >= scope.inputCount()) {
      reading.departsFromJFuzzyLogic(
          subject,
          "an output in a condition stands for the degree that its term has gathered; jFuzzyLogic"
              + " does not see what other rules conclude");
    }
    List<Hedge> hedges = hedges();
    if (scope.termsOf(variable).find(cursor.peek().text()) == null && cursor.accept("ANY")) {
      Condition anything = new Condition.Anything(variable);
      return Hedge.applyAll(hedges, 1) == 0 ? new Condition.Not(anything) : anything;
    }
    return new Condition.Is(hedges, term(variable));
  }

  private boolean isPlain(int variable) {
    return !cursor.peek().is("IS")
        && cursor.peek().isAnyOf(AFTER_A_STATEMENT)
        && scope.termsOf(variable).all().size() == 1
        && plainTerm(variable).name().equals(VariableDraft.PLAIN_TERM);
  }

  private TermModel plainTerm(int variable) {
    return scope.termsOf(variable).all().get(0);
  }

  private TermModel term(int variable) {
    return scope.termsOf(variable).get(cursor.name("a term"));
  }

  private List<Hedge> hedges() {
    List<Hedge> hedges = new ArrayList<>();
    // The last word is the term, even if it is spelt like a hedge.
    while (cursor.peek().kind() == Token.Kind.WORD
        && (cursor.peek(1).isName() || cursor.peek(1).is("("))
        && !cursor.peek(1).isAnyOf(AFTER_A_STATEMENT)
        && Hedge.spelt(cursor.peek().upper()).isPresent()) {
      hedges.add(Hedge.spelt(cursor.next().upper()).orElseThrow());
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
    RuleModel.Conclusion conclusion =
        isPlain(variable)
            ? new RuleModel.Conclusion(
                List.of(), List.of(), plainTerm(variable), RuleModel.FULL_WEIGHT)
            : hedgedTerm(variable);
    if (!conclusion.termHedges().isEmpty() && conclusion.term().profile().isCrisp()) {
      throw output.error(
          conclusion.term().name()
              + " is a single value, which cannot be negated or bent; name another term");
    }
    if (isEnclosed) {
      cursor.expect(")");
    }
    return cursor.accept("WITH") ? conclusion.weighted(statedWeight()) : conclusion;
  }

  /**
   * Hedges bend the degree, and within parentheses the term. A bare NOT is the term's complement,
   * where no dialect says otherwise.
   */
  private RuleModel.Conclusion hedgedTerm(int variable) {
    cursor.expect("IS");
    Token start = cursor.peek();
    List<Hedge> hedges = hedges();
    boolean isEnclosed = cursor.accept("(");
    List<Hedge> termHedges = isEnclosed ? hedges() : List.of();
    TermModel term = term(variable);
    if (isEnclosed) {
      cursor.expect(")");
    } else if (hedges.equals(List.of(Hedge.NOT)) && !reading.is(Convention.FUZZYLITE)) {
      termHedges = isComplement(term, start) ? hedges : List.of();
      hedges = List.of();
    }
    return new RuleModel.Conclusion(hedges, termHedges, term, RuleModel.FULL_WEIGHT);
  }

  private boolean isComplement(TermModel term, Token not) {
    if (term.profile().isCrisp() && !(reading.is(Convention.IEC) && reading.isStated())) {
      reading.warnOnce(
          not,
          "a single value has no complement, so NOT is passed over, as in jFuzzyLogic; remove it");
      return false;
    }
    return !reading.followsJFuzzyLogic(
        not, "NOT in a conclusion means the term's complement, but jFuzzyLogic passes over it");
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
    return weight instanceof Formula.Constant constant
        ? weight(place, constant.number(), reading)
        : weight;
  }
}
