package io.forager.fuzzy;

/** Something in a system that deserves a second look. Immutable. */
public final class Finding {
  /** What a finding is about. */
  public enum Kind {
    /** A region of input in which no rule fires for an output. */
    GAP,
    /** A term that no rule mentions. */
    UNUSED_TERM,
    /** Two rules with one condition that give an output different terms. */
    CONTRADICTION,
    /** There were too many regions to try each for gaps. */
    INCOMPLETE
  }

  private final Kind kind;
  private final String message;

  Finding(Kind kind, String message) {
    this.kind = kind;
    this.message = message;
  }

  /** What it is about. */
  public Kind kind() {
    return kind;
  }

  /** The finding in a sentence. */
  public String message() {
    return message;
  }

  @Override
  public String toString() {
    return message;
  }
}
