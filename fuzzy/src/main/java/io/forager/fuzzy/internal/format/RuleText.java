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
                    statement(conclusion.hedges(), conclusion.term())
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
    return variable(term.variable())
        + " IS "
        + hedges.stream().map(hedge -> hedge + " ").collect(Collectors.joining())
        + name(term.name());
  }

  /** A number or variable. */
  String parameter(Formula parameter) {
    return parameter instanceof Formula.Constant constant
        ? number(constant.number())
        : formula(parameter);
  }

  String formula(Formula formula) {
    if (formula instanceof Formula.Constant constant) {
      return constant.number() < 0
          ? "(0 - " + number(-constant.number()) + ")"
          : number(constant.number());
    }
    if (formula instanceof Formula.Reference reference) {
      return variable(reference.variable());
    }
    if (!(formula instanceof Formula.Call call)) {
      return "x";
    }
    Operation operation = call.operation();
    if (operation == Operation.NEGATE) {
      return "(0 - " + formula(call.left()) + ")";
    }
    if (!operation.symbol().isEmpty()) {
      return "("
          + formula(call.left())
          + " "
          + operation.symbol()
          + " "
          + formula(call.right())
          + ")";
    }
    return operation
        + "("
        + formula(call.left())
        + (operation.arity() == 2 ? ", " + formula(call.right()) : "")
        + ")";
  }

  private String variable(int index) {
    return name(model.variable(index).name());
  }
}
