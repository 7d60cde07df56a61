package io.forager.fuzzy.internal.syntax;

import java.util.ArrayList;
import java.util.List;

/** Cuts text into tokens and drops comments. */
public final class Lexer {
  private final String source;
  private final String text;
  private int position;
  private int line;
  private int lineStart;

  private Lexer(String source, String text, int line, int column) {
    this.source = source;
    this.text = text;
    this.line = line;
    this.lineStart = 1 - column;
  }

  /** The tokens of a text that starts at this line and column of its source. */
  public static Cursor scan(String source, String text, int line, int column) {
    Lexer lexer = new Lexer(source, text, line, column);
    List<Token> tokens = new ArrayList<>();
    while (lexer.skipBlanks()) {
      tokens.add(lexer.next());
    }
    return new Cursor(tokens, lexer.take(Token.Kind.END, text.length()));
  }

  private boolean skipBlanks() {
    while (position < text.length()) {
      char first = text.charAt(position);
      if (Character.isWhitespace(first) || Character.isSpaceChar(first) || first == '\u001a') {
        advanceTo(position + 1);
      } else if (first == '#' || (first == '/' && charAt(position + 1) == '/')) {
        int end = text.indexOf('\n', position);
        advanceTo(end < 0 ? text.length() : end);
      } else if ((first == '(' || first == '/') && charAt(position + 1) == '*') {
        advanceTo(closing(first == '(' ? "*)" : "*/", position + 2, "comment") + 2);
      } else {
        return true;
      }
    }
    return false;
  }

  private int closing(String mark, int from, String what) {
    int end = text.indexOf(mark, from);
    if (end < 0) {
      throw take(Token.Kind.SYMBOL, from)
          .error("this " + what + " never ends; close it with " + mark);
    }
    return end;
  }

  private void advanceTo(int end) {
    for (; position < end; position++) {
      if (text.charAt(position) == '\n') {
        line++;
        lineStart = position + 1;
      }
    }
  }

  private Token next() {
    char first = text.charAt(position);
    if (first == '"' || first == '\'') {
      int end = closing(String.valueOf(first), position + 1, "quoted name");
      Token name =
          new Token(
              Token.Kind.QUOTED,
              text.substring(position + 1, end),
              source,
              line,
              position - lineStart + 1);
      advanceTo(end + 1);
      return name;
    }
    if (isDigit(position) || (first == '.' && isDigit(position + 1))) {
      int end = endOfNumber();
      if (!isWordPart(end)) {
        return take(Token.Kind.NUMBER, end);
      }
    }
    if (isWordPart(position)) {
      int end = position;
      while (isWordPart(end) || (charAt(end) == '.' && isWordPart(end + 1))) {
        end++;
      }
      return take(Token.Kind.WORD, end);
    }
    boolean isPair =
        (first == ':' && charAt(position + 1) == '=')
            || (first == '.' && charAt(position + 1) == '.');
    return take(Token.Kind.SYMBOL, position + (isPair ? 2 : 1));
  }

  private int endOfNumber() {
    int end = endOfDigits(position);
    if (charAt(end) == '.' && charAt(end + 1) != '.') {
      end = endOfDigits(end + 1);
    }
    if (charAt(end) == 'e' || charAt(end) == 'E') {
      int digits = charAt(end + 1) == '-' || charAt(end + 1) == '+' ? end + 2 : end + 1;
      if (isDigit(digits)) {
        end = endOfDigits(digits);
      }
    }
    return end;
  }

  private int endOfDigits(int from) {
    int end = from;
    while (isDigit(end)) {
      end++;
    }
    return end;
  }

  private Token take(Token.Kind kind, int end) {
    Token token =
        new Token(kind, text.substring(position, end), source, line, position - lineStart + 1);
    position = end;
    return token;
  }

  private char charAt(int index) {
    return index < text.length() ? text.charAt(index) : ' ';
  }

  private boolean isDigit(int index) {
    return charAt(index) >= '0' && charAt(index) <= '9';
  }

  private boolean isWordPart(int index) {
    return Character.isLetterOrDigit(charAt(index)) || charAt(index) == '_';
  }
}
