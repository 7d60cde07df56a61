package io.forager.pmedian;

import io.forager.core.Sense;

/**
 * What a plan is to be best at. Under {@link #COVER}, {@link #FEWEST} and {@link #LARGEST}, ties go
 * to the least mean distance of all clients.
 */
public enum Goal {
  /** The least weighted distance with p sites: the p-median problem. */
  DISTANCE,
  /**
   * The least sum of opening costs and priced, weighted distance. The number of sites may be free.
   */
  COST,
  /**
   * The most weight within the radius of p sites. The objective is that weight, and is maximised.
   */
  COVER,
  /**
   * The fewest sites that have every client, or a share of the weight, within the radius. Where
   * sites have fixed costs, it is the cheapest. The objective is their number or their cost.
   */
  FEWEST,
  /** The least largest distance with p sites, whatever the weights: the p-center problem. */
  LARGEST;

  /** Whether the objective is minimised or maximised. */
  public Sense sense() {
    return this == COVER ? Sense.MAX : Sense.MIN;
  }
}
