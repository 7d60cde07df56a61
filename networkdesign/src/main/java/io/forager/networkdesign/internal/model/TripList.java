package io.forager.networkdesign.internal.model;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** The trips of one class from one node as they are gathered, in any order. */
final class TripList {
  private int[] destinations = new int[4];
  private double[] trips = new double[4];
  private int size;

  void add(int destination, double count) {
    if (size == trips.length) {
      destinations = Arrays.copyOf(destinations, 2 * size);
      trips = Arrays.copyOf(trips, 2 * size);
    }
    destinations[size] = destination;
    trips[size++] = count;
  }

  double total() {
    return Arrays.stream(trips, 0, size).sum();
  }

  TripList copy() {
    TripList copy = new TripList();
    copy.destinations = destinations.clone();
    copy.trips = trips.clone();
    copy.size = size;
    return copy;
  }

  /** Adds these trips to a list by node, but for those that end at their origin. */
  void copyInto(TripList byNode, IntUnaryOperator nodeOfEnd, int origin) {
    for (int entry = 0; entry < size; entry++) {
      int node = nodeOfEnd.applyAsInt(destinations[entry]);
      if (node != origin) {
        byNode.add(node, trips[entry]);
      }
    }
  }

  /** Sorts the trips, adds up repeated pairs and multiplies all by a factor. */
  Origin toOrigin(int fleet, int node, double factor, RoadGraph graph) {
    int[] distinct = Arrays.stream(destinations, 0, size).sorted().distinct().toArray();
    double[] demand = new double[distinct.length];
    for (int entry = 0; entry < size; entry++) {
      demand[Arrays.binarySearch(distinct, destinations[entry])] += factor * trips[entry];
    }
    return new Origin(fleet, node, distinct, demand, graph);
  }
}
