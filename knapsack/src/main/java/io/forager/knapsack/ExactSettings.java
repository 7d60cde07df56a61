package io.forager.knapsack;

import io.forager.core.internal.check.Require;
import java.util.OptionalLong;

/** The settings of the exact solver for one budget. */
public final class ExactSettings {
  private final OptionalLong memoryLimit;

  private ExactSettings(Builder builder) {
    memoryLimit = builder.memoryLimit;
  }

  /** No limit but the heap's. */
  public static ExactSettings defaults() {
    return builder().build();
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** The bytes that its states may take. It never takes more than two thirds of the heap. */
  public OptionalLong memoryLimit() {
    return memoryLimit;
  }

  /** Collects the settings. */
  public static final class Builder {
    private OptionalLong memoryLimit = OptionalLong.empty();

    private Builder() {}

    /** At about this many bytes, the solver ends with its best set and a bound. */
    public Builder memoryLimit(long bytes) {
      Require.positive("the memory limit", (double) bytes);
      memoryLimit = OptionalLong.of(bytes);
      return this;
    }

    /** Builds the settings. */
    public ExactSettings build() {
      return new ExactSettings(this);
    }
  }
}
