package io.forager.core.internal.input;

import io.forager.core.geo.Place;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.Coordinates;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.table.ReadOptions;
import io.forager.core.testing.Mutations;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damaged GeoJSON, well-known text and answers of OSRM are read or refused as bad input. */
class JsonFuzzTest {
  private static final TableSchema PLACES =
      TableSchema.of("places", Column.id("id", "place")).and(Coordinates.ALL);
  private static final Column FROM = Column.id("from", "place").required();
  private static final Column TIME = Column.number("time", Quantity.TIME).emptyMeansNoRoute();
  private static final TableSchema LEGS =
      TableSchema.of("legs", FROM, TIME).deriving("to", "distance");

  @TempDir Path folder;

  private void tryOn(String name, String text, TableSchema schema, Consumer<Sheet> reader)
      throws IOException {
    Mutations.tryOn(
        name,
        text.replace('\'', '"'),
        folder,
        file -> {
          Receipt receipt = Receipt.of(ReadOptions.defaults());
          reader.accept(Input.open(file, receipt).table().read(schema));
          receipt.finish();
        });
  }

  private static void readPlaces(Sheet sheet) {
    sheet.forEach(row -> Coordinates.ALL.stream().filter(sheet::has).forEach(row::number));
  }

  @Test
  void features() throws IOException {
    tryOn(
        "places.geojson",
        """
        {'type':'FeatureCollection','crs':{'properties':{'name':'EPSG:4326'}},'features':[
        {'properties':{'id':'a','lon':1.5},'geometry':{'type':'Point','coordinates':[1.5,42.5]}},
        {'properties':{'id':'b','tags':[1,{'c':null}]},'geometry':{'type':'MultiPolygon','coordinates':
        [[[[0,0],[4,0],[4,4],[0,0]],[[2,1],[3,1],[3,2],[2,1]]]]}}]}
        """,
        PLACES,
        JsonFuzzTest::readPlaces);
  }

  @Test
  void wellKnownText() throws IOException {
    tryOn(
        "places.csv",
        """
        id,WKT
        a,SRID=4326;POINT Z (1.5 42.5 7)
        b,'POLYGON ((0 0, 4 0, 4 4, 0 0), (2 1, 3 1, 3 2, 2 1))'
        """,
        PLACES,
        JsonFuzzTest::readPlaces);
  }

  @Test
  void aRoutersMatrix() throws IOException {
    tryOn(
        "legs.json",
        """
        {'code':'Ok','durations':[[0,61.5],[null,0]],'distances':[[0,700],[null,0]],
        'sources':[{'location':[1.5,42.5],'distance':4.2},{'location':[1.5,42.5]}]}
        """,
        LEGS,
        sheet -> {
          UnaryOperator<String> origin =
              RouterOrder.naming(
                  sheet, FROM, List.of("a", "b"), id -> Optional.of(Place.of(id, 1.5, 42.5)));
          sheet.forEach(
              row -> {
                origin.apply(row.text(FROM));
                row.nonNegative(TIME, Double.POSITIVE_INFINITY);
              });
        });
  }
}
