package io.forager.knapsack;

import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.knapsack.internal.method.Attempts;
import io.forager.knapsack.internal.model.Board;
import io.forager.knapsack.internal.model.Findings;
import io.forager.knapsack.internal.model.Instance;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps the solver contract around a method that works in whole numbers. */
final class KnapsackSolver implements Solver<KnapsackProblem, Portfolio> {
  private final Consumer<Board> method;

  KnapsackSolver(Consumer<Board> method) {
    this.method = method;
  }

  @Override
  public Result<Portfolio> solve(KnapsackProblem problem, SolveOptions options) {
    return run(problem, null, options);
  }

  @Override
  public Result<Portfolio> solve(KnapsackProblem problem, Portfolio start, SolveOptions options) {
    return run(problem, start, options);
  }

  private Result<Portfolio> run(
      KnapsackProblem problem, @Nullable Portfolio start, SolveOptions options) {
    try (Search<Portfolio> search = Search.start(Sense.MAX, options)) {
      Instance instance = problem.instance;
      Findings findings =
          new Findings(
              instance,
              search,
              (chosen, total) -> search.offer(new Portfolio(instance.idsOf(chosen)), total));
      if (start != null && problem.check(start).isFeasible()) {
        findings.offer(problem.marks(start));
      }
      Attempts.run(findings, method);
      return search.finish(problem::check);
    }
  }
}
