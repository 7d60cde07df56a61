package io.forager.networkdesign.internal.model;

/** Where a node lies on a map. */
public record Position(double east, double north) {
  private static final double MOST_LONGITUDE = 180;
  private static final double MOST_LATITUDE = 90;

  static Position of(double[] point) {
    return new Position(point[0], point[1]);
  }

  boolean fitsOnTheGlobe() {
    return Math.abs(east) <= MOST_LONGITUDE && Math.abs(north) <= MOST_LATITUDE;
  }

  double distanceTo(Position other) {
    return Math.hypot(east - other.east, north - other.north);
  }
}
