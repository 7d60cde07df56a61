package io.forager.core.internal.numeric;

import org.jspecify.annotations.Nullable;

/** Tells when an attempt of CMA-ES has stopped gaining: its scores are flat, or no longer fall. */
final class Stall {
  /** Scores that differ by less than this share of their size are the same. */
  private static final double FLAT = 1e-13;

  /** The same, as a share of the first generation's spread, for scores that approach 0. */
  private static final double FLAT_NEAR_ZERO = 1e-22;

  /**
   * An attempt that moves by less than this share of its distance from the record will not break
   * it.
   */
  private static final double HOPELESS = 1e-3;

  private final double record;
  private final int flatGenerations;
  private final int idleGenerations;
  private @Nullable Candidate previous;
  private @Nullable Candidate bestMedian;
  private double firstSpread;
  private int flat;
  private int idle;

  /** Watches an attempt that has the least feasible cost of the earlier ones to beat. */
  Stall(int genes, int population, double record) {
    this.record = record;
    // The windows of Hansen's BIPOP-CMA-ES.
    flatGenerations = 10 + 30 * genes / population;
    idleGenerations = 120 + 30 * genes / population;
  }

  /** Takes a generation's best and median, and says whether to give up. */
  boolean after(Candidate best, Candidate median, double level) {
    if (firstSpread == 0 && Double.isFinite(median.cost - best.cost)) {
      firstSpread = Math.abs(median.cost - best.cost);
    }
    flat = previous != null && isLevelWith(best, previous) ? flat + 1 : 0;
    previous = best;
    // While the level falls, costs must rise.
    if (bestMedian == null || level > 0 || median.compare(bestMedian, 0) < 0) {
      bestMedian = median;
      idle = 0;
    } else {
      idle++;
    }
    return flat >= flatGenerations || idle >= idleGenerations;
  }

  private boolean isLevelWith(Candidate one, Candidate other) {
    double behind = one.violation == 0 ? HOPELESS * (one.cost - record) : 0;
    return isSame(one.violation, other.violation, 0)
        && isSame(one.cost, other.cost, Math.max(behind, FLAT_NEAR_ZERO * firstSpread));
  }

  private static boolean isSame(double one, double other, double slack) {
    return one == other
        || Math.abs(one - other) <= FLAT * Math.min(Math.abs(one), Math.abs(other)) + slack;
  }
}
