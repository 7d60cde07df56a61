package io.forager.core.blackbox;

import io.forager.core.ParallelLoop;
import io.forager.core.Search;
import io.forager.core.engine.Batch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The points of one batch that must really be evaluated. Different ones may be answered from
 * different threads.
 */
final class Request implements Batch<Point> {
  final Model model;
  private final List<Point> points;
  private final @Nullable Evaluation[] answers;
  private final @Nullable Checkpoint checkpoint;
  private final Search<?> search;

  /** Whoever answers requests: threads, a user's evaluator, or ask and tell. */
  @FunctionalInterface
  interface Source {
    /** Answers every point; once time is up it may leave some open. */
    void serve(Request request);
  }

  Request(Model model, List<Point> points, @Nullable Checkpoint checkpoint, Search<?> search) {
    this.model = model;
    this.points = points;
    this.checkpoint = checkpoint;
    this.search = search;
    answers = new Evaluation[points.size()];
  }

  /** Calls the problem's own functions, on the threads of a search. */
  static Source local(Search<?> search) {
    ParallelLoop loop = search.parallelLoop();
    return request ->
        loop.run(
            request.size(),
            index -> {
              // The first is always evaluated, so that even the shortest run has an answer.
              if (index == 0 || !search.timeIsUp()) {
                request.answer(
                    index, request.model.evaluate(request.genome(index), request::isStopped));
              }
            });
  }

  void answer(int index, Evaluation evaluation) {
    if (checkpoint != null) {
      checkpoint.write(evaluation);
    }
    answers[index] = evaluation;
  }

  @Nullable Evaluation answerAt(int index) {
    return answers[index];
  }

  private boolean isStopped() {
    return search.options().isCancelled();
  }

  @Override
  public int size() {
    return points.size();
  }

  @Override
  public Point genome(int index) {
    return points.get(index);
  }

  @Override
  public long seed(int index) {
    return points.get(index).seed();
  }

  @Override
  public void score(int index, double objective) {
    scoreAll(index, new double[] {objective});
  }

  @Override
  public void scoreAll(int index, double[] figures) {
    answer(index, model.accept(points.get(index), figures.clone()));
  }

  @Override
  public boolean timeIsUp() {
    return search.timeIsUp();
  }
}
