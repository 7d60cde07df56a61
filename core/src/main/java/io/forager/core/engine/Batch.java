package io.forager.core.engine;

import io.forager.core.internal.check.Require;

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

  /**
   * Records all of a genome's figures, where there are several: for an {@link Objective}, its
   * objectives and then the violation of each constraint. The array is not kept.
   */
  default void scoreAll(int index, double[] figures) {
    Require.between("number of figures", figures.length, 1, 1);
    score(index, figures[0]);
  }

  /** Whether the search ran out of time or was cancelled. */
  boolean timeIsUp();
}
