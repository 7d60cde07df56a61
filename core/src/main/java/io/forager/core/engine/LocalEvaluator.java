package io.forager.core.engine;

import io.forager.core.ParallelLoop;
import io.forager.core.Search;

/** Scores batches on the threads of one search. */
final class LocalEvaluator<G> implements Evaluator<G> {
  private final Fitness<? super G> fitness;
  private final ParallelLoop loop;

  LocalEvaluator(Fitness<? super G> fitness, Search<?> search) {
    this.fitness = fitness;
    loop = search.parallelLoop();
  }

  @Override
  public void evaluate(Batch<G> batch) {
    loop.run(
        batch.size(),
        index -> {
          // The first is always scored, so that even the shortest run has an answer.
          if (index == 0 || !batch.timeIsUp()) {
            batch.score(index, fitness.evaluate(batch.genome(index), batch.seed(index)));
          }
        });
  }
}
