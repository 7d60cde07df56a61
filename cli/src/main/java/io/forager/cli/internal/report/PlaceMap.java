package io.forager.cli.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Places and the lines between them, to scale. Later layers lie on top. */
public final class PlaceMap extends Chart {
  /** What a link's colour says. */
  public enum Tone {
    /** Grey: background. */
    FAINT,
    /** Green: all is well. */
    GOOD,
    /** Amber: near a limit. */
    STRAINED,
    /** Red: past a limit. */
    BAD,
    /** Blue: part of the decision. */
    CHOSEN
  }

  /** A straight link, 0.5 to 10 pixels wide. */
  public record Link(Point from, Point to, double width, String label) {}

  /** As many as {@code charts.js} has. */
  private static final int COLOURS = 10;

  /** Five decimals of a degree are a metre. */
  private static final double STEPS_PER_DEGREE = 1e5;

  private final boolean geographic;

  /** An empty map; if it is geographic, points are longitude and latitude. */
  public PlaceMap(String title, boolean geographic) {
    super("map", title, "", "");
    this.geographic = geographic;
    set("geographic", geographic);
    set("unit", "");
  }

  /** Names the unit of a plane's coordinates, for the scale bar; it is empty if unknown. */
  public PlaceMap measuredIn(String unit) {
    set("unit", unit);
    return this;
  }

  /** Leaves the scale bar out. */
  public PlaceMap notToScale() {
    set("schematic", true);
    return this;
  }

  /** Lays OpenStreetMap's roads beneath, each as longitudes and latitudes. */
  public PlaceMap roads(List<double[][]> lines) {
    set("roads", lines.stream().map(PlaceMap::toTheMetre).toList());
    return this;
  }

  /** Adds a route through these positions, in a colour of its own. */
  public PlaceMap route(String name, double[][] line) {
    addSeries("track", name, geographic ? toTheMetre(line) : line);
    return this;
  }

  /** Adds small dots in the colour of their centre, which differs from those of its neighbours. */
  public PlaceMap clusters(String name, Map<Point, List<Point>> byCentre) {
    List<List<Point>> centres =
        Stream.<List<Point>>generate(ArrayList::new).limit(COLOURS).toList();
    for (Point centre : byCentre.keySet()) {
      Collections.max(centres, Comparator.comparingDouble(alike -> nearest(centre, alike)))
          .add(centre);
    }
    for (int colour = 0; colour < COLOURS; colour++) {
      List<Point> points =
          centres.get(colour).stream()
              .flatMap(centre -> byCentre.getOrDefault(centre, List.of()).stream())
              .toList();
      addSeries("cluster", name, Point.rows(points));
    }
    return this;
  }

  /** Adds links in one tone. */
  public PlaceMap links(String name, Tone tone, List<Link> links) {
    addSeries(
        tone.name(),
        name,
        links.stream()
            .map(
                link ->
                    List.<Object>of(
                        link.from().horizontal(),
                        link.from().vertical(),
                        link.to().horizontal(),
                        link.to().vertical(),
                        link.width(),
                        link.label()))
            .toList());
    return this;
  }

  /** Adds small dots, such as clients. */
  public PlaceMap places(String name, List<Point> points) {
    addSeries("places", name, Point.rows(points));
    return this;
  }

  /** Adds amber dots, for places that need attention. */
  public PlaceMap alerts(String name, List<Point> points) {
    addSeries("alerts", name, Point.rows(points));
    return this;
  }

  /** Adds large marks, such as depots; a few are labelled on the map. */
  public PlaceMap landmarks(String name, List<Point> points) {
    addSeries("landmarks", name, Point.rows(points));
    return this;
  }

  private static double nearest(Point point, List<Point> others) {
    return others.stream()
        .mapToDouble(
            other ->
                Math.abs(other.horizontal() - point.horizontal())
                    + Math.abs(other.vertical() - point.vertical()))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static double[][] toTheMetre(double[][] line) {
    return Arrays.stream(line)
        .map(
            position ->
                Arrays.stream(position)
                    .map(degrees -> Math.rint(degrees * STEPS_PER_DEGREE) / STEPS_PER_DEGREE)
                    .toArray())
        .toArray(double[][]::new);
  }
}
