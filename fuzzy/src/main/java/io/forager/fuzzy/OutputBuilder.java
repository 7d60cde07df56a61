package io.forager.fuzzy;

import io.forager.fuzzy.internal.model.SNorm;
import io.forager.fuzzy.internal.syntax.Token;
import io.forager.fuzzy.internal.syntax.VariableDraft;

/** Describes an output while a system is built. */
public final class OutputBuilder {
  private final VariableDraft draft;

  OutputBuilder(VariableDraft draft) {
    this.draft = draft;
    draft.accumulation(SNorm.MAX);
  }

  /** States the range over which shapes are integrated. Otherwise it spans the terms. */
  public OutputBuilder range(double min, double max) {
    draft.range(draft.name(), min, max);
    return this;
  }

  /** Moves a result outside the stated range to its nearer end. */
  public OutputBuilder lockRange() {
    draft.lockRange(true);
    return this;
  }

  /** Adds a term. They are either all shapes, or all singletons and functions. */
  public OutputBuilder term(String name, Term term) {
    draft.term(Token.named(draft.name().source(), name), term.profile);
    return this;
  }

  /** How conclusions add up; the maximum by default. {@code SUM} weights each rule separately. */
  public OutputBuilder accumulation(Disjunction accumulation) {
    draft.accumulation(accumulation.norm);
    return this;
  }

  /** How the value is found; the centroid by default. */
  public OutputBuilder defuzzification(Defuzzification defuzzification) {
    draft.method(defuzzification.method);
    return this;
  }

  /** The value when no rule fires; NaN by default. */
  public OutputBuilder defaultValue(double value) {
    draft.fallback(value);
    return this;
  }

  /**
   * When no rule fires, an evaluator repeats its previous value, as FCL's {@code DEFAULT := NC}.
   */
  public OutputBuilder keepPrevious() {
    draft.keepPrevious(true);
    return this;
  }
}
