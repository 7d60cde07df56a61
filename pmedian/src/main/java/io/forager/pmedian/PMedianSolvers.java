package io.forager.pmedian;

import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.StopReason;
import io.forager.core.internal.check.Require;
import io.forager.pmedian.internal.capacity.CapacitatedSearch;
import io.forager.pmedian.internal.fuzzyga.SubsetEvolution;
import io.forager.pmedian.internal.standard.StandardSearch;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/** The solvers of a {@link PMedianProblem}. */
public final class PMedianSolvers {
  private PMedianSolvers() {}

  /**
   * The default: swap search from the Lagrangian relaxation, recombination of elites, and branching
   * for a proof. With capacities it evolves annealed assignments instead, beside a Lagrangian
   * bound. A start may open too few or too many sites.
   *
   * <p>One evaluation is one plan taken through local search, 100 steps of the bound, or one node
   * of the branching. "Optimal" means the least shortfall, and at it the least cost to within 1e-9
   * of itself.
   */
  public static Solver<PMedianProblem, Placement> standard() {
    return new PMedianSolver(
        (board, start) -> {
          if (board.instance().isCapacitated()) {
            CapacitatedSearch.run(board, start);
          } else {
            StandardSearch.run(board, start);
          }
        });
  }

  /** {@link #fuzzyGa(FuzzyGaSettings)} with the default settings. */
  public static Solver<PMedianProblem, Placement> fuzzyGa() {
    return fuzzyGa(FuzzyGaSettings.defaults());
  }

  /**
   * The method of M. Jalali Varnamkhasti, "A genetic algorithm rooted in integer encoding and fuzzy
   * controller": sexual selection, hypermutation, and 18 fuzzy rules that set crossover and rates
   * each generation. It knows no capacities. One evaluation is one chromosome priced, after any
   * hypermutation.
   */
  public static Solver<PMedianProblem, Placement> fuzzyGa(FuzzyGaSettings settings) {
    return new PMedianSolver((board, start) -> SubsetEvolution.run(board, start, settings::engine));
  }

  /** {@link #plainGa(PlainGaSettings)} with the default settings. */
  public static Solver<PMedianProblem, Placement> plainGa() {
    return plainGa(PlainGaSettings.defaults());
  }

  /**
   * That paper's baseline, for comparing selections and crossovers: children replace all parents,
   * and nothing is hypermutated. Without a limit it stops after 200 generations with no better
   * plan. It knows no capacities. One evaluation is one chromosome priced.
   */
  public static Solver<PMedianProblem, Placement> plainGa(PlainGaSettings settings) {
    return new PMedianSolver(
        (board, start) ->
            SubsetEvolution.run(board, start, (kernel, subsets) -> settings.engine(subsets)));
  }

  /**
   * Solves for every number of facilities in an inclusive range, each from the plan before it, so
   * that cost never rises along the curve. The limits in the options apply to each solve.
   *
   * @return the results by number of facilities; fewer if the run was cancelled
   */
  public static SortedMap<Integer, Result<Placement>> curve(
      Solver<PMedianProblem, Placement> solver,
      PMedianProblem problem,
      int fewest,
      int most,
      SolveOptions options) {
    problem.withFacilities(
        Require.atLeast("the upper end of the range of facilities", most, fewest));
    SortedMap<Integer, Result<Placement>> curve = new TreeMap<>();
    Placement previous = null;
    for (int count = fewest; count <= most; count++) {
      PMedianProblem sized = problem.withFacilities(count);
      Result<Placement> result =
          previous == null ? solver.solve(sized, options) : solver.solve(sized, previous, options);
      curve.put(count, result);
      previous = result.hasSolution() ? result.solution() : previous;
      if (result.stopReason() == StopReason.CANCELLED
          || result.stopReason() == StopReason.INTERRUPTED) {
        break;
      }
    }
    return Collections.unmodifiableSortedMap(curve);
  }
}
