package io.forager.pmedian.internal.fuzzyga;

import io.forager.core.InputException;
import io.forager.core.engine.GeneticAlgorithm;
import io.forager.core.engine.Objective;
import io.forager.core.engine.Run;
import io.forager.core.genome.Subsets;
import io.forager.core.internal.check.Require;
import io.forager.pmedian.internal.model.Candidates;
import io.forager.pmedian.internal.model.Incumbent;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Plan;
import io.forager.pmedian.internal.model.Question;
import io.forager.pmedian.internal.model.Ranking;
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

  /** Refuses a problem whose plans are not sets of p sites that rank by a sum over the clients. */
  public static void requireSuitable(Instance instance) {
    if (instance.isCapacitated()) {
      throw new InputException(
          "the genetic algorithms know no site capacities; use the standard solver, or leave the"
              + " capacities out");
    }
    if (instance.hasFreeCount() || instance.question().goal() == Question.Kind.LARGEST) {
      throw new InputException(
          "the genetic algorithms need -p, and the goal distance, cost or cover; use the standard"
              + " solver");
    }
  }

  /** The design sets every part of the engine but the repair that keeps required sites open. */
  public static void run(
      Incumbent incumbent,
      int[] start,
      BiFunction<Candidates, Subsets, GeneticAlgorithm.Builder<int[]>> design) {
    Instance instance = incumbent.instance();
    Candidates candidates =
        new Candidates(instance, instance.allowedSites(), instance.facilities());
    Require.heapFor(
        "the genetic algorithm on "
            + candidates.clients()
            + " clients and "
            + candidates.size()
            + " sites",
        (double) BYTES_PER_ENTRY
            * candidates.clients()
            * candidates.size()
            / candidates.facilities());
    GeneticAlgorithm.Builder<int[]> engine =
        design.apply(candidates, Subsets.of(candidates.size(), candidates.facilities()));
    int[] required = candidates.own(instance.requiredSites());
    if (required.length > 0) {
      engine.repair((genes, random, timeIsUp) -> openRequired(candidates, required, genes));
    }
    List<int[]> starts =
        start.length == 0
            ? List.of()
            : List.of(
                candidates.own(
                    Seeding.spread(
                        incumbent,
                        start,
                        candidates.facilities(),
                        incumbent.search().random(0, 0))));
    if (!candidates.prepare(incumbent)) {
      return;
    }
    evolve(incumbent, candidates, engine.build(), starts);
  }

  /**
   * One run, unless shortfall comes to hide the costs: then another, ranked around that shortfall.
   */
  private static void evolve(
      Incumbent incumbent,
      Candidates candidates,
      GeneticAlgorithm<int[]> engine,
      List<int[]> given) {
    SubsetCost cost = new SubsetCost(candidates);
    List<int[]> starts = given;
    long reference = 0;
    for (int stream = 0; ; stream++) {
      Ranking ranking = new Ranking(incumbent.instance(), reference);
      Run<int[]> run =
          engine.start(
              Objective.minimise(sites -> ranking.of(cost.of(sites))),
              starts,
              incumbent.search(),
              stream);
      int idle = 0;
      while ((idle < BLURRED_GENERATIONS || !ranking.blurs(incumbent.score())) && run.step()) {
        idle = run.improved() ? 0 : idle + 1;
        if (run.improved()) {
          incumbent.offer(
              new Plan(incumbent.instance(), candidates.original(run.best().orElseThrow())));
        }
      }
      if (incumbent.search().shouldStop()
          || !incumbent.hasPlan()
          || !ranking.blurs(incumbent.score())) {
        return;
      }
      reference = incumbent.score().shortfall();
      starts = List.of(candidates.own(incumbent.best().sites()));
    }
  }

  private static void openRequired(Candidates candidates, int[] required, int[] genes) {
    boolean[] open = candidates.marks(genes);
    int gene = 0;
    for (int site : required) {
      if (!open[site]) {
        while (candidates.isRequired(genes[gene])) {
          gene++;
        }
        genes[gene] = site;
      }
    }
  }
}
