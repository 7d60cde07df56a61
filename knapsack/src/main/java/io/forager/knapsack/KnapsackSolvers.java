package io.forager.knapsack;

import io.forager.core.Solver;
import io.forager.knapsack.internal.coresearch.Evolution;
import io.forager.knapsack.internal.method.Methods;
import io.forager.knapsack.internal.method.RankedList;

/**
 * The solvers. Each works on one thread. Where the rules cannot all hold, the result is infeasible
 * and its warning names a few that conflict.
 */
public final class KnapsackSolvers {
  private KnapsackSolvers() {}

  /**
   * The default, which suits its method to the problem and gives a bound.
   *
   * <ul>
   *   <li>One ceiling: an exact dynamic programme in pure Java. An evaluation is one item decided.
   *   <li>Several budgets, rules or years: branch and bound on the linear relaxation of a
   *       multiple-choice knapsack, helped by a genetic algorithm where there are only ceilings. An
   *       evaluation is one child, or eight nodes.
   *   <li>Floors and tangled rules that resist a short search: as {@link #cpSat}.
   * </ul>
   */
  public static Solver<KnapsackProblem, Portfolio> standard() {
    return standard(ExactSettings.defaults());
  }

  /** The default, with a memory limit for the dynamic programme. */
  public static Solver<KnapsackProblem, Portfolio> standard(ExactSettings settings) {
    return new KnapsackSolver(
        attempt ->
            Methods.standard(
                attempt,
                Math.min(Methods.usualMemory(), settings.memoryLimit().orElse(Long.MAX_VALUE)),
                true));
  }

  /**
   * A steady-state genetic algorithm with the repair of Chu and Beasley, "A Genetic Algorithm for
   * the Multidimensional Knapsack Problem" (1998). An evaluation is one repaired child. It refuses
   * floors, and rules that force a choice.
   */
  public static Solver<KnapsackProblem, Portfolio> genetic() {
    return genetic(GeneticSettings.defaults());
  }

  /** The genetic algorithm with other settings. */
  public static Solver<KnapsackProblem, Portfolio> genetic(GeneticSettings settings) {
    return new KnapsackSolver(
        attempt ->
            Methods.genetic(attempt, new Evolution(settings.populationSize(), settings.flips())));
  }

  /**
   * The plain model in OR-Tools' CP-SAT, which loads native code. An evaluation is a millisecond of
   * its deterministic time; it gets 20,000 unless limited otherwise.
   */
  public static Solver<KnapsackProblem, Portfolio> cpSat() {
    return new KnapsackSolver(Methods::cpSat);
  }

  /**
   * What a ranked list funds: each project in order of value, if it still fits, with all that it
   * needs and at its earliest start. It takes one evaluation, and ignores floors: it may end
   * without a plan.
   */
  public static Solver<KnapsackProblem, Portfolio> rankByScore() {
    return new KnapsackSolver(attempt -> Methods.ranked(attempt, RankedList.Order.VALUE));
  }

  /** The same in order of value per main cost. */
  public static Solver<KnapsackProblem, Portfolio> rankByRatio() {
    return new KnapsackSolver(attempt -> Methods.ranked(attempt, RankedList.Order.VALUE_PER_COST));
  }
}
