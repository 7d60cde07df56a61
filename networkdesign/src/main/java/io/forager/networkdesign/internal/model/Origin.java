package io.forager.networkdesign.internal.model;

import java.util.Arrays;

/** The trips of one vehicle class from one node, in car equivalents. Never changed once built. */
public final class Origin {
  public final int fleet;
  public final int node;

  /** In ascending order. */
  public final int[] destinations;

  /** By destination: the vertex where its trips end. */
  public final int[] arrivals;

  public final double[] demand;

  Origin(int fleet, int node, int[] destinations, double[] demand, RoadGraph graph) {
    this.fleet = fleet;
    this.node = node;
    this.destinations = destinations;
    this.demand = demand;
    arrivals =
        graph.hasTurns()
            ? Arrays.stream(destinations).map(graph::arrivalAt).toArray()
            : destinations;
  }
}
