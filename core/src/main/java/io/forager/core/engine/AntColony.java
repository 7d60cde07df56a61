package io.forager.core.engine;

import io.forager.core.Search;
import io.forager.core.internal.check.Require;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The ant-colony engine. In each iteration a guided and a random group of ants build solutions on
 * threads; then their shared pheromone evaporates and the feasible ones lay more. It is immutable
 * and serves any number of runs at once. Starting solutions are evaluated and lay pheromone first.
 *
 * <p>By default it is a MAX-MIN ant system with restarts (Stützle and Hoos 2000), which sets its
 * own bounds and deposits. Give it {@code deposit} or {@code pheromoneBounds}, and it follows
 * exactly your rule instead. {@link Orderings} is a ready trail.
 *
 * @param <G> what an ant builds
 */
public final class AntColony<G> extends Engine<G> {
  private static final int FALLBACK_PATIENCE = 500;

  /** Long enough for a restart of the slow default rule to bear fruit. */
  private static final int MAX_MIN_PATIENCE = 1000;

  /** The evaporation under a user's own rule, and the deposit that balances it at a level of 1. */
  private static final double PLAIN_RATE = 0.1;

  /**
   * Ants alone must learn slowly, while a local search hands them good solutions from the start.
   */
  private static final double MAX_MIN_EVAPORATION = 0.05;

  private static final double MAX_MIN_EVAPORATION_WITH_SEARCH = 0.2;

  /** Without a local search, visibility alone must keep the ants' deviations sensible. */
  private static final double MAX_MIN_BETA = 4;

  private static final double PLAIN_BETA = 2;

  final Trail<G> trail;
  final int guidedAnts;
  final int randomAnts;
  final Pheromone.Rule rule;
  final boolean maxMin;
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
    maxMin = !builder.ownRule;
    double usual =
        builder.localSearch == null ? MAX_MIN_EVAPORATION : MAX_MIN_EVAPORATION_WITH_SEARCH;
    rule =
        new Pheromone.Rule(
            builder.initial,
            builder.evaporation.orElse(maxMin ? usual : PLAIN_RATE),
            builder.least,
            maxMin ? 1 : builder.most,
            builder.alpha,
            builder.beta.orElse(maxMin && builder.localSearch == null ? MAX_MIN_BETA : PLAIN_BETA));
    depositors = builder.depositors;
    deposit = builder.deposit;
    improvement = new Assessor.Improvement<>(null, builder.localSearch);
    effort =
        new Run.Effort(
            builder.iterations,
            builder.patience,
            maxMin && builder.localSearch == null ? MAX_MIN_PATIENCE : FALLBACK_PATIENCE);
  }

  /**
   * Starts from 20 guided ants, the MAX-MIN rule and alpha 1. Beta is 4, or 2 with a local search
   * or your own rule.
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
    private OptionalDouble beta = OptionalDouble.empty();
    private double initial = 1;
    private OptionalDouble evaporation = OptionalDouble.empty();
    private boolean ownRule;
    private double least;
    private double most = Double.MAX_VALUE;
    private Depositors depositors = Depositors.ITERATION_BEST;
    private DoubleUnaryOperator deposit = objective -> PLAIN_RATE;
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
      this.beta = OptionalDouble.of(Require.nonNegative("beta", beta));
      return this;
    }

    /** The pheromone on every component at the start. Default 1. */
    public Builder<G> initialPheromone(double level) {
      initial = Require.nonNegative("initial pheromone", level);
      return this;
    }

    /**
     * The share of pheromone lost in each iteration. Default 0.05, or 0.2 with a local search;
     * under your own rule, 0.1.
     */
    public Builder<G> evaporation(double share) {
      evaporation = OptionalDouble.of(Require.fraction("evaporation", share));
      return this;
    }

    /**
     * Keeps pheromone within bounds, so that no choice ever becomes certain. It ends the MAX-MIN
     * rule; unless you say otherwise, the iteration's best then lays 0.1.
     */
    public Builder<G> pheromoneBounds(double least, double most) {
      this.most = Require.nonNegative("upper pheromone bound", most);
      this.least = Require.between("lower pheromone bound", least, 0, most);
      ownRule = true;
      return this;
    }

    /**
     * Which ants lay pheromone, and how much as a function of their objective. It ends the MAX-MIN
     * rule.
     */
    public Builder<G> deposit(Depositors depositors, DoubleUnaryOperator amountOfObjective) {
      this.depositors = depositors;
      deposit = amountOfObjective;
      ownRule = true;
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
     * Stops after this many iterations without a better solution; if nothing else stops the run,
     * 500, or 1,000 under the MAX-MIN rule without a local search.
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
