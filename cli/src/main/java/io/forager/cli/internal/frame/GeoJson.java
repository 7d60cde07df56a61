package io.forager.cli.internal.frame;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.forager.core.internal.output.CsvText;
import io.forager.core.internal.schema.Positions;
import io.forager.core.table.Table;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A FeatureCollection by RFC 7946. Each feature has the property {@code kind}, by which a GIS can
 * part it into layers.
 */
public final class GeoJson {
  /** Seven decimals of a degree are a centimetre. */
  private static final double STEPS_PER_DEGREE = 1e7;

  private static final double DATE_LINE = 180;

  private final List<Feature> features = new ArrayList<>();

  private record Feature(
      String kind,
      Map<String, @Nullable Object> properties,
      List<double[]> positions,
      boolean isLine) {}

  /** A table's row as properties, without the coordinates that the geometry has. */
  public static Map<String, @Nullable Object> properties(Table table, int row) {
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    for (int column = 0; column < table.columns().size(); column++) {
      if (!Positions.COLUMNS.contains(table.columns().get(column))) {
        properties.put(table.columns().get(column), table.rows().get(row).get(column));
      }
    }
    return properties;
  }

  /** Adds a point at a longitude and a latitude. */
  public void point(String kind, Map<String, @Nullable Object> properties, double[] position) {
    features.add(new Feature(kind, properties, List.of(wrapped(position)), false));
  }

  /** Adds a line through at least one position. */
  public void line(String kind, Map<String, @Nullable Object> properties, double[][] positions) {
    List<double[]> line = new ArrayList<>(Arrays.stream(positions).map(GeoJson::wrapped).toList());
    if (line.size() == 1) {
      line.add(line.get(0));
    }
    features.add(new Feature(kind, properties, line, true));
  }

  String text() {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      json.writeStringField("type", "FeatureCollection");
      json.writeArrayFieldStart("features");
      for (Feature feature : features) {
        json.writeRaw('\n');
        write(json, feature);
      }
      json.writeEndArray();
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private static void write(JsonGenerator json, Feature feature) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeObjectFieldStart("properties");
    json.writeStringField("kind", feature.kind);
    for (Map.Entry<String, @Nullable Object> property : feature.properties.entrySet()) {
      ResultJson.write(json, property.getKey(), property.getValue());
    }
    json.writeEndObject();
    List<List<double[]>> parts = cutAtTheDateLine(feature.positions);
    json.writeObjectFieldStart("geometry");
    json.writeStringField(
        "type", !feature.isLine ? "Point" : parts.size() == 1 ? "LineString" : "MultiLineString");
    json.writeFieldName("coordinates");
    String lines =
        parts.stream()
            .map(
                part -> part.stream().map(GeoJson::text).collect(Collectors.joining(",", "[", "]")))
            .collect(Collectors.joining(","));
    json.writeRawValue(
        !feature.isLine
            ? text(feature.positions.get(0))
            : parts.size() == 1 ? lines : "[" + lines + "]");
    json.writeEndObject();
    json.writeEndObject();
  }

  private static List<List<double[]>> cutAtTheDateLine(List<double[]> line) {
    List<List<double[]>> parts = new ArrayList<>();
    List<double[]> part = new ArrayList<>();
    for (double[] to : line) {
      double[] from = part.isEmpty() ? to : part.get(part.size() - 1);
      double span = Math.abs(to[0] - from[0]);
      if (span > DATE_LINE && span < 2 * DATE_LINE) {
        double edge = Math.copySign(DATE_LINE, from[0]);
        double latitude =
            from[1] + (to[1] - from[1]) * Math.abs(edge - from[0]) / (2 * DATE_LINE - span);
        part.add(new double[] {edge, latitude});
        parts.add(part);
        part = new ArrayList<>(List.of(new double[] {-edge, latitude}));
      }
      part.add(to);
    }
    parts.add(part);
    return parts;
  }

  private static double[] wrapped(double[] position) {
    return new double[] {
      position[0] > DATE_LINE ? position[0] - 2 * DATE_LINE : position[0], position[1]
    };
  }

  private static String text(double[] position) {
    return Arrays.stream(position)
        .mapToObj(
            degrees -> CsvText.number(Math.rint(degrees * STEPS_PER_DEGREE) / STEPS_PER_DEGREE))
        .collect(Collectors.joining(",", "[", "]"));
  }
}
