package io.forager.fuzzy.internal.model;

import java.util.Locale;

/** Whose reading of a text holds where the tools give the same words different meanings. */
public enum Convention {
  IEC,
  JFUZZYLOGIC,
  JFUZZYLOGIC_PRINT,
  FUZZYLITE,
  MATLAB,
  OCTAVE;

  /** The name in flags, comments and messages. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
