package io.forager.core.engine;

/**
 * Genomes waiting for their scores. Its size never depends on the thread count. Engines implement
 * it, and reuse it once {@link Evaluator#evaluate} returns.
 *
 * @param <G> the genome
 */
public interface Batch<G> {
  /** The number of genomes. */
  int size();

  /** A genome, to be read only. */
  G genome(int index);

  /** The seed for any random numbers that this genome's evaluation needs. */
  long seed(int index);

  /** Records a genome's objective. Different genomes may be scored from different threads. */
  void score(int index, double objective);

  /** Whether the search ran out of time or was cancelled. */
  boolean timeIsUp();
}
