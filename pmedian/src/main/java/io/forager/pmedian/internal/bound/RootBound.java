package io.forager.pmedian.internal.bound;

import io.forager.core.ParallelLoop;
import io.forager.core.internal.dual.VolumeAscent;
import io.forager.pmedian.internal.model.Candidates;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The Lagrangian bound over a set of candidates, raised block by block. */
public final class RootBound {
  private static final int BLOCK = 100;
  private static final int MOST_BLOCKS = 60;

  /** A block that closes less than this share of the gap was idle. */
  private static final double WORTHWHILE = 0.01;

  /** The first blocks go into finding a step length, so they get one more chance. */
  private static final int EARLY_BLOCKS = 8;

  private static final int IDLE_BLOCKS = 2;

  final Candidates candidates;
  final Claim claim;
  final double[] scales;
  private final SiteChoice choice;
  private final VolumeAscent ascent;
  private int blocks;
  private int idleBlocks;

  /**
   * Starts from these multipliers or else from those that the best plan suggests. The candidates
   * must include its sites.
   */
  RootBound(Candidates candidates, Claim claim, double @Nullable [] inherited) {
    this.candidates = candidates;
    this.claim = claim;
    double[] suggested = claim.firstMultipliers(candidates);
    double[] start = inherited == null ? suggested : inherited;
    scales = claim.scales(start);
    choice = new SiteChoice(rootStates(), candidates.facilities());
    ParallelLoop loop = claim.incumbent.search().parallelLoop();
    ascent =
        new VolumeAscent(
            new Relaxation(candidates, claim, choice, Commitments.NONE, loop), start, scales);
  }

  /** Takes a block of steps, which is one evaluation. */
  void raise() {
    double before = ascent.bound();
    claim.incumbent.search().spend(1);
    claim.ascend(ascent, BLOCK);
    double rise = ascent.bound() - before;
    idleBlocks = rise < WORTHWHILE * (claim.toBeat() - before) || rise <= 0 ? idleBlocks + 1 : 0;
    blocks++;
  }

  /** Whether the last blocks closed almost none of the gap. */
  public boolean hasStalled() {
    return idleBlocks >= IDLE_BLOCKS + (blocks < EARLY_BLOCKS ? 1 : 0)
        || blocks >= MOST_BLOCKS
        || ascent.bound() > claim.cutoff();
  }

  /** The best bound so far, for plans within the candidates. */
  public double bound() {
    return ascent.bound();
  }

  /** The sites that the bound is over. */
  public Candidates candidates() {
    return candidates;
  }

  /** What the relaxation thinks of each candidate. */
  public SiteChoice choice() {
    return choice;
  }

  /** The multipliers of the best bound; not a copy. */
  double[] multipliers() {
    return ascent.multipliers();
  }

  byte[] rootStates() {
    int[] sites = IntStream.range(0, candidates.size()).map(candidates::original).toArray();
    return SiteChoice.rootStates(candidates.instance(), sites);
  }
}
