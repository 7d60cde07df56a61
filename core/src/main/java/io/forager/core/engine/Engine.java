package io.forager.core.engine;

import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.Verdict;
import io.forager.core.internal.check.Words;
import java.util.List;

/**
 * A search method over genomes. One evaluation is one genome scored by the {@link Objective}, after
 * any repair and local search.
 *
 * <p>An engine stops at the first of the caller's limits and its own {@code iterations} and {@code
 * patience}. With none of these it stops after a long stretch without a better genome.
 *
 * @param <G> the genome
 */
public abstract sealed class Engine<G> implements Solver<Objective<G>, G>
    permits GeneticAlgorithm, SteadyState, MutationSearch, AntColony, RealSearch, ParetoSearch {
  Engine() {}

  /**
   * Starts a run inside another solver's search, which lends it clock, limits and threads.
   *
   * @param starts genomes to begin with; random ones make up the rest
   * @param stream tells apart the random streams of several runs within one search
   */
  public abstract Run<G> start(
      Objective<G> objective, List<G> starts, Search<?> search, long stream);

  @Override
  public final Result<G> solve(Objective<G> objective, SolveOptions options) {
    return solveFrom(objective, List.of(), options);
  }

  @Override
  public final Result<G> solve(Objective<G> objective, G start, SolveOptions options) {
    return solveFrom(objective, List.of(start), options);
  }

  private Result<G> solveFrom(Objective<G> objective, List<G> starts, SolveOptions options) {
    try (Search<G> search = Search.start(objective.sense(), options)) {
      return complete(start(objective, starts, search, 0), objective, search);
    }
  }

  static <G> Result<G> complete(Run<G> run, Objective<G> objective, Search<G> search) {
    run.complete(search, genome -> genome);
    Individual<G> leader = run.assessor.leader();
    if (leader != null && leader.violation > 0) {
      search.warn(
          "no genome tried was feasible; leastViolating() gives the nearest, which breaks "
              + Words.list(objective.brokenBy(leader.figures)));
    } else if (leader == null && !search.timeIsUp()) {
      search.warn(
          "every genome tried was infeasible; add a repair, start from a feasible genome, or"
              + " give the size of a violation to subjectTo");
    }
    return search.finish(genome -> Verdict.of(search.bestObjective()));
  }
}
