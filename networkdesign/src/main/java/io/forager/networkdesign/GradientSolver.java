package io.forager.networkdesign;

import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.networkdesign.internal.design.MultiStart;

/** The default design solver. */
final class GradientSolver implements Solver<DesignProblem, Design> {
  @Override
  public Result<Design> solve(DesignProblem problem, SolveOptions options) {
    return solve(problem, problem.design(problem.space.lower), options);
  }

  @Override
  public Result<Design> solve(DesignProblem problem, Design start, SolveOptions options) {
    try (Search<Design> search = Search.start(Sense.MIN, options)) {
      new MultiStart<>(problem.space, search, problem::design).run(problem.vectorOf(start));
      return problem.finish(search);
    }
  }
}
