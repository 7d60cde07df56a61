package io.forager.routing.internal.model;

import java.util.BitSet;

/**
 * What a truck finds at a site in continuous time, apart from a tank.
 *
 * @param barred the trucks that may not enter
 */
public record Site(Kind kind, double loadingTime, double stopCost, BitSet barred) {
  /** The depot is a source or, if it loads no truck, a garage. */
  public enum Kind {
    GARAGE,
    SOURCE,
    TANK,
    ORDER
  }

  /** Whether trucks are loaded here. */
  public boolean isSource() {
    return kind == Kind.SOURCE;
  }

  /** Whether trucks deliver here. */
  public boolean isCustomer() {
    return kind == Kind.TANK || kind == Kind.ORDER;
  }

  /** Whether a truck may enter. */
  public boolean admits(int truck) {
    return !barred.get(truck);
  }
}
