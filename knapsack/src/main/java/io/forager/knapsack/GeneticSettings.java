package io.forager.knapsack;

import io.forager.core.internal.check.Require;
import io.forager.knapsack.internal.coresearch.Evolution;

/** The settings of the genetic algorithm. */
public final class GeneticSettings {
  private final int populationSize;
  private final double flips;

  private GeneticSettings(Builder builder) {
    populationSize = builder.populationSize;
    flips = builder.flips;
  }

  /** 100 members and two flips. */
  public static GeneticSettings defaults() {
    return builder().build();
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** The number of members. */
  public int populationSize() {
    return populationSize;
  }

  /** The mean number of items that mutation turns over in a child. */
  public double flips() {
    return flips;
  }

  /** Collects the settings. */
  public static final class Builder {
    private int populationSize = Evolution.USUAL.populationSize();
    private double flips = Evolution.USUAL.flips();

    private Builder() {}

    /** The number of members, 2 or more. */
    public Builder populationSize(int size) {
      populationSize = Require.atLeast("population size", size, 2);
      return this;
    }

    /** The mean number of items that mutation turns over in a child. */
    public Builder flips(double mean) {
      flips = Require.nonNegative("flips", mean);
      return this;
    }

    /** Builds the settings. */
    public GeneticSettings build() {
      return new GeneticSettings(this);
    }
  }
}
