package io.forager.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From places and a map to a matrix, plans and GeoJSON. */
class MapCommandsTest {
  /** A square with sides of 1.112 km, whose southern side is one-way eastwards. */
  private static final String SQUARE =
      """
      <osm version="0.6">
      <node id="1" lat="0" lon="10"/><node id="2" lat="0" lon="10.01"/>
      <node id="3" lat="0.01" lon="10.01"/><node id="4" lat="0.01" lon="10"/>
      <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="primary"/><tag k="oneway" v="yes"/></way>
      <way id="2"><nd ref="2"/><nd ref="3"/><nd ref="4"/><nd ref="1"/><tag k="highway" v="primary"/></way>
      </osm>
      """;

  @TempDir Path folder;

  private Path map;

  @BeforeEach
  void writeTheMapAndTwoProblems() throws IOException {
    map = write("square.osm", SQUARE);
    write("places.csv", "id,lat,lon,weight|West,0,10,1|East,0,10.01,2");
    write("oil/settings.csv", "setting,value|horizon,24");
    write("oil/depot.csv", "depot,lat,lon|West,0,10");
    write("oil/customers.csv", "customer,lat,lon,tank,stock,use|East,0,10.01,100,50,4");
    write("oil/trucks.csv", "truck,capacity|T,100");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text.replace('|', '\n'));
  }

  private JsonNode byRoad(String command, String input, Object... flags) {
    Stream<Object> words =
        Stream.of(
            command,
            folder.resolve(input),
            "--roads",
            map,
            "--cache",
            folder.resolve("cache"),
            "--strict",
            "--json");
    return CommandRun.of(Stream.concat(words, Stream.of(flags)).toArray()).json();
  }

  private static List<JsonNode> features(Path file, String kind) throws IOException {
    return StreamSupport.stream(
            new ObjectMapper().readTree(file.toFile()).get("features").spliterator(), false)
        .filter(feature -> feature.at("/properties/kind").asText().equals(kind))
        .toList();
  }

  @Test
  void aSavedMatrixGivesWhatTheRoadsGive() {
    JsonNode back =
        byRoad("matrix", "oil", "--out", folder.resolve("legs")).at("/tables/distances/2");
    assertThat(back.get("from").asText()).isEqualTo("East");
    assertThat(back.get("distance").asDouble()).isCloseTo(3.336, within(0.002));
    String table = "distances=" + folder.resolve("legs/distances.csv");
    for (String measure : List.of("time", "distance")) {
      assertThat(
              CommandRun.of(
                      "locate",
                      folder.resolve("places.csv"),
                      "--table",
                      table,
                      "--by",
                      measure,
                      "-p",
                      1,
                      "--require",
                      "West",
                      "--strict",
                      "--json")
                  .json()
                  .get("objective")
                  .asDouble())
          .isEqualTo(2 * back.get(measure).asDouble())
          .isEqualTo(
              byRoad("locate", "places.csv", "--by", measure, "-p", 1, "--require", "West")
                  .get("objective")
                  .asDouble());
    }
    JsonNode direct = byRoad("route", "oil", "--evaluations", 50);
    JsonNode saved =
        CommandRun.of(
                "route",
                folder.resolve("oil"),
                "--table",
                table,
                "--evaluations",
                50,
                "--strict",
                "--json")
            .json();
    assertThat(direct.get("objective").asDouble())
        .isCloseTo(4.448, within(0.003))
        .isEqualTo(saved.get("objective").asDouble());
    assertThat(saved.at("/tables/stops/0/driving").asDouble())
        .isCloseTo(direct.at("/tables/stops/0/driving").asDouble(), within(1e-12));
  }

  @Test
  void linesFollowTheRoads() throws IOException {
    Path file = folder.resolve("plan.geojson");
    byRoad("route", "oil", "--evaluations", 50, "--geojson", file);
    assertThat(features(file, "route").get(0).at("/geometry/coordinates").toString())
        .isEqualTo("[[10,0],[10.01,0],[10.01,0.01],[10,0.01],[10,0]]");
    assertThat(features(file, "customer").get(0).at("/properties/deliveries").asInt()).isEqualTo(1);
    JsonNode result = byRoad("locate", "places.csv", "-p", 1, "--geojson", file);
    assertThat(result.at("/tables/sites/0/lon").asDouble()).isEqualTo(10.01);
    assertThat(features(file, "assignment").get(0).at("/geometry/coordinates").toString())
        .isEqualTo("[[10,0],[10.01,0]]");
  }

  @Test
  void aLineIsCutAtTheDateLine() throws IOException {
    Path file = folder.resolve("plan.geojson");
    CommandRun.of(
        "locate",
        write("fiji.csv", "id,lat,lon,weight|a,-16,179,1|b,-18,181,2"),
        "-p",
        1,
        "--geojson",
        file);
    assertThat(features(file, "assignment").get(0).at("/geometry/coordinates").toString())
        .isEqualTo("[[[179,-16],[180,-17]],[[-180,-17],[-179,-18]]]");
  }

  @Test
  void routersTimesAreReadInTheirOwnUnitsAndOrder() throws IOException {
    Path osrm =
        write(
            "oil/distances.json",
            "{\"code\":\"Ok\",\"durations\":[[0,1800],[60,0]],\"distances\":[[0,7000],[2000,0]]}");
    JsonNode result =
        CommandRun.of("route", folder.resolve("oil"), "--evaluations", 50, "--strict", "--json")
            .json();
    assertThat(result.get("objective").asDouble()).isEqualTo(9);
    assertThat(result.at("/tables/stops/0/driving").asDouble()).isEqualTo(0.5);
    Files.delete(osrm);
    write("oil/times.csv", "from_id,to_id,travel_time_p50|West,East,15|East,West,12");
    assertThat(
            CommandRun.of("route", folder.resolve("oil"), "--evaluations", 50, "--json")
                .json()
                .at("/tables/stops/0/driving")
                .asDouble())
        .isEqualTo(0.25);
  }

  private static String osrm(double firstLongitude, double secondLongitude) {
    String places =
        "[{'location':[%s,0],'distance':3},{'location':[%s,0],'distance':3}]"
            .formatted(firstLongitude, secondLongitude);
    return "{'durations':[[0,60],[90,0]],'distances':[[0,700],[900,0]],'sources':%s,'destinations':%1$s}"
        .formatted(places)
        .replace('\'', '"');
  }

  @ParameterizedTest
  @CsvSource({"locate,places.csv,-p", "route,oil,--evaluations"})
  void osrmsPlacesMustLieWhereThoseOfTheTablesDo(String command, String input, String flag)
      throws IOException {
    Object[] words = {
      command, folder.resolve(input), flag, 1, "--table", "distances=" + folder.resolve("osrm.json")
    };
    write("osrm.json", osrm(10.0002, 10.01));
    assertThat(CommandRun.of(words).err()).doesNotContain("osrm.json");
    write("osrm.json", osrm(10.01, 10));
    assertThat(CommandRun.of(words).err())
        .startsWith("error:")
        .contains("its place 1 lies at 'East'", "should be 'West'");
    write("osrm.json", osrm(10, 10.02));
    assertThat(CommandRun.of(words).err()).contains("warning:", "lon 10.02, is taken for 'East'");
  }

  @Test
  void aStoredMatrixStillOpensAndIsStillWritten() throws IOException {
    Path stored = Manual.ROOT.resolve("cli/src/test/resources/format-1/matrix");
    Path workbook = folder.resolve("legs.xlsx");
    assertThat(byRoad("matrix", "places.csv", "--workbook", workbook).at("/tables/distances"))
        .isEqualTo(
            new ObjectMapper()
                .readTree(stored.resolve("result.json").toFile())
                .at("/tables/distances"));
    for (Path saved : List.of(stored, workbook)) {
      assertThat(
              CommandRun.of("locate", saved, "-p", 1, "--require", "West", "--strict", "--json")
                  .json()
                  .get("objective")
                  .asDouble())
          .isCloseTo(3.336, within(0.002));
    }
  }

  @Test
  void aProjectedBackdropIsLeftOutButProjectedSitesAreRefused() throws IOException {
    String projected =
        "{\"features\":[{\"geometry\":{\"type\":\"Point\",\"coordinates\":[383000,4707000]}}]}";
    Path town = write("town/clients.csv", "id,lat,lon|West,0,10|East,0,10.01").getParent();
    write("town/roads.geojson", projected);
    CommandRun run = CommandRun.of("locate", town, "-p", 1);
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("roads.geojson is not read", "looks projected");
    write("town/sites.geojson", projected);
    assertThat(CommandRun.of("locate", town, "-p", 1).err())
        .startsWith("error:")
        .contains("sites.geojson");
  }

  @ParameterizedTest
  @CsvSource({"--out,--workbook", "--report,--workbook", "--geojson,--report"})
  void twoOutputsCannotShareAName(String first, String second) {
    Path file = folder.resolve("plan.xlsx");
    assertThat(
            CommandRun.of(
                    "locate", folder.resolve("places.csv"), "-p", 1, first, file, second, file)
                .err())
        .contains(first, second, "would both write");
    assertThat(file).doesNotExist();
  }

  @Test
  void whatCannotWorkIsRefusedOrPointedOut() {
    Path places = folder.resolve("places.csv");
    assertThat(CommandRun.of("locate", "--example", "--geojson", folder.resolve("a.geojson")).err())
        .contains("needs a longitude");
    assertThat(CommandRun.of("locate", places, "-p", 1, "--geojson", places).err())
        .contains("over or into the input");
    assertThat(CommandRun.of("locate", places, "-p", 1, "--roads", map, "--report", map).err())
        .contains("over or into the input");
    assertThat(CommandRun.of("locate", places, "-p", 1, "--mode", "foot").err())
        .contains("--roads");
    assertThat(CommandRun.of("matrix", places).err()).contains("--roads");
    assertThat(CommandRun.of("locate", places, "-p", 1, "--out", folder.resolve("plan.xlsx")).err())
        .contains("warning:", "--workbook");
    assertThat(CommandRun.of("completion").out()).contains("--geojson", "lotsize");
  }
}
