package io.forager.pmedian.internal.fuzzyga;

import io.forager.core.InputException;
import io.forager.core.engine.GeneticAlgorithm;
import io.forager.core.engine.Objective;
import io.forager.core.engine.Run;
import io.forager.core.genome.Subsets;
import io.forager.core.internal.check.Require;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Kernel;
import io.forager.pmedian.internal.model.Plan;
import io.forager.pmedian.internal.model.Ranking;
import io.forager.pmedian.internal.model.Scoreboard;
import io.forager.pmedian.internal.standard.Seeding;
import java.util.List;
import java.util.function.BiFunction;

/** Runs a genetic algorithm whose genomes are sets of p sites. */
public final class SubsetEvolution {
  /** Two arrays of 12 bytes an entry, for lists a few times m / p long. */
  private static final int BYTES_PER_ENTRY = 48;

  /** Generations without progress after which a run that cannot see costs gives way. */
  private static final int BLURRED_GENERATIONS = 10;

  private SubsetEvolution() {}

  /** The design sets every part of the engine but the repair that keeps required sites open. */
  public static void run(
      Scoreboard<?> board,
      int[] start,
      BiFunction<Kernel, Subsets, GeneticAlgorithm.Builder<int[]>> design) {
    Instance instance = board.instance();
    if (instance.isCapacitated()) {
      throw new InputException(
          "the genetic algorithms know no site capacities; use the standard solver, or leave the"
              + " capacities out");
    }
    Kernel kernel = new Kernel(instance, instance.allowedSites());
    Require.heapFor(
        "the genetic algorithm on " + kernel.clients() + " clients and " + kernel.size() + " sites",
        (double) BYTES_PER_ENTRY * kernel.clients() * kernel.size() / kernel.facilities());
    GeneticAlgorithm.Builder<int[]> engine =
        design.apply(kernel, Subsets.of(kernel.size(), kernel.facilities()));
    int[] required = kernel.own(instance.requiredSites());
    if (required.length > 0) {
      engine.repair((genes, random, timeIsUp) -> openRequired(kernel, required, genes));
    }
    List<int[]> starts =
        start.length == 0
            ? List.of()
            : List.of(
                kernel.own(
                    Seeding.spread(
                        board, start, kernel.facilities(), board.search().random(0, 0))));
    if (!kernel.prepare(board.search())) {
      return;
    }
    evolve(board, kernel, engine.build(), starts);
  }

  /**
   * One run, unless shortfall comes to hide the costs: then another, ranked around that shortfall.
   */
  private static void evolve(
      Scoreboard<?> board, Kernel kernel, GeneticAlgorithm<int[]> engine, List<int[]> given) {
    SubsetCost cost = new SubsetCost(kernel);
    List<int[]> starts = given;
    long reference = 0;
    for (int stream = 0; ; stream++) {
      Ranking ranking = new Ranking(board.instance(), reference);
      Run<int[]> run =
          engine.start(
              Objective.minimise(sites -> ranking.of(cost.of(sites))),
              starts,
              board.search(),
              stream);
      int idle = 0;
      while ((idle < BLURRED_GENERATIONS || !ranking.blurs(board.score())) && run.step()) {
        idle = run.improved() ? 0 : idle + 1;
        if (run.improved()) {
          board.offer(new Plan(board.instance(), kernel.original(run.best().orElseThrow()), null));
        }
      }
      if (board.search().shouldStop() || !board.hasPlan() || !ranking.blurs(board.score())) {
        return;
      }
      reference = board.score().shortfall();
      starts = List.of(kernel.own(board.best().sites()));
    }
  }

  private static void openRequired(Kernel kernel, int[] required, int[] genes) {
    boolean[] open = kernel.marks(genes);
    int gene = 0;
    for (int site : required) {
      if (!open[site]) {
        while (kernel.isRequired(genes[gene])) {
          gene++;
        }
        genes[gene] = site;
      }
    }
  }
}
