package io.forager.fuzzy.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.text.TextFile;
import io.forager.fuzzy.internal.syntax.Cursor;
import io.forager.fuzzy.internal.syntax.Interpretation;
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
    return valueFrom(0);
  }

  Cursor valueFrom(int start) {
    return Lexer.scan(
        key.source(), rawValue.text().substring(start), key.line(), rawValue.column() + start);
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

  /** Gives a variable the two numbers of the value as its range. Equal ones stand for none. */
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
    if (min != max) {
      variable.range(rawValue, min, max);
    }
  }

  /** Switches a variable on or off. */
  void enable(VariableDraft variable, Interpretation reading) {
    variable.enable(flag());
    if (!flag()) {
      reading.warn(
          rawValue,
          variable.name().text()
              + " is disabled, so no condition on it holds and no rule gives it a value");
    }
  }
}
