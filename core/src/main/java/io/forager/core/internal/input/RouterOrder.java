package io.forager.core.internal.input;

import io.forager.core.InputException;
import io.forager.core.geo.Place;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.geo.Points;
import io.forager.core.internal.grid.Waypoint;
import io.forager.core.internal.schema.Column;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Matches the places that a router's matrix numbers with those of the problem, by their order. */
public final class RouterOrder {
  private static final double METRES_PER_KILOMETRE = 1000;

  /** Allows for positions that were rounded on their way to the router. */
  private static final double SLACK_METRES = 100;

  /** How far a place may lie from its road, where the router does not say. */
  private static final double USUAL_REACH_METRES = 500;

  private RouterOrder() {}

  /**
   * Turns a column's cells into ids: they are those, unless the table {@link
   * Sheet#numbersItsPlaces}.
   *
   * @param places where an id lies on the globe, if that is known
   */
  public static UnaryOperator<String> naming(
      Sheet sheet, Column column, List<String> ids, Function<String, Optional<Place>> places) {
    if (!sheet.numbersItsPlaces()) {
      return UnaryOperator.identity();
    }
    String direction = sheet.title(column);
    int count = sheet.distinct(column).size();
    if (count != ids.size()) {
      throw new InputException(
          "%s has legs %s %s, but there are %s (%s); ask the router for these, in this order"
              .formatted(
                  sheet.name(),
                  direction,
                  Words.count(count, "place"),
                  ids.size(),
                  Words.list(ids)));
    }
    List<Waypoint> waypoints = sheet.header.grid.waypoints(sheet.header.position(column));
    if (waypoints.size() == count) {
      compare(sheet, waypoints, ids, places);
    }
    sheet
        .receipt()
        .assumed(
            sheet.name(),
            "",
            "its legs lead " + direction + " " + Words.list(ids) + ", in this order");
    return number -> ids.get(Integer.parseInt(number) - 1);
  }

  /** A waypoint at another place shows a wrong order, and one at no place may be a mere gate. */
  private static void compare(
      Sheet sheet,
      List<Waypoint> waypoints,
      List<String> ids,
      Function<String, Optional<Place>> places) {
    List<Place> known = ids.stream().map(places).flatMap(Optional::stream).toList();
    for (int at = 0; at < ids.size(); at++) {
      Waypoint waypoint = waypoints.get(at);
      Optional<Place> expected = places.apply(ids.get(at));
      if (expected.isEmpty() || isNear(waypoint, expected.get())) {
        continue;
      }
      Optional<Place> other = known.stream().filter(place -> isNear(waypoint, place)).findFirst();
      if (other.isPresent()) {
        throw new InputException(
            "%s: its place %s lies at %s, but should be %s; ask the router for %s, in this order"
                .formatted(sheet.name(), at + 1, other.get(), expected.get(), Words.list(ids)));
      }
      sheet.doubt(
          "its place %s, at lat %s, lon %s, is taken for %s"
              .formatted(
                  at + 1,
                  Words.number(waypoint.latitude()),
                  Words.number(waypoint.longitude()),
                  expected.get()),
          "check that the router was asked for that position, with the longitude first");
    }
  }

  private static boolean isNear(Waypoint waypoint, Place place) {
    Points both =
        Points.of(
            Points.Measure.GREAT_CIRCLE,
            new double[] {waypoint.longitude(), place.longitude()},
            new double[] {waypoint.latitude(), place.latitude()});
    double moved = waypoint.metresFromPlace();
    return METRES_PER_KILOMETRE * both.distance(0, both, 1)
        <= (Double.isNaN(moved) ? USUAL_REACH_METRES : moved + SLACK_METRES);
  }
}
