package io.forager.pmedian;

import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.pmedian.internal.goal.Answer;
import io.forager.pmedian.internal.goal.Obstacles;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.SpatialOrder;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Keeps the solver contract around a search that works on dense indices. */
final class PMedianSolver implements Solver<PMedianProblem, Placement> {
  private final BiConsumer<Answer, int[]> method;

  /** The method gets the sites of the start, of which there may be too few, too many or none. */
  PMedianSolver(BiConsumer<Answer, int[]> method) {
    this.method = method;
  }

  @Override
  public Result<Placement> solve(PMedianProblem problem, SolveOptions options) {
    return run(problem, null, options);
  }

  @Override
  public Result<Placement> solve(PMedianProblem problem, Placement start, SolveOptions options) {
    return run(problem, start, options);
  }

  private Result<Placement> run(
      PMedianProblem problem, @Nullable Placement start, SolveOptions options) {
    try (Search<Placement> search = Search.start(problem.goal().sense(), options)) {
      Instance working = SpatialOrder.of(problem.instance.withoutIdleSplit());
      boolean capacitated = working.isCapacitated();
      Answer answer =
          Answer.of(
              working,
              search,
              plan ->
                  new Placement(
                      capacitated ? plan.on(problem.instance) : plan.sitesOn(problem.instance)));
      int[] sites = {};
      if (start != null) {
        sites = start.plan.sitesOn(working).sites();
        answer.offer(start.plan);
      }
      method.accept(answer, sites);
      answer.close();
      search.best().ifPresent(best -> Obstacles.warnings(best.plan).forEach(search::warn));
      return search.finish(problem::check);
    }
  }
}
