package io.forager.fuzzy.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.text.TextFile;
import io.forager.fuzzy.internal.model.Model;
import io.forager.fuzzy.internal.syntax.BlockDraft;
import io.forager.fuzzy.internal.syntax.Cursor;
import io.forager.fuzzy.internal.syntax.Draft;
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
      Set.of("AND", "OR", "ACT", "ACCU", "METHOD", "DEFAULT", "RANGE", "LOCK");
  private static final Set<String> SECTIONS =
      Set.of("VAR_INPUT", "VAR_OUTPUT", "FUZZIFY", "DEFUZZIFY", "RULEBLOCK");

  private final Cursor cursor;
  private final Draft draft = new Draft();
  private final boolean isPrinted;
  private boolean isFuzzylite;

  private FclReader(Cursor cursor, boolean isPrinted, boolean isFuzzylite) {
    this.cursor = cursor;
    this.isPrinted = isPrinted;
    this.isFuzzylite = isFuzzylite;
  }

  /** A model for each function block. */
  static List<Model> read(TextFile file) {
    Cursor cursor = Lexer.scan(file.name(), file.text(), 1, 1);
    boolean isPrinted = JFuzzyLogicPrint.made(file.text());
    boolean isFuzzylite = file.text().contains("generated with fuzzylite");
    List<Model> models = new ArrayList<>();
    do {
      models.add(new FclReader(cursor, isPrinted, isFuzzylite).functionBlock());
    } while (!cursor.atEnd());
    return models;
  }

  private Model functionBlock() {
    cursor.expect("FUNCTION_BLOCK");
    Token name = optionalName(SECTIONS);
    while (true) {
      skipSemicolons();
      switch (cursor.keyword(
          "VAR_INPUT", "VAR_OUTPUT", "FUZZIFY", "DEFUZZIFY", "RULEBLOCK", "END_FUNCTION_BLOCK")) {
        case "VAR_INPUT" -> declarations(true);
        case "VAR_OUTPUT" -> declarations(false);
        case "FUZZIFY" -> definition(true);
        case "DEFUZZIFY" -> definition(false);
        case "RULEBLOCK" -> ruleBlock();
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

  private Token optionalName(Set<String> followers) {
    Token next = cursor.peek();
    boolean isNamed = next.isName() && !next.isAnyOf(followers) && !next.isAnyOf(STATEMENT_STARTS);
    return isNamed
        ? cursor.next()
        : new Token(Token.Kind.QUOTED, "", next.source(), next.line(), next.column());
  }

  private void declarations(boolean areInputs) {
    while (!cursor.accept("END_VAR")) {
      List<VariableDraft> declared = new ArrayList<>();
      do {
        declared.add(draft.declareOnce(cursor.name("a variable or END_VAR"), areInputs));
      } while (cursor.accept(","));
      cursor.expect(":");
      Token type = cursor.peek();
      if (cursor.keyword("REAL", "LREAL", "INT").equals("INT")) {
        draft.warn(type, "INT is read as REAL, so values are not rounded; write REAL");
      }
      skipSemicolons();
      if (cursor.peek(1).is(":=") && cursor.accept("RANGE")) {
        range(declared);
        cursor.accept(";");
      }
    }
  }

  private void definition(boolean ofInput) {
    Token name = cursor.name("a variable");
    VariableDraft variable = draft.variableToDefine(name, ofInput);
    if (variable.isInput() != ofInput) {
      throw name.error(
          Words.quote(name.text())
              + (ofInput
                  ? " is an output; define it with DEFUZZIFY"
                  : " is an input; define it with FUZZIFY"));
    }
    while (true) {
      String statement =
          ofInput
              ? cursor.keyword("TERM", "RANGE", "LOCK", "END_FUZZIFY")
              : cursor.keyword(
                  "TERM", "RANGE", "METHOD", "DEFAULT", "ACCU", "LOCK", "END_DEFUZZIFY");
      switch (statement) {
        case "TERM" -> term(variable);
        case "RANGE" -> range(List.of(variable));
        case "METHOD" -> variable.method(Vocabulary.METHODS.read(value()));
        case "ACCU" -> variable.accumulation(Vocabulary.OR.read(value()));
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
    variable.term(
        name,
        scope ->
            isPrinted
                ? JFuzzyLogicPrint.term(definition, scope)
                : new TermParser(definition, scope, isFuzzylite).term());
  }

  private boolean endsStatement(Token token) {
    // No keyword that starts a statement is shorter than three letters, except OR.
    if (token.text().length() < 3 && !token.is("OR")) {
      return token.is(";");
    }
    return token.isAnyOf(STATEMENT_STARTS)
        || ((cursor.peek(1).is(":") || cursor.peek(1).is(":=")) && token.isAnyOf(SETTINGS));
  }

  private void range(List<VariableDraft> variables) {
    Token place = value().peek();
    cursor.expect("(");
    double min = cursor.number();
    cursor.expect("..");
    double max = cursor.number();
    cursor.expect(")");
    // jFuzzyLogic prints an empty range for an output of functions.
    if (min < max || !isPrinted) {
      variables.forEach(variable -> variable.range(place, min, max));
    }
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
    BlockDraft block = draft.block(optionalName(SETTINGS));
    while (true) {
      Token place = cursor.peek();
      switch (cursor.keyword("RULE", "AND", "OR", "ACT", "ACCU", "END_RULEBLOCK")) {
        case "RULE" -> rule(block);
        case "AND" -> block.and(Vocabulary.AND.read(value()));
        case "OR" -> block.or(place, Vocabulary.OR.read(value()));
        case "ACT" -> block.activation(Vocabulary.AND.read(value()));
        case "ACCU" -> block.accumulation(Vocabulary.OR.read(value()));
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
    if (isPrinted) {
      JFuzzyLogicPrint.checkRule(text, draft);
    }
    // Only fuzzylite leaves the semicolon off a rule.
    isFuzzylite |= !cursor.peek().is(";");
  }

  /** Steps over the sign between a setting and its value; files mix up all three. */
  private Cursor value() {
    cursor.keyword(":=", ":", "=");
    return cursor;
  }
}
