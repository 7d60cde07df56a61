package io.forager.routing;

import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.routing.internal.daily.DailySearch;

/** The solvers by day. All are immutable and safe to share. */
public final class DailyRoutingSolvers {
  private DailyRoutingSolvers() {}

  /**
   * The default: annealing that removes some customers and puts each back on its best days, which
   * is one evaluation. Where it finds no plan, a warning says why.
   */
  public static Solver<DailyRoutingProblem, Schedule> standard() {
    return new Standard();
  }

  private static final class Standard implements Solver<DailyRoutingProblem, Schedule> {
    @Override
    public Result<Schedule> solve(DailyRoutingProblem problem, SolveOptions options) {
      return solve(problem, Schedule.builder().build(), options);
    }

    @Override
    public Result<Schedule> solve(
        DailyRoutingProblem problem, Schedule start, SolveOptions options) {
      try (Search<Schedule> search = Search.start(Sense.MIN, options)) {
        DailySearch.run(problem.instance, problem.visits(start), search, problem::schedule);
        return search.finish(problem::check);
      }
    }
  }
}
