package io.forager.core.engine;

import io.forager.core.Search;
import io.forager.core.genome.Crossover;
import io.forager.core.genome.Encoding;
import io.forager.core.genome.Mutation;
import io.forager.core.internal.check.Require;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The generational engine: select, cross, mutate, repair, improve, evaluate, replace, filter. It is
 * immutable and serves any number of runs at once. An unchanged child is not evaluated again.
 *
 * <pre>{@code
 * Bits bits = Bits.of(100);
 * Result<BitString> result =
 *     GeneticAlgorithm.builder(bits)
 *         .crossover(bits.uniform(), 0.9)
 *         .mutation(bits.flip(), 0.01)
 *         .build()
 *         .solve(Objective.maximise(BitString::count));
 * }</pre>
 *
 * @param <G> the genome
 */
public final class GeneticAlgorithm<G> extends Engine<G> {
  private static final int FALLBACK_PATIENCE = 200;

  final Encoding<G> encoding;
  final int populationSize;
  final Selection<G> selection;
  final Variation<G> variation;
  final Control<G> control;
  final Assessor.Improvement<G> improvement;
  final Replacement replacement;
  final @Nullable Filtration filtration;
  final Run.Effort effort;

  private GeneticAlgorithm(Builder<G> builder) {
    encoding = builder.encoding;
    populationSize = builder.populationSize;
    selection = builder.selection;
    variation =
        builder.control == null
            ? builder.variation.orDefaultsOf(encoding, Variation.USUAL_CROSSOVER_RATE)
            : new Variation<G>().resetTo(builder.variation);
    control = Objects.requireNonNullElse(builder.control, (population, rates, random) -> {});
    improvement = new Assessor.Improvement<>(builder.repair, builder.localSearch);
    replacement = builder.replacement;
    filtration = builder.filtration;
    effort = new Run.Effort(builder.iterations, builder.patience, FALLBACK_PATIENCE);
  }

  /**
   * Starts from 100 members, tournaments of 2, one elite and, until you give an operator or a
   * control, the encoding's default operators.
   */
  public static <G> Builder<G> builder(Encoding<G> encoding) {
    return new Builder<>(encoding);
  }

  @Override
  public Run<G> start(Objective<G> objective, List<G> starts, Search<?> search, long stream) {
    return new GeneticRun<>(this, objective, starts, search, stream);
  }

  /**
   * Collects the engine's parts.
   *
   * @param <G> the genome
   */
  public static final class Builder<G> {
    private final Encoding<G> encoding;
    private final Variation<G> variation = new Variation<>();
    private int populationSize = 100;
    private Selection<G> selection = Selection.tournament(2);
    private @Nullable Control<G> control;
    private @Nullable LocalSearch<G> repair;
    private @Nullable LocalSearch<G> localSearch;
    private Replacement replacement = Replacement.elitist(1);
    private @Nullable Filtration filtration;
    private long iterations = Run.Effort.UNLIMITED;
    private long patience = Run.Effort.UNLIMITED;

    private Builder(Encoding<G> encoding) {
      this.encoding = encoding;
    }

    /** The number of members, which is also the number of children in a generation. */
    public Builder<G> populationSize(int size) {
      populationSize = Require.atLeast("population size", size, 2);
      return this;
    }

    /** How parents are chosen. */
    public Builder<G> selection(Selection<G> selection) {
      this.selection = selection;
      return this;
    }

    /** Crosses each pair of parents with this chance, and otherwise copies them. */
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

    /** Repairs every new or changed genome. */
    public Builder<G> repair(LocalSearch<G> repair) {
      this.repair = repair;
      return this;
    }

    /** Improves this share of the starting population and of each generation, drawn at random. */
    public Builder<G> localSearch(LocalSearch<G> localSearch, double share) {
      this.localSearch = localSearch;
      variation.localSearchShare(share);
      return this;
    }

    /** Lets a hook set operators and rates before each generation. */
    public Builder<G> control(Control<G> control) {
      this.control = control;
      return this;
    }

    /** Who lives on. */
    public Builder<G> replacement(Replacement replacement) {
      this.replacement = replacement;
      return this;
    }

    /**
     * Replaces surplus copies by random genomes every {@code period} generations, and whenever they
     * make up at least {@code share} of the population.
     */
    public Builder<G> filtration(int period, double share) {
      filtration =
          new Filtration(
              Require.atLeast("filtration period", period, 1),
              Require.fraction("filtration share", share));
      return this;
    }

    /** Stops after this many generations. */
    public Builder<G> iterations(int generations) {
      iterations = Require.atLeast("number of generations", generations, 0);
      return this;
    }

    /**
     * Stops after this many generations without a better genome; 200 if nothing else stops the run.
     */
    public Builder<G> patience(int generations) {
      patience = Require.atLeast("patience", generations, 1);
      return this;
    }

    /** Builds the engine. */
    public GeneticAlgorithm<G> build() {
      replacement.requireRoomIn(populationSize);
      return new GeneticAlgorithm<>(this);
    }
  }
}
