package io.forager.core.study;

import io.forager.core.internal.check.Words;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A two-sided rank test between two solvers: Mann-Whitney on the runs of one instance, or
 * Wilcoxon's signed ranks on the means of all instances.
 */
public final class Comparison {
  private final @Nullable String instance;
  private final String leader;
  private final String other;
  private final double rawP;
  private final double correctedP;

  Comparison(
      @Nullable String instance, String leader, String other, double rawP, double correctedP) {
    this.instance = instance;
    this.leader = leader;
    this.other = other;
    this.rawP = rawP;
    this.correctedP = correctedP;
  }

  /** The instance, or empty for the test across all instances. */
  public Optional<String> instance() {
    return Optional.ofNullable(instance);
  }

  /** The solver with the better ranks; on a tie, the one added first. */
  public String leader() {
    return leader;
  }

  /** The other solver. */
  public String other() {
    return other;
  }

  /** The p-value of this test alone. */
  public double rawP() {
    return rawP;
  }

  /** The p-value after Holm's correction for all tests of the study; judge by this one. */
  public double correctedP() {
    return correctedP;
  }

  Comparison corrected(double value) {
    return new Comparison(instance, leader, other, rawP, value);
  }

  @Override
  public String toString() {
    return leader
        + " leads "
        + other
        + " on "
        + instance().orElse("all instances")
        + ", corrected p "
        + Words.number(correctedP, 3);
  }
}
