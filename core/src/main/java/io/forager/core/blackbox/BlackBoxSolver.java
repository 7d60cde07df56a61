package io.forager.core.blackbox;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.engine.Evaluator;
import io.forager.core.engine.Front;
import io.forager.core.engine.Run;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A method from {@link BlackBoxSolvers}, with the settings for a long run. Immutable.
 *
 * <p>One evaluation is one point's figures, whether they come from the problem, the cache or the
 * checkpoint. The result is not evaluated again: it has the figures that the search saw, which for
 * a noisy function are its luckiest sample. Where no point was feasible, {@link
 * Result#leastViolating} gives the nearest, and a warning names the constraints that it breaks.
 */
public final class BlackBoxSolver implements Solver<BlackBoxProblem, Point> {
  private final Method method;
  private final @Nullable Path checkpoint;
  private final int cacheSize;
  private final int frontSize;
  private final @Nullable Evaluator<Point> evaluator;

  private BlackBoxSolver(Builder builder) {
    method = builder.method;
    checkpoint = builder.checkpoint;
    cacheSize = builder.cacheSize;
    frontSize = builder.frontSize;
    evaluator = builder.evaluator;
  }

  static BlackBoxSolver of(Method method) {
    return new Builder(method).build();
  }

  /** Starts from this solver. */
  public Builder toBuilder() {
    Builder builder = new Builder(method);
    builder.checkpoint = checkpoint;
    builder.cacheSize = cacheSize;
    builder.frontSize = frontSize;
    builder.evaluator = evaluator;
    return builder;
  }

  /** Finds the best point. Of several objectives, NSGA by name gives the best in the first. */
  @Override
  public Result<Point> solve(BlackBoxProblem problem, SolveOptions options) {
    return best(problem, List.of(), options);
  }

  @Override
  public Result<Point> solve(BlackBoxProblem problem, Point start, SolveOptions options) {
    return best(problem, List.of(start), options);
  }

  /**
   * Finds the trade-offs between several objectives. A listener or a target sees the first of them.
   */
  public Front<Point> front(BlackBoxProblem problem, SolveOptions options) {
    return front(problem, List.of(), options);
  }

  /**
   * Continues from some points, such as an earlier front's. Those beyond the front's size are left
   * out.
   */
  public Front<Point> front(BlackBoxProblem problem, List<Point> starts, SolveOptions options) {
    if (problem.declared.senses.size() == 1) {
      throw new InputException(
          "the problem has one objective, and a front needs two or more; add one, or call solve");
    }
    return run(problem, starts, options, this::source);
  }

  /**
   * Starts a solve whose points you evaluate yourself, such as in a laboratory or another program.
   */
  public AskTell askTell(BlackBoxProblem problem, SolveOptions options) {
    return AskTell.start(
        options, (limits, source) -> run(problem, List.of(), limits, search -> source));
  }

  private Result<Point> best(BlackBoxProblem problem, List<Point> starts, SolveOptions options) {
    if (method == Method.STANDARD && problem.declared.senses.size() > 1) {
      throw new InputException(
          "the problem has "
              + problem.declared.senses.size()
              + " objectives, so no one point is best; call BlackBoxSolvers.front");
    }
    return run(problem, starts, options, this::source).result();
  }

  private Request.Source source(Search<?> search) {
    return evaluator == null ? Request.local(search) : evaluator::evaluate;
  }

  private Front<Point> run(
      BlackBoxProblem problem,
      List<Point> starts,
      SolveOptions options,
      Function<Search<?>, Request.Source> sources) {
    Declaration declared = problem.declared;
    try (Search<Point> search = Search.start(declared.senses.get(0), options);
        Checkpoint saved = checkpoint == null ? null : Checkpoint.open(checkpoint, declared)) {
      Appraiser appraiser = new Appraiser(problem, search, sources.apply(search), saved, cacheSize);
      List<double[]> genes = starts.stream().map(start -> problem.adopt(start).genes).toList();
      List<Point> front =
          declared.senses.size() == 1
              ? searchOne(declared, appraiser, genes, search)
              : searchSeveral(declared, appraiser, genes, search);
      appraiser.addWarnings();
      Result<Point> result = finish(search);
      return Front.of(
          result,
          declared.goals(),
          front,
          front.stream().map(Point::objectives).toList(),
          problem.table("front", front));
    }
  }

  private List<Point> searchOne(
      Declaration declared, Appraiser appraiser, List<double[]> starts, Search<Point> search) {
    method
        .forOne(declared.encoding())
        .start(
            appraiser.<double[]>objective(genes -> genes, (genes, point) -> {}), starts, search, 0)
        .complete(search, appraiser::latest);
    return search.best().stream().toList();
  }

  private List<Point> searchSeveral(
      Declaration declared, Appraiser appraiser, List<double[]> starts, Search<Point> search) {
    Run<Sample> run =
        method
            .forSeveral(declared.encoding(), frontSize, search.options())
            .start(
                appraiser.objective(sample -> sample.genes, Sample::note),
                starts.stream().map(Sample::new).toList(),
                search,
                0);
    run.complete(search, Sample::point);
    return run.front().stream().map(Sample::point).toList();
  }

  private static Result<Point> finish(Search<Point> search) {
    Result<Point> result = search.finish(Point::verdict);
    if (result.hasSolution() || result.evaluations() == 0) {
      return result;
    }
    search.warn(
        result
            .leastViolating()
            .map(
                point ->
                    "no point was feasible; leastViolating() gives the nearest, where "
                        + Words.list(point.violations()))
            .orElse(
                "every point failed or had an infinite figure; check the functions, or start from a"
                    + " point that works"));
    return search.finish(Point::verdict);
  }

  /** Collects the settings. None but the size of a front changes what a run finds. */
  public static final class Builder {
    private static final int MOST_MEMBERS = 10_000;

    private final Method method;
    private @Nullable Path checkpoint;
    private int cacheSize;
    private int frontSize;
    private @Nullable Evaluator<Point> evaluator;

    private Builder(Method method) {
      this.method = method;
    }

    /**
     * Appends every evaluation to this CSV file at once. The same call after a kill takes them from
     * the file, and goes on to the very same result. Use a new file when the functions change.
     */
    public Builder checkpoint(Path file) {
      checkpoint = Objects.requireNonNull(file);
      return this;
    }

    /**
     * Remembers the figures of so many recent points, and does not evaluate those again. It pays
     * with whole variables and choices, and does not suit a noisy function. Default 0.
     */
    public Builder cache(int points) {
      cacheSize = Require.atLeast("size of the cache", points, 0);
      return this;
    }

    /** The most points in a front. Default 100, or fewer below 2,500 evaluations. */
    public Builder frontSize(int points) {
      frontSize = (int) Require.between("size of the front", points, 2, MOST_MEMBERS);
      return this;
    }

    /**
     * Has batches of points evaluated elsewhere, such as on a cluster. The evaluator scores each
     * with what {@link BlackBoxProblem#figures} would give.
     */
    public Builder evaluator(Evaluator<Point> evaluator) {
      this.evaluator = Objects.requireNonNull(evaluator);
      return this;
    }

    /** Builds the solver. */
    public BlackBoxSolver build() {
      return new BlackBoxSolver(this);
    }
  }
}
