package io.forager.routing;

import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.routing.internal.paper.PaperSearch;
import io.forager.routing.internal.timed.TimedSearch;

/**
 * The solvers in continuous time. All are immutable and safe to share. A fleet that is too small
 * gives the plan of least shortfall found, and a warning that says who runs dry and when.
 *
 * <p>The four published ones are from van Kemenade and Kok, "An Evolutionary Approach to Time
 * Constrained Routing Problems", CWI report CS-R9547, 1995. Whatever the problem's goal, they
 * search by the paper's fitness. One evaluation is one table of visit times decoded, and without
 * limits they make 3000. They refuse what the paper's model lacks, such as pinned stops, several
 * shifts, drivers and sources.
 */
public final class RoutingSolvers {
  private RoutingSolvers() {}

  /**
   * The default: annealing that removes some customers or visits and puts them back, which is one
   * evaluation. It repairs a start that no longer suits the problem, and prices each change to it;
   * see {@link RoutingProblem.Builder#changeCost}.
   */
  public static Solver<RoutingProblem, Schedule> standard() {
    return new RoutingSolver(TimedSearch::run);
  }

  /**
   * The plan with the fewest of the problem's trucks that the default solver finds to avoid
   * shortfall. It solves for {@link Goal#FLEET}; {@link Figures#trucksUsed} is the answer.
   */
  public static Result<Schedule> smallestFleet(RoutingProblem problem, SolveOptions options) {
    return standard()
        .solve(
            problem.goal() == Goal.FLEET ? problem : problem.toBuilder().goal(Goal.FLEET).build(),
            options);
  }

  /** The steady-state EA that takes early visits from one parent and late ones from the other. */
  public static Solver<RoutingProblem, Schedule> rowEa() {
    return rowEa(EvolutionSettings.defaults());
  }

  /** The same with your settings. */
  public static Solver<RoutingProblem, Schedule> rowEa(EvolutionSettings settings) {
    return published(PaperSearch.Kind.ROW_EA, settings);
  }

  /** The steady-state EA that takes each customer's visits from either parent. */
  public static Solver<RoutingProblem, Schedule> columnEa() {
    return columnEa(EvolutionSettings.defaults());
  }

  /** The same with your settings. */
  public static Solver<RoutingProblem, Schedule> columnEa(EvolutionSettings settings) {
    return published(PaperSearch.Kind.COLUMN_EA, settings);
  }

  /** Mutates the ideal times, and keeps each mutant that is at least as fit. */
  public static Solver<RoutingProblem, Schedule> hillClimber() {
    return hillClimber(EvolutionSettings.defaults());
  }

  /** The same with your settings. */
  public static Solver<RoutingProblem, Schedule> hillClimber(EvolutionSettings settings) {
    return published(PaperSearch.Kind.HILL_CLIMBER, settings);
  }

  /** Adds fresh noise to the ideal times for every try, and keeps the best. */
  public static Solver<RoutingProblem, Schedule> biasedRandom() {
    return biasedRandom(EvolutionSettings.defaults());
  }

  /** The same with your settings. */
  public static Solver<RoutingProblem, Schedule> biasedRandom(EvolutionSettings settings) {
    return published(PaperSearch.Kind.BIASED_RANDOM, settings);
  }

  private static Solver<RoutingProblem, Schedule> published(
      PaperSearch.Kind kind, EvolutionSettings settings) {
    PaperSearch paper =
        new PaperSearch(
            settings.visits(),
            settings.reloadBelow().orElse(Double.NaN),
            settings.populationSize(),
            settings.mutationRate(),
            settings.mutationDeviation(),
            settings.startDeviation(),
            settings.tournamentSize().orElse(0));
    return new RoutingSolver(
        (instance, start, search, listener) -> paper.run(kind, instance, search, listener));
  }
}
