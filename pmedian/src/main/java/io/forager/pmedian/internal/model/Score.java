package io.forager.pmedian.internal.model;

/**
 * What plans rank by: the {@linkplain Reach#stakes stakes} of the unserved clients, and then the
 * cost of the open sites and of the distances. The two are never added, so neither can drown the
 * other.
 */
public record Score(long shortfall, double cost) {
  /** No shortfall and no cost, or no change in either. */
  public static final Score ZERO = new Score(0, 0);

  /** Behind every plan. */
  public static final Score WORST = new Score(Long.MAX_VALUE, Double.POSITIVE_INFINITY);

  /** Whether the first pair ranks before the second, for loops that must not allocate. */
  public static boolean precedes(
      long shortfall, double cost, long otherShortfall, double otherCost) {
    return shortfall == otherShortfall ? cost < otherCost : shortfall < otherShortfall;
  }

  /** Whether this ranks before the other. */
  public boolean beats(Score other) {
    return beats(other, 0);
  }

  /** Whether this has less shortfall, or the same and a cost that is lower by over the margin. */
  public boolean beats(Score other, double margin) {
    return precedes(shortfall, cost, other.shortfall, other.cost - margin);
  }

  /** This score with only the shortfall that lies beyond the allowance. */
  public Score beyond(Reach reach) {
    return new Score(reach.excess(shortfall), cost);
  }

  /** This score after a change. */
  public Score plus(Score change) {
    return new Score(shortfall + change.shortfall, cost + change.cost);
  }
}
