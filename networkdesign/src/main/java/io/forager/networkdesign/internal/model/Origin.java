package io.forager.networkdesign.internal.model;

/** The trips of one vehicle class from one node, in car equivalents. Never changed once built. */
public final class Origin {
  public final int fleet;
  public final int node;

  /** In ascending order. */
  public final int[] destinations;

  public final double[] demand;

  Origin(int fleet, int node, int[] destinations, double[] demand) {
    this.fleet = fleet;
    this.node = node;
    this.destinations = destinations;
    this.demand = demand;
  }
}
