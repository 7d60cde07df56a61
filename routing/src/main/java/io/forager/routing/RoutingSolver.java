package io.forager.routing;

import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.Verdict;
import io.forager.core.internal.check.Words;
import io.forager.routing.internal.model.Network;
import io.forager.routing.internal.model.TimedChecker;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Visit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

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
      Consumer<List<Visit>> listener =
          plan -> {
            Verdict verdict = new TimedChecker(instance, plan).verdict();
            if (!verdict.isFeasible()) {
              throw new IllegalStateException("the solver's plan fails its checker: " + verdict);
            }
            search.offer(problem.schedule(plan), verdict.objective(), verdict.shortfall());
          };
      Optional<List<Visit>> usable =
          start.filter(plan -> problem.check(plan).isFeasible()).map(problem::visits);
      usable.ifPresent(listener);
      method.run(instance, usable.orElse(List.of()), search, listener);
      search.best().ifPresent(best -> warnOfShortfall(problem, best, search));
      return search.finish(problem::check);
    }
  }

  private static void warnOfShortfall(RoutingProblem problem, Schedule plan, Search<?> search) {
    Network network = problem.instance.network();
    TimedChecker checker = new TimedChecker(problem.instance, problem.visits(plan));
    List<String> dry =
        IntStream.range(1, network.size())
            .filter(site -> checker.history(site).shortage() > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(site -> checker.history(site).firstDry()))
            .map(
                site ->
                    network.name(site) + " at " + Words.number(checker.history(site).firstDry(), 4))
            .toList();
    List<String> low =
        IntStream.range(1, network.size())
            .filter(
                site ->
                    checker.history(site).shortage() == 0 && checker.history(site).shortfall() > 0)
            .mapToObj(network::name)
            .toList();
    if (!dry.isEmpty()) {
      search.warn(Words.count(dry.size(), "tank") + " will run dry: " + Words.list(dry));
      List<String> beyondReach =
          problem.unavoidableShortage().keySet().stream().map(Words::quote).toList();
      if (!beyondReach.isEmpty()) {
        search.warn("no truck can be in time for " + Words.list(beyondReach));
      }
    }
    if (!low.isEmpty()) {
      search.warn("the safety stock or final stock is not kept at " + Words.list(low));
    }
  }
}
