package io.forager.core.blackbox;

import io.forager.core.Search;
import io.forager.core.engine.Batch;
import io.forager.core.engine.Objective;
import io.forager.core.internal.check.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Stands between an engine's batches and the problem: it takes what the cache and the checkpoint
 * know, and asks the source for the rest. Answers reach the engine in the batch's order, on the
 * calling thread, so it makes no difference to a run where they came from.
 */
final class Appraiser {
  private final BlackBoxProblem problem;
  private final Search<?> search;
  private final Request.Source source;
  private final @Nullable Checkpoint checkpoint;
  private final @Nullable Map<Point, Evaluation> cache;
  private final List<Point> latest = new ArrayList<>();
  private @Nullable Evaluation firstFailure;
  private long failures;

  Appraiser(
      BlackBoxProblem problem,
      Search<?> search,
      Request.Source source,
      @Nullable Checkpoint checkpoint,
      int cacheSize) {
    this.problem = problem;
    this.search = search;
    this.source = source;
    this.checkpoint = checkpoint;
    cache = cacheSize == 0 ? null : new RecentPoints(cacheSize);
  }

  /**
   * The problem as an objective over genomes that hold its genes, and may note their evaluated
   * point.
   */
  <G> Objective<G> objective(Function<G, double[]> genes, BiConsumer<G, Point> note) {
    return Objective.batched(
        problem.declared.senses,
        problem.declared.constraintNames(),
        batch -> appraise(batch, genes, note));
  }

  /**
   * The evaluated point of the latest batch with these genes; of several noisy samples, the best.
   */
  Point latest(double[] genes) {
    return latest.stream()
        .filter(point -> Arrays.equals(point.genes, genes))
        .min(
            Comparator.comparingDouble(Appraiser::violation)
                .thenComparingDouble(
                    point -> problem.declared.senses.get(0).cost(point.scores()[0])))
        .orElseThrow();
  }

  /** Tells the search what its user should know of the evaluations. */
  void addWarnings() {
    if (firstFailure != null) {
      search.warn(
          Words.count(failures, "evaluation")
              + " failed and counted as infeasible; the first, at "
              + firstFailure.point().values()
              + ", with: "
              + firstFailure.failure());
    }
    if (checkpoint != null) {
      checkpoint.warning().ifPresent(search::warn);
    }
  }

  private <G> void appraise(
      Batch<G> batch, Function<G, double[]> genes, BiConsumer<G, Point> note) {
    Point[] points = new Point[batch.size()];
    @Nullable Evaluation[] known = new Evaluation[points.length];
    int[] places = new int[points.length];
    List<Point> open = new ArrayList<>();
    Map<Point, Integer> firstEqual = new HashMap<>();
    for (int index = 0; index < points.length; index++) {
      points[index] =
          new Point(problem.declared, genes.apply(batch.genome(index)).clone(), batch.seed(index));
      int first =
          cache == null
              ? index
              : Objects.requireNonNullElse(firstEqual.putIfAbsent(points[index], index), index);
      known[index] = first < index ? known[first] : recall(points[index]);
      places[index] = first < index ? places[first] : open.size();
      if (first == index && known[index] == null) {
        open.add(points[index]);
      }
    }
    Request request = new Request(problem.model, open, checkpoint, search);
    latest.clear();
    try {
      if (!open.isEmpty()) {
        source.serve(request);
      }
    } finally {
      // What was answered before an interrupt may hold the best point.
      for (int index = 0; index < points.length; index++) {
        Evaluation answer = known[index] != null ? known[index] : request.answerAt(places[index]);
        if (answer != null) {
          remember(answer);
          note.accept(batch.genome(index), answer.point());
          batch.scoreAll(index, answer.point().scores());
        }
      }
    }
  }

  private @Nullable Evaluation recall(Point point) {
    Evaluation cached = cache == null ? null : cache.get(point);
    return cached != null || checkpoint == null ? cached : checkpoint.recall(point);
  }

  private void remember(Evaluation answer) {
    latest.add(answer.point());
    if (cache != null) {
      cache.put(answer.point(), answer);
    }
    if (answer.point().hasFailed() && failures++ == 0) {
      firstFailure = answer;
    }
  }

  private static double violation(Point point) {
    return point.hasFailed()
        ? Double.POSITIVE_INFINITY
        : IntStream.range(0, point.figures.length)
            .mapToDouble(place -> point.declared.figures.get(place).violation(point.figures[place]))
            .sum();
  }

  /** Forgets the point that was used longest ago. */
  private static final class RecentPoints extends LinkedHashMap<Point, Evaluation> {
    private static final long serialVersionUID = 1;

    private final int capacity;

    RecentPoints(int capacity) {
      super(16, 0.75f, true);
      this.capacity = capacity;
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<Point, Evaluation> eldest) {
      return size() > capacity;
    }
  }
}
