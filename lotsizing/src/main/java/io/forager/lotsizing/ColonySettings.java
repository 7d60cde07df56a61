package io.forager.lotsizing;

import io.forager.core.engine.AntColony;
import io.forager.core.engine.Trail;
import io.forager.core.internal.check.Require;

/**
 * The constants of {@link LotSizingSolvers#paca}. The defaults are the paper's, unless said
 * otherwise. Immutable.
 */
public final class ColonySettings {
  final int guidedAnts;
  final int randomAnts;
  final boolean favoursDear;
  private final double alpha;
  private final double beta;
  private final double rho;
  private final double gamma;
  private final int iterations;

  private ColonySettings(Builder builder) {
    guidedAnts = builder.guidedAnts;
    randomAnts = builder.randomAnts;
    favoursDear = builder.favoursDear;
    alpha = builder.alpha;
    beta = builder.beta;
    rho = builder.rho;
    gamma = builder.gamma;
    iterations = builder.iterations;
  }

  /** The method as published. */
  public static ColonySettings defaults() {
    return builder().build();
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  <G> AntColony<G> engine(Trail<G> trail, int guided, int random) {
    return AntColony.builder(trail)
        .ants(guided, random)
        .weights(alpha, beta)
        .evaporation(1 - rho)
        .deposit(AntColony.Depositors.ALL, cost -> gamma / Math.max(cost, 1e-9))
        .iterations(iterations)
        .build();
  }

  /** Collects settings. */
  public static final class Builder {
    private int guidedAnts = 2;
    private int randomAnts = 1;
    private double alpha = 2;
    private double beta = 1;
    private double rho = 0.9;
    private double gamma = 1000;
    private int iterations = 2000;
    private boolean favoursDear;

    private Builder() {}

    /** The ants that follow the pheromone. Default 2. */
    public Builder guidedAnts(int ants) {
      guidedAnts = Require.atLeast("number of guided ants", ants, 0);
      return this;
    }

    /** The ants that choose uniformly. Default 1. */
    public Builder randomAnts(int ants) {
      randomAnts = Require.atLeast("number of random ants", ants, 0);
      return this;
    }

    /** The power of the pheromone. Default 2. */
    public Builder alpha(double power) {
      alpha = Require.nonNegative("alpha", power);
      return this;
    }

    /** The power of the visibility. Default 1. */
    public Builder beta(double power) {
      beta = Require.nonNegative("beta", power);
      return this;
    }

    /** The share of pheromone kept in each iteration. Default 0.9. */
    public Builder rho(double share) {
      rho = Require.fraction("rho", share);
      return this;
    }

    /** An ant lays this divided by its cost. Default 1000. */
    public Builder gamma(double amount) {
      gamma = Require.nonNegative("gamma", amount);
      return this;
    }

    /** The iterations of each period's colony. Default 2000. */
    public Builder iterations(int count) {
      iterations = Require.atLeast("number of iterations", count, 1);
      return this;
    }

    /**
     * Takes the unit cost as the visibility, as printed, which favours dear factories. We use its
     * inverse.
     */
    public Builder printedVisibility(boolean asPrinted) {
      favoursDear = asPrinted;
      return this;
    }

    /** Builds the settings. */
    public ColonySettings build() {
      Require.atLeast("number of ants", guidedAnts + randomAnts, 1);
      return new ColonySettings(this);
    }
  }
}
