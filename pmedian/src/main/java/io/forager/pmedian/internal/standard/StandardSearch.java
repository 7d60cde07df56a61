package io.forager.pmedian.internal.standard;

import io.forager.core.Search;
import io.forager.pmedian.internal.bound.FullBound;
import io.forager.pmedian.internal.bound.Goal;
import io.forager.pmedian.internal.bound.Proof;
import io.forager.pmedian.internal.bound.RootBound;
import io.forager.pmedian.internal.bound.SiteChoice;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Kernel;
import io.forager.pmedian.internal.model.Plan;
import io.forager.pmedian.internal.model.Score;
import io.forager.pmedian.internal.model.Scoreboard;
import io.forager.pmedian.internal.swap.SwapSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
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

  /** Blocks of steps on a bound in the first round. They double in each of the next two. */
  private static final int FIRST_BLOCKS = 5;

  private static final int MOST_BLOCKS = 20;

  /** List entries that a round of branching may visit. */
  private static final long BRANCHING_WORK = 150_000_000;

  /**
   * With so few facilities a proof is within reach, and branching gets twice the work each round.
   */
  private static final int FEW_FACILITIES = 60;

  private static final long MOST_BRANCHING_WORK = 16 * BRANCHING_WORK;

  /** A fall in cost by this share counts as progress. */
  private static final double PROGRESS = 1e-4;

  /** Epochs without a better plan after which an unlimited search ends. */
  private static final int IDLE_EPOCHS = 3;

  private final Scoreboard<?> board;
  private final Instance instance;
  private final Search<?> search;
  private final RandomGenerator random;
  private int epoch;
  private int lastGoodEpoch;
  private int blocks = FIRST_BLOCKS;
  private long branchingWork = BRANCHING_WORK;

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

  /** Rounds of bounding, evolving and branching, until both halves of the proof stand. */
  private void searchAllSites() {
    Kernel kernel = new Kernel(instance, instance.allowedSites());
    descend(kernel, 0);
    // A bound on shortfall reads every list to its end.
    boolean boundsShortfall =
        !board.hasLeastShortfall() && Pools.pairs(instance, random) <= MOST_ENTRIES;
    Proof ofShortfall = new Proof(kernel, board, Goal::leastShortfall);
    Proof ofCost = new Proof(kernel, board, Goal::leastCost);
    for (boolean goesOn = !search.shouldStop(); goesOn; goesOn = nextEpoch()) {
      List<Proof> open = new ArrayList<>();
      if (boundsShortfall && !board.hasLeastShortfall()) {
        open.add(ofShortfall);
      }
      if (open.isEmpty() || !board.hasLeastCost()) {
        open.add(ofCost);
      }
      round(kernel, open);
    }
  }

  private void round(Kernel kernel, List<Proof> proofs) {
    List<RootBound> roots = proofs.stream().map(Proof::root).toList();
    roots.forEach(root -> raise(kernel, root, RootBound::offer));
    evolve(kernel, roots.get(epoch % roots.size()).choice());
    proofs.forEach(proof -> proof.branch(branchingWork, !nextEpoch()));
    if (proofs.stream().anyMatch(Proof::isOutdated)) {
      lastGoodEpoch = epoch;
    }
    blocks = Math.min(MOST_BLOCKS, 2 * blocks);
    if (instance.facilities() <= FEW_FACILITIES) {
      branchingWork = Math.min(MOST_BRANCHING_WORK, 2 * branchingWork);
    }
  }

  /**
   * One epoch on a pool of sites. Its bound holds for the pool only, but its multipliers serve for
   * all.
   */
  private void searchPool(boolean boundsAll) {
    Kernel kernel = new Kernel(instance, Pools.around(board.best(), 2 * POOL_PER_SITE, 1, random));
    if (!kernel.prepare(search)) {
      return;
    }
    RootBound root = new RootBound(kernel, Goal.leastCost(board));
    raise(kernel, root, ofPool -> {});
    if (boundsAll && !search.shouldStop()) {
      board.offerCostBound(FullBound.of(root));
    }
    evolve(kernel, root.choice());
    refine();
  }

  private boolean nextEpoch() {
    return !search.shouldStop() && (search.isLimited() || epoch - lastGoodEpoch < IDLE_EPOCHS);
  }

  private void evolve(Kernel kernel, SiteChoice choice) {
    Score before = board.score();
    if (!search.shouldStop()) {
      Elites.evolve(board, kernel, choice, epoch, random);
    }
    epoch++;
    lastGoodEpoch = board.score().beats(before, PROGRESS * before.cost()) ? epoch : lastGoodEpoch;
  }

  /**
   * Raises the bound unless it has stalled. In the first epoch it descends from the relaxed
   * solution after 1, 2 and 4 blocks.
   */
  private void raise(Kernel kernel, RootBound root, Consumer<RootBound> afterBlock) {
    int nextDescent = 1;
    for (int block = 1; block <= blocks && !root.hasStalled() && !search.shouldStop(); block++) {
      root.raise();
      afterBlock.accept(root);
      if (block == nextDescent && epoch == 0) {
        descend(kernel, root.choice().round(0, random), 0);
        nextDescent *= 2;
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
          new Kernel(instance, Pools.around(board.best(), POOL_PER_SITE, share, random)), kicks);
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
