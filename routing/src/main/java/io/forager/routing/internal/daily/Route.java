package io.forager.routing.internal.daily;

import java.util.Arrays;

/** One truck's trip on one day. Its customers stand at places 1 to size, between two depots. */
final class Route {
  final int day;
  final int truck;
  final double capacity;
  int[] sites = new int[8];

  /** The distance from each place to the next. */
  double[] legs = new double[8];

  int size;
  double load;
  double length;

  Route(int day, int truck, double capacity) {
    this.day = day;
    this.truck = truck;
    this.capacity = capacity;
  }

  double overload() {
    return load > capacity ? load - capacity : 0;
  }

  /** How the overload would change with the load. */
  double overloadChange(double loadChange) {
    return Math.max(0, load + loadChange - capacity) - overload();
  }

  void makeRoom(int customers) {
    if (sites.length < customers + 2) {
      sites = Arrays.copyOf(sites, 2 * customers + 2);
      legs = Arrays.copyOf(legs, sites.length);
    }
  }

  void copyFrom(Route other) {
    makeRoom(other.size);
    size = other.size;
    load = other.load;
    length = other.length;
    System.arraycopy(other.sites, 0, sites, 0, size + 2);
    System.arraycopy(other.legs, 0, legs, 0, size + 1);
  }
}
