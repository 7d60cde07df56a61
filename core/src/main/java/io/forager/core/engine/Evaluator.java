package io.forager.core.engine;

/**
 * Scores batches: the one way in which engines evaluate, on this thread, on several or on a
 * cluster.
 *
 * @param <G> the genome
 */
@FunctionalInterface
public interface Evaluator<G> {
  /** Scores every genome before it returns; once time is up it may leave some unscored. */
  void evaluate(Batch<G> batch);
}
