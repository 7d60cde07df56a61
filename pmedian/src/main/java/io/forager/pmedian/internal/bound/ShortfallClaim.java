package io.forager.pmedian.internal.bound;

import io.forager.pmedian.internal.model.Candidates;
import io.forager.pmedian.internal.model.Incumbent;
import java.util.Arrays;

/**
 * Rules out the plans that have less shortfall than the best.
 *
 * <p>Many plans leave just the same clients unserved, and one stake may be too fine for a bound to
 * part them from a better plan. But a better plan must serve one of those clients. So each of them
 * pays a surcharge, and all surcharges but one are credited: a tie then lies clearly too high.
 * Where loads may be split, a better plan need serve only a sliver, and there is no surcharge.
 */
final class ShortfallClaim extends Claim {
  /** All surcharges together, as a share of the shortfall. A bound loses at most this much. */
  private static final double SURCHARGES = 1e-4;

  /** The penalty of a client that a better plan must serve, as a multiple of the shortfall. */
  private static final double FORBIDDING = 4;

  private final double surcharge;
  private final double credit;

  ShortfallClaim(Incumbent incumbent) {
    super(incumbent, incumbent.betterShortfall());
    long shortfall = incumbent.rivalShortfall();
    long[] stakes = instance.reach().stakes();
    boolean whole = !instance.question().split();
    for (int client = 0; client < stakes.length; client++) {
      boolean mustBeServed = stakes[client] > allowed && (whole || allowed == 0);
      penalties[client] = mustBeServed ? FORBIDDING * shortfall : stakes[client];
    }
    int[] unserved = incumbent.best().unserved().filter(client -> stakes[client] > 0).toArray();
    surcharge = whole ? SURCHARGES * shortfall / unserved.length : 0;
    credit = surcharge * (unserved.length - 1);
    for (int client : unserved) {
      penalties[client] += surcharge;
    }
  }

  @Override
  boolean countsCost() {
    return false;
  }

  @Override
  double credit() {
    return credit;
  }

  @Override
  double toBeat() {
    return incumbent.rivalShortfall() + surcharge;
  }

  @Override
  double cutoff() {
    return (double) allowed;
  }

  @Override
  void offer(double bound) {
    // A double cannot hold every shortfall, so the one that is proven is not taken from the bound.
    long proven = allowed + 1;
    incumbent.offerShortfallBound(
        bound > cutoff() ? proven : Math.min(allowed, (long) Math.ceil(bound)));
  }

  @Override
  boolean isOutdated() {
    return incumbent.betterShortfall() != allowed || incumbent.score().shortfall() == 0;
  }

  @Override
  boolean bequeathsMultipliers() {
    return incumbent.score().shortfall() > original.shortfall() / 2;
  }

  /** A client that two open sites reach is worth nothing to either. */
  @Override
  double[] firstMultipliers(Candidates candidates) {
    boolean[] open = candidates.marks(candidates.own(incumbent.best().sites()));
    double[] start = penalties.clone();
    for (int client = 0; client < start.length; client++) {
      int place = candidates.nextOpen(client, 0, open);
      if (place < candidates.list(client, place + 1).serving()) {
        int second = candidates.nextOpen(client, place + 1, open);
        boolean alone = second >= candidates.list(client, second + 1).serving();
        start[client] = alone ? scale(client) / 2 : 0;
      }
    }
    return start;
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
