package io.forager.fuzzy.internal.syntax;

import io.forager.fuzzy.internal.model.Formula;
import io.forager.fuzzy.internal.model.Operation;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Parses arithmetic with the usual precedence; powers bind tightest, from the right. */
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
  private final boolean isLogNatural;

  /** LOG is to base 10 in FCL, and natural in fuzzylite's Function. */
  public FormulaParser(Cursor cursor, Scope scope, boolean isLogNatural) {
    this.cursor = cursor;
    this.scope = scope;
    this.isLogNatural = isLogNatural;
  }

  /** A number or a variable. */
  public static Formula parameter(Cursor cursor, Scope scope) {
    if (cursor.atNumber()) {
      return new Formula.Constant(cursor.number());
    }
    return new Formula.Reference(scope.variables().get(cursor.name("a number or a variable")));
  }

  /** All that is left, as one formula. */
  public Formula whole() {
    Formula formula = sum();
    cursor.expectEnd("an operator or the end of the formula");
    return formula;
  }

  private Formula sum() {
    return chain(this::product, Operation.ADD, Operation.SUBTRACT);
  }

  private Formula product() {
    return chain(this::power, Operation.MULTIPLY, Operation.DIVIDE, Operation.MODULO);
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
    while (cursor.peek().is("-") || cursor.peek().is("+")) {
      isNegative ^= cursor.next().is("-");
    }
    Formula formula = atom();
    if (cursor.accept("^")) {
      formula = Formula.of(Operation.POWER, formula, cursor.nested(this::power));
    }
    return checked(isNegative ? Formula.of(Operation.NEGATE, formula) : formula);
  }

  private Formula atom() {
    if (cursor.accept("(")) {
      Formula inner = cursor.nested(this::sum);
      cursor.expect(")");
      return inner;
    }
    if (cursor.peek().kind() == Token.Kind.NUMBER) {
      return new Formula.Constant(cursor.number());
    }
    Token name = cursor.name("a number, a variable or a function");
    if (cursor.accept("(")) {
      return cursor.nested(() -> call(function(name)));
    }
    if (name.is("x") && scope.variables().find("x") == null) {
      return new Formula.Abscissa();
    }
    return new Formula.Reference(scope.variables().get(name));
  }

  private Formula call(Operation function) {
    Formula first = sum();
    Formula second = new Formula.Constant(0);
    if (function.arity() == 2) {
      cursor.expect(",");
      second = sum();
    }
    cursor.expect(")");
    return Formula.of(function, first, second);
  }

  private Operation function(Token name) {
    if (isLogNatural && name.is("LOG")) {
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
