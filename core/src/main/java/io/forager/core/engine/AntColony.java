package io.forager.core.engine;

import io.forager.core.Search;
import io.forager.core.internal.check.Require;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The ant-colony engine. In each iteration a guided and a random group of ants build solutions on
 * threads; then their shared pheromone evaporates and the feasible ones lay more. It is immutable
 * and serves any number of runs at once. Starting solutions are evaluated and lay pheromone first.
 *
 * @param <G> what an ant builds
 */
public final class AntColony<G> extends Engine<G> {
  private static final int FALLBACK_PATIENCE = 500;

  final Trail<G> trail;
  final int guidedAnts;
  final int randomAnts;
  final Pheromone.Rule rule;
  final Depositors depositors;
  final DoubleUnaryOperator deposit;
  final Assessor.Improvement<G> improvement;
  final Run.Effort effort;

  /** Which ants lay pheromone. */
  public enum Depositors {
    /** Every feasible ant. */
    ALL,
    /** The best ant of the iteration. */
    ITERATION_BEST,
    /** The best solution of the run. */
    BEST_SO_FAR
  }

  private AntColony(Builder<G> builder) {
    trail = builder.trail;
    guidedAnts = builder.guidedAnts;
    randomAnts = builder.randomAnts;
    rule =
        new Pheromone.Rule(
            builder.initial,
            builder.evaporation,
            builder.least,
            builder.most,
            builder.alpha,
            builder.beta);
    depositors = builder.depositors;
    deposit = builder.deposit;
    improvement = new Assessor.Improvement<>(null, builder.localSearch);
    effort = new Run.Effort(builder.iterations, builder.patience, FALLBACK_PATIENCE);
  }

  /**
   * Starts from 20 guided ants, alpha 1, beta 2, evaporation 0.1 and the iteration's best laying
   * 0.1.
   */
  public static <G> Builder<G> builder(Trail<G> trail) {
    return new Builder<>(trail);
  }

  @Override
  public Run<G> start(Objective<G> objective, List<G> starts, Search<?> search, long stream) {
    return new ColonyRun<>(this, objective, starts, search, stream);
  }

  /**
   * Collects the engine's parts.
   *
   * @param <G> what an ant builds
   */
  public static final class Builder<G> {
    private final Trail<G> trail;
    private int guidedAnts = 20;
    private int randomAnts;
    private double alpha = 1;
    private double beta = 2;
    private double initial = 1;
    private double evaporation = 0.1;
    private double least;
    private double most = Double.MAX_VALUE;
    private Depositors depositors = Depositors.ITERATION_BEST;
    private DoubleUnaryOperator deposit = objective -> 0.1;
    private @Nullable LocalSearch<G> localSearch;
    private long iterations = Run.Effort.UNLIMITED;
    private long patience = Run.Effort.UNLIMITED;

    private Builder(Trail<G> trail) {
      this.trail = trail;
    }

    /** The sizes of the two groups. */
    public Builder<G> ants(int guided, int random) {
      guidedAnts = Require.atLeast("number of guided ants", guided, 0);
      randomAnts = Require.atLeast("number of random ants", random, 0);
      Require.atLeast("number of ants", guided + random, 1);
      return this;
    }

    /** The powers of pheromone and of visibility in a guided ant's weights. */
    public Builder<G> weights(double alpha, double beta) {
      this.alpha = Require.nonNegative("alpha", alpha);
      this.beta = Require.nonNegative("beta", beta);
      return this;
    }

    /** The pheromone on every component at the start. Default 1. */
    public Builder<G> initialPheromone(double level) {
      initial = Require.nonNegative("initial pheromone", level);
      return this;
    }

    /** The share of pheromone lost in each iteration. */
    public Builder<G> evaporation(double share) {
      evaporation = Require.fraction("evaporation", share);
      return this;
    }

    /** Keeps pheromone within bounds, so that no choice ever becomes certain. */
    public Builder<G> pheromoneBounds(double least, double most) {
      this.most = Require.nonNegative("upper pheromone bound", most);
      this.least = Require.between("lower pheromone bound", least, 0, most);
      return this;
    }

    /** Which ants lay pheromone, and how much as a function of their objective. */
    public Builder<G> deposit(Depositors depositors, DoubleUnaryOperator amountOfObjective) {
      this.depositors = depositors;
      deposit = amountOfObjective;
      return this;
    }

    /** Improves every ant's solution before it is evaluated. */
    public Builder<G> localSearch(LocalSearch<G> localSearch) {
      this.localSearch = localSearch;
      return this;
    }

    /** Stops after this many iterations. */
    public Builder<G> iterations(int iterations) {
      this.iterations = Require.atLeast("number of iterations", iterations, 1);
      return this;
    }

    /**
     * Stops after this many iterations without a better solution; 500 if nothing else stops the
     * run.
     */
    public Builder<G> patience(int iterations) {
      patience = Require.atLeast("patience", iterations, 1);
      return this;
    }

    /** Builds the engine. */
    public AntColony<G> build() {
      return new AntColony<>(this);
    }
  }
}
