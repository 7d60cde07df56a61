package io.forager.pmedian.internal.bound;

import io.forager.core.Search;
import io.forager.core.internal.dual.VolumeAscent;
import io.forager.pmedian.internal.model.Kernel;

/** The Lagrangian bound of a whole kernel, raised block by block. */
public final class RootBound {
  private static final int BLOCK = 100;
  private static final int MOST_BLOCKS = 60;

  /** A block that closes less than this share of the gap was idle. */
  private static final double WORTHWHILE = 0.01;

  final Kernel kernel;
  final Goal goal;
  final double[] scales;
  private final SiteChoice choice;
  private final VolumeAscent ascent;
  private final Search<?> search;
  private int blocks;
  private int idleBlocks;

  /** Starts from the multipliers that the best plan suggests, whose sites the kernel must have. */
  public RootBound(Kernel kernel, Goal goal) {
    this.kernel = kernel;
    this.goal = goal;
    search = goal.board.search();
    double[] start = goal.firstMultipliers(kernel);
    scales = goal.scales(start);
    choice = new SiteChoice(SiteChoice.rootStates(kernel), kernel.facilities());
    ascent =
        new VolumeAscent(
            new Relaxation(kernel, goal, choice, search.parallelLoop()), start, scales);
  }

  /** Takes a block of steps, which is one evaluation. */
  public void raise() {
    double before = ascent.bound();
    search.spend(1);
    goal.ascend(ascent, BLOCK);
    double rise = ascent.bound() - before;
    idleBlocks = rise < WORTHWHILE * (goal.toBeat() - before) || rise <= 0 ? idleBlocks + 1 : 0;
    blocks++;
  }

  /** Tells the scoreboard of the bound. The kernel must hold every site that may open. */
  public void offer() {
    goal.offer(ascent.bound());
  }

  /** Whether the best plan has changed too much since this bound was begun. */
  public boolean isOutdated() {
    return goal.isOutdated();
  }

  /** Whether the last blocks closed almost none of the gap. */
  public boolean hasStalled() {
    return idleBlocks >= (blocks < 8 ? 3 : 2) || blocks >= MOST_BLOCKS;
  }

  /** The best bound so far, for plans within the kernel. */
  double bound() {
    return ascent.bound();
  }

  /** What the relaxation thinks of each site. */
  public SiteChoice choice() {
    return choice;
  }

  /** The multipliers of the best bound; not a copy. */
  double[] multipliers() {
    return ascent.multipliers();
  }
}
