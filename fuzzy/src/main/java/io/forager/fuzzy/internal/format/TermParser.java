package io.forager.fuzzy.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.fuzzy.internal.model.Formula;
import io.forager.fuzzy.internal.model.Operation;
import io.forager.fuzzy.internal.model.Profile;
import io.forager.fuzzy.internal.model.Shape;
import io.forager.fuzzy.internal.syntax.Cursor;
import io.forager.fuzzy.internal.syntax.FormulaParser;
import io.forager.fuzzy.internal.syntax.Scope;
import io.forager.fuzzy.internal.syntax.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Parses what defines a term, in the words of any of the three formats. */
final class TermParser {
  private static final List<String> OTHER_KINDS =
      List.of(
          "SINGLETONS",
          "FUNCTION",
          "Constant",
          "Linear",
          "Discrete",
          "Ramp",
          "rampmf",
          "discretemf",
          "linsmf",
          "linzmf");

  private final Cursor cursor;
  private final Scope scope;
  private final boolean isFuzzylite;

  /** Where jFuzzyLogic and fuzzylite give one word two meanings, the flag says whose holds. */
  TermParser(Cursor tokens, Scope scope, boolean isFuzzylite) {
    this.cursor = tokens.copy();
    this.scope = scope;
    this.isFuzzylite = isFuzzylite;
  }

  /** A list of points, a single value, or a kind followed by its parameters. */
  Profile term() {
    if (cursor.peek().is("(")) {
      return Profile.of(Shape.POINTS, points());
    }
    if (cursor.atNumber()
        || (cursor.peek(1).kind() == Token.Kind.END
            && scope.variables().find(cursor.peek().text()) != null)) {
      Formula value = FormulaParser.parameter(cursor, scope);
      cursor.expectEnd("the end of the term");
      return Profile.of(Shape.SINGLETONS, List.of(value, new Formula.Constant(1)));
    }
    return ofKind(cursor.name("points, a number or a kind of term"));
  }

  /** A term of this kind, whose parameters are all that is left. */
  Profile ofKind(Token kind) {
    return switch (kind.upper()) {
      case "FUNCTION" -> function(kind);
      case "SINGLETONS" -> singletons();
      case "CONSTANT" -> Profile.value(parameters(kind, 1, 1).get(0));
      case "LINEAR" -> linear(kind);
      case "DISCRETE", "DISCRETEMF" -> discrete(kind);
      case "RAMP", "RAMPMF", "LINSMF", "LINZMF" -> ramp(kind);
      default -> {
        TermSpelling spelling = spelling(kind);
        int arity = spelling.arity();
        List<Formula> written =
            parameters(
                kind,
                arity,
                spelling.dialect() == TermSpelling.Dialect.FUZZYLITE ? arity + 1 : arity);
        yield withHeight(kind, spelling.profile(written), written, arity);
      }
    };
  }

  private TermSpelling spelling(Token kind) {
    List<TermSpelling> matches =
        TermSpelling.ALL.stream()
            .filter(known -> known.name().equalsIgnoreCase(kind.text()))
            .toList();
    if (matches.isEmpty()) {
      throw kind.unknown(
          "a kind of term",
          Stream.concat(TermSpelling.ALL.stream().map(TermSpelling::name), OTHER_KINDS.stream())
              .toList());
    }
    if (matches.size() == 1 || !kind.text().equals("Cosine")) {
      return matches.get(0);
    }
    // Only fuzzylite takes a third parameter, the height.
    if (parameterCount() == 3) {
      return matches.get(1);
    }
    if (!isFuzzylite) {
      scope.warn(
          kind,
          "Cosine is read as in jFuzzyLogic, half-width then centre; fuzzylite means centre then"
              + " width. Write COSINE to confirm");
    }
    return matches.get(isFuzzylite ? 1 : 0);
  }

  private long parameterCount() {
    return new TermParser(cursor, scope, isFuzzylite).allParameters().size();
  }

  private Profile function(Token kind) {
    return Profile.value(
        new FormulaParser(cursor, scope, isFuzzylite && !kind.text().equals("FUNCTION")).whole());
  }

  private Profile singletons() {
    List<Formula> pairs = points();
    if (!Profile.of(Shape.SINGLETONS, pairs).isFixed()) {
      return Profile.of(Shape.SINGLETONS, pairs);
    }
    double[] numbers = Profile.of(Shape.SINGLETONS, pairs).numbers();
    return Profile.of(
        Shape.SINGLETONS,
        IntStream.range(0, pairs.size() / 2)
            .boxed()
            .sorted(Comparator.comparingDouble(pair -> numbers[2 * pair]))
            .flatMap(pair -> pairs.subList(2 * pair, 2 * pair + 2).stream())
            .toList());
  }

  /** A coefficient for each input, then perhaps a constant. */
  private Profile linear(Token kind) {
    int inputs = scope.inputCount();
    List<Formula> written = parameters(kind, Math.max(1, inputs), inputs + 1);
    List<Formula> addends = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      if (written.get(i) instanceof Formula.Constant constant
          && !Double.isFinite(constant.number())) {
        throw kind.error("a coefficient is " + constant.number() + "; give a finite number");
      }
      addends.add(
          i < inputs
              ? Formula.of(Operation.MULTIPLY, written.get(i), new Formula.Reference(i))
              : written.get(i));
    }
    return Profile.value(Formula.sum(addends));
  }

  private Profile discrete(Token kind) {
    List<Formula> written = parameters(kind, 2, Integer.MAX_VALUE);
    int paired = written.size() / 2 * 2;
    return withHeight(kind, Profile.of(Shape.POINTS, written.subList(0, paired)), written, paired);
  }

  private Profile ramp(Token kind) {
    List<Formula> written = parameters(kind, 2, 3);
    double[] ends = Profile.of(Shape.POINTS, written).numbers();
    boolean isReversed = kind.upper().startsWith("RAMP") && ends[0] > ends[1];
    List<Formula> heights =
        isReversed || kind.upper().equals("LINZMF")
            ? Formula.constants(1, 0)
            : Formula.constants(0, 1);
    List<Formula> pairs =
        List.of(
            written.get(isReversed ? 1 : 0),
            heights.get(0),
            written.get(isReversed ? 0 : 1),
            heights.get(1));
    return withHeight(kind, Profile.of(Shape.POINTS, pairs), written, 2);
  }

  private static Profile withHeight(Token kind, Profile profile, List<Formula> written, int arity) {
    if (written.size() == arity) {
      return profile;
    }
    if (written.get(arity) instanceof Formula.Constant height
        && height.number() >= 0
        && height.number() <= 1
        && (profile.isFixed() || !profile.shape().isPairs())) {
      return profile.scaled(height.number());
    }
    throw kind.error(
        "the last parameter of this "
            + kind.text()
            + " is its height; give a number from 0 to 1, or leave it out");
  }

  private List<Formula> allParameters() {
    List<Formula> parameters = new ArrayList<>();
    while (!cursor.atEnd()) {
      parameters.add(FormulaParser.parameter(cursor, scope));
      cursor.accept(",");
    }
    return parameters;
  }

  private List<Formula> parameters(Token kind, int fewest, int most) {
    List<Formula> parameters = allParameters();
    if (parameters.size() < fewest || parameters.size() > most) {
      throw kind.error(
          kind.text() + " has " + Words.count(parameters.size(), "parameter") + "; give " + fewest);
    }
    return parameters;
  }

  private List<Formula> points() {
    List<Formula> pairs = new ArrayList<>();
    do {
      cursor.expect("(");
      pairs.add(FormulaParser.parameter(cursor, scope));
      cursor.expect(",");
      pairs.add(FormulaParser.parameter(cursor, scope));
      cursor.expect(")");
      cursor.accept(",");
    } while (!cursor.atEnd());
    return pairs;
  }
}
