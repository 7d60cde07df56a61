package io.forager.fuzzy.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.text.TextFile;
import io.forager.fuzzy.internal.syntax.Cursor;
import io.forager.fuzzy.internal.syntax.Lexer;
import io.forager.fuzzy.internal.syntax.Token;
import io.forager.fuzzy.internal.syntax.VariableDraft;
import java.util.Set;
import java.util.function.Function;

/** A line of FIS or FLL: a key, a sign and a value. */
record Entry(Token key, Token rawValue) {
  static Entry of(TextFile file, int lineNumber, String line, char sign) {
    int split = line.indexOf(sign);
    Token key =
        new Token(
            Token.Kind.WORD,
            (split < 0 ? line : line.substring(0, split)).strip(),
            file.name(),
            lineNumber,
            line.length() - line.stripLeading().length() + 1);
    if (split < 0) {
      throw key.unexpected("a key, " + Words.quote(String.valueOf(sign)) + " and a value");
    }
    String value = line.substring(split + 1);
    return new Entry(
        key,
        new Token(
            Token.Kind.QUOTED,
            value.strip(),
            file.name(),
            lineNumber,
            line.length() - value.stripLeading().length() + 1));
  }

  /** The value as tokens. */
  Cursor value() {
    return Lexer.scan(key.source(), rawValue.text(), key.line(), rawValue.column());
  }

  /** What a parser makes of the value, all of which it must take. */
  <T> T read(Function<Cursor, T> parser) {
    Cursor value = value();
    T parsed = parser.apply(value);
    value.expectEnd("the end of the line");
    return parsed;
  }

  boolean flag() {
    return read(value -> Set.of("TRUE", "1").contains(value.keyword("TRUE", "FALSE", "1", "0")));
  }

  /** Gives a variable the two numbers of the value as its range. */
  void range(VariableDraft variable) {
    Cursor value = value();
    boolean isEnclosed = value.accept("[");
    double min = value.number();
    value.accept(",");
    double max = value.number();
    if (isEnclosed) {
      value.expect("]");
    }
    value.expectEnd("the end of the line");
    variable.range(rawValue, min, max);
  }

  /** Refuses a variable that is switched off. */
  void requireEnabled() {
    if (!flag()) {
      throw rawValue.error("a variable cannot be disabled; enable it, or remove it with its rules");
    }
  }
}
