package io.forager.core.blackbox;

import io.forager.core.SolveOptions;
import io.forager.core.engine.Front;

/** The solvers of a {@link BlackBoxProblem}. None needs tuning. */
public final class BlackBoxSolvers {
  private BlackBoxSolvers() {}

  /**
   * The default. For one objective it shares the budget between CMA-ES and L-SHADE; for a {@link
   * BlackBoxSolver#front front} it is NSGA-II at two objectives, and NSGA-III at more.
   */
  public static BlackBoxSolver standard() {
    return BlackBoxSolver.of(Method.STANDARD);
  }

  /**
   * CMA-ES with restarts, for one objective: best where real variables interact, and on a small
   * budget.
   */
  public static BlackBoxSolver cmaEs() {
    return BlackBoxSolver.of(Method.CMA_ES);
  }

  /**
   * L-SHADE, for one objective: best with choices, and with many local optima in variables that
   * hardly interact.
   */
  public static BlackBoxSolver lShade() {
    return BlackBoxSolver.of(Method.L_SHADE);
  }

  /** NSGA-II, for two objectives or more. */
  public static BlackBoxSolver nsga2() {
    return BlackBoxSolver.of(Method.NSGA_2);
  }

  /** NSGA-III, for two objectives or more; it spreads a front better from three. */
  public static BlackBoxSolver nsga3() {
    return BlackBoxSolver.of(Method.NSGA_3);
  }

  /** The trade-offs between several objectives, by the {@link #standard} solver. */
  public static Front<Point> front(BlackBoxProblem problem, SolveOptions options) {
    return standard().front(problem, options);
  }
}
