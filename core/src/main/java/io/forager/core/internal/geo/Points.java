package io.forager.core.internal.geo;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Immutable points under one measure of distance. On the globe x is longitude and y latitude. */
public final class Points {
  private static final double EARTH_RADIUS_KM = 6371.0088;
  private static final double TSPLIB_RADIUS_KM = 6378.388;

  /** TSPLIB's ATT divides every straight line by the root of this. */
  private static final double ATT_SCALE = 10;

  /** The arcsine's terms from the power 13 down to 3, which are exact in doubles up to 760 km. */
  private static final double[] ARCSINE_SERIES = {
    231 / 13312.0, 63 / 2816.0, 35 / 1152.0, 5 / 112.0, 3 / 40.0, 1 / 6.0
  };

  private static final double SMALL_SINE = 0.06;
  private static final double LARGEST_COORDINATE = 1e100;
  static final int AXES = 3;

  private final Measure measure;

  /**
   * Three numbers a point. Globe points lie on the unit sphere, so the date line is nothing
   * special.
   */
  final double[] coordinates;

  /** How a straight line becomes a distance. Each keeps the order of straight lines. */
  public enum Measure {
    EUCLIDEAN,
    FLOORED,
    ROUNDED,
    /** In kilometres. */
    GREAT_CIRCLE,
    /** TSPLIB's ATT: a scaled line, rounded up. */
    PSEUDO_EUCLIDEAN,
    /** TSPLIB's GEO: the next whole kilometre on its own globe, and 0 from a place to itself. */
    TSPLIB_GLOBE;

    /** Whether x and y are longitude and latitude. */
    public boolean isGeographic() {
      return this == GREAT_CIRCLE || this == TSPLIB_GLOBE;
    }
  }

  private Points(Measure measure, double[] coordinates) {
    this.measure = measure;
    this.coordinates = coordinates;
  }

  /** Points at these coordinates, which have passed {@link #requireValid}. */
  public static Points of(Measure measure, double[] xs, double[] ys) {
    double[] coordinates = new double[AXES * xs.length];
    for (int point = 0; point < xs.length; point++) {
      double longitude = Math.toRadians(xs[point]);
      double latitude = Math.toRadians(ys[point]);
      boolean globe = measure.isGeographic();
      coordinates[AXES * point] =
          globe ? StrictMath.cos(latitude) * StrictMath.cos(longitude) : xs[point];
      coordinates[AXES * point + 1] =
          globe ? StrictMath.cos(latitude) * StrictMath.sin(longitude) : ys[point];
      coordinates[AXES * point + 2] = globe ? StrictMath.sin(latitude) : 0;
    }
    return new Points(measure, coordinates);
  }

  /** Whether these are a longitude and a latitude. */
  public static boolean isOnGlobe(double x, double y) {
    return Math.abs(y) <= 90 && x >= -180 && x <= 360;
  }

  /** Checks the coordinates of the thing that messages call {@code name}. */
  public static void requireValid(String name, Measure measure, double x, double y) {
    if (!measure.isGeographic()) {
      Require.between("x of " + name, x, -LARGEST_COORDINATE, LARGEST_COORDINATE);
      Require.between("y of " + name, y, -LARGEST_COORDINATE, LARGEST_COORDINATE);
      return;
    }
    if (Math.abs(y) > 90 && Math.abs(y) <= 360) {
      throw new InputException(
          "latitude of "
              + name
              + " is "
              + Words.number(y)
              + ", beyond 90; the latitude and longitude columns look swapped, so exchange them");
    }
    Require.between("latitude of " + name, y, -90, 90);
    Require.between("longitude of " + name, x, -180, 360);
  }

  /** The number of points. */
  public int size() {
    return coordinates.length / AXES;
  }

  /** The points at these indices, in that order. */
  public Points select(int[] indices) {
    double[] selected = new double[AXES * indices.length];
    Arrays.setAll(selected, at -> coordinates[AXES * indices[at / AXES] + at % AXES]);
    return new Points(measure, selected);
  }

  /** All indices, in an order that keeps near points mostly together. */
  public int[] spatialOrder() {
    return new KdTree(this, IntStream.range(0, size()).toArray()).order;
  }

  /** Whether every distance is a whole number. */
  public boolean isIntegral() {
    return measure != Measure.EUCLIDEAN && measure != Measure.GREAT_CIRCLE;
  }

  /** The distance from one of these points to one of another set, or of this one. */
  public double distance(int point, Points others, int other) {
    return fromSquared(squared(coordinates, AXES * point, others.coordinates, AXES * other));
  }

  /** A distance that none between these points and the others exceeds. */
  public double diameter(Points others) {
    double squared = 0;
    for (int axis = 0; axis < AXES; axis++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (double[] values : List.of(coordinates, others.coordinates)) {
        for (int at = axis; at < values.length; at += AXES) {
          least = Math.min(least, values[at]);
          most = Math.max(most, values[at]);
        }
      }
      squared += (most - least) * (most - least);
    }
    return fromSquared(squared);
  }

  /** The distance that belongs to a squared straight line, such as a {@link KdTree}'s key. */
  public double fromSquared(double squared) {
    double line = Math.sqrt(squared);
    return switch (measure) {
      case EUCLIDEAN -> line;
      case FLOORED -> Math.floor(line);
      case ROUNDED -> Math.floor(line + 0.5);
      case GREAT_CIRCLE -> EARTH_RADIUS_KM * angle(line);
      case PSEUDO_EUCLIDEAN -> Math.ceil(Math.sqrt(squared / ATT_SCALE));
      case TSPLIB_GLOBE -> line == 0 ? 0 : Math.floor(TSPLIB_RADIUS_KM * angle(line) + 1);
    };
  }

  /** A squared straight line that every pair closer than this distance lies within. */
  public double squaredWithin(double distance) {
    double line =
        switch (measure) {
          case EUCLIDEAN -> distance;
          case FLOORED, ROUNDED -> distance + 1;
          case GREAT_CIRCLE -> distance / EARTH_RADIUS_KM;
          case PSEUDO_EUCLIDEAN -> distance * Math.sqrt(ATT_SCALE);
          case TSPLIB_GLOBE -> distance / TSPLIB_RADIUS_KM;
        };
    return line * line * (1 + 1e-12);
  }

  /** The angle over a chord of the unit sphere. For short ones a series is many times quicker. */
  private static double angle(double chord) {
    double sine = chord / 2;
    if (sine > SMALL_SINE) {
      return 2 * Math.asin(Math.min(1, sine));
    }
    double series = 0;
    for (double coefficient : ARCSINE_SERIES) {
      series = (series + coefficient) * (sine * sine);
    }
    return chord + chord * series;
  }

  static double squared(double[] first, int firstAt, double[] second, int secondAt) {
    double alongX = first[firstAt] - second[secondAt];
    double alongY = first[firstAt + 1] - second[secondAt + 1];
    double alongZ = first[firstAt + 2] - second[secondAt + 2];
    return alongX * alongX + alongY * alongY + alongZ * alongZ;
  }
}
