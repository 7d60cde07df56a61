package io.forager.networkdesign;

import io.forager.core.internal.check.Require;
import java.util.OptionalDouble;

/** When an assignment solver has done enough. Immutable. */
public final class AssignmentSettings {
  private final OptionalDouble gap;
  private final int iterations;

  private AssignmentSettings(Builder builder) {
    gap = builder.gap;
    iterations = builder.iterations;
  }

  /** Each solver's own gap, and at most 10,000 rounds. */
  public static AssignmentSettings defaults() {
    return builder().build();
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  double gapOr(double own) {
    return gap.orElse(own);
  }

  int iterations() {
    return iterations;
  }

  /** Collects settings and checks each as it is set. */
  public static final class Builder {
    private OptionalDouble gap = OptionalDouble.empty();
    private int iterations = 10_000;

    private Builder() {}

    /**
     * The relative gap to reach. Default 1e-12 for the standard solver and 1e-4 for Frank-Wolfe.
     */
    public Builder gap(double gap) {
      this.gap = OptionalDouble.of(Require.fraction("the gap", gap));
      return this;
    }

    /** The most rounds to make. Default 10,000. */
    public Builder iterations(int rounds) {
      iterations = Require.atLeast("the number of iterations", rounds, 1);
      return this;
    }

    /** Builds the settings. */
    public AssignmentSettings build() {
      return new AssignmentSettings(this);
    }
  }
}
