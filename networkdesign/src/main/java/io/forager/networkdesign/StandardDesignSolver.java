package io.forager.networkdesign;

import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.networkdesign.internal.design.MultiStart;
import io.forager.networkdesign.internal.project.ProjectSearch;
import java.util.List;

/**
 * The default design solver: descents on the gradient for widening, and a tree search for projects.
 */
final class StandardDesignSolver implements Solver<DesignProblem, Design> {
  @Override
  public Result<Design> solve(DesignProblem problem, SolveOptions options) {
    return solve(
        problem,
        problem.funding.isPresent()
            ? Design.building(List.of())
            : problem.design(problem.space.lower),
        options);
  }

  @Override
  public Result<Design> solve(DesignProblem problem, Design start, SolveOptions options) {
    try (Search<Design> search = Search.start(Sense.MIN, options)) {
      problem.funding.ifPresentOrElse(
          funding ->
              new ProjectSearch<>(
                      funding, search, plan -> Design.building(funding.space().namesOf(plan)))
                  .run(problem.planOf(start)),
          () ->
              new MultiStart<>(problem.space, search, problem::design)
                  .run(problem.vectorOf(start)));
      return problem.finish(search);
    }
  }
}
