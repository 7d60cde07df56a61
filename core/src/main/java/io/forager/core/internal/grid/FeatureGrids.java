package io.forager.core.internal.grid;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.geo.Degrees;
import io.forager.core.internal.geo.Points;
import io.forager.core.internal.shape.Shape;
import io.forager.core.internal.shape.Wkt;
import io.forager.core.internal.text.Names;
import io.forager.core.internal.text.TextFile;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * GeoJSON (RFC 7946) as a table: a row for each feature, a column for each property, and last the
 * column {@code geometry}, which holds a line or the centre of anything else as well-known text.
 */
final class FeatureGrids {
  private static final String REPROJECT =
      "GeoJSON must be in longitude and latitude, so export it as EPSG:4326, as with ogr2ogr -t_srs"
          + " EPSG:4326";

  private FeatureGrids() {}

  static Grid of(TextFile file, JsonValue root) {
    String system = root.get("crs").get("properties").get("name").text();
    if (!system.isEmpty() && !Degrees.areUnitOf(system)) {
      throw file.error("its coordinate system is " + Words.quote(system) + "; " + REPROJECT);
    }
    List<JsonValue> features =
        root.get("features").isList() ? root.get("features").items() : List.of(root);
    Set<String> properties = new LinkedHashSet<>();
    features.forEach(feature -> properties.addAll(feature.get("properties").members().keySet()));
    boolean usesOwnIds =
        properties.stream().noneMatch(name -> Names.same(name, "id") || Names.same(name, "name"))
            && features.stream().anyMatch(feature -> !feature.get("id").text().isEmpty());
    Grid.Builder cells = new Grid.Builder(0);
    properties.forEach(cells::add);
    if (usesOwnIds) {
      cells.add("id");
    }
    cells.add("geometry");
    cells.endRow(0);
    int number = 0;
    for (JsonValue feature : features) {
      properties.forEach(name -> cells.add(feature.get("properties").get(name).cell()));
      if (usesOwnIds) {
        cells.add(feature.get("id").text());
      }
      cells.add(text(feature.get("geometry"), file.name() + ", feature " + ++number));
      cells.endRow(number);
    }
    return cells.build(file.name(), Grid.Origin.FEATURES);
  }

  private static String text(JsonValue geometry, String place) {
    String type = geometry.get("type").text();
    if (type.isEmpty()) {
      return "";
    }
    Shape.Kind kind =
        Shape.kindOf(type)
            .orElseThrow(
                () ->
                    new InputException(
                        place
                            + ": its geometry is a "
                            + Words.quote(type)
                            + "; give points, lines or polygons"));
    List<Shape.Part> parts = new ArrayList<>();
    collect(geometry.get("coordinates"), false, kind, parts);
    Shape shape = new Shape(kind, parts);
    shape.positions().forEach(position -> requireDegrees(position, place));
    if (parts.isEmpty()) {
      return "";
    }
    return Wkt.IN_DEGREES
        + Wkt.of(kind == Shape.Kind.LINE ? shape.positions() : List.of(shape.centre(true)));
  }

  private static void collect(
      JsonValue nested, boolean isLater, Shape.Kind kind, List<Shape.Part> parts) {
    List<JsonValue> items = nested.items();
    if (items.isEmpty()) {
      return;
    }
    if (isPosition(nested)) {
      parts.add(new Shape.Part(List.of(nested.position()), false));
    } else if (isPosition(items.get(0))) {
      parts.add(
          new Shape.Part(
              items.stream().map(JsonValue::position).toList(),
              isLater && kind == Shape.Kind.AREA));
    } else {
      for (int at = 0; at < items.size(); at++) {
        collect(items.get(at), at > 0, kind, parts);
      }
    }
  }

  private static boolean isPosition(JsonValue value) {
    return !value.items().isEmpty() && !value.items().get(0).isList();
  }

  private static void requireDegrees(double[] position, String place) {
    if (Points.isOnGlobe(position[0], position[1])) {
      return;
    }
    String cure =
        Double.isNaN(position[0] + position[1])
            ? "give two numbers"
            : Points.isOnGlobe(position[1], position[0])
                ? "the longitude comes first in GeoJSON"
                : "it looks projected, and " + REPROJECT;
    throw new InputException(
        "%s: the position %s, %s is not on the globe; %s"
            .formatted(place, Words.number(position[0]), Words.number(position[1]), cure));
  }
}
