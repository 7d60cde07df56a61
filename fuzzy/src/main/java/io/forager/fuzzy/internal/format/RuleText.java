package io.forager.fuzzy.internal.format;

import io.forager.fuzzy.internal.model.Condition;
import io.forager.fuzzy.internal.model.Formula;
import io.forager.fuzzy.internal.model.Hedge;
import io.forager.fuzzy.internal.model.Model;
import io.forager.fuzzy.internal.model.Operation;
import io.forager.fuzzy.internal.model.RuleModel;
import io.forager.fuzzy.internal.model.TermModel;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Spells rules and formulas so that they read back the same, whatever a reader's precedence. */
public final class RuleText {
  private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");
  private static final Set<String> RESERVED =
      Set.of(
          "IF",
          "IS",
          "NOT",
          "AND",
          "OR",
          "THEN",
          "WITH",
          "NAN",
          "INF",
          "INFINITY",
          "ACT",
          "ACCU",
          "METHOD",
          "DEFAULT",
          "RANGE",
          "LOCK",
          "SELECT",
          "VAR_INPUT",
          "VAR_OUTPUT",
          "END_VAR",
          "FUZZIFY",
          "DEFUZZIFY",
          "RULEBLOCK");

  private final Model model;

  public RuleText(Model model) {
    this.model = model;
  }

  /** A name, in quotes if it could be taken for something else. */
  static String name(String name) {
    return isPlain(name) ? name : '"' + name.replace('"', '\'') + '"';
  }

  static boolean isPlain(String name) {
    String upper = name.toUpperCase(Locale.ROOT);
    return PLAIN_NAME.matcher(name).matches()
        && !RESERVED.contains(upper)
        && !FclReader.STATEMENT_STARTS.contains(upper);
  }

  /** A number with all its digits. */
  static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
    }
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** The rule from IF to its end. */
  public String rule(RuleModel rule) {
    boolean weightsEach =
        rule.conclusions().stream()
            .anyMatch(conclusion -> !conclusion.weight().equals(RuleModel.FULL_WEIGHT));
    String conclusions =
        rule.conclusions().stream()
            .map(
                conclusion ->
                    conclusion(conclusion)
                        + (weightsEach ? " WITH " + parameter(conclusion.weight()) : ""))
            .collect(Collectors.joining(", "));
    return "IF "
        + condition(rule.condition())
        + " THEN "
        + conclusions
        + (rule.weight().equals(RuleModel.FULL_WEIGHT) ? "" : " WITH " + parameter(rule.weight()));
  }

  /** The part between IF and THEN. */
  public String condition(Condition condition) {
    if (condition instanceof Condition.Is is) {
      return statement(is.hedges(), is.term());
    }
    if (condition instanceof Condition.Anything anything) {
      return variable(anything.variable()) + " IS ANY";
    }
    if (condition instanceof Condition.Not not) {
      return "NOT (" + condition(not.inner()) + ")";
    }
    Condition.Joined joined = (Condition.Joined) condition;
    return joined.parts().stream()
        .map(
            part ->
                part instanceof Condition.Joined ? "(" + condition(part) + ")" : condition(part))
        .collect(Collectors.joining(joined.isAnd() ? " AND " : " OR "));
  }

  private String statement(List<Hedge> hedges, TermModel term) {
    return variable(term.variable()) + " IS " + words(hedges) + name(term.name());
  }

  private String conclusion(RuleModel.Conclusion conclusion) {
    List<Hedge> not = List.of(Hedge.NOT);
    TermModel term = conclusion.term();
    if (conclusion.hedges().isEmpty() && conclusion.termHedges().equals(not)) {
      return statement(not, term);
    }
    if (conclusion.termHedges().isEmpty() && !conclusion.hedges().equals(not)) {
      return statement(conclusion.hedges(), term);
    }
    return variable(term.variable())
        + " IS "
        + words(conclusion.hedges())
        + "("
        + words(conclusion.termHedges())
        + name(term.name())
        + ")";
  }

  static String words(List<Hedge> hedges) {
    return hedges.stream().map(hedge -> hedge + " ").collect(Collectors.joining());
  }

  /** A term's whole formula. A sum of multiples of variables needs no parentheses. */
  String wholeFormula(Formula formula) {
    if (formula instanceof Formula.Call call
        && (call.operation() == Operation.ADD || call.operation() == Operation.SUBTRACT)) {
      String addend = multiple(call.right());
      boolean isNegative = addend.startsWith("-");
      return wholeFormula(call.left())
          + (isNegative == (call.operation() == Operation.ADD) ? " - " : " + ")
          + addend.substring(isNegative ? 1 : 0);
    }
    return multiple(formula);
  }

  private String multiple(Formula formula) {
    return formula instanceof Formula.Call call
            && call.operation() == Operation.MULTIPLY
            && call.left() instanceof Formula.Constant
        ? parameter(call.left()) + " * " + formula(call.right())
        : parameter(formula);
  }

  /** A number or variable. */
  String parameter(Formula parameter) {
    return parameter instanceof Formula.Constant constant
        ? number(constant.number())
        : formula(parameter);
  }

  String formula(Formula formula) {
    return formula(formula, this::variable, Operation::name);
  }

  /** A formula with every operation in parentheses, in some tool's names. */
  static String formula(
      Formula formula, IntFunction<String> variables, Function<Operation, String> functions) {
    if (formula instanceof Formula.Constant constant) {
      return constant.number() < 0
          ? "(0 - " + number(-constant.number()) + ")"
          : number(constant.number());
    }
    if (formula instanceof Formula.Reference reference) {
      return variables.apply(reference.variable());
    }
    if (!(formula instanceof Formula.Call call)) {
      return "x";
    }
    Operation operation = call.operation();
    String left = formula(call.left(), variables, functions);
    if (operation.arity() == 1) {
      return (operation == Operation.NEGATE ? "(0 - " : functions.apply(operation) + "(")
          + left
          + ")";
    }
    String right = formula(call.right(), variables, functions);
    return operation.symbol().isEmpty()
        ? functions.apply(operation) + "(" + left + ", " + right + ")"
        : "(" + left + " " + operation.symbol() + " " + right + ")";
  }

  private String variable(int index) {
    return name(model.variable(index).name());
  }
}
