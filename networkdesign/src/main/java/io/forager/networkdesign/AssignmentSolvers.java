package io.forager.networkdesign;

import io.forager.core.Solver;

/**
 * The solvers of traffic assignment. One evaluation is one round, which grows a shortest-path tree
 * from every origin. A run that reaches its gap stops as {@code CONVERGED}; any other gives a
 * warning. The result's gap is the relative gap of its flows, and threads never change them.
 */
public final class AssignmentSolvers {
  private AssignmentSolvers() {}

  /** Gradient projection on routes, to a gap of 1e-12. */
  public static Solver<AssignmentProblem, Flows> standard() {
    return standard(AssignmentSettings.defaults());
  }

  /**
   * Gradient projection on routes. A start's routes are kept if links and pairs are the same, even
   * where times and demand have changed.
   */
  public static Solver<AssignmentProblem, Flows> standard(AssignmentSettings settings) {
    return new AssignmentSolver(AssignmentSolver.Method.PROJECTION, settings);
  }

  /** The plain Frank-Wolfe method, to a gap of 1e-4. */
  public static Solver<AssignmentProblem, Flows> frankWolfe() {
    return frankWolfe(AssignmentSettings.defaults());
  }

  /** The plain Frank-Wolfe method. */
  public static Solver<AssignmentProblem, Flows> frankWolfe(AssignmentSettings settings) {
    return new AssignmentSolver(AssignmentSolver.Method.PLAIN, settings);
  }

  /** Conjugate Frank-Wolfe, to a gap of 1e-4. */
  public static Solver<AssignmentProblem, Flows> conjugate() {
    return conjugate(AssignmentSettings.defaults());
  }

  /** Frank-Wolfe with each direction conjugate to the last. */
  public static Solver<AssignmentProblem, Flows> conjugate(AssignmentSettings settings) {
    return new AssignmentSolver(AssignmentSolver.Method.CONJUGATE, settings);
  }

  /** Bi-conjugate Frank-Wolfe, to a gap of 1e-4. */
  public static Solver<AssignmentProblem, Flows> biconjugate() {
    return biconjugate(AssignmentSettings.defaults());
  }

  /** Frank-Wolfe with each direction conjugate to the last two. */
  public static Solver<AssignmentProblem, Flows> biconjugate(AssignmentSettings settings) {
    return new AssignmentSolver(AssignmentSolver.Method.BICONJUGATE, settings);
  }
}
