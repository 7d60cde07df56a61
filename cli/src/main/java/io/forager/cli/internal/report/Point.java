package io.forager.cli.internal.report;

import java.util.List;

/** A point of a plot or map, with the text shown when it is pointed at. */
public record Point(double horizontal, double vertical, String label) {
  /** A point without a label. */
  public Point(double horizontal, double vertical) {
    this(horizontal, vertical, "");
  }

  /** A point at these two coordinates. */
  public static Point at(double[] position, String label) {
    return new Point(position[0], position[1], label);
  }

  /** Its two coordinates. */
  public double[] position() {
    return new double[] {horizontal, vertical};
  }

  static List<List<Object>> rows(List<Point> points) {
    return points.stream()
        .map(point -> List.<Object>of(point.horizontal(), point.vertical(), point.label()))
        .toList();
  }
}
