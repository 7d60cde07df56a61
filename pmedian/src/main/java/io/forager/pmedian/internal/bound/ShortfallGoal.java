package io.forager.pmedian.internal.bound;

import io.forager.pmedian.internal.model.Kernel;
import io.forager.pmedian.internal.model.Scoreboard;
import java.util.Arrays;

/**
 * Rules out the plans that have less shortfall than the best.
 *
 * <p>Many plans leave just the same clients unserved, and one stake may be too fine for a bound to
 * part them from a better plan. But a better plan must serve one of those clients. So each of them
 * pays a surcharge, and all surcharges but one are credited: a tie then lies clearly too high.
 */
final class ShortfallGoal extends Goal {
  /** All surcharges together, as a share of the shortfall. A bound loses at most this much. */
  private static final double SURCHARGES = 1e-4;

  /** The penalty of a client that a better plan must serve, as a multiple of the shortfall. */
  private static final double FORBIDDING = 4;

  private final double surcharge;
  private final double credit;

  ShortfallGoal(Scoreboard<?> board) {
    super(board);
    long shortfall = original.shortfall();
    long[] stakes = board.instance().reach().stakes();
    Arrays.setAll(
        penalties, client -> stakes[client] >= shortfall ? FORBIDDING * shortfall : stakes[client]);
    int[] unserved = board.best().unserved().filter(client -> stakes[client] > 0).toArray();
    surcharge = SURCHARGES * shortfall / unserved.length;
    credit = surcharge * (unserved.length - 1);
    for (int client : unserved) {
      penalties[client] += surcharge;
    }
  }

  @Override
  boolean countsDistance() {
    return false;
  }

  @Override
  double credit() {
    return credit;
  }

  @Override
  double toBeat() {
    return original.shortfall() + surcharge;
  }

  @Override
  double cutoff() {
    return (double) (original.shortfall() - 1);
  }

  @Override
  void offer(double bound) {
    if (bound > cutoff() && !isOutdated()) {
      board.acceptShortfallAsLeast();
    }
  }

  /** A client that two open sites reach is worth nothing to either. */
  @Override
  double firstMultiplier(Kernel kernel, int client, int place, int secondPlace) {
    boolean alone = kernel.list(client, secondPlace + 1).sites()[secondPlace] == kernel.nobody();
    return alone ? scale(client) / 2 : 0;
  }

  @Override
  double[] scales(double[] start) {
    double[] scales = new double[start.length];
    Arrays.setAll(scales, this::scale);
    return scales;
  }

  private double scale(int client) {
    return Math.min(penalties[client], toBeat());
  }
}
