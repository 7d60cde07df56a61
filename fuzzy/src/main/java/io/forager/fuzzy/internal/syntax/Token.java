package io.forager.fuzzy.internal.syntax;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A piece of text and where it stands. Line 0 is for text that comes from no file. */
public record Token(Kind kind, String text, String source, int line, int column) {
  /** A quoted name is never a keyword. */
  public enum Kind {
    WORD,
    QUOTED,
    NUMBER,
    SYMBOL,
    END
  }

  /** A name that a program gave. */
  public static Token named(String source, String name) {
    return new Token(Kind.QUOTED, name, source, 0, 0);
  }

  /** Whether this is that keyword, in any case, or that symbol. */
  public boolean is(String expected) {
    return kind != Kind.QUOTED && text.equalsIgnoreCase(expected);
  }

  public boolean isAnyOf(Set<String> upperCase) {
    return kind != Kind.QUOTED && upperCase.contains(upper());
  }

  /** Whether another token starts where this one ends. */
  boolean touches(Token next) {
    return line == next.line && column + text.length() == next.column;
  }

  public boolean isName() {
    return kind != Kind.SYMBOL && kind != Kind.END;
  }

  public String upper() {
    return text.toUpperCase(Locale.ROOT);
  }

  /** A message with this place before it. */
  public String say(String message) {
    return source
        + (line > 0 ? ", line " + line : "")
        + (column > 0 ? ", column " + column : "")
        + ": "
        + message;
  }

  public InputException error(String message) {
    return new InputException(say(message));
  }

  /** An error that says what should have stood here. */
  public InputException unexpected(String expected) {
    return unexpected(expected, List.of());
  }

  /** The same, with the nearest of the known words if one is near. */
  public InputException unexpected(String expected, Collection<String> known) {
    String found = kind == Kind.END ? "nothing more" : Words.quote(text);
    return error(
        "expected "
            + expected
            + " but found "
            + found
            + Words.nearest(text, known)
                .map(near -> "; did you mean " + Words.quote(near) + "?")
                .orElse(""));
  }

  /** An error for a name that is not among the known ones. */
  public InputException unknown(String what, Collection<String> known) {
    return error(Words.quote(text) + " is not " + what + "; " + Words.suggest(text, known));
  }
}
