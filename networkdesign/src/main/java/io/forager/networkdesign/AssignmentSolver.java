package io.forager.networkdesign;

import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.networkdesign.internal.equilibrium.FrankWolfe;
import io.forager.networkdesign.internal.equilibrium.GradientProjection;
import io.forager.networkdesign.internal.equilibrium.Stall;
import io.forager.networkdesign.internal.model.Network;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Starts an equilibrium method, cold or warm, and hands it to an {@link AssignmentRun}. */
record AssignmentSolver(Method method, AssignmentSettings settings)
    implements Solver<AssignmentProblem, Flows> {
  private static final double PROJECTION_GAP = 1e-12;
  private static final double FRANK_WOLFE_GAP = 1e-4;

  enum Method {
    PROJECTION,
    PLAIN,
    CONJUGATE,
    BICONJUGATE
  }

  @Override
  public Result<Flows> solve(AssignmentProblem problem, SolveOptions options) {
    return solveFrom(problem.network, null, options);
  }

  @Override
  public Result<Flows> solve(AssignmentProblem problem, Flows start, SolveOptions options) {
    return solveFrom(problem.network, start, options);
  }

  private Result<Flows> solveFrom(Network network, @Nullable Flows start, SolveOptions options) {
    try (Search<Flows> search = Search.start(Sense.MIN, options)) {
      double gap = settings.gapOr(method == Method.PROJECTION ? PROJECTION_GAP : FRANK_WOLFE_GAP);
      AssignmentRun run = new AssignmentRun(network, search, gap, settings.iterations());
      double[][] guess =
          start == null
              ? new double[network.fleets.size()][network.arcs()]
              : start.fittingFlows(network);
      boolean feasible = start != null && run.offerStart(guess);
      if (method == Method.PROJECTION) {
        GradientProjection projection =
            new GradientProjection(network, search.parallelLoop(), search::timeIsUp);
        boolean warm =
            start != null && start.hasRoutes() && network.sharesRoutesWith(start.network);
        if (warm) {
          projection.startFrom(Objects.requireNonNull(start).routes);
        }
        if (warm || (start == null ? projection.start() : projection.start(guess))) {
          run.iterate(projection, new Stall(GradientProjection.PATIENCE), projection.routes());
        }
      } else {
        int memory = method == Method.PLAIN ? 0 : method == Method.CONJUGATE ? 1 : 2;
        FrankWolfe frankWolfe =
            new FrankWolfe(network, memory, search.parallelLoop(), search::timeIsUp);
        if (feasible) {
          frankWolfe.startFrom(guess);
        }
        if (feasible || frankWolfe.start(guess)) {
          run.iterate(frankWolfe, new Stall(FrankWolfe.PATIENCE), List.of());
        }
      }
      return run.finish();
    }
  }
}
