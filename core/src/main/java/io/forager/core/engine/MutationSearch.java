package io.forager.core.engine;

import io.forager.core.InputException;
import io.forager.core.Search;
import io.forager.core.genome.Encoding;
import io.forager.core.genome.Mutation;
import io.forager.core.internal.check.Require;
import java.util.List;

/**
 * The two baselines that use mutation alone, one try at a time. Both begin at the caller's starting
 * genome, or at a random one. If nothing else stops them, 10,000 tries without a better genome do.
 *
 * @param <G> the genome
 */
public final class MutationSearch<G> extends Engine<G> {
  private static final int FALLBACK_PATIENCE = 10_000;

  final Encoding<G> encoding;
  final Variation<G> variation;
  final boolean climbs;
  final Run.Effort effort;

  private MutationSearch(
      Encoding<G> encoding, Variation<G> variation, boolean climbs, long iterations) {
    this.encoding = encoding;
    this.variation = variation;
    this.climbs = climbs;
    effort = new Run.Effort(iterations, Run.Effort.UNLIMITED, FALLBACK_PATIENCE);
  }

  /** Mutates the current genome, and moves to the mutant if it is at least as good. */
  public static <G> MutationSearch<G> hillClimber(
      Encoding<G> encoding, Mutation<G> mutation, double rate) {
    return new MutationSearch<>(
        encoding, new Variation<G>().mutation(mutation, rate), true, Run.Effort.UNLIMITED);
  }

  /** The hill-climber with the encoding's default mutation and rate. */
  public static <G> MutationSearch<G> hillClimber(Encoding<G> encoding) {
    Mutation<G> mutation =
        encoding
            .defaultMutation()
            .orElseThrow(
                () ->
                    new InputException("the encoding offers no mutation; give one, with its rate"));
    return hillClimber(encoding, mutation, encoding.defaultMutationRate());
  }

  /** Mutates the starting genome afresh for every try, and keeps the best. */
  public static <G> MutationSearch<G> biasedRandom(
      Encoding<G> encoding, Mutation<G> mutation, double rate) {
    return new MutationSearch<>(
        encoding, new Variation<G>().mutation(mutation, rate), false, Run.Effort.UNLIMITED);
  }

  /** The same search, stopping after this many tries beyond the starting genome. */
  public MutationSearch<G> withIterations(int tries) {
    return new MutationSearch<>(
        encoding, variation, climbs, Require.atLeast("number of tries", tries, 0));
  }

  @Override
  public Run<G> start(Objective<G> objective, List<G> starts, Search<?> search, long stream) {
    return new MutationRun<>(this, objective, starts, search, stream);
  }
}
