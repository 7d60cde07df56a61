package io.forager.benchmarks.routing;

import io.forager.benchmarks.frame.Protocol;
import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.study.Study;
import io.forager.core.table.Table;
import io.forager.routing.Figures;
import io.forager.routing.Goal;
import io.forager.routing.RoutingExamples;
import io.forager.routing.RoutingProblem;
import io.forager.routing.RoutingSolvers;
import io.forager.routing.Schedule;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.ToDoubleFunction;

/** Solvers on the paper's generator. {@code --runs} sets the number of instances of each size. */
final class PaperComparisons {
  private static final List<Integer> SIZES = List.of(15, 30, 45, 60);
  private static final double SUCCESS = 0.001;

  private PaperComparisons() {}

  /** The paper's own comparison, at its 3000 evaluations. */
  static void paper(Protocol protocol) {
    compare("routing-paper", protocol, protocol.runs(100), protocol.untimed(), false);
  }

  /** The published solvers on their fitness and the default on the ratio, in equal time. */
  static void ratio(Protocol protocol) {
    compare("routing-ratio", protocol, protocol.runs(20), protocol.timed(2), true);
  }

  static void fleet(Protocol protocol) {
    Table.Builder table =
        Table.builder(
            "routing-fleet",
            "customers",
            "paper's trucks",
            "mean found",
            "fewest",
            "most",
            "instances with avoidable shortage");
    for (int size : sizes(protocol)) {
      List<Outcome> outcomes =
          study(
              protocol,
              size,
              protocol.runs(20),
              Goal.FLEET,
              RoutingSolvers.standard(),
              protocol.timed(2));
      var trucks =
          outcomes.stream().mapToInt(outcome -> outcome.figures().trucksUsed()).summaryStatistics();
      table.row(
          size,
          size / 3,
          Protocol.rounded(trucks.getAverage(), 2),
          trucks.getMin(),
          trucks.getMax(),
          outcomes.stream().filter(Outcome::avoidablyShort).count());
    }
    protocol.print(table.build());
  }

  private record Outcome(Figures figures, boolean avoidablyShort) {}

  private static void compare(
      String name, Protocol protocol, int instances, SolveOptions options, boolean withDefault) {
    Map<String, Solver<RoutingProblem, Schedule>> solvers = new LinkedHashMap<>();
    solvers.put("biased-random", RoutingSolvers.biasedRandom());
    solvers.put("hill-climber", RoutingSolvers.hillClimber());
    solvers.put("column-ea", RoutingSolvers.columnEa());
    solvers.put("row-ea", RoutingSolvers.rowEa());
    if (withDefault) {
      solvers.put("standard", RoutingSolvers.standard());
    }
    solvers.keySet().removeIf(solver -> !protocol.wantsSolver(solver));
    Table.Builder table =
        Table.builder(
            name,
            "size",
            "solver",
            "efficiency",
            "fractional loss",
            "success %",
            "instances with avoidable shortage",
            "lead over the best published %");
    for (int size : sizes(protocol)) {
      double bestPublished = 0;
      for (Map.Entry<String, Solver<RoutingProblem, Schedule>> solver : solvers.entrySet()) {
        boolean isDefault = solver.getKey().equals("standard");
        List<Outcome> outcomes =
            study(
                protocol,
                size,
                instances,
                isDefault ? Goal.RATIO : Goal.PAPER_FITNESS,
                solver.getValue(),
                options);
        double efficiency = mean(outcomes, Figures::efficiency);
        bestPublished = isDefault ? bestPublished : Math.max(bestPublished, efficiency);
        table.row(
            size + "/" + size / 3,
            solver.getKey(),
            Protocol.rounded(efficiency, 3),
            Protocol.rounded(mean(outcomes, Figures::fractionalLoss), 4),
            Protocol.rounded(
                mean(outcomes, figures -> figures.fractionalLoss() < SUCCESS ? 100 : 0), 0),
            outcomes.stream().filter(Outcome::avoidablyShort).count(),
            isDefault && bestPublished > 0
                ? Protocol.rounded(100 * (efficiency / bestPublished - 1), 1)
                : null);
      }
    }
    protocol.print(table.build());
  }

  /** One run on each instance. A study keeps no plans, so their figures are taken in passing. */
  private static List<Outcome> study(
      Protocol protocol,
      int size,
      int instances,
      Goal goal,
      Solver<RoutingProblem, Schedule> solver,
      SolveOptions options) {
    Collection<Outcome> outcomes = new ConcurrentLinkedQueue<>();
    Study.Builder<RoutingProblem> study =
        Study.<RoutingProblem>builder()
            .runs(1)
            .options(options)
            .parallelRuns(protocol.jobs())
            .solver("solver", new Watched(solver, outcomes));
    for (int seed = 1; seed <= instances; seed++) {
      study.instance(
          size + "#" + seed, RoutingExamples.generated(size, size / 3, seed).goal(goal).build());
    }
    study.build().run().trials().stream()
        .filter(trial -> trial.failure().isPresent())
        .findFirst()
        .ifPresent(
            trial -> {
              throw new IllegalStateException(trial.toString());
            });
    return List.copyOf(outcomes);
  }

  private record Watched(Solver<RoutingProblem, Schedule> solver, Collection<Outcome> outcomes)
      implements Solver<RoutingProblem, Schedule> {
    @Override
    public Result<Schedule> solve(RoutingProblem problem, SolveOptions options) {
      return note(problem, solver.solve(problem, options));
    }

    @Override
    public Result<Schedule> solve(RoutingProblem problem, Schedule start, SolveOptions options) {
      return note(problem, solver.solve(problem, start, options));
    }

    private Result<Schedule> note(RoutingProblem problem, Result<Schedule> result) {
      Figures figures = problem.figures(result.solution());
      double unavoidable =
          problem.unavoidableShortage().values().stream().mapToDouble(Double::doubleValue).sum();
      outcomes.add(new Outcome(figures, figures.shortage() > unavoidable * (1 + 1e-6)));
      return result;
    }
  }

  private static List<Integer> sizes(Protocol protocol) {
    return SIZES.stream().filter(size -> protocol.wantsInstance(size + "/" + size / 3)).toList();
  }

  private static double mean(List<Outcome> outcomes, ToDoubleFunction<Figures> figure) {
    return outcomes.stream().map(Outcome::figures).mapToDouble(figure).average().orElse(Double.NaN);
  }
}
