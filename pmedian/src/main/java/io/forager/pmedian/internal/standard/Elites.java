package io.forager.pmedian.internal.standard;

import io.forager.core.engine.Objective;
import io.forager.core.engine.Run;
import io.forager.core.engine.SteadyState;
import io.forager.core.internal.sort.KeyedSort;
import io.forager.core.internal.work.ScratchPool;
import io.forager.pmedian.internal.bound.RootBound;
import io.forager.pmedian.internal.cover.CoverAnnealing;
import io.forager.pmedian.internal.cover.Coverage;
import io.forager.pmedian.internal.model.Candidates;
import io.forager.pmedian.internal.model.Incumbent;
import io.forager.pmedian.internal.model.Plan;
import io.forager.pmedian.internal.model.Ranking;
import io.forager.pmedian.internal.swap.RegionMerge;
import io.forager.pmedian.internal.swap.SwapSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Evolves a few local optima on the steady-state engine. They start from roundings of the
 * relaxation and live on the sites it finds promising. Children merge their parents by region, and
 * are then improved: by kicked swaps where cost is at stake, and by annealing where cover is.
 */
final class Elites {
  private static final int POPULATION = 8;
  private static final int BATCH = 2;
  private static final int PATIENCE = 8;
  private static final double ROUNDING_NOISE = 0.3;

  /** The promising sites are at least so many, and so many more for each open one. */
  private static final int LEAST_WIDTH = 40;

  private static final double WIDTH_PER_SITE = 2.5;

  /** The width grows by half each epoch, and starts over after so many. */
  private static final int WIDTH_CYCLE = 4;

  /**
   * A child gets so many kicks and one for each open site; up to four times that in later epochs.
   */
  private static final int LEAST_KICKS = 10;

  private static final int MOST_KICKS = 4000;
  private static final int GROWING_EPOCHS = 3;

  /**
   * Annealing sweeps so often over a start, over one among the archive's sites, and over a child.
   */
  private static final int START_SWEEPS = 3500;

  private static final int MERGING_SWEEPS = 1500;
  private static final int CHILD_SWEEPS = 120;

  /** With many sites a start gets fewer sweeps, so that it takes about this many moves. */
  private static final int MOST_MOVES = 400_000;

  private final Incumbent incumbent;
  private final RootBound root;
  private final int epoch;

  private final List<int[]> starts = new ArrayList<>();

  /** Improves a set of candidates; it may run on several threads at once. */
  private interface Improver {
    int[] improve(SiteSet set, RandomGenerator random);
  }

  /** Later epochs look at more sites, and work longer on each child. */
  Elites(Incumbent incumbent, RootBound root, int epoch, RandomGenerator random) {
    this.incumbent = incumbent;
    this.root = root;
    this.epoch = epoch;

    for (int member = 0; member < POPULATION; member++) {
      double noise = member == 0 && epoch == 0 ? 0 : ROUNDING_NOISE;
      starts.add(root.candidates().original(root.choice().round(noise, random)));
    }
  }

  /** Runs one population under swaps until it stalls. */
  void evolveBySwaps() {
    Candidates candidates = promising();
    int kicks =
        Math.min(MOST_KICKS, (LEAST_KICKS + openCount()) * (1 + Math.min(epoch, GROWING_EPOCHS)));
    ScratchPool<SwapSearch> searches = new ScratchPool<>(() -> new SwapSearch(candidates));
    if (candidates.prepare(incumbent)) {
      evolve(
          candidates,
          starts,
          (set, own) -> {
            SwapSearch search = searches.borrow();
            int[] improved = search.improve(set.sites(), kicks, own, incumbent::timeIsUp);
            searches.giveBack(search);
            return improved;
          });
    }
  }

  /**
   * Runs one population under annealing on all of the root's sites, and then one on those of the
   * archive. The relaxation of a cover is spread too thinly to give starts or to narrow the sites,
   * so each start is the best plan, melted. The count must be fixed.
   */
  void evolveByCover(Coverage ofRoot, Archive archive) {
    anneal(ofRoot, START_SWEEPS, archive);
    int[] best = incumbent.best().sites();
    Candidates tried = new Candidates(incumbent.instance(), archive.sitesWith(best), best.length);
    if (!incumbent.shouldStop() && !incumbent.hasLeastShortfall() && tried.prepare(incumbent)) {
      anneal(new Coverage(tried), MERGING_SWEEPS, archive);
    }
  }

  private void anneal(Coverage coverage, int mostSweeps, Archive archive) {
    int sweeps = Math.max(CHILD_SWEEPS, Math.min(mostSweeps, MOST_MOVES / openCount()));
    evolve(
        coverage.candidates(),
        Collections.nCopies(POPULATION, incumbent.best().sites()),
        (set, own) -> {
          CoverAnnealing annealing = new CoverAnnealing(coverage, own);
          if (!set.isRaw()) {
            return annealing.byRegion(set.sites(), CHILD_SWEEPS, incumbent::timeIsUp);
          }
          int[] sites = annealing.afresh(set.sites(), sweeps, incumbent::timeIsUp);
          archive.add(coverage.candidates(), sites);
          return sites;
        });
  }

  private void evolve(Candidates candidates, List<int[]> founders, Improver improver) {
    RegionMerge merge = new RegionMerge(candidates);
    Ranking ranking = new Ranking(incumbent.instance(), incumbent.score().shortfall());
    Run<SiteSet> run =
        SteadyState.builder(
                SiteSet.encoding(own -> candidates.own(founders.get(own.nextInt(POPULATION)))))
            .populationSize(POPULATION)
            .batchSize(BATCH)
            .patience(PATIENCE)
            .distinct()
            .crossover((child, mate, own) -> child.set(merge.merge(child.sites(), mate.sites())), 1)
            .localSearch(
                (child, own, timeIsUp) -> child.setImproved(improver.improve(child, own)), 1)
            .build()
            .start(
                Objective.minimise(set -> ranking.of(candidates.score(set.sites()))),
                founders.stream().map(candidates::own).map(SiteSet::new).toList(),
                incumbent.search(),
                epoch);
    int[] best = candidates.own(incumbent.best().sites());
    // A step that was cut short may still have found something.
    for (boolean goesOn = true; goesOn; ) {
      goesOn = !incumbent.shouldStop() && run.step();
      if (run.best().isPresent() && (run.improved() || !goesOn)) {
        // The population never holds the best plan, which would take it over; they meet here.
        int[] elite = run.best().orElseThrow().sites();
        best = merge.merge(best, elite);
        for (int[] sites : List.of(best, elite)) {
          if (incumbent.isBeatenBy(candidates.score(sites))) {
            incumbent.offer(new Plan(incumbent.instance(), candidates.original(sites)));
          }
        }
      }
    }
  }

  /** The sites of the starts and of the best plan, and those of the lowest reduced cost. */
  private Candidates promising() {
    Candidates wide = root.candidates();
    double width = (LEAST_WIDTH + WIDTH_PER_SITE * openCount()) * (1 + epoch % WIDTH_CYCLE / 2.0);
    double[] reducedCosts = new double[wide.size()];
    Arrays.setAll(reducedCosts, root.choice()::reducedCost);
    int[] cheapest =
        wide.original(KeyedSort.lowest(reducedCosts, (int) Math.min(wide.size(), width)));
    int[] sites =
        starts.stream().reduce(Pools.union(cheapest, incumbent.best().sites()), Pools::union);
    return new Candidates(incumbent.instance(), sites, openCount());
  }

  private int openCount() {
    return incumbent.best().sites().length;
  }
}
