package io.forager.routing;

import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.Verdict;
import io.forager.routing.internal.model.RepeatedStops;
import io.forager.routing.internal.model.TimedChecker;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Visit;
import io.forager.routing.internal.model.Warnings;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Keeps the solver contract around a search in continuous time. */
final class RoutingSolver implements Solver<RoutingProblem, Schedule> {
  private final Method method;

  /** A search from a start that is empty or feasible, which hands on each better plan. */
  @FunctionalInterface
  interface Method {
    void run(
        TimedInstance instance,
        List<Visit> start,
        Search<?> search,
        Consumer<List<Visit>> listener);
  }

  RoutingSolver(Method method) {
    this.method = method;
  }

  @Override
  public Result<Schedule> solve(RoutingProblem problem, SolveOptions options) {
    return run(problem, Optional.empty(), options);
  }

  @Override
  public Result<Schedule> solve(RoutingProblem problem, Schedule start, SolveOptions options) {
    return run(problem, Optional.of(start), options);
  }

  private Result<Schedule> run(
      RoutingProblem problem, Optional<Schedule> start, SolveOptions options) {
    TimedInstance instance = problem.instance;
    try (Search<Schedule> search = Search.start(instance.rules().aim().sense(), options)) {
      Consumer<List<Visit>> listener = plan -> offer(problem, plan, search);
      Optional<List<Visit>> usable =
          start
              .filter(plan -> problem.check(plan).isFeasible())
              .map(plan -> RepeatedStops.join(instance, problem.visits(plan), search::timeIsUp));
      usable.ifPresent(listener);
      method.run(instance, usable.orElse(List.of()), search, listener);
      search
          .best()
          .ifPresent(best -> Warnings.of(instance, problem.visits(best)).forEach(search::warn));
      return search.finish(problem::check);
    }
  }

  private static void offer(RoutingProblem problem, List<Visit> plan, Search<Schedule> search) {
    Verdict verdict = new TimedChecker(problem.instance, plan).verdict();
    if (verdict.isFeasible()) {
      search.offer(
          problem.schedule(plan),
          verdict.objective(),
          verdict.shortfall(),
          verdict.urgentShortfall());
    } else {
      search.warn("a plan was left out because " + verdict.violations().get(0) + "; report this");
    }
  }
}
