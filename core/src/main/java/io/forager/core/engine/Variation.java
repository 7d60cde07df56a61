package io.forager.core.engine;

import io.forager.core.InputException;
import io.forager.core.genome.Crossover;
import io.forager.core.genome.Encoding;
import io.forager.core.genome.Mutation;
import io.forager.core.internal.check.Require;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The operators and rates of one generation. They start each generation as the engine was built,
 * and a {@link Control} may change them.
 *
 * @param <G> the genome
 */
public final class Variation<G> {
  static final double USUAL_CROSSOVER_RATE = 0.9;

  private @Nullable Crossover<G> crossover;
  private double crossoverRate;
  private @Nullable Mutation<G> mutation;
  private double mutationRate;
  double localSearchShare;

  Variation() {}

  /** Crosses each pair of parents with this chance, and otherwise copies them. */
  public Variation<G> crossover(Crossover<G> crossover, double rate) {
    crossoverRate = Require.fraction("crossover rate", rate);
    this.crossover = crossover;
    return this;
  }

  /** Mutates every child at this rate: for the built-in operators, a chance per gene. */
  public Variation<G> mutation(Mutation<G> mutation, double rate) {
    mutationRate = Require.fraction("mutation rate", rate);
    this.mutation = mutation;
    return this;
  }

  /** Applies the engine's local search to this share of the children, drawn at random. */
  public Variation<G> localSearchShare(double share) {
    localSearchShare = Require.fraction("local search share", share);
    return this;
  }

  Variation<G> resetTo(Variation<G> other) {
    crossover = other.crossover;
    crossoverRate = other.crossoverRate;
    mutation = other.mutation;
    mutationRate = other.mutationRate;
    localSearchShare = other.localSearchShare;
    return this;
  }

  void cross(Individual<G> first, Individual<G> second, RandomGenerator random) {
    if (crossover != null && random.nextDouble() < crossoverRate) {
      crossover.cross(first.genome, second.genome, random);
      first.markChanged();
      second.markChanged();
    }
  }

  void mutate(Individual<G> child, RandomGenerator random) {
    if (mutation != null && mutation.mutate(child.genome, mutationRate, random)) {
      child.markChanged();
    }
  }

  /** A copy that has the encoding's own operators, if this has none at all. */
  Variation<G> orDefaultsOf(Encoding<G> encoding, double defaultCrossoverRate) {
    Variation<G> copy = new Variation<G>().resetTo(this);
    if (crossover == null && mutation == null) {
      encoding.defaultCrossover().ifPresent(own -> copy.crossover(own, defaultCrossoverRate));
      encoding
          .defaultMutation()
          .ifPresent(own -> copy.mutation(own, encoding.defaultMutationRate()));
    }
    if (copy.crossover == null && copy.mutation == null) {
      throw new InputException(
          "the engine has no operator, and its encoding offers none; give it a crossover or a"
              + " mutation");
    }
    return copy;
  }
}
