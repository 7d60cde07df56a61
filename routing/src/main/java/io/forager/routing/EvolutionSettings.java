package io.forager.routing;

import io.forager.core.internal.check.Require;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * The constants of the four published solvers. The paper gives only J; the rest are our choice.
 * Immutable.
 */
public final class EvolutionSettings {
  private final int visits;
  private final int populationSize;
  private final double mutationRate;
  private final double mutationDeviation;
  private final double startDeviation;
  private final OptionalDouble reloadBelow;
  private final OptionalInt tournamentSize;

  private EvolutionSettings(Builder builder) {
    visits = builder.visits;
    populationSize = builder.populationSize;
    mutationRate = builder.mutationRate;
    mutationDeviation = builder.mutationDeviation;
    startDeviation = builder.startDeviation;
    reloadBelow = builder.reloadBelow;
    tournamentSize = builder.tournamentSize;
  }

  /** The settings with which the paper's ranking appears. */
  public static EvolutionSettings defaults() {
    return builder().build();
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** The most visits to one customer, the paper's J. Default 5. */
  public int visits() {
    return visits;
  }

  /** The members of an EA's population. Default 30. */
  public int populationSize() {
    return populationSize;
  }

  /** The chance that mutation changes each estimated time. Default 0.3. */
  public double mutationRate() {
    return mutationRate;
  }

  /** The standard deviation of that change. Default 0.25. */
  public double mutationDeviation() {
    return mutationDeviation;
  }

  /** The noise on the ideal times in a first population or a random try. Default 0.25. */
  public double startDeviation() {
    return startDeviation;
  }

  /** The load under which a truck reloads; if not given, a fifth of its capacity. */
  public OptionalDouble reloadBelow() {
    return reloadBelow;
  }

  /** How many members a child competes with; if not given, it replaces the worst of all. */
  public OptionalInt tournamentSize() {
    return tournamentSize;
  }

  /** Collects settings, and checks each as it is set. */
  public static final class Builder {
    private int visits = 5;
    private int populationSize = 30;
    private double mutationRate = 0.3;
    private double mutationDeviation = 0.25;
    private double startDeviation = 0.25;
    private OptionalDouble reloadBelow = OptionalDouble.empty();
    private OptionalInt tournamentSize = OptionalInt.empty();

    private Builder() {}

    /** The most visits to one customer, the paper's J. Default 5. */
    public Builder visits(int value) {
      visits = Require.atLeast("the number of visits", value, 1);
      return this;
    }

    /** The members of an EA's population. Default 30. */
    public Builder populationSize(int value) {
      populationSize = Require.atLeast("the population size", value, 2);
      return this;
    }

    /** The chance that mutation changes each estimated time. Default 0.3. */
    public Builder mutationRate(double value) {
      mutationRate = Require.fraction("the mutation rate", value);
      return this;
    }

    /** The standard deviation of that change. Default 0.25. */
    public Builder mutationDeviation(double value) {
      mutationDeviation = Require.nonNegative("the mutation deviation", value);
      return this;
    }

    /** The noise on the ideal times in a first population or a random try. Default 0.25. */
    public Builder startDeviation(double value) {
      startDeviation = Require.nonNegative("the start deviation", value);
      return this;
    }

    /** The load under which a truck reloads, the paper's min.load. */
    public Builder reloadBelow(double load) {
      reloadBelow = OptionalDouble.of(Require.nonNegative("the load under which to reload", load));
      return this;
    }

    /** Lets a child replace the worst of so many members drawn at random. */
    public Builder tournamentSize(int size) {
      tournamentSize = OptionalInt.of(Require.atLeast("the tournament size", size, 1));
      return this;
    }

    /** Builds the settings. */
    public EvolutionSettings build() {
      return new EvolutionSettings(this);
    }
  }
}
