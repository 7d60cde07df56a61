package io.forager.benchmarks.lotsizing;

import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.lotsizing.internal.model.Incumbent;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Ledger;
import io.forager.lotsizing.internal.model.Plan;
import java.util.function.Consumer;

/** A search with switches that users are not offered: another MIP solver, or no pheromone. */
record DenseSolver(Consumer<Incumbent<?>> method) implements Solver<Instance, Plan> {
  @Override
  public Result<Plan> solve(Instance problem, SolveOptions options) {
    return solve(problem, new Plan.Builder(problem).build(), options);
  }

  @Override
  public Result<Plan> solve(Instance problem, Plan start, SolveOptions options) {
    try (Search<Plan> search = Search.start(Sense.MIN, options)) {
      Incumbent<Plan> incumbent = new Incumbent<>(problem, search, plan -> plan);
      incumbent.offer(start);
      method.accept(incumbent);
      return search.finish(plan -> new Ledger(plan).verdict());
    }
  }
}
