package io.forager.core.internal.geo;

import java.util.DoubleSummaryStatistics;
import java.util.regex.Pattern;

/** Tells whether plane coordinates look like the longitude and latitude of a GIS export. */
public final class Degrees {
  private static final double MOST_LONGITUDE = 180;
  private static final double MOST_LATITUDE = 90;

  /** Made-up planes lie around their origin, and no land lies this near to that of the globe. */
  private static final double LEAST_OFFSET = 2;

  /** WGS 84, and the European and American systems that lie within two metres of it. */
  private static final Pattern SYSTEMS =
      Pattern.compile("(?i).*(?:CRS:?84|\\D(?:4326|4979|4258|4269))");

  private final DoubleSummaryStatistics east = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics north = new DoubleSummaryStatistics();
  private boolean precise;

  /** Whether a coordinate system of this name, such as EPSG:4326, is longitude and latitude. */
  public static boolean areUnitOf(String system) {
    return SYSTEMS.matcher(system).matches();
  }

  /** Takes note of a point. */
  public void add(double x, double y) {
    east.accept(x);
    north.accept(y);
    precise |= hasHundredths(x) || hasHundredths(y);
  }

  /** Whether all points fit on the globe, are given finely, and huddle away from the origin. */
  public boolean areLikely() {
    return precise
        && reach(east) <= MOST_LONGITUDE
        && reach(north) <= MOST_LATITUDE
        && (isOffset(east) || isOffset(north));
  }

  private static boolean hasHundredths(double value) {
    return Math.abs(10 * value - Math.rint(10 * value)) > 1e-6;
  }

  private static double reach(DoubleSummaryStatistics axis) {
    return Math.max(-axis.getMin(), axis.getMax());
  }

  private static boolean isOffset(DoubleSummaryStatistics axis) {
    double offset = Math.max(axis.getMin(), -axis.getMax());
    return offset >= Math.max(LEAST_OFFSET, (axis.getMax() - axis.getMin()) / 2);
  }
}
