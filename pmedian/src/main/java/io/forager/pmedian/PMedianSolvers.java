package io.forager.pmedian;

import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.StopReason;
import io.forager.core.engine.GeneticAlgorithm;
import io.forager.core.genome.Subsets;
import io.forager.core.internal.check.Require;
import io.forager.pmedian.internal.fuzzyga.SubsetEvolution;
import io.forager.pmedian.internal.goal.Goals;
import io.forager.pmedian.internal.goal.Stages;
import io.forager.pmedian.internal.model.Candidates;
import io.forager.pmedian.internal.model.QuestionBuilder;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The solvers of a {@link PMedianProblem}. */
public final class PMedianSolvers {
  private PMedianSolvers() {}

  /**
   * The default, for every goal: local search from the Lagrangian relaxation, recombination of
   * elites, and branching for a proof. With capacities it assigns by min-cost flow and improves
   * region by region. A start may open too few or too many sites.
   *
   * <p>One evaluation is one plan taken through local search, 16 regions, 100 steps of the bound,
   * or one node of the branching. "Optimal" means the least shortfall, and at it the best objective
   * to within 1e-9 of itself. Ties in the objective get a limited effort, and are no part of that.
   */
  public static Solver<PMedianProblem, Placement> standard() {
    return new PMedianSolver(Goals::pursue);
  }

  /** {@link #fuzzyGa(FuzzyGaSettings)} with the default settings. */
  public static Solver<PMedianProblem, Placement> fuzzyGa() {
    return fuzzyGa(FuzzyGaSettings.defaults());
  }

  /**
   * The method of M. Jalali Varnamkhasti, "A genetic algorithm rooted in integer encoding and fuzzy
   * controller": sexual selection, hypermutation, and 18 fuzzy rules that set crossover and rates
   * each generation. It needs a number of facilities, and knows neither capacities nor {@link
   * Goal#LARGEST}. One evaluation is one chromosome priced, after any hypermutation.
   */
  public static Solver<PMedianProblem, Placement> fuzzyGa(FuzzyGaSettings settings) {
    return genetic(settings::engine);
  }

  /** {@link #plainGa(PlainGaSettings)} with the default settings. */
  public static Solver<PMedianProblem, Placement> plainGa() {
    return plainGa(PlainGaSettings.defaults());
  }

  /**
   * That paper's baseline, for comparing selections and crossovers: children replace all parents,
   * and nothing is hypermutated. Without a limit it stops after 200 generations with no better
   * plan. It suits the same problems as the fuzzy one. One evaluation is one chromosome priced.
   */
  public static Solver<PMedianProblem, Placement> plainGa(PlainGaSettings settings) {
    return genetic((candidates, subsets) -> settings.engine(subsets));
  }

  /**
   * Solves for every number of facilities in an inclusive range, each from the plan before it, so
   * that the distance or cover never gets worse along the curve. The limits in the options apply to
   * each solve.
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
    List<Integer> counts = IntStream.rangeClosed(fewest, most).boxed().toList();
    return solveInTurn(solver, counts, problem::withFacilities, options);
  }

  /**
   * Solves a problem of the goal {@link Goal#FEWEST} for each of these shares. It starts with the
   * largest, and goes on from the plan before, so that a smaller share never costs more. The limits
   * in the options apply to each solve.
   *
   * @return the results by share; fewer if the run was cancelled
   */
  public static SortedMap<Double, Result<Placement>> shareCurve(
      Solver<PMedianProblem, Placement> solver,
      PMedianProblem problem,
      Collection<Double> shares,
      SolveOptions options) {
    shares.forEach(QuestionBuilder::checkedShare);
    List<Double> falling = shares.stream().distinct().sorted(Comparator.reverseOrder()).toList();
    return solveInTurn(solver, falling, problem::withShare, options);
  }

  private static Solver<PMedianProblem, Placement> genetic(
      BiFunction<Candidates, Subsets, GeneticAlgorithm.Builder<int[]>> design) {
    return new PMedianSolver(
        (answer, start) -> {
          SubsetEvolution.requireSuitable(answer.instance());
          SubsetEvolution.run(Stages.direct(answer), start, design);
        });
  }

  private static <K extends Comparable<K>> SortedMap<K, Result<Placement>> solveInTurn(
      Solver<PMedianProblem, Placement> solver,
      List<K> keys,
      Function<K, PMedianProblem> problems,
      SolveOptions options) {
    SortedMap<K, Result<Placement>> curve = new TreeMap<>();
    Placement previous = null;
    for (K key : keys) {
      PMedianProblem problem = problems.apply(key);
      Result<Placement> result =
          previous == null
              ? solver.solve(problem, options)
              : solver.solve(problem, previous, options);
      curve.put(key, result);
      previous = result.hasSolution() ? result.solution() : previous;
      if (result.stopReason() == StopReason.CANCELLED
          || result.stopReason() == StopReason.INTERRUPTED) {
        break;
      }
    }
    return Collections.unmodifiableSortedMap(curve);
  }
}
