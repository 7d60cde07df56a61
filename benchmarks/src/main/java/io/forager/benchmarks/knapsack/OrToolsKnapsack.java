package io.forager.benchmarks.knapsack;

import com.google.ortools.Loader;
import com.google.ortools.algorithms.KnapsackSolver;
import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.StopReason;
import io.forager.knapsack.KnapsackFiles;
import io.forager.knapsack.KnapsackProblem;
import io.forager.knapsack.Portfolio;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** OR-Tools' branch-and-bound knapsack solver, for one budget in whole numbers. */
final class OrToolsKnapsack implements Solver<KnapsackProblem, Portfolio> {
  @Override
  public Result<Portfolio> solve(KnapsackProblem problem, SolveOptions options) {
    Loader.loadNativeLibraries();
    List<String> ids = problem.items();
    long[] profits = ids.stream().mapToLong(id -> (long) problem.value(id)).toArray();
    long[] weights = ids.stream().mapToLong(id -> (long) problem.cost(id)).toArray();
    Object ceiling = KnapsackFiles.tables(problem, Portfolio.of()).get(1).column("amount").get(0);
    KnapsackSolver solver =
        new KnapsackSolver(
            KnapsackSolver.SolverType.KNAPSACK_MULTIDIMENSION_BRANCH_AND_BOUND_SOLVER, "peer");
    try (Search<Portfolio> search = Search.start(Sense.MAX, options)) {
      search.timeLeft().ifPresent(left -> solver.setTimeLimit(left.toNanos() / 1e9));
      solver.init(
          profits,
          new long[][] {weights},
          new long[] {((Number) Objects.requireNonNull(ceiling)).longValue()});
      long total = solver.solve();
      search.offer(
          Portfolio.of(
              IntStream.range(0, ids.size())
                  .filter(solver::bestSolutionContains)
                  .mapToObj(ids::get)
                  .toList()),
          (double) total);
      search.stop(solver.isSolutionOptimal() ? StopReason.PROVEN : StopReason.TIME_LIMIT);
      return search.finish(problem::check);
    } finally {
      solver.delete();
    }
  }

  /** The peer takes no start. */
  @Override
  public Result<Portfolio> solve(KnapsackProblem problem, Portfolio start, SolveOptions options) {
    return solve(problem, options);
  }
}
