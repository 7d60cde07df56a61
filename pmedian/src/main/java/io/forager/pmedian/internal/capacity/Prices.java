package io.forager.pmedian.internal.capacity;

import java.util.Arrays;

/**
 * What an annealer pays for overload and for shortfall. Each rises while its fault lasts, so the
 * search stays near the edge of what fits. They only steer it: what it keeps is ranked exactly.
 */
final class Prices {
  /** At first an overload of one typical client costs this share of that client's own cost. */
  private static final double FIRST_OVERLOAD = 0.5;

  /** At first an unserved client costs as much as one at this many times the longest distance. */
  private static final double FIRST_SHORTFALL = 2;

  /** The price of overload holds a search in which this share of the rounds end without any. */
  private static final double WANTED_FEASIBLE = 0.3;

  private static final double EASING = 0.9;
  private static final double NUDGE = 1.03;
  private static final double RISE = 1.12;

  /** Late in a run a plan that fits matters more than roaming. */
  private static final double LEAP = 1.6;

  private double perOverload;
  private double perStake;

  /** Sets the first prices for a region whose clients typically cost this much each. */
  void start(Terrain terrain, int[] clients, double typicalCost) {
    double load = Arrays.stream(clients).mapToDouble(client -> terrain.loads[client]).sum();
    perOverload = FIRST_OVERLOAD * typicalCost * clients.length / (load > 0 ? load : 1);
    long stakes = Arrays.stream(clients).mapToLong(client -> terrain.stakes[client]).sum();
    double weight =
        Arrays.stream(clients)
            .filter(client -> terrain.stakes[client] > 0)
            .mapToDouble(client -> terrain.instance.clients().weights()[client])
            .sum();
    double dearest = Math.max(typicalCost, weight * terrain.instance.distances().longest());
    perStake = FIRST_SHORTFALL * dearest / Math.max(1, stakes);
  }

  /** The price of these changes. */
  double of(double overload, long stake) {
    return perOverload * overload + perStake * stake;
  }

  /** Reacts to a sweep in which this share of the rounds ended without overload. */
  void adjust(double feasibleShare, boolean late, boolean someUnserved) {
    if (feasibleShare == 0) {
      perOverload *= late ? LEAP : RISE;
    } else if (feasibleShare < WANTED_FEASIBLE) {
      perOverload *= NUDGE;
    } else if (someUnserved) {
      perStake *= LEAP;
    } else {
      perOverload *= EASING;
    }
  }
}
