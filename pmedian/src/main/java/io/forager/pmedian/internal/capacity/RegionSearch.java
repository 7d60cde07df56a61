package io.forager.pmedian.internal.capacity;

import io.forager.core.ParallelLoop;
import io.forager.core.internal.anneal.Cooling;
import io.forager.core.internal.random.SplitMix;
import io.forager.pmedian.internal.flow.Demand;
import io.forager.pmedian.internal.model.Incumbent;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.NearbySites;
import io.forager.pmedian.internal.model.Plan;
import io.forager.pmedian.internal.model.Reach;
import io.forager.pmedian.internal.model.Score;
import io.forager.pmedian.internal.model.Tolerances;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Improves an allocation one region at a time: a kick changes a site, the region is solved anew,
 * and the result stays unless it is much worse (after Taillard's POPMUSIC, 2002, with the
 * acceptance of simulated annealing). Regions are solved in batches from one state and applied in
 * order, so the number of threads changes nothing.
 */
final class RegionSearch {
  /** So many regions are one evaluation. */
  private static final int REGIONS_PER_EVALUATION = 16;

  /**
   * With more open sites than this, regions solved at once rarely overlap, and the batch is larger.
   */
  private static final int MANY_SITES = 64;

  private static final int SMALL_BATCH = 2;
  private static final int LARGE_BATCH = 4;

  /** Temperatures, as shares of what a cluster costs on average. */
  private static final double HOT = 0.02;

  private static final double COLD = 0.001;

  private final Incumbent incumbent;
  private final Reach reach;
  private final ServiceCosts costs;
  private final NearbySites nearby;
  private final LocationAllocation solver;
  private final ParallelLoop loop;
  private final RandomGenerator random;

  private record Change(Patch region, Patch replacement) {}

  RegionSearch(Incumbent incumbent, RandomGenerator random) {
    this.incumbent = incumbent;
    this.random = random;
    Instance instance = incumbent.instance();
    reach = instance.reach();
    costs = new ServiceCosts(instance);
    nearby = new NearbySites(instance);
    solver = new LocationAllocation(costs, nearby, incumbent::timeIsUp);
    loop = incumbent.search().parallelLoop();
  }

  /**
   * Offers a quick plan, in which each client in turn takes the nearest of these sites with room.
   */
  void fill(int[] sites) {
    incumbent.search().spend(1);
    offer(solver.fill(sites));
  }

  /** Assigns all clients to about these sites, and offers that plan. */
  Patch allocate(int[] sites) {
    incumbent.search().spend(1);
    Patch plan = solver.solveAll(sites, random);
    offer(plan);
    return plan;
  }

  /** The best plan so far, as a start. */
  Patch best() {
    return costs.patch(incumbent.best().sites(), incumbent.best().parts());
  }

  /** Anneals over so many regions, offers each better plan, and returns the best. */
  Patch improve(Patch start, long regions) {
    Allocation allocation = new Allocation(costs, start);
    double typical = start.score().cost() / start.clusters().size();
    Cooling cooling = new Cooling(HOT * typical, COLD * typical);
    Patch best = start;
    for (long done = 0; done < regions && !incumbent.shouldStop(); done += REGIONS_PER_EVALUATION) {
      incumbent.search().spend(1);
      cooling.advanceTo((double) done / regions);
      Patch before = best;
      int batch = allocation.openCount() > MANY_SITES ? LARGE_BATCH : SMALL_BATCH;
      for (int tried = 0; tried < REGIONS_PER_EVALUATION; tried += batch) {
        for (Change change : tryRegions(allocation, batch, cooling)) {
          if (isStillAllowed(allocation.score(), change)
              && allocation.replace(change.region(), change.replacement())
              && isBetter(allocation.score(), best.score())) {
            best = allocation.snapshot();
          }
        }
      }
      if (best.score().beats(before.score()) || before.score().beats(best.score())) {
        offer(best);
      }
    }
    return best;
  }

  boolean isBetter(Score score, Score other) {
    return score.beyond(reach).beats(other.beyond(reach), Tolerances.SAVING * other.cost());
  }

  private List<Change> tryRegions(Allocation allocation, int batch, Cooling cooling) {
    long seed = random.nextLong();
    AtomicReferenceArray<@Nullable Change> changes = new AtomicReferenceArray<>(batch);
    loop.run(
        batch,
        turn ->
            changes.set(
                turn,
                tryRegion(allocation, cooling, new SplitMix(SplitMix.derive(seed, 0, turn)))));
    return IntStream.range(0, batch).mapToObj(changes::get).filter(Objects::nonNull).toList();
  }

  private @Nullable Change tryRegion(Allocation allocation, Cooling cooling, RandomGenerator own) {
    if (incumbent.timeIsUp()) {
      return null;
    }
    Kick kick = new Kicks(costs, nearby, allocation, own).draw();
    Patch region = kick.region();
    int[] freed = region.sites();
    long elsewhere = allocation.score().shortfall() - region.score().shortfall();
    long excess = reach.excess(allocation.score().shortfall());
    double limit = region.score().cost() + cooling.allowance(own);
    return solver
        .solve(
            Demand.of(region.parts()),
            kick.sites(),
            site -> allocation.isOpen(site) && !contains(freed, site),
            score ->
                Score.precedes(
                    reach.excess(elsewhere + score.shortfall()), score.cost(), excess, limit),
            own)
        .map(replacement -> new Change(region, replacement))
        .orElse(null);
  }

  /** Two changes of one batch may each have spent the same allowance. */
  private boolean isStillAllowed(Score now, Change change) {
    long added = change.replacement().score().shortfall() - change.region().score().shortfall();
    return reach.excess(now.shortfall() + added) <= reach.excess(now.shortfall());
  }

  private void offer(Patch plan) {
    incumbent.offer(new Plan(incumbent.instance(), plan.sites(), plan.parts()));
  }

  private static boolean contains(int[] sites, int site) {
    for (int each : sites) {
      if (each == site) {
        return true;
      }
    }
    return false;
  }
}
