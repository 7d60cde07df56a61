package io.forager.core.internal.text;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import java.math.BigDecimal;

/**
 * The words of a benchmark file, one after another. Each call says what it expects, such as "the
 * number of items", so that an error can.
 */
public final class Tokens {
  private final TextFile file;
  private final String text;
  private int offset;
  private int line = 1;
  private int lineOfLast = 1;

  Tokens(TextFile file) {
    this.file = file;
    text = file.text();
  }

  /** Whether another word follows. */
  public boolean hasNext() {
    for (; offset < text.length() && isSpace(text.charAt(offset)); offset++) {
      line += text.charAt(offset) == '\n' ? 1 : 0;
    }
    return offset < text.length();
  }

  /** Whether another word follows on the line of the last one. */
  public boolean hasNextOnLine() {
    return hasNext() && line == lineOfLast;
  }

  /** The next word. */
  public String next(String what) {
    if (!hasNext()) {
      throw error("the file ends where " + what + " should follow; check that it is complete");
    }
    int start = offset;
    while (offset < text.length() && !isSpace(text.charAt(offset))) {
      offset++;
    }
    lineOfLast = line;
    return text.substring(start, offset);
  }

  /** The next word as a finite number. */
  public double nextNumber(String what) {
    String word = next(what);
    double value = Numerals.plain(word);
    if (!Double.isFinite(value)) {
      throw unexpected(word, what, "a number");
    }
    return value;
  }

  /** The next word as a finite number, 0 or more. */
  public double nextNonNegative(String what) {
    double value = nextNumber(what);
    if (value < 0) {
      throw unexpected(Words.number(value), what, "a number, 0 or more");
    }
    return value;
  }

  /** The next word as an exact decimal. */
  public BigDecimal nextDecimal(String what) {
    String word = next(what);
    return Numerals.exact(word).orElseThrow(() -> unexpected(word, what, "a number"));
  }

  /** The next word as a whole number within inclusive limits. */
  public int nextInt(String what, int least, int most) {
    double value = nextNumber(what);
    if (value != Math.rint(value) || value < least || value > most) {
      String range =
          most == Integer.MAX_VALUE ? ", " + least + " or more" : " from " + least + " to " + most;
      throw unexpected(Words.number(value), what, "a whole number" + range);
    }
    return (int) value;
  }

  /**
   * A count of things to come, refused before anything is allocated if the file cannot hold them.
   */
  public int nextCount(String what, int least) {
    int count = nextInt(what, least, Integer.MAX_VALUE);
    requireRoomFor(count, what + " is " + count);
    return count;
  }

  /** Refuses a claim, such as "the size is 9 by 9", that needs more words than are left. */
  public void requireRoomFor(double words, String claim) {
    if (2 * words > text.length() - offset) {
      throw error(
          claim
              + ", but the file is too short for that; check the header, and that the file is"
              + " complete");
    }
  }

  /** Refuses any word after the end of the data. */
  public void requireEnd() {
    if (hasNext()) {
      String word = next("more");
      throw error(
          Words.quote(word) + " follows the end of the data; check the counts in the header");
    }
  }

  /** Skips what is left of the last word's line. */
  public void skipLine() {
    while (hasNextOnLine()) {
      next("more");
    }
  }

  /** The line of the last word. */
  public int line() {
    return lineOfLast;
  }

  /** An error at the last word. */
  public InputException error(String message) {
    return file.error(lineOfLast, message);
  }

  private InputException unexpected(String word, String what, String cure) {
    return error(what + " is " + Words.quote(word) + "; give " + cure);
  }

  /** Old files end in Ctrl-Z, and pasted ones hold no-break spaces. */
  private static boolean isSpace(char letter) {
    return letter <= ' ' || letter == '\u00A0';
  }
}
