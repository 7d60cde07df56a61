package io.forager.pmedian.internal.standard;

import io.forager.core.engine.Objective;
import io.forager.core.engine.Run;
import io.forager.core.engine.SteadyState;
import io.forager.core.genome.Subsets;
import io.forager.core.internal.sort.KeyedSort;
import io.forager.core.internal.work.ScratchPool;
import io.forager.pmedian.internal.bound.SiteChoice;
import io.forager.pmedian.internal.model.Kernel;
import io.forager.pmedian.internal.model.Plan;
import io.forager.pmedian.internal.model.Ranking;
import io.forager.pmedian.internal.model.Scoreboard;
import io.forager.pmedian.internal.swap.RegionMerge;
import io.forager.pmedian.internal.swap.SwapSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Evolves a few local optima on the steady-state engine. They start from roundings of the
 * relaxation and live on the sites it finds promising; children merge their parents by region and
 * are kicked.
 */
final class Elites {
  private static final int POPULATION = 8;
  private static final int BATCH = 2;
  private static final int PATIENCE = 8;
  private static final double ROUNDING_NOISE = 0.3;
  private static final int MOST_KICKS = 4000;

  private Elites() {}

  /** Runs one population until it stalls. Later epochs look at more sites and kick for longer. */
  static void evolve(
      Scoreboard<?> board, Kernel wide, SiteChoice choice, int epoch, RandomGenerator random) {
    int facilities = wide.facilities();
    List<int[]> starts = new ArrayList<>();
    for (int member = 0; member < POPULATION; member++) {
      starts.add(
          wide.original(choice.round(member == 0 && epoch == 0 ? 0 : ROUNDING_NOISE, random)));
    }
    int width = (int) Math.min(wide.size(), (40 + 5L * facilities / 2L) * (2 + epoch % 4) / 2);
    Kernel kernel =
        new Kernel(board.instance(), promising(wide, choice, width, starts, board.best()));
    if (!kernel.prepare(board.search())) {
      return;
    }
    int kicks = Math.min(MOST_KICKS, (10 + facilities) * (1 + Math.min(epoch, 3)));
    ScratchPool<SwapSearch> searches = new ScratchPool<>(() -> new SwapSearch(kernel));
    Ranking ranking = new Ranking(board.instance(), board.score().shortfall());
    Run<int[]> run =
        SteadyState.builder(Subsets.of(kernel.size(), facilities))
            .populationSize(POPULATION)
            .batchSize(BATCH)
            .patience(PATIENCE)
            .distinct()
            .crossover(new RegionMerge(kernel), 1)
            .localSearch(
                (sites, own, timeIsUp) -> {
                  SwapSearch search = searches.borrow();
                  search.improve(sites, kicks, own, timeIsUp);
                  searches.giveBack(search);
                },
                1)
            .build()
            .start(
                Objective.minimise(sites -> ranking.of(kernel.score(sites))),
                starts.stream().map(kernel::own).toList(),
                board.search(),
                epoch);
    int[] incumbent = kernel.own(board.best().sites());
    while (run.step()) {
      if (run.improved()) {
        // The population never holds the best plan, which would take it over; they meet here.
        new RegionMerge(kernel).cross(incumbent, run.best().orElseThrow(), random);
        if (board.isBeatenBy(kernel.score(incumbent))) {
          board.offer(new Plan(board.instance(), kernel.original(incumbent), null));
        }
      }
    }
  }

  /** The sites of the starts and of the best plan, and those of the lowest reduced cost. */
  private static int[] promising(
      Kernel wide, SiteChoice choice, int count, List<int[]> starts, Plan best) {
    double[] reducedCosts = new double[wide.size()];
    Arrays.setAll(reducedCosts, choice::reducedCost);
    return Stream.concat(
            starts.stream(),
            Stream.of(best.sites(), wide.original(KeyedSort.lowest(reducedCosts, count))))
        .flatMapToInt(Arrays::stream)
        .distinct()
        .toArray();
  }
}
