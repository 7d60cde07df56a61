package io.forager.fuzzy.internal.syntax;

import io.forager.core.InputException;
import io.forager.fuzzy.internal.model.Convention;
import io.forager.fuzzy.internal.model.Formula;
import io.forager.fuzzy.internal.model.Operation;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * Parses arithmetic with the usual precedence: powers bind tightest, from the right, and then
 * signs. In jFuzzyLogic's dialect a number's own sign comes first, and then ^ and % alike, from the
 * left.
 */
public final class FormulaParser {
  private static final Map<String, Operation> SYNONYMS =
      Map.of(
          "FABS",
          Operation.ABS,
          "LOG10",
          Operation.LOG,
          "POW",
          Operation.POWER,
          "FMOD",
          Operation.MODULO);

  private final Cursor cursor;
  private final Scope scope;
  private final Convention grammar;

  private FormulaParser(Cursor cursor, Scope scope, Convention grammar) {
    this.cursor = cursor.copy();
    this.scope = scope;
    this.grammar = grammar;
  }

  /** All that is left, as one formula in the text's dialect. The word is the one before it. */
  public static Formula parse(Token word, Cursor cursor, Scope scope) {
    Interpretation reading = scope.interpretation();
    // fuzzylite reads only its own spelling of the word, so capitals always mean the other's.
    if (reading.is(Convention.FUZZYLITE)
        && !(word.text().equals("FUNCTION") && !reading.isStated())) {
      return new FormulaParser(cursor, scope, Convention.FUZZYLITE).whole();
    }
    Formula usual = new FormulaParser(cursor, scope, Convention.IEC).whole();
    doubt(word, cursor, reading);
    Formula theirs;
    try {
      theirs = new FormulaParser(cursor, scope, Convention.JFUZZYLOGIC).whole();
    } catch (InputException senseless) {
      return usual;
    }
    return !theirs.equals(usual)
            && reading.followsJFuzzyLogic(
                word,
                "this formula has the usual precedence, but jFuzzyLogic takes a number's sign"
                    + " first, and then ^ and % from the left; add parentheses")
        ? theirs
        : usual;
  }

  private static void doubt(Token word, Cursor formula, Interpretation reading) {
    boolean followsOperand = false;
    for (int ahead = 0; formula.peek(ahead).kind() != Token.Kind.END; ahead++) {
      Token token = formula.peek(ahead);
      Token next = formula.peek(ahead + 1);
      boolean isSignedNumber = next.kind() == Token.Kind.NUMBER && token.touches(next);
      if (followsOperand
          ? isSignedNumber && (token.is("-") || token.is("+"))
          : token.is("-") && !isSignedNumber) {
        reading.departsFromJFuzzyLogic(
            token,
            "this sign counts, but jFuzzyLogic reports an error and leaves a part out; it needs 0 -"
                + " a for -a, and a - 2 for a-2");
      }
      if (token.is("LOG") && word.text().equals("Function") && !reading.isStated()) {
        reading.warnOnce(
            token,
            "log is to base 10, as in jFuzzyLogic, but fuzzylite means the natural logarithm; write"
                + " log10 or ln, or state the dialect");
      }
      followsOperand = token.isName() || token.is(")");
    }
  }

  /** A number or a variable. */
  public static Formula parameter(Cursor cursor, Scope scope) {
    if (cursor.atNumber()) {
      return new Formula.Constant(cursor.number());
    }
    return new Formula.Reference(scope.variables().get(cursor.name("a number or a variable")));
  }

  private Formula whole() {
    Formula formula = alternatives();
    cursor.expectEnd("an operator or the end of the formula");
    return formula;
  }

  private Formula alternatives() {
    return chain(() -> chain(this::sum, Operation.AND), Operation.OR);
  }

  private Formula sum() {
    return chain(this::product, Operation.ADD, Operation.SUBTRACT);
  }

  private Formula product() {
    return grammar == Convention.JFUZZYLOGIC
        ? chain(this::power, Operation.MULTIPLY, Operation.DIVIDE)
        : chain(this::power, Operation.MULTIPLY, Operation.DIVIDE, Operation.MODULO);
  }

  private Formula chain(Supplier<Formula> operand, Operation... operators) {
    Formula formula = operand.get();
    while (true) {
      Optional<Operation> next =
          Arrays.stream(operators)
              .filter(operator -> cursor.peek().is(operator.symbol()))
              .findFirst();
      if (next.isEmpty()) {
        return formula;
      }
      cursor.next();
      formula = checked(Formula.of(next.get(), formula, operand.get()));
    }
  }

  private Formula power() {
    boolean isNegative = false;
    while ((cursor.peek().is("-") || cursor.peek().is("+")) && !atSignedNumber()) {
      isNegative ^= cursor.next().is("-");
    }
    Formula formula =
        grammar == Convention.JFUZZYLOGIC
            ? chain(this::atom, Operation.POWER, Operation.MODULO)
            : atom();
    if (cursor.accept("^")) {
      formula = Formula.of(Operation.POWER, formula, cursor.nested(this::power));
    }
    return checked(isNegative ? Formula.of(Operation.NEGATE, formula) : formula);
  }

  private boolean atSignedNumber() {
    return grammar == Convention.JFUZZYLOGIC
        && cursor.peek(1).kind() == Token.Kind.NUMBER
        && cursor.atNumber();
  }

  private Formula atom() {
    if (cursor.accept("~")) {
      return Formula.of(Operation.NEGATE, cursor.nested(this::atom));
    }
    if (cursor.accept("!")) {
      return Formula.of(Operation.EQ, cursor.nested(this::atom), new Formula.Constant(0));
    }
    if (cursor.accept("(")) {
      Formula inner = cursor.nested(this::alternatives);
      cursor.expect(")");
      return inner;
    }
    if (cursor.peek().kind() == Token.Kind.NUMBER || atSignedNumber()) {
      return new Formula.Constant(cursor.number());
    }
    Token name = cursor.name("a number, a variable or a function");
    if (cursor.accept("(")) {
      return cursor.nested(() -> call(function(name)));
    }
    if (name.is("x") && scope.variables().find("x") == null) {
      return new Formula.Abscissa();
    }
    if (name.is("pi") && scope.variables().find("pi") == null) {
      return new Formula.Constant(Math.PI);
    }
    return new Formula.Reference(scope.variables().get(name));
  }

  private Formula call(Operation function) {
    Formula first = alternatives();
    Formula second = new Formula.Constant(0);
    if (function.arity() == 2) {
      cursor.expect(",");
      second = alternatives();
    }
    cursor.expect(")");
    return Formula.of(function, first, second);
  }

  private Operation function(Token name) {
    if (grammar == Convention.FUZZYLITE && name.is("LOG")) {
      return Operation.LN;
    }
    Map<String, Operation> functions = new TreeMap<>(SYNONYMS);
    Arrays.stream(Operation.values())
        .filter(known -> known.symbol().isEmpty())
        .forEach(known -> functions.put(known.name(), known));
    Operation function = functions.get(name.upper());
    if (function == null) {
      throw name.unknown("a function", functions.keySet());
    }
    return function;
  }

  private Formula checked(Formula formula) {
    if (formula.height() >= Cursor.MOST_NESTING) {
      throw cursor.tooDeep();
    }
    if (formula instanceof Formula.Constant constant && !Double.isFinite(constant.number())) {
      throw cursor
          .peek()
          .error(
              "the part of the formula before this is "
                  + constant.number()
                  + "; make it a finite number");
    }
    return formula;
  }
}
