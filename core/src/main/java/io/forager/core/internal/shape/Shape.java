package io.forager.core.internal.shape;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * A point, a line or an area, or several of one kind.
 *
 * @param parts runs of positions, each an x and a y
 */
public record Shape(Kind kind, List<Part> parts) {
  /** What the parts are. */
  public enum Kind {
    POINT,
    LINE,
    AREA
  }

  /** A point, a line, or a ring that bounds an area or a hole in it. */
  public record Part(List<double[]> positions, boolean isHole) {}

  /** The kind of a geometry type of GeoJSON or WKT, such as MultiPolygon. */
  public static Optional<Kind> kindOf(String type) {
    return switch (type.toUpperCase(Locale.ROOT).replaceFirst("^MULTI", "")) {
      case "POINT" -> Optional.of(Kind.POINT);
      case "LINESTRING" -> Optional.of(Kind.LINE);
      case "POLYGON" -> Optional.of(Kind.AREA);
      default -> Optional.empty();
    };
  }

  /** All positions, in order. */
  public List<double[]> positions() {
    return parts.stream().flatMap(part -> part.positions.stream()).toList();
  }

  /** An area's centre of gravity, or else the mean of the positions. There must be one. */
  public double[] centre(boolean isGeographic) {
    double[] origin = parts.get(0).positions.get(0);
    List<Part> near = parts.stream().map(part -> relative(part, origin, isGeographic)).toList();
    double[] moments = new double[3];
    if (kind == Kind.AREA) {
      near.forEach(ring -> addRing(ring, moments));
    }
    if (moments[2] <= 0) {
      Arrays.fill(moments, 0);
      for (double[] position : new Shape(kind, near).positions()) {
        moments[0] += position[0];
        moments[1] += position[1];
        moments[2]++;
      }
    }
    double east = origin[0] + moments[0] / moments[2];
    return new double[] {
      isGeographic ? Math.IEEEremainder(east, 360) : east, origin[1] + moments[1] / moments[2]
    };
  }

  /** Offsets keep their digits, and take the short way over the date line. */
  private static Part relative(Part part, double[] origin, boolean isGeographic) {
    DoubleUnaryOperator shortWay = east -> isGeographic ? Math.IEEEremainder(east, 360) : east;
    return new Part(
        part.positions.stream()
            .map(at -> new double[] {shortWay.applyAsDouble(at[0] - origin[0]), at[1] - origin[1]})
            .toList(),
        part.isHole);
  }

  /** Adds a ring's two moments and its area by the shoelace formula, whichever way it winds. */
  private static void addRing(Part ring, double[] moments) {
    double area = 0;
    double east = 0;
    double north = 0;
    for (int at = 0; at < ring.positions.size(); at++) {
      double[] from = ring.positions.get(at);
      double[] to = ring.positions.get((at + 1) % ring.positions.size());
      double triangle = (from[0] * to[1] - to[0] * from[1]) / 2;
      area += triangle;
      east += triangle * (from[0] + to[0]) / 3;
      north += triangle * (from[1] + to[1]) / 3;
    }
    double sign = (ring.isHole ? -1 : 1) * Math.signum(area);
    moments[0] += sign * east;
    moments[1] += sign * north;
    moments[2] += sign * area;
  }
}
