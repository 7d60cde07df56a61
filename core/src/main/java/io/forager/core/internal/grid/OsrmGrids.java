package io.forager.core.internal.grid;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.geo.Points;
import io.forager.core.internal.text.Numerals;
import io.forager.core.internal.text.TextFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The answer of OSRM's table service as a long table, with places numbered from 1. */
final class OsrmGrids {
  private OsrmGrids() {}

  static boolean fits(JsonValue root) {
    return root.get("durations").isList()
        || root.get("distances").isList()
        || !root.get("code").text().isEmpty();
  }

  static Grid of(TextFile file, JsonValue root) {
    Map<String, List<JsonValue>> matrices = new LinkedHashMap<>();
    matrices.put("distance (m)", root.get("distances").items());
    matrices.put("time (s)", root.get("durations").items());
    matrices.values().removeIf(List::isEmpty);
    if (matrices.isEmpty()) {
      throw file.error(
          "OSRM's answer has the code %s, and no durations or distances; ask its table service again"
              .formatted(Words.quote(root.get("code").text())));
    }
    List<JsonValue> first = matrices.values().iterator().next();
    int destinations = first.get(0).items().size();
    if (matrices.values().stream()
        .anyMatch(
            rows ->
                rows.size() != first.size()
                    || rows.stream().anyMatch(row -> row.items().size() != destinations))) {
      throw file.error(
          "the rows of its durations or distances differ in length; save OSRM's answer again");
    }
    Grid.Builder cells = new Grid.Builder(file.text().length());
    Stream.concat(Stream.of("from", "to"), matrices.keySet().stream()).forEach(cells::add);
    cells.endRow(0);
    for (int source = 0; source < first.size(); source++) {
      for (int destination = 0; destination < destinations; destination++) {
        cells.add(Integer.toString(source + 1));
        cells.add(Integer.toString(destination + 1));
        for (List<JsonValue> rows : matrices.values()) {
          cells.add(rows.get(source).items().get(destination).text());
        }
        cells.endRow(source + 1);
      }
    }
    cells.locate(0, waypoints(root.get("sources")));
    cells.locate(1, waypoints(root.get("destinations")));
    return cells.build(file.name(), Grid.Origin.ROUTER);
  }

  /** None unless each has a position, since OSRM leaves them out on request. */
  private static List<Waypoint> waypoints(JsonValue places) {
    List<Waypoint> waypoints = new ArrayList<>();
    for (JsonValue place : places.items()) {
      double[] position = place.get("location").position();
      if (!Points.isOnGlobe(position[0], position[1])) {
        return List.of();
      }
      waypoints.add(
          new Waypoint(position[0], position[1], Numerals.plain(place.get("distance").text())));
    }
    return waypoints;
  }
}
