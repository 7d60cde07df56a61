package io.forager.cli.internal.frame;

import io.forager.cli.internal.report.PlaceMap;
import io.forager.cli.internal.report.Point;
import io.forager.core.geo.Place;
import io.forager.roads.RoadMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a map's roads add to pictures and GeoJSON. Without a map, lines are straight. */
public record Scenery(Optional<RoadMap> map) {
  public static final Scenery NONE = new Scenery(Optional.empty());

  /** More would make a report slow to open. */
  private static final int MOST_ROADS = 15_000;

  /** An empty picture for these places, with the roads around them. */
  public PlaceMap picture(String title, boolean geographic, Stream<Point> places) {
    PlaceMap picture = new PlaceMap(title, geographic);
    return map.map(
            roads -> picture.roads(roads.around(places.map(Scenery::place).toList(), MOST_ROADS)))
        .orElse(picture);
  }

  /** The line of each journey. */
  public List<double[][]> follow(List<List<Point>> journeys) {
    return map.map(
            roads ->
                roads.follow(
                    journeys.stream()
                        .map(stops -> stops.stream().map(Scenery::place).toList())
                        .toList()))
        .orElseGet(
            () ->
                journeys.stream()
                    .map(stops -> stops.stream().map(Point::position).toArray(double[][]::new))
                    .toList());
  }

  private static Place place(Point point) {
    return Place.of(point.label(), point.horizontal(), point.vertical());
  }
}
