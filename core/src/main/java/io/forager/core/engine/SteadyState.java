package io.forager.core.engine;

import io.forager.core.Search;
import io.forager.core.genome.Crossover;
import io.forager.core.genome.Encoding;
import io.forager.core.genome.Mutation;
import io.forager.core.internal.check.Require;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The steady-state engine: two distinct parents drawn uniformly make one child, which a biased
 * {@link Reduction} lets in or drops. It is immutable and serves any number of runs at once. Every
 * child is evaluated.
 *
 * @param <G> the genome
 */
public final class SteadyState<G> extends Engine<G> {
  private static final int FALLBACK_CHILDREN_PER_MEMBER = 200;

  final Encoding<G> encoding;
  final int populationSize;
  final int batchSize;
  final Variation<G> variation;
  final Assessor.Improvement<G> improvement;
  final Reduction<G> reduction;
  final boolean distinct;
  final Run.Effort effort;

  private SteadyState(Builder<G> builder) {
    encoding = builder.encoding;
    populationSize = builder.populationSize;
    batchSize = builder.batchSize;
    variation = builder.variation.orDefaultsOf(encoding, Variation.USUAL_CROSSOVER_RATE);
    improvement = new Assessor.Improvement<>(builder.repair, builder.localSearch);
    reduction = builder.reduction;
    distinct = builder.distinct;
    effort =
        new Run.Effort(
            builder.iterations,
            builder.patience,
            1 + (long) FALLBACK_CHILDREN_PER_MEMBER * populationSize / batchSize);
  }

  /**
   * Starts from 30 members, one child at a time, the worst replaced and, until you give an
   * operator, the encoding's default operators.
   */
  public static <G> Builder<G> builder(Encoding<G> encoding) {
    return new Builder<>(encoding);
  }

  @Override
  public Run<G> start(Objective<G> objective, List<G> starts, Search<?> search, long stream) {
    return new SteadyStateRun<>(this, objective, starts, search, stream);
  }

  /**
   * Collects the engine's parts.
   *
   * @param <G> the genome
   */
  public static final class Builder<G> {
    private final Encoding<G> encoding;
    private final Variation<G> variation = new Variation<>();
    private int populationSize = 30;
    private int batchSize = 1;
    private @Nullable LocalSearch<G> repair;
    private @Nullable LocalSearch<G> localSearch;
    private Reduction<G> reduction = Reduction.worst();
    private boolean distinct;
    private long iterations = Run.Effort.UNLIMITED;
    private long patience = Run.Effort.UNLIMITED;

    private Builder(Encoding<G> encoding) {
      this.encoding = encoding;
    }

    /** The number of members. */
    public Builder<G> populationSize(int size) {
      populationSize = Require.atLeast("population size", size, 2);
      return this;
    }

    /** Breeds this many children in each iteration, so that threads can share their evaluation. */
    public Builder<G> batchSize(int children) {
      batchSize = Require.atLeast("batch size", children, 1);
      return this;
    }

    /**
     * Crosses the parents with this chance and keeps the first child; otherwise copies the first
     * parent.
     */
    public Builder<G> crossover(Crossover<G> crossover, double rate) {
      variation.crossover(crossover, rate);
      return this;
    }

    /** Mutates every child at this rate: for the built-in operators, a chance per gene. */
    public Builder<G> mutation(Mutation<G> mutation, double rate) {
      variation.mutation(mutation, rate);
      return this;
    }

    /** Crosses nine pairs of parents in ten. */
    public Builder<G> crossover(Crossover<G> crossover) {
      return crossover(crossover, Variation.USUAL_CROSSOVER_RATE);
    }

    /** Mutates every child at the encoding's default rate: about one gene. */
    public Builder<G> mutation(Mutation<G> mutation) {
      return mutation(mutation, encoding.defaultMutationRate());
    }

    /** Repairs every new genome. */
    public Builder<G> repair(LocalSearch<G> repair) {
      this.repair = repair;
      return this;
    }

    /** Improves each new genome with this chance. */
    public Builder<G> localSearch(LocalSearch<G> localSearch, double share) {
      this.localSearch = localSearch;
      variation.localSearchShare(share);
      return this;
    }

    /** Whom a child replaces. */
    public Builder<G> reduction(Reduction<G> reduction) {
      this.reduction = reduction;
      return this;
    }

    /** Drops a child that the population already holds. */
    public Builder<G> distinct() {
      distinct = true;
      return this;
    }

    /** Stops after this many batches. */
    public Builder<G> iterations(int batches) {
      iterations = Require.atLeast("number of iterations", batches, 0);
      return this;
    }

    /**
     * Stops after this many batches without a better genome; 200 children per member if nothing
     * else stops the run.
     */
    public Builder<G> patience(int batches) {
      patience = Require.atLeast("patience", batches, 1);
      return this;
    }

    /** Builds the engine. */
    public SteadyState<G> build() {
      return new SteadyState<>(this);
    }
  }
}
