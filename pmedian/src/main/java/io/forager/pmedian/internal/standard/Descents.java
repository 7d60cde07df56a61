package io.forager.pmedian.internal.standard;

import io.forager.pmedian.internal.model.Candidates;
import io.forager.pmedian.internal.model.Incumbent;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Plan;
import io.forager.pmedian.internal.model.Score;
import io.forager.pmedian.internal.swap.ScanSearch;
import io.forager.pmedian.internal.swap.SwapSearch;
import java.util.random.RandomGenerator;

/** Local searches from the best plan that need no bound. Each offers what it finds. */
final class Descents {
  /** A pool has so many sites for each open one. */
  static final int POOL_PER_SITE = 10;

  /** The sketch kicks on pools from this share of each cluster, so many times. */
  private static final double SKETCH_SHARE = 0.3;

  private static final int SKETCHES = 2;

  /** A turn of the scan has so many kicks, and one more for every so many open sites. */
  private static final int LEAST_KICKS = 4;

  private static final int SITES_PER_KICK = 4;

  /** The scan ends after so many turns in a row that lower the cost by less than this share. */
  private static final double SCAN_PROGRESS = 5e-4;

  private static final int IDLE_SCANS = 16;

  /** Refining draws from this share of each cluster, and then from ever so much less. */
  private static final double REFINING_SHARE = 0.15;

  private static final double NARROWING = 5;

  private final Incumbent incumbent;
  private final Instance instance;
  private final Pools pools;
  private final RandomGenerator random;

  Descents(Incumbent incumbent, Pools pools, RandomGenerator random) {
    this.incumbent = incumbent;
    this.pools = pools;
    this.random = random;
    instance = incumbent.instance();
  }

  /** A good plan at once, without any lists. Each turn of kicks is one evaluation. */
  void scan() {
    ScanSearch scan = new ScanSearch(instance, incumbent.best().sites(), random);
    scan.settle(incumbent::timeIsUp);
    incumbent.offer(new Plan(instance, scan.sites()));
    int kicks = LEAST_KICKS + openCount() / SITES_PER_KICK;
    int idle = 0;
    while (idle < IDLE_SCANS && !incumbent.shouldStop()) {
      incumbent.search().spend(1);
      Score before = incumbent.score();
      if (scan.kick(kicks, incumbent::timeIsUp)) {
        incumbent.offer(new Plan(instance, scan.sites()));
      }
      idle = incumbent.score().beats(before, SCAN_PROGRESS * before.cost()) ? 0 : idle + 1;
    }
  }

  /**
   * A good plan at once, from pools whose lists are short: coarse first, then kicked and refined.
   */
  void sketch() {
    descendOnPool(1, 0);
    for (int round = 0; round < SKETCHES; round++) {
      descendOnPool(SKETCH_SHARE, 2 + openCount() / 2);
      refine();
    }
  }

  /** Moves each site to the best among those ever closer to it. */
  void refine() {
    double share = REFINING_SHARE;
    do {
      descendOnPool(share, 0);
      share /= NARROWING;
    } while (share * instance.clientCount() > 2.0 * openCount());
  }

  private void descendOnPool(double share, int kicks) {
    if (!incumbent.shouldStop()) {
      int[] pool = pools.around(incumbent.best(), POOL_PER_SITE, share);
      descend(new Candidates(instance, pool, openCount()), kicks);
    }
  }

  void descend(Candidates candidates, int kicks) {
    if (candidates.prepare(incumbent)) {
      descend(candidates, candidates.own(incumbent.best().sites()), kicks);
    }
  }

  void descend(Candidates candidates, int[] sites, int kicks) {
    if (!incumbent.shouldStop()) {
      incumbent.search().spend(1);
      int[] improved =
          new SwapSearch(candidates).improve(sites, kicks, random, incumbent::timeIsUp);
      incumbent.offer(new Plan(instance, candidates.original(improved)));
    }
  }

  private int openCount() {
    return incumbent.best().sites().length;
  }
}
