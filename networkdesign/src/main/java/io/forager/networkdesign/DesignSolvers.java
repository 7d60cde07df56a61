package io.forager.networkdesign;

import io.forager.core.Solver;

/**
 * The solvers of network design. One evaluation is one design's equilibrium. The reported design is
 * priced again at a gap of 1e-12.
 *
 * <p>The genetic algorithms are those of Dinu and Bordea, "A new genetic approach for transport
 * network design and optimization".
 */
public final class DesignSolvers {
  private DesignSolvers() {}

  /**
   * Quasi-Newton descents on the adjoint gradient from many starts, and gradient sampling across
   * kinks. With no limit it makes 40 starts, down to 4 on large networks. Without interactions or
   * custom links it gives the system-optimal lower bound, whose assignments count as no evaluation.
   *
   * <p>For projects it adds, drops and swaps them, and proves the best plan by branch and bound,
   * where each bound but the first counts as an evaluation. No other solver takes projects.
   */
  public static Solver<DesignProblem, Design> standard() {
    return new StandardDesignSolver();
  }

  /** The paper's diploid complex-encoded algorithm: 20 members and 3000 generations. */
  public static Solver<DesignProblem, Design> diploid() {
    return diploid(GeneticSettings.defaults());
  }

  /** The paper's diploid complex-encoded algorithm. */
  public static Solver<DesignProblem, Design> diploid(GeneticSettings settings) {
    return new GeneticSolver(GeneticSolver.Kind.DIPLOID, settings);
  }

  /** The paper's first baseline, on 16 bits per link: 100 members and 2000 generations. */
  public static Solver<DesignProblem, Design> simpleGa() {
    return simpleGa(GeneticSettings.defaults());
  }

  /** The paper's first baseline, with one-point crossover and bit flips. */
  public static Solver<DesignProblem, Design> simpleGa(GeneticSettings settings) {
    return new GeneticSolver(GeneticSolver.Kind.SIMPLE, settings);
  }

  /** A stand-in for the paper's second baseline: 100 members and 2000 generations. */
  public static Solver<DesignProblem, Design> statisticalGa() {
    return statisticalGa(GeneticSettings.defaults());
  }

  /**
   * A stand-in for the paper's second baseline, which varies most the bits that members disagree
   * on.
   */
  public static Solver<DesignProblem, Design> statisticalGa(GeneticSettings settings) {
    return new GeneticSolver(GeneticSolver.Kind.STATISTICAL, settings);
  }
}
