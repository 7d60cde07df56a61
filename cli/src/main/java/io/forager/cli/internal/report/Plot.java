package io.forager.cli.internal.report;

import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Points and lines over two numeric axes. */
public final class Plot extends Chart {
  private final Set<List<Double>> positions = new HashSet<>();

  /** An empty plot. */
  public Plot(String title, String horizontal, String vertical) {
    super("plot", title, horizontal, vertical);
  }

  /** Adds points that stand out. */
  public Plot points(String name, List<Point> points) {
    return add("points", name, points);
  }

  /** Adds grey points, for what was not chosen. */
  public Plot faintPoints(String name, List<Point> points) {
    return add("faint", name, points);
  }

  /** Adds a line through the points, in order. */
  public Plot line(String name, List<Point> points) {
    return add("line", name, points);
  }

  /** Adds a line that holds each value until the next. */
  public Plot steps(String name, List<Point> points) {
    return add("steps", name, points);
  }

  /** Writes the points' labels beside them, as far as there is room. */
  public Plot named() {
    set("named", true);
    return this;
  }

  /** Starts the horizontal axis at 0. */
  public Plot fromZero() {
    set("fromZero", true);
    return this;
  }

  /** Makes the vertical axis logarithmic; its values must be above 0. */
  public Plot logarithmic() {
    set("logarithmic", true);
    return this;
  }

  /** Marks the horizontal axis, which counts hours from a start, in days and clock times. */
  public Plot byTheClock(Optional<LocalDateTime> start) {
    showClock(start);
    return this;
  }

  @Override
  boolean isWorthDrawing() {
    return positions.size() > 1;
  }

  private Plot add(String style, String name, List<Point> points) {
    points.stream()
        .takeWhile(point -> !isWorthDrawing())
        .forEach(point -> positions.add(List.of(point.horizontal(), point.vertical())));
    if (!points.isEmpty()) {
      addSeries(style, name, Point.rows(points));
    }
    return this;
  }
}
