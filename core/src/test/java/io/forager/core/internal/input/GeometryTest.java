package io.forager.core.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.forager.core.InputException;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.Coordinates;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.text.TextFile;
import io.forager.core.table.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Places from GeoJSON and from well-known text. */
class GeometryTest {
  private static final Column ID = Column.id("id", "place").or("name");
  private static final Column WEIGHT = Column.number("weight").absentMeans(1);
  private static final TableSchema PLACES =
      TableSchema.of("places", ID, WEIGHT).and(Coordinates.ALL);

  /**
   * A square of side 4 less one of side 2 in its corner, whose centre lies 7/3 from that corner.
   */
  private static final String HOLED =
      "[[[10,50],[14,50],[14,54],[10,54],[10,50]],[[10,50],[12,50],[12,52],[10,52],[10,50]]]";

  @TempDir Path folder;

  private static String collection(String... geometries) {
    return Stream.of(geometries)
        .map("{'type':'Feature','id':'a','properties':{'weight':1.234},'geometry':%s}"::formatted)
        .collect(Collectors.joining(",", "{'type':'FeatureCollection','features':[", "]}"))
        .replace('\'', '"');
  }

  private static List<String> read(String text) {
    Receipt receipt = Receipt.of(ReadOptions.builder().strict(true).build());
    Sheet sheet = RawTable.of(TextFile.of("places", text.replace('|', '\n')), receipt).read(PLACES);
    boolean globe = sheet.has(Coordinates.LATITUDE);
    List<String> rows = new ArrayList<>();
    sheet.forEach(
        row ->
            rows.add(
                String.format(
                    Locale.ROOT,
                    "%s %.3f %s %.4f %.4f",
                    row.text(ID),
                    row.number(WEIGHT),
                    globe ? "globe" : "plane",
                    row.number(globe ? Coordinates.LONGITUDE : Coordinates.EAST),
                    row.number(globe ? Coordinates.LATITUDE : Coordinates.NORTH))));
    receipt.finish();
    return rows;
  }

  @Test
  void featuresLieAtTheirCentres() {
    assertThat(
            read(
                collection(
                    "{'type':'Point','coordinates':[1.523,2,900]}",
                    "{'type':'Polygon','coordinates':" + HOLED + "}",
                    "{'type':'MultiPolygon','coordinates':[[[[179,0],[180,0],[180,1],[179,1]]],[[[-180,0],[-177,0],[-177,1],[-180,1]]]]}")))
        .containsExactly(
            "a 1.234 globe 1.5230 2.0000",
            "a 1.234 globe 12.3333 52.3333",
            "a 1.234 globe -179.0000 0.5000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "WKT,name|POINT (1.523 42.51),a# a 1.000 globe 1.5230 42.5100",
        "name;weight;geom|a;1,5;Point Z(1.523 42.512 7)# a 1.500 globe 1.5230 42.5120",
        "Title|name,shape|a,POINT(383000 4707000)# a 1.000 plane 383000.0000 4707000.0000",
        "name,shape|a,SRID=27700;POINT(10.25 50.25)# a 1.000 plane 10.2500 50.2500",
        "name,shape|a,srid=4258;POINT(1 2)# a 1.000 globe 1.0000 2.0000",
        "name,shape|a,SRID=4326;POINT(1 2)# a 1.000 globe 1.0000 2.0000",
        "name,shape|a,\"POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0), (0 0, 2 0, 2 2, 0 2, 0 0))\"# a 1.000"
            + " plane 2.3333 2.3333",
        "name,shape|a,\"MULTIPOLYGON (((0 0, 1 0, 1 1, 0 1)), ((2 0, 3 0, 3 1, 2 1)))\"# a 1.000"
            + " plane 1.5000 0.5000"
      })
  void wellKnownTextGivesCoordinates(String text, String place) {
    assertThat(read(text)).containsExactly(place);
  }

  @Test
  void propertiesThatRepeatThePositionDrawNoWarningAndOthersDo() {
    String point = collection("{'type':'Point','coordinates':[1.5,42.25]}");
    assertThat(read(point.replace("\"weight", "\"lat\":42.25,\"lon\":1.5,\"weight")))
        .containsExactly("a 1.234 globe 1.5000 42.2500");
    assertThatThrownBy(() -> read(point.replace("\"weight", "\"lat\":43,\"weight")))
        .hasMessageContaining("property lat");
  }

  @Test
  void aSpoiltFirstGeometryIsNotTakenForTheHeader() {
    assertThatThrownBy(() -> read("wkt,name|unknown,a|POINT (1 2),b"))
        .hasMessageContaining("row 2, column wkt: 'unknown' is no whole point");
  }

  @Test
  void whatCannotBePlacedIsNamed() {
    String point = collection("{'type':'Point','coordinates':[1,2]}");
    Map.of(
            collection("{'type':'Point','coordinates':[383000,4707000]}"),
            "feature 1: the position 383000, 4707000 is not on the globe; it looks projected",
            collection("{'type':'Point','coordinates':[37.7,-122.4]}"),
            "longitude comes first",
            collection("{'type':'Point','coordinates':[1,2]}", "null"),
            "feature 2, column lon: an empty cell",
            collection("{'type':'GeometryCollection'}"),
            "give points, lines or polygons",
            point.replace(
                "\"features",
                "\"crs\":{\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::27700\"}},\"features"),
            "EPSG:4326",
            point.substring(0, point.length() - 9),
            "line 1: the JSON is cut",
            point + "|" + point,
            "line 2: a second JSON value",
            "{\"a\":" + "[".repeat(100_000),
            "cut or damaged",
            "{\"name\": 1}",
            "neither a GeoJSON",
            "name,wkt|a,POINT (1 2)|b,POINT (1",
            "row 3, column wkt: 'POINT (1' is no whole point")
        .forEach(
            (text, message) ->
                assertThatThrownBy(() -> read(text))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(message));
  }

  @Test
  void aTableKeepsItsOwnCoordinatesAndComesBeforeGeoJson() throws IOException {
    Files.writeString(folder.resolve("places.csv"), "id,x,y,wkt\na,5,6,POINT (1 2)\n");
    Files.writeString(
        folder.resolve("places.geojson"), collection("{'type':'Point','coordinates':[1,2]}"));
    Files.writeString(folder.resolve("settings.json"), "{\"theme\": \"dark\"}");
    Book book = Book.open(folder, Receipt.of(ReadOptions.defaults()));
    assertThat(book.read(PLACES).distinct(Coordinates.EAST)).containsExactly("5");
    assertThat(book.has(TableSchema.of("settings"))).isFalse();
  }
}
