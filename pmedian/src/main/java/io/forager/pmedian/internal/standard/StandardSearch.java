package io.forager.pmedian.internal.standard;

import io.forager.core.Search;
import io.forager.pmedian.internal.bound.Branching;
import io.forager.pmedian.internal.bound.FullBound;
import io.forager.pmedian.internal.bound.RootBound;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Kernel;
import io.forager.pmedian.internal.model.Plan;
import io.forager.pmedian.internal.model.Scoreboard;
import io.forager.pmedian.internal.swap.SwapSearch;
import java.util.function.DoubleConsumer;
import java.util.random.RandomGenerator;

/** The order of work in the default solver. Every choice of effort here counts work, never time. */
public final class StandardSearch {
  /** Up to this many list entries, lists over all sites are as quick as a pool. */
  private static final double QUICK_ENTRIES = 3e5;

  /** Past this many, an epoch on a pool gives a good plan long before the full relaxation does. */
  private static final double SLOW_ENTRIES = 1.2e6;

  /** Lists take about 30 bytes for each entry counted, so this is some 600 MB. */
  private static final double MOST_ENTRIES = 2e7;

  private static final int POOL_PER_SITE = 10;
  private static final int FIRST_BLOCKS = 5;
  private static final int FEW_FACILITIES = 60;
  private static final long BRANCHING_WORK = 150_000_000;

  /** Epochs without a better plan after which an unlimited search ends. */
  private static final int IDLE_EPOCHS = 3;

  private final Scoreboard<?> board;
  private final Instance instance;
  private final Search<?> search;
  private final RandomGenerator random;
  private int epoch;
  private int lastGoodEpoch;

  private StandardSearch(Scoreboard<?> board) {
    this.board = board;
    instance = board.instance();
    search = board.search();
    random = search.random(0, 0);
  }

  /** Searches from these sites, of which there may be too few, too many or none. */
  public static void run(Scoreboard<?> board, int[] start) {
    new StandardSearch(board).run(start);
  }

  private void run(int[] start) {
    search.spend(1);
    board.offer(
        new Plan(instance, Seeding.spread(board, start, instance.facilities(), random), null));
    if (search.shouldStop()) {
      return;
    }
    double entries = Pools.entries(board.best(), random);
    if (entries > QUICK_ENTRIES
        || instance.allowedSites().length > (long) POOL_PER_SITE * instance.facilities()) {
      sketch();
      entries = search.shouldStop() ? 0 : Pools.entries(board.best(), random);
    }
    if (entries > SLOW_ENTRIES) {
      searchPool(entries > MOST_ENTRIES);
    }
    while (entries > MOST_ENTRIES && nextEpoch()) {
      searchPool(true);
    }
    if (entries <= MOST_ENTRIES && !search.shouldStop()) {
      searchAllSites();
    }
  }

  /**
   * A good plan at once, from pools whose lists are short: coarse first, then kicked and refined.
   */
  private void sketch() {
    descendOnPool(1, 0);
    for (int round = 0; round < 2; round++) {
      descendOnPool(0.3, 2 + instance.facilities() / 2);
      refine();
    }
  }

  private void searchAllSites() {
    Kernel kernel = new Kernel(instance, board.pricing(), instance.allowedSites());
    descend(kernel, 0);
    if (search.shouldStop()) {
      return;
    }
    RootBound root = new RootBound(kernel, board);
    Branching branching = null;
    for (int round = 0; round == 0 ? !search.shouldStop() : nextEpoch(); round++) {
      raise(kernel, root, FIRST_BLOCKS << Math.min(round, 2), board::offerBound);
      evolve(kernel, root);
      if (root.hasStalled() && !search.shouldStop()) {
        branching = branching == null ? new Branching(root, board) : branching;
        // With few facilities a proof is within reach; with many, better plans come first.
        branching.run(
            BRANCHING_WORK << (instance.facilities() <= FEW_FACILITIES ? Math.min(round, 4) : 0));
        if (branching.isFinished()) {
          return;
        }
      }
    }
  }

  /**
   * One epoch on a pool of sites. Its bound holds for the pool only, but its multipliers serve for
   * all.
   */
  private void searchPool(boolean boundsAll) {
    Kernel kernel =
        new Kernel(
            instance, board.pricing(), Pools.around(board.best(), 2 * POOL_PER_SITE, 1, random));
    if (!kernel.prepare(search)) {
      return;
    }
    RootBound root = new RootBound(kernel, board);
    raise(kernel, root, FIRST_BLOCKS, boundOfPool -> {});
    if (boundsAll && !search.shouldStop()) {
      board.offerBound(FullBound.of(instance, root.multipliers(), search));
    }
    evolve(kernel, root);
    refine();
  }

  private boolean nextEpoch() {
    return !search.shouldStop() && (search.isLimited() || epoch - lastGoodEpoch < IDLE_EPOCHS);
  }

  private void evolve(Kernel kernel, RootBound root) {
    double before = board.penalisedCost();
    if (!search.shouldStop()) {
      Elites.evolve(board, kernel, root.choice(), epoch, random);
    }
    epoch++;
    lastGoodEpoch = board.penalisedCost() < before * (1 - 1e-4) ? epoch : lastGoodEpoch;
  }

  /**
   * Raises the bound unless it has stalled, and at first descends from the relaxed solution now and
   * then.
   */
  private void raise(Kernel kernel, RootBound root, int blocks, DoubleConsumer bounds) {
    for (int block = 1; block <= blocks && !root.hasStalled() && !search.shouldStop(); block++) {
      root.raise();
      bounds.accept(root.bound());
      if (Integer.bitCount(block) == 1 && epoch == 0) {
        descend(kernel, root.choice().round(0, random), 0);
      }
    }
  }

  /** Moves each site to the best among those ever closer to it. */
  private void refine() {
    double share = 0.15;
    do {
      descendOnPool(share, 0);
      share /= 5;
    } while (share * instance.clientCount() > 2.0 * instance.facilities());
  }

  private void descendOnPool(double share, int kicks) {
    if (!search.shouldStop()) {
      descend(
          new Kernel(
              instance, board.pricing(), Pools.around(board.best(), POOL_PER_SITE, share, random)),
          kicks);
    }
  }

  private void descend(Kernel kernel, int kicks) {
    if (kernel.prepare(search)) {
      descend(kernel, kernel.own(board.best().sites()), kicks);
    }
  }

  private void descend(Kernel kernel, int[] sites, int kicks) {
    if (!search.shouldStop()) {
      search.spend(1);
      new SwapSearch(kernel).improve(sites, kicks, random, search::timeIsUp);
      board.offer(new Plan(instance, kernel.original(sites), null));
    }
  }
}
