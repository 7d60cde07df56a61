package io.forager.fuzzy.internal.format;

import io.forager.fuzzy.internal.model.Convention;
import io.forager.fuzzy.internal.syntax.Cursor;
import io.forager.fuzzy.internal.syntax.Draft;
import io.forager.fuzzy.internal.syntax.Interpretation;
import io.forager.fuzzy.internal.syntax.Token;
import io.forager.fuzzy.internal.syntax.VariableDraft;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads FCL's declarations of variables: their types, structures, initial values and ranges. */
final class FclDeclarations {
  private static final Set<String> REALS = Set.of("REAL", "LREAL");
  private static final Set<String> WHOLES =
      Set.of("BOOL", "SINT", "INT", "DINT", "LINT", "USINT", "UINT", "UDINT", "ULINT");

  private final Cursor cursor;
  private final Draft draft;
  private final Map<String, List<Member>> structures = new HashMap<>();

  /** A variable, or a part of a structure. The initial value is NaN if none is given. */
  private record Member(Token name, double initial) {}

  FclDeclarations(Cursor cursor, Draft draft) {
    this.cursor = cursor;
    this.draft = draft;
  }

  /** Reads up to END_VAR, and declares each name. */
  void read(Function<Token, VariableDraft> declare) {
    while (!cursor.accept("END_VAR")) {
      List<VariableDraft> declared = new ArrayList<>();
      for (Member member : line("a variable or END_VAR", true)) {
        VariableDraft variable = declare.apply(member.name());
        if (!Double.isNaN(member.initial())) {
          variable.initial(member.initial());
        }
        declared.add(variable);
      }
      if (cursor.peek(1).is(":=") && cursor.accept("RANGE")) {
        cursor.next();
        range(cursor, declared, draft.interpretation());
        cursor.accept(";");
      }
    }
  }

  /** Reads up to END_STRUCT. A variable of this type stands for one such as colour.red a part. */
  void structure() {
    Token name = cursor.name("the name of the structure");
    List<Member> members = new ArrayList<>();
    while (!cursor.accept("END_STRUCT")) {
      members.addAll(line("a variable or END_STRUCT", false));
    }
    structures.put(name.upper(), members);
  }

  /** Reads "(0 .. 10)" for some variables. */
  static void range(Cursor cursor, List<VariableDraft> variables, Interpretation reading) {
    Token place = cursor.peek();
    cursor.expect("(");
    double min = cursor.number();
    cursor.expect("..");
    double max = cursor.number();
    cursor.expect(")");
    // jFuzzyLogic prints an empty range for an output of functions.
    if (min < max || !reading.is(Convention.JFUZZYLOGIC_PRINT)) {
      variables.forEach(variable -> variable.range(place, min, max));
    }
  }

  private List<Member> line(String expected, boolean mayBeStructure) {
    List<Token> names = new ArrayList<>();
    do {
      names.add(cursor.name(expected));
    } while (cursor.accept(","));
    cursor.expect(":");
    Token type = cursor.next();
    List<Member> parts = mayBeStructure ? structures.get(type.upper()) : null;
    if (type.isAnyOf(WHOLES)) {
      draft.warn(type, type.upper() + " is read as REAL, so values are not rounded; write REAL");
    } else if (parts == null && !type.isAnyOf(REALS)) {
      throw type.unexpected("REAL or another type of number", REALS);
    }
    double initial = parts == null && cursor.accept(":=") ? initialValue() : Double.NaN;
    while (cursor.peek().is(";")) {
      cursor.next();
    }
    return names.stream()
        .flatMap(
            name ->
                parts == null
                    ? Stream.of(new Member(name, initial))
                    : parts.stream().map(part -> within(name, part)))
        .toList();
  }

  private double initialValue() {
    Token place = cursor.peek();
    if (cursor.accept("TRUE") || cursor.accept("FALSE")) {
      return place.is("TRUE") ? 1 : 0;
    }
    double value = cursor.number();
    if (!Double.isFinite(value)) {
      throw place.error("the initial value is " + value + "; give a finite number");
    }
    return value;
  }

  private static Member within(Token whole, Member part) {
    return new Member(
        new Token(
            whole.kind(),
            whole.text() + "." + part.name().text(),
            whole.source(),
            whole.line(),
            whole.column()),
        part.initial());
  }
}
