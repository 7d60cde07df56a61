package io.forager.lotsizing;

import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.lotsizing.internal.model.Incumbent;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Ledger;
import io.forager.lotsizing.internal.model.Lot;
import io.forager.lotsizing.internal.model.Plan;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps the solver contract around a search that works on dense indices. */
final class LotSizingSolver implements Solver<LotSizingProblem, ProductionPlan> {
  private final Consumer<Incumbent<?>> method;

  LotSizingSolver(Consumer<Incumbent<?>> method) {
    this.method = method;
  }

  @Override
  public Result<ProductionPlan> solve(LotSizingProblem problem, SolveOptions options) {
    return run(problem, null, options);
  }

  @Override
  public Result<ProductionPlan> solve(
      LotSizingProblem problem, ProductionPlan start, SolveOptions options) {
    return run(problem, start, options);
  }

  private Result<ProductionPlan> run(
      LotSizingProblem problem, @Nullable ProductionPlan start, SolveOptions options) {
    try (Search<ProductionPlan> search = Search.start(Sense.MIN, options)) {
      Plan earlier = start == null ? null : start.plan.on(problem.instance);
      // The start's lots in frozen periods are as good as firm.
      Instance instance = earlier == null ? problem.instance : problem.instance.keeping(earlier);
      Set<Lot> released = earlier == null ? Set.of() : earlier.frozenLots();
      Incumbent<ProductionPlan> incumbent =
          new Incumbent<>(
              instance,
              search,
              plan -> new ProductionPlan(plan.on(problem.instance).releasing(released), earlier));
      if (earlier != null) {
        incumbent.suggest(earlier.on(instance));
      }
      method.accept(incumbent);
      incumbent.warn();
      return search.finish(plan -> new Ledger(plan.plan.on(instance)).verdict());
    }
  }
}
