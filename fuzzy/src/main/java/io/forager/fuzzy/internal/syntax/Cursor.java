package io.forager.fuzzy.internal.syntax;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A place in a run of tokens. */
public final class Cursor {
  /** How deep parentheses, negations and formulas may nest. */
  public static final int MOST_NESTING = 100;

  private static final Set<String> INFINITY = Set.of("INF", "INFINITY");

  private final List<Token> tokens;
  private final Token end;
  private int position;
  private int nesting;

  Cursor(List<Token> tokens, Token end) {
    this.tokens = tokens;
    this.end = end;
  }

  /** A fresh cursor over what is left. */
  public Cursor copy() {
    return new Cursor(tokens.subList(position, tokens.size()), end);
  }

  public Token peek() {
    return peek(0);
  }

  public Token peek(int ahead) {
    return position + ahead < tokens.size() ? tokens.get(position + ahead) : end;
  }

  public boolean atEnd() {
    return position == tokens.size();
  }

  public Token next() {
    return atEnd() ? end : tokens.get(position++);
  }

  /** Steps over this keyword or symbol if it comes next. */
  public boolean accept(String text) {
    boolean isThere = peek().is(text);
    position += isThere ? 1 : 0;
    return isThere;
  }

  public void expect(String text) {
    if (!accept(text)) {
      throw peek().unexpected(Words.quote(text), List.of(text));
    }
  }

  public void expectEnd(String expected) {
    if (!atEnd()) {
      throw peek().unexpected(expected);
    }
  }

  public Token name(String what) {
    if (!peek().isName()) {
      throw peek().unexpected(what);
    }
    return next();
  }

  /** One of these keywords, returned in upper case. */
  public String keyword(String... choices) {
    for (String choice : choices) {
      if (accept(choice)) {
        return choice;
      }
    }
    throw peek().unexpected("one of " + String.join(", ", choices), List.of(choices));
  }

  /** Whether {@link #number} would succeed. */
  public boolean atNumber() {
    Token token = peek(peek().is("-") || peek().is("+") ? 1 : 0);
    return token.kind() == Token.Kind.NUMBER || token.isAnyOf(INFINITY) || token.is("nan");
  }

  /** A number with its sign, which may be inf or nan. */
  public double number() {
    if (!atNumber()) {
      throw peek().unexpected("a number");
    }
    double sign = !accept("+") && accept("-") ? -1 : 1;
    Token token = next();
    if (token.kind() == Token.Kind.NUMBER) {
      return sign * Double.parseDouble(token.text());
    }
    return token.is("nan") ? Double.NaN : sign * Double.POSITIVE_INFINITY;
  }

  /**
   * Takes the tokens before the first that passes the test, to be parsed once all names are known.
   */
  public Cursor until(Predicate<Token> stop) {
    int start = position;
    while (!atEnd() && !stop.test(peek())) {
      position++;
    }
    Token after = peek();
    return new Cursor(
        tokens.subList(start, position),
        new Token(Token.Kind.END, "", after.source(), after.line(), after.column()));
  }

  /** Parses something one level further in. */
  <T> T nested(Supplier<T> parser) {
    deepen();
    T parsed = parser.get();
    nesting--;
    return parsed;
  }

  void deepen() {
    if (++nesting > MOST_NESTING) {
      throw tooDeep();
    }
  }

  InputException tooDeep() {
    return peek()
        .error("this is nested more than " + MOST_NESTING + " levels deep; write it with fewer");
  }
}
