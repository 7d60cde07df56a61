package io.forager.fuzzy.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.text.TextFile;
import io.forager.fuzzy.internal.model.Convention;
import io.forager.fuzzy.internal.model.Model;
import io.forager.fuzzy.internal.syntax.BlockDraft;
import io.forager.fuzzy.internal.syntax.Cursor;
import io.forager.fuzzy.internal.syntax.Draft;
import io.forager.fuzzy.internal.syntax.Interpretation;
import io.forager.fuzzy.internal.syntax.Lexer;
import io.forager.fuzzy.internal.syntax.Token;
import io.forager.fuzzy.internal.syntax.VariableDraft;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads the Fuzzy Control Language of IEC 61131-7, also as jFuzzyLogic and fuzzylite write it. */
final class FclReader {
  /** Words that start a statement, and so end one that lacks its semicolon. */
  static final Set<String> STATEMENT_STARTS =
      Set.of("TERM", "RULE", "END_FUZZIFY", "END_DEFUZZIFY", "END_RULEBLOCK", "END_FUNCTION_BLOCK");

  private static final Set<String> SETTINGS =
      Set.of("AND", "OR", "ACT", "ACCU", "METHOD", "DEFAULT", "RANGE", "LOCK", "SELECT");
  private static final Set<String> SECTIONS =
      Set.of(
          "VAR_INPUT",
          "VAR_OUTPUT",
          "VAR",
          "STRUCT",
          "FUZZIFY",
          "DEFUZZIFY",
          "RULEBLOCK",
          "OPTIONS");

  private final Cursor cursor;
  private final Interpretation reading;
  private final Draft draft;

  private FclReader(Cursor cursor, Interpretation reading) {
    this.cursor = cursor;
    this.reading = reading;
    draft = new Draft(reading);
  }

  /** A model for each function block. */
  static List<Model> read(TextFile file, DialectGuess dialect) {
    Cursor cursor = Lexer.scan(file.name(), file.text(), 1, 1);
    List<Model> models = new ArrayList<>();
    do {
      models.add(new FclReader(cursor, dialect.interpretation()).functionBlock());
    } while (!cursor.atEnd());
    return models;
  }

  private Model functionBlock() {
    cursor.expect("FUNCTION_BLOCK");
    Token name = optionalName();
    FclDeclarations declarations = new FclDeclarations(cursor, draft);
    while (true) {
      skipSemicolons();
      Token start = cursor.peek();
      String section =
          cursor.keyword(
              "VAR_INPUT",
              "VAR_OUTPUT",
              "VAR",
              "STRUCT",
              "FUZZIFY",
              "DEFUZZIFY",
              "RULEBLOCK",
              "OPTIONS",
              "OPTION",
              "END_FUNCTION_BLOCK");
      switch (section) {
        case "VAR_INPUT" -> declarations.read(variable -> draft.declareOnce(variable, true));
        case "VAR_OUTPUT" -> declarations.read(variable -> draft.declareOnce(variable, false));
        case "VAR" -> declarations.read(draft::declareLocal);
        case "STRUCT" -> declarations.structure();
        case "FUZZIFY" -> definition(true);
        case "DEFUZZIFY" -> definition(false);
        case "RULEBLOCK" -> ruleBlock();
        case "OPTIONS", "OPTION" -> {
          cursor.until(token -> token.is("END_" + section));
          cursor.expect("END_" + section);
          draft.warn(start, section + " holds a manufacturer's own settings, and is not read");
        }
        default -> {
          skipSemicolons();
          skipClosingNotes();
          return draft.build(name.text());
        }
      }
    }
  }

  private void skipSemicolons() {
    while (cursor.peek().is(";")) {
      cursor.next();
    }
  }

  /** Like jFuzzyLogic, passes over text after the last block, unless it is part of another. */
  private void skipClosingNotes() {
    Cursor ahead = cursor.copy();
    ahead.until(token -> token.is("FUNCTION_BLOCK") || token.isAnyOf(SECTIONS) || token.is("RULE"));
    if (ahead.atEnd() && !cursor.atEnd()) {
      draft.warn(
          cursor.peek(),
          "the text after END_FUNCTION_BLOCK is not read; delete it, or make it a comment");
      cursor.until(token -> false);
    }
  }

  private Token optionalName() {
    Token next = cursor.peek();
    boolean isSetting = Set.of(":", ":=", "=").contains(cursor.peek(1).text());
    boolean startsSection = next.isAnyOf(SECTIONS) && !cursor.peek(1).isAnyOf(SECTIONS);
    StringBuilder name = new StringBuilder();
    if (next.isName() && !isSetting && !startsSection && !next.isAnyOf(STATEMENT_STARTS)) {
      name.append(cursor.next().text());
      while (cursor.accept("-")) {
        name.append('-').append(cursor.name("the rest of the name").text());
      }
    }
    return new Token(Token.Kind.QUOTED, name.toString(), next.source(), next.line(), next.column());
  }

  private void definition(boolean ofInput) {
    Token name = cursor.name("a variable");
    VariableDraft variable = draft.variableToDefine(name, ofInput);
    if (variable.isInput() && !ofInput) {
      throw name.error(Words.quote(name.text()) + " is an input; define it with FUZZIFY");
    }
    if (!variable.isInput() && ofInput) {
      draft.warn(
          name,
          Words.quote(name.text())
              + " is an output, so these terms join those of its DEFUZZIFY, as in jFuzzyLogic");
    }
    while (true) {
      String statement =
          ofInput
              ? cursor.keyword("TERM", "RANGE", "LOCK", "END_FUZZIFY")
              : cursor.keyword(
                  "TERM", "RANGE", "METHOD", "DEFAULT", "ACCU", "LOCK", "END_DEFUZZIFY");
      switch (statement) {
        case "TERM" -> term(variable);
        case "RANGE" -> FclDeclarations.range(value(), List.of(variable), reading);
        case "METHOD" -> variable.method(Vocabulary.METHODS.read(value()));
        case "ACCU" -> variable.accumulation(Vocabulary.disjunction(value(), reading));
        case "DEFAULT" -> fallback(variable);
        case "LOCK" -> lock(variable);
        default -> {
          return;
        }
      }
      skipSemicolons();
    }
  }

  private void term(VariableDraft variable) {
    Token name = cursor.name("the name of a term");
    Cursor definition = value().until(this::endsStatement);
    if (variable.removeTerm(name)) {
      draft.warn(
          name,
          Words.quote(name.text())
              + " is already a term of "
              + variable.name().text()
              + ", and this one replaces it; give each its own name");
    }
    variable.term(name, scope -> new TermParser(definition, scope).term());
  }

  private boolean endsStatement(Token token) {
    if (token.kind() != Token.Kind.WORD || token.is("IS")) {
      return token.is(";");
    }
    return token.isAnyOf(STATEMENT_STARTS)
        || ((cursor.peek(1).is(":") || cursor.peek(1).is(":=")) && token.isAnyOf(SETTINGS));
  }

  private void fallback(VariableDraft variable) {
    value();
    do {
      if (cursor.accept("NC")) {
        variable.keepPrevious(true);
      } else {
        variable.fallback(cursor.number());
      }
    } while (cursor.accept("|"));
  }

  private void lock(VariableDraft variable) {
    value();
    do {
      if (cursor.keyword("RANGE", "PREVIOUS").equals("RANGE")) {
        variable.lockRange(true);
      } else {
        variable.keepPrevious(true);
      }
    } while (cursor.accept("|"));
  }

  private void ruleBlock() {
    BlockDraft block = draft.block(optionalName());
    while (true) {
      Token place = cursor.peek();
      switch (cursor.keyword("RULE", "AND", "OR", "ACT", "ACCU", "SELECT", "END_RULEBLOCK")) {
        case "RULE" -> rule(block);
        case "AND" -> block.and(Vocabulary.AND.read(value()));
        case "OR" -> block.or(place, Vocabulary.disjunction(value(), reading));
        case "ACT" -> block.activation(Vocabulary.AND.read(value()));
        case "ACCU" -> block.accumulation(Vocabulary.disjunction(value(), reading));
        case "SELECT" -> block.choice(RuleChoices.read(value()));
        default -> {
          return;
        }
      }
      skipSemicolons();
    }
  }

  private void rule(BlockDraft block) {
    Token name = cursor.name("the number or name of the rule");
    cursor.expect(":");
    Cursor text = cursor.until(this::endsStatement);
    block.rule(name.text(), text);
    for (int ahead = 0;
        reading.is(Convention.JFUZZYLOGIC_PRINT) && text.peek(ahead).kind() != Token.Kind.END;
        ahead++) {
      if (text.peek(ahead).is("NOT") && text.peek(ahead + 1).is("(")) {
        draft.warn(
            text.peek(ahead),
            "jFuzzyLogic prints NOT (a OR b) as NOT (a) OR (b), and so with AND; check this rule"
                + " against the original");
      }
    }
  }

  /** Steps over the sign between a setting and its value; files mix up all three. */
  private Cursor value() {
    cursor.keyword(":=", ":", "=");
    return cursor;
  }
}
