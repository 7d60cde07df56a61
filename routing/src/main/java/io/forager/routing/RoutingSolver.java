package io.forager.routing;

import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.routing.internal.model.EarlierPlan;
import io.forager.routing.internal.model.RepeatedStops;
import io.forager.routing.internal.model.TimedChecker;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Visit;
import io.forager.routing.internal.model.Warnings;
import io.forager.routing.internal.search.BestPlan;
import java.util.List;
import java.util.function.Consumer;

/** Keeps the solver contract around a search in continuous time. */
final class RoutingSolver implements Solver<RoutingProblem, Schedule> {
  private final Method method;

  /** A search from an earlier plan, which may be empty, that hands on each better plan. */
  @FunctionalInterface
  interface Method {
    void run(
        TimedInstance instance,
        EarlierPlan start,
        Search<?> search,
        Consumer<List<Visit>> listener);
  }

  RoutingSolver(Method method) {
    this.method = method;
  }

  @Override
  public Result<Schedule> solve(RoutingProblem problem, SolveOptions options) {
    return solve(problem, Schedule.builder().build(), options);
  }

  @Override
  public Result<Schedule> solve(RoutingProblem problem, Schedule start, SolveOptions options) {
    TimedInstance instance = problem.instance;
    try (Search<Schedule> search = Search.start(instance.rules().criterion().sense(), options)) {
      List<Visit> given = problem.visits(start);
      if (!given.isEmpty() && new TimedChecker(instance, given).verdict().isFeasible()) {
        given = RepeatedStops.join(instance, given, search::timeIsUp);
      }
      EarlierPlan earlier = new EarlierPlan(instance, given);
      BestPlan<Schedule> best =
          new BestPlan<>(instance, earlier, search, driven -> Schedule.of(instance, driven));
      if (!given.isEmpty()) {
        best.offerIfFeasible(given);
      }
      method.run(instance, earlier, search, best::offer);
      search
          .best()
          .ifPresent(plan -> Warnings.of(instance, problem.visits(plan)).forEach(search::warn));
      return search.finish(problem::check);
    }
  }
}
