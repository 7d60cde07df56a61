package io.forager.pmedian;

import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Plan;
import io.forager.pmedian.internal.model.Scoreboard;
import io.forager.pmedian.internal.model.SpatialOrder;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Keeps the solver contract around a search that works on dense indices. */
final class PMedianSolver implements Solver<PMedianProblem, Placement> {
  private final BiConsumer<Scoreboard<?>, int[]> method;

  /** The method gets the sites of the start, of which there may be too few, too many or none. */
  PMedianSolver(BiConsumer<Scoreboard<?>, int[]> method) {
    this.method = method;
  }

  @Override
  public Result<Placement> solve(PMedianProblem problem, SolveOptions options) {
    return run(problem, null, options);
  }

  @Override
  public Result<Placement> solve(PMedianProblem problem, Placement start, SolveOptions options) {
    return run(problem, start, options);
  }

  private Result<Placement> run(
      PMedianProblem problem, @Nullable Placement start, SolveOptions options) {
    try (Search<Placement> search = Search.start(Sense.MIN, options)) {
      Instance working = SpatialOrder.of(problem.instance);
      BiFunction<Plan, Instance, Plan> move = working.isCapacitated() ? Plan::on : Plan::sitesOn;
      Scoreboard<Placement> board =
          new Scoreboard<>(
              working, search, plan -> new Placement(move.apply(plan, problem.instance)));
      int[] sites = {};
      if (start != null) {
        Plan plan = move.apply(start.plan, working);
        sites = plan.sites();
        board.offer(plan);
      }
      method.accept(board, sites);
      search
          .best()
          .filter(best -> !best.unserved().isEmpty())
          .ifPresent(best -> warnOfUnserved(best.plan, search));
      return search.finish(problem::check);
    }
  }

  /** Names the clients that are too far from every open site, and those that found no room. */
  private static void warnOfUnserved(Plan plan, Search<?> search) {
    int[] nearest = plan.instance().nearestOf(plan.sites());
    Ids ids = plan.instance().clients().ids();
    Map<Boolean, List<String>> byReach =
        plan.unserved()
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    client -> nearest[client] != Instance.UNSERVED,
                    Collectors.mapping(ids::get, Collectors.toList())));
    byReach.forEach(
        (inReach, clients) -> {
          if (!clients.isEmpty()) {
            search.warn(
                (inReach
                        ? "the open sites in reach have no capacity left for "
                        : "no open site serves ")
                    + Words.count(clients.size(), "client")
                    + ": "
                    + Words.list(clients));
          }
        });
  }
}
