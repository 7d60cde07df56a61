package io.forager.fuzzy;

import io.forager.fuzzy.internal.syntax.Token;
import io.forager.fuzzy.internal.syntax.VariableDraft;

/** Describes an input while a system is built. */
public final class InputBuilder {
  private final VariableDraft draft;

  InputBuilder(VariableDraft draft) {
    this.draft = draft;
  }

  /** States the range. Otherwise it spans the terms. */
  public InputBuilder range(double min, double max) {
    draft.range(draft.name(), min, max);
    return this;
  }

  /** Moves a value outside the stated range to its nearer end. */
  public InputBuilder lockRange() {
    draft.lockRange(true);
    return this;
  }

  /** Adds a term. */
  public InputBuilder term(String name, Term term) {
    draft.term(Token.named(draft.name().source(), name), term.profile);
    return this;
  }
}
