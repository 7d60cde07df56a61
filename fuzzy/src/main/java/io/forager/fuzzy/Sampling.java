package io.forager.fuzzy;

import io.forager.core.internal.check.Require;
import io.forager.fuzzy.internal.model.Samples;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How shapes are integrated: exactly, or at sample points to match another tool's numbers. */
public final class Sampling {
  private static final int JFUZZYLOGIC_POINTS = 1000;
  private static final int MATLAB_POINTS = 101;

  final Samples samples;

  private Sampling(Samples samples) {
    this.samples = samples;
  }

  private static Sampling of(Samples.Style style, int points) {
    Require.between("the number of sample points", points, 2, Samples.MOST);
    return new Sampling(new Samples(style, points));
  }

  /** Exact for straight-sided terms and error-controlled for curved ones. The default. */
  public static Sampling exact() {
    return new Sampling(Samples.EXACT);
  }

  /** 1000 points, as jFuzzyLogic takes by default. */
  public static Sampling jFuzzyLogic() {
    return jFuzzyLogic(JFUZZYLOGIC_POINTS);
  }

  /** So many points, from the lower end of the range to one step before the upper. */
  public static Sampling jFuzzyLogic(int points) {
    return of(Samples.Style.JFUZZYLOGIC, points);
  }

  /** 101 points, as MATLAB takes by default. */
  public static Sampling matlab() {
    return matlab(MATLAB_POINTS);
  }

  /** So many points, with both ends. An output without a value or a default is mid-range. */
  public static Sampling matlab(int points) {
    return of(Samples.Style.MATLAB, points);
  }

  /** 101 points, as Octave's fuzzy logic toolkit takes by default. */
  public static Sampling octave() {
    return octave(MATLAB_POINTS);
  }

  /** So many points, with both ends of the range among them, joined by trapezoids. */
  public static Sampling octave(int points) {
    return of(Samples.Style.OCTAVE, points);
  }

  /**
   * The midpoints of as many cells as an FLL file states for each output, or else of 100. As in
   * fuzzylite, a rule needs a degree above 1e-6 to fire.
   */
  public static Sampling fuzzylite() {
    return new Sampling(new Samples(Samples.Style.FUZZYLITE, 0));
  }

  /** The midpoints of so many cells. */
  public static Sampling fuzzylite(int cells) {
    return of(Samples.Style.FUZZYLITE, cells);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sampling that && samples.equals(that.samples);
  }

  @Override
  public int hashCode() {
    return samples.hashCode();
  }

  @Override
  public String toString() {
    return samples.style().name().toLowerCase(Locale.ROOT)
        + (samples.count() > 0 ? ":" + samples.count() : "");
  }
}
