package io.forager.fuzzy.internal.format;

import io.forager.fuzzy.internal.model.Condition;
import io.forager.fuzzy.internal.model.Convention;
import io.forager.fuzzy.internal.model.Formula;
import io.forager.fuzzy.internal.model.Hedge;
import io.forager.fuzzy.internal.model.RuleModel;
import io.forager.fuzzy.internal.model.TermModel;
import io.forager.fuzzy.internal.syntax.Cursor;
import io.forager.fuzzy.internal.syntax.Interpretation;
import io.forager.fuzzy.internal.syntax.RuleParser;
import io.forager.fuzzy.internal.syntax.Scope;
import io.forager.fuzzy.internal.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Decodes FIS rules, which are numbers and not sentences: "1 -2, 3 (0.5) : 1". */
record FisRules(int inputs, int outputs, Interpretation reading) {
  private static final int ANYTHING = 99;

  /** A term's number from 1, or 0 for none; the sign means NOT and the hundredths a hedge. */
  private record Code(Token place, boolean isNegated, long term, int hundredths) {
    static Code read(Cursor cursor) {
      Token place = cursor.peek();
      double code = cursor.number();
      if (!Double.isFinite(code)) {
        throw place.unexpected("the number of a term");
      }
      long scaled = Math.round(Math.abs(code) * 100);
      return new Code(place, code < 0, scaled / 100, (int) (scaled % 100));
    }
  }

  /** The rule; none, with a warning, if one of its sides is all zeros. */
  Optional<RuleModel> parse(String name, Cursor cursor, Scope scope) {
    Token start = cursor.peek();
    List<Condition> conditions = new ArrayList<>();
    for (int input = 0; input < inputs; input++) {
      Code code = Code.read(cursor);
      if (code.hundredths() == ANYTHING || code.term() > 0) {
        conditions.add(condition(code, input, scope));
      }
    }
    cursor.accept(",");
    List<RuleModel.Conclusion> conclusions = new ArrayList<>();
    for (int output = inputs; output < inputs + outputs; output++) {
      Code code = Code.read(cursor);
      if (code.term() > 0 && scope.isEnabled(output)) {
        conclusions.add(conclusion(code, term(code, output, scope)));
      }
    }
    cursor.expect("(");
    Formula weight = RuleParser.weight(cursor.peek(), cursor.number(), reading);
    cursor.expect(")");
    cursor.expect(":");
    boolean isAnd = cursor.keyword("1", "2").equals("1");
    cursor.expectEnd("the end of the rule");
    if (conditions.isEmpty() || conclusions.isEmpty()) {
      reading.warn(
          start,
          "rule "
              + name
              + " has only zeros on one side and is left out; FIS cannot hold a rule that reads an"
              + " output, so use FCL or FLL for one");
      return Optional.empty();
    }
    return Optional.of(
        new RuleModel(name, Condition.join(isAnd, conditions), List.copyOf(conclusions), weight));
  }

  private Condition condition(Code code, int input, Scope scope) {
    Condition anything = new Condition.Anything(input);
    if (!scope.isEnabled(input)) {
      return new Condition.Not(anything);
    }
    return code.hundredths() == ANYTHING
        ? anything
        : new Condition.Is(hedges(code), term(code, input, scope));
  }

  /**
   * In fuzzylite hedges bend the degree. Elsewhere they bend a shape, or undo themselves on a
   * degree.
   */
  private RuleModel.Conclusion conclusion(Code code, TermModel term) {
    if (reading.is(Convention.FUZZYLITE)) {
      return new RuleModel.Conclusion(hedges(code), List.of(), term, RuleModel.FULL_WEIGHT);
    }
    if (!term.profile().isCrisp()) {
      return new RuleModel.Conclusion(List.of(), hedges(code), term, RuleModel.FULL_WEIGHT);
    }
    List<Hedge> root =
        code.hundredths() == 0 ? List.of() : List.of(Hedge.ofPower(10.0 / code.hundredths()));
    return new RuleModel.Conclusion(negated(code, root), List.of(), term, RuleModel.FULL_WEIGHT);
  }

  private static TermModel term(Code code, int variable, Scope scope) {
    List<TermModel> terms = scope.termsOf(variable).all();
    if (code.term() > terms.size()) {
      throw code.place()
          .error(
              "there is no term " + code.term() + " here; give a number from 0 to " + terms.size());
    }
    return terms.get((int) code.term() - 1);
  }

  /** Octave's toolkit, where these codes come from, reads the hundredths as tenths of a power. */
  private List<Hedge> hedges(Code code) {
    boolean isFuzzylite = reading.is(Convention.FUZZYLITE);
    return negated(
        code,
        switch (code.hundredths()) {
          case 0 -> List.of();
          case 1 -> List.of(isFuzzylite ? Hedge.SELDOM : Hedge.ofPower(0.1));
          case 30 -> List.of(isFuzzylite ? Hedge.EXTREMELY : Hedge.CUBED);
          case 40 -> List.of(Hedge.VERY, Hedge.VERY);
          default -> List.of(Hedge.ofPower(code.hundredths() / 10.0));
        });
  }

  private static List<Hedge> negated(Code code, List<Hedge> hedges) {
    return code.isNegated()
        ? Stream.concat(Stream.of(Hedge.NOT), hedges.stream()).toList()
        : hedges;
  }
}
