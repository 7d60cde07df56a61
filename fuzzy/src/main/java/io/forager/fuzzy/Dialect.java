package io.forager.fuzzy;

import io.forager.fuzzy.internal.model.Convention;

/**
 * Whose reading of a file holds, where the tools give the same words different meanings. Every
 * dialect understands all their words. A reader decides it once, unless it is given.
 */
public enum Dialect {
  /** FCL by IEC 61131-7, with the usual precedence in formulas. */
  IEC(Convention.IEC),
  /** FCL as jFuzzyLogic runs it, also where that departs from the standard. */
  JFUZZYLOGIC(Convention.JFUZZYLOGIC),
  /** FCL as jFuzzyLogic prints it, with the centre of a GBELL first. */
  JFUZZYLOGIC_PRINT(Convention.JFUZZYLOGIC_PRINT),
  /** FLL, and the FCL and FIS of fuzzylite. */
  FUZZYLITE(Convention.FUZZYLITE),
  /** FIS as MATLAB runs it. */
  MATLAB(Convention.MATLAB),
  /** FIS as Octave's fuzzy logic toolkit runs it. */
  OCTAVE(Convention.OCTAVE);

  final Convention convention;

  Dialect(Convention convention) {
    this.convention = convention;
  }

  /** The name as {@code --dialect} takes it. */
  @Override
  public String toString() {
    return convention.word();
  }
}
