package io.forager.routing.internal.model;

import java.util.BitSet;

/**
 * A driver. In a problem that names none, each truck has its own, who is always there and costs
 * nothing.
 *
 * @param longestDriving the most driving in one duty
 * @param rest the least time between two duties
 * @param trucks those that this driver may drive
 */
public record Driver(
    Spans shifts,
    Breaks breaks,
    double longestDriving,
    double rest,
    double hourlyCost,
    BitSet trucks) {
  /** Whether it matters where one duty ends and the next begins. */
  public boolean countsDuties() {
    return hourlyCost > 0 || longestDriving < Double.POSITIVE_INFINITY;
  }
}
