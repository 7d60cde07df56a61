package io.forager.pmedian.internal.bound;

import io.forager.core.internal.dual.VolumeAscent;
import io.forager.pmedian.internal.model.Kernel;
import io.forager.pmedian.internal.model.Score;
import io.forager.pmedian.internal.model.Scoreboard;
import io.forager.pmedian.internal.model.Tolerances;

/**
 * What a bound sets out to show of the best plan. A proof has two halves: that no plan has less
 * shortfall, and that none with as little is cheaper.
 *
 * <p>A relaxation may leave a client unserved at a penalty, and gets back as a credit the most that
 * a rival of the best plan could pay in penalties. So its bound is valid whatever their size, which
 * only decides how strong it is.
 */
public abstract sealed class Goal permits CostGoal, ShortfallGoal {
  /** A step aims at least this far above the bound, so that it has a length near the end. */
  private static final double OVERSHOOT = 1.002;

  final Scoreboard<?> board;

  /** The best score when this goal was set. */
  final Score original;

  /** What each client pays unserved, and so the most that its multiplier may be. */
  final double[] penalties;

  Goal(Scoreboard<?> board) {
    this.board = board;
    original = board.score();
    penalties = new double[board.instance().clientCount()];
  }

  /** That no plan has less shortfall than the best, which must have some. */
  public static Goal leastShortfall(Scoreboard<?> board) {
    return new ShortfallGoal(board);
  }

  /** That no plan is cheaper than the best without having more shortfall. */
  public static Goal leastCost(Scoreboard<?> board) {
    return new CostGoal(board);
  }

  /** Whether a served client costs its weighted distance, or nothing. */
  abstract boolean countsDistance();

  /** What the relaxation gets back of the penalties. */
  abstract double credit();

  /** The best plan's own value. */
  abstract double toBeat();

  /** A bound above this leaves no room for a better plan. */
  abstract double cutoff();

  /** Tells the scoreboard of a bound that holds for all sites. */
  abstract void offer(double bound);

  /** The multiplier to start from for a client that the best plan serves from this list place. */
  abstract double firstMultiplier(Kernel kernel, int client, int place, int secondPlace);

  /** The size that each multiplier is expected to have. */
  abstract double[] scales(double[] firstMultipliers);

  /** Whether the best plan has changed so much that the work on this goal must start again. */
  boolean isOutdated() {
    return board.score().shortfall() != original.shortfall();
  }

  final double[] firstMultipliers(Kernel kernel) {
    boolean[] open = kernel.marks(kernel.own(board.best().sites()));
    double[] start = penalties.clone();
    for (int client = 0; client < start.length; client++) {
      int place = kernel.nextOpen(client, 0, open);
      if (kernel.list(client, place + 1).sites()[place] != kernel.nobody()) {
        int secondPlace = kernel.nextOpen(client, place + 1, open);
        start[client] =
            Math.min(start[client], firstMultiplier(kernel, client, place, secondPlace));
      }
    }
    return start;
  }

  /**
   * The bound from the sums of the multipliers and of the chosen sites' worths. These may be far
   * larger than their difference, so all that rounding could have added is taken off.
   */
  final double bound(double multipliers, double worths) {
    int terms = penalties.length + board.instance().facilities();
    return multipliers
        + worths
        - credit()
        - Tolerances.ofSum(terms, multipliers - worths + credit());
  }

  /** Takes so many steps, or fewer if the goal is reached or time is up. */
  final void ascend(VolumeAscent ascent, int steps) {
    for (int step = 0;
        step < steps && ascent.bound() <= cutoff() && !board.search().timeIsUp();
        step++) {
      ascent.step(Math.max(toBeat(), OVERSHOOT * ascent.bound()));
    }
  }
}
