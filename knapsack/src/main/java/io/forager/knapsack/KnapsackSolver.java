package io.forager.knapsack;

import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.knapsack.internal.method.Methods;
import io.forager.knapsack.internal.model.Attempt;
import io.forager.knapsack.internal.model.Incumbent;
import io.forager.knapsack.internal.model.Instance;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps the solver contract around a method that works in whole numbers. */
final class KnapsackSolver implements Solver<KnapsackProblem, Portfolio> {
  private final Consumer<Attempt> method;

  KnapsackSolver(Consumer<Attempt> method) {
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
      Incumbent incumbent =
          new Incumbent(
              instance,
              search,
              (chosen, total) -> search.offer(Portfolio.of(instance.items(), chosen), total));
      if (start != null && problem.check(start).isFeasible()) {
        incumbent.offer(problem.marks(start));
      }
      Methods.run(incumbent, method);
      return search.finish(problem::check);
    }
  }
}
