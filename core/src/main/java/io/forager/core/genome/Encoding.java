package io.forager.core.genome;

import java.util.Objects;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * Makes, copies and compares genomes. Genomes are mutable, since operators work in place; an
 * encoding holds no run state and is safe to share.
 *
 * @param <G> the genome
 */
public interface Encoding<G> {
  /** A new genome for a starting population. */
  G random(RandomGenerator random);

  /** A new genome equal to this one. */
  G copy(G genome);

  /** A copy that may reuse a genome that is no longer needed. Override it to save allocation. */
  default G copyInto(G genome, G spare) {
    return copy(genome);
  }

  /** Whether two genomes stand for the same solution. */
  default boolean same(G first, G second) {
    return Objects.deepEquals(first, second);
  }

  /**
   * Checks a starting genome that the caller gave.
   *
   * @throws io.forager.core.InputException if it is not of this encoding
   */
  default void validate(G genome) {}

  /** The crossover of an engine that was given no operator, if this encoding has one. */
  default Optional<Crossover<G>> defaultCrossover() {
    return Optional.empty();
  }

  /** The mutation of an engine that was given no operator, if this encoding has one. */
  default Optional<Mutation<G>> defaultMutation() {
    return Optional.empty();
  }

  /**
   * The rate of a mutation that was given none. The built-in encodings change at most about one
   * gene.
   */
  default double defaultMutationRate() {
    return 1;
  }
}
