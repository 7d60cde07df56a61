package io.forager.cli.internal.report;

import java.util.List;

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

  /** An empty map; if it is geographic, points are longitude and latitude. */
  public PlaceMap(String title, boolean geographic) {
    super("map", title, "", "");
    set("geographic", geographic);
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

  /** Adds a route through the points, in a colour of its own. */
  public PlaceMap route(String name, List<Point> points) {
    addSeries("line", name, Point.rows(points));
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
}
