package io.forager.fuzzy.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.fuzzy.internal.model.Convention;
import io.forager.fuzzy.internal.model.Formula;
import io.forager.fuzzy.internal.model.Operation;
import io.forager.fuzzy.internal.model.Profile;
import io.forager.fuzzy.internal.model.Shape;
import io.forager.fuzzy.internal.syntax.Cursor;
import io.forager.fuzzy.internal.syntax.FormulaParser;
import io.forager.fuzzy.internal.syntax.Interpretation;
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
          "Binary",
          "binarymf",
          "rampmf",
          "discretemf",
          "linsmf",
          "linzmf");

  private final Cursor cursor;
  private final Scope scope;
  private final Interpretation reading;

  TermParser(Cursor tokens, Scope scope) {
    this.cursor = tokens.copy();
    this.scope = scope;
    reading = scope.interpretation();
  }

  /** A list of points, a single value, or a kind followed by its parameters. */
  Profile term() {
    if (cursor.peek().is("(")) {
      return listedPoints(cursor.peek());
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
      case "FUNCTION" -> Profile.value(FormulaParser.parse(kind, cursor, scope));
      case "BINARY", "BINARYMF" -> step(kind);
      case "SINGLETONS" -> singletons();
      case "CONSTANT" -> Profile.value(parameters(kind, 1, 1).get(0));
      case "LINEAR" -> linear(kind);
      case "DISCRETE", "DISCRETEMF" -> discrete(kind);
      case "RAMP", "RAMPMF", "LINSMF", "LINZMF" -> ramp(kind);
      default -> spelt(kind, spelling(kind));
    };
  }

  private Profile spelt(Token kind, TermSpelling spelling) {
    int arity = spelling.arity();
    List<Formula> written =
        parameters(kind, arity, spelling.owner() == Convention.FUZZYLITE ? arity + 1 : arity);
    Profile profile =
        OddParameters.profile(spelling.shape(), spelling.parameters(written), reading);
    return withHeight(kind, profile, written, arity);
  }

  private TermSpelling spelling(Token kind) {
    if (kind.upper().equals("COSINE")) {
      return TermSpelling.of(Shape.COSINE, ownerOfCosine(kind)).orElseThrow();
    }
    if (kind.upper().equals("GBELL") && reading.is(Convention.JFUZZYLOGIC_PRINT)) {
      if (!reading.isStated()) {
        reading.warn(
            kind,
            "this text is laid out as jFuzzyLogic prints it, so GBELL is read as it prints it:"
                + " centre, width, slope. The dialect jfuzzylogic reads width, slope, centre");
      }
      return TermSpelling.of(Shape.BELL, Convention.FUZZYLITE).orElseThrow();
    }
    if (kind.upper().equals("DSIGMF") && reading.is(Convention.OCTAVE)) {
      return TermSpelling.of(Shape.SIGMOID_EXCESS, Convention.JFUZZYLOGIC).orElseThrow();
    }
    return TermSpelling.ALL.stream()
        .filter(known -> known.name().equalsIgnoreCase(kind.text()))
        .findFirst()
        .orElseThrow(
            () ->
                kind.unknown(
                    "a kind of term",
                    Stream.concat(
                            TermSpelling.ALL.stream().map(TermSpelling::name), OTHER_KINDS.stream())
                        .toList()));
  }

  /** The one name that two tools use, with their parameters in opposite orders. */
  private Convention ownerOfCosine(Token kind) {
    if (!kind.text().equals("Cosine")) {
      return Convention.JFUZZYLOGIC;
    }
    boolean hasHeight = new TermParser(cursor, scope).allParameters().size() == 3;
    if (hasHeight || reading.is(Convention.FUZZYLITE)) {
      return Convention.FUZZYLITE;
    }
    if (!reading.isStated()) {
      reading.warn(
          kind,
          "Cosine is read as in jFuzzyLogic, half-width then centre; fuzzylite means centre then"
              + " width. Write COSINE, or state the dialect");
    }
    return Convention.JFUZZYLOGIC;
  }

  private Profile listedPoints(Token start) {
    List<Formula> pairs = points();
    List<Formula> theirs = OddParameters.firstOnEdges(pairs);
    return Profile.of(
        Shape.POINTS,
        !theirs.equals(pairs)
                && reading.followsJFuzzyLogic(
                    start,
                    "exactly on a vertical edge a term has the membership of its top, but in"
                        + " jFuzzyLogic that of the point listed first")
            ? theirs
            : pairs);
  }

  /** A start, and any number on the side that is 1. */
  private Profile step(Token kind) {
    List<Formula> written = parameters(kind, 2, 3);
    double[] numbers = Profile.of(Shape.POINTS, written).numbers();
    if (Double.isNaN(numbers[0] + numbers[1]) || numbers[0] == numbers[1]) {
      throw kind.error(kind.text() + " has no direction; give its start, then inf or -inf");
    }
    double after = numbers[1] > numbers[0] ? 1 : 0;
    return withHeight(
        kind,
        Profile.of(Shape.POINTS, Formula.constants(numbers[0], 1 - after, numbers[0], after)),
        written,
        2);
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
