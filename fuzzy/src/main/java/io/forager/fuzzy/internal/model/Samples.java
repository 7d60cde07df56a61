package io.forager.fuzzy.internal.model;

/** Where an output's axis is sampled, if it is. A count of 0 stands for the output's resolution. */
public record Samples(Style style, int count) {
  public static final Samples EXACT = new Samples(Style.EXACT, 0);
  public static final int MOST = 10_000_000;

  /** fuzzylite takes degrees this close to be equal. */
  public static final double FUZZYLITE_TOLERANCE = 1e-6;

  /** The degree that a rule must pass to fire. jFuzzyLogic lets a negative one count against. */
  public double leastDegree() {
    return switch (style) {
      case FUZZYLITE -> FUZZYLITE_TOLERANCE;
      case JFUZZYLOGIC -> Double.NEGATIVE_INFINITY;
      case EXACT, MATLAB, OCTAVE -> 0;
    };
  }

  /** Whose habits to follow. */
  public enum Style {
    EXACT,
    JFUZZYLOGIC,
    MATLAB,
    OCTAVE,
    FUZZYLITE
  }
}
