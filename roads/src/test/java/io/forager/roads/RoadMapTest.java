package io.forager.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.InputException;
import io.forager.core.geo.Legs;
import io.forager.core.geo.Place;
import io.forager.core.table.ReadOptions;
import io.forager.core.testing.BenchmarkData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A village drawn by hand, and Andorra against GraphHopper's own answers. */
class RoadMapTest {
  /** A hundredth of a degree at the equator. */
  private static final double SIDE_KM = 1.112;

  /** A square whose southern side is one-way eastwards, a path across it, and an island. */
  private static final String VILLAGE =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <osm version="0.6">
      <node id="1" lat="0" lon="10"/><node id="2" lat="0" lon="10.01"/>
      <node id="3" lat="0.01" lon="10.01"/><node id="4" lat="0.01" lon="10"/>
      <node id="5" lat="0" lon="10.04"/><node id="6" lat="0.01" lon="10.04"/>
      <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="primary"/><tag k="oneway" v="yes"/><tag k="maxweight" v="7.5"/></way>
      <way id="2"><nd ref="2"/><nd ref="3"/><tag k="highway" v="primary"/></way>
      <way id="3"><nd ref="3"/><nd ref="4"/><tag k="highway" v="primary"/></way>
      <way id="4"><nd ref="4"/><nd ref="1"/><tag k="highway" v="primary"/></way>
      <way id="5"><nd ref="1"/><nd ref="3"/><tag k="highway" v="footway"/></way>
      <way id="6"><nd ref="5"/><nd ref="6"/><tag k="highway" v="primary"/></way>
      </osm>
      """;

  private static final Place WEST = Place.of("West", 10.002, 0);
  private static final Place EAST = Place.of("East", 10.008, 0);
  private static final Place CORNER = Place.of("Corner", 10, 0);
  private static final Place OPPOSITE = Place.of("Opposite", 10.01, 0.01);

  @TempDir Path folder;

  private final AtomicInteger imports = new AtomicInteger();

  private RoadMap open(Path file, Mode mode) {
    return RoadMap.builder(file)
        .mode(mode)
        .cache(folder.resolve("cache"))
        .threads(2)
        .importListener(imports::incrementAndGet)
        .open();
  }

  private RoadMap village(String text, Mode mode) throws IOException {
    return open(Files.writeString(folder.resolve("village.osm"), text), mode);
  }

  private static double kilometres(RoadMap map, Place from, Place to) {
    return map.between(List.of(from), List.of(to)).kilometres(0, 0);
  }

  @Test
  void eachModeKeepsToWhatItMayUse() throws IOException {
    RoadMap car = village(VILLAGE, Mode.CAR);
    assertThat(kilometres(car, WEST, EAST)).isCloseTo(0.6 * SIDE_KM, within(0.002));
    assertThat(kilometres(car, EAST, WEST)).isCloseTo(3.4 * SIDE_KM, within(0.002));
    assertThat(kilometres(car, CORNER, OPPOSITE)).isCloseTo(2 * SIDE_KM, within(0.002));
    assertThat(kilometres(village(VILLAGE, Mode.TRUCK), CORNER, Place.of("Bend", 10.01, 0)))
        .isCloseTo(3 * SIDE_KM, within(0.002));
    Legs walk = village(VILLAGE, Mode.FOOT).between(List.of(CORNER), List.of(OPPOSITE));
    assertThat(walk.kilometres(0, 0)).isCloseTo(Math.sqrt(2) * SIDE_KM, within(0.002));
    assertThat(walk.minutes(0, 0)).isCloseTo(12 * walk.kilometres(0, 0), within(0.1));
  }

  @Test
  void treesThatGrowBackwardsKeepTheDirectionOfTravel() throws IOException {
    Legs legs = village(VILLAGE, Mode.CAR).between(List.of(CORNER, EAST), List.of(WEST));
    assertThat(legs.kilometres(0, 0)).isCloseTo(0.2 * SIDE_KM, within(0.002));
    assertThat(legs.kilometres(1, 0)).isCloseTo(3.4 * SIDE_KM, within(0.002));
  }

  @Test
  void aJourneyFollowsTheRoads() throws IOException {
    RoadMap map = village(VILLAGE, Mode.CAR);
    assertThat(
            Stream.of(map.follow(List.of(List.of(EAST, WEST))).get(0))
                .map(at -> String.format(Locale.ROOT, "%.3f %.3f", at[0], Math.abs(at[1])))
                .distinct())
        .containsExactly(
            "10.008 0.000",
            "10.010 0.000",
            "10.010 0.010",
            "10.000 0.010",
            "10.000 0.000",
            "10.002 0.000");
    assertThat(map.around(List.of(CORNER, OPPOSITE), 100)).hasSize(4);
  }

  @Test
  void placesThatAreCutOffOrFarFromARoadAreNamed() throws IOException {
    List<Place> places =
        List.of(WEST, EAST, Place.of("Island", 10.04, 0.005), Place.of("Hut", 10.018, 0.005));
    Legs legs = village(VILLAGE, Mode.CAR).between(places, places);
    assertThat(legs.minutes(0, 2)).isInfinite();
    assertThat(legs.minutes(2, 2)).isZero();
    assertThat(legs.warnings())
        .satisfiesExactly(
            first -> assertThat(first).contains("'Island'", "cut off"),
            second -> assertThat(second).contains("'Hut'", "890 m"));
  }

  @ParameterizedTest
  @CsvSource({"10.07, 0, larger map", "0.005, 10.005, swapped"})
  void aPlaceOutsideTheMapIsRefused(double longitude, double latitude, String cure)
      throws IOException {
    RoadMap map = village(VILLAGE, Mode.CAR);
    assertThatThrownBy(() -> kilometres(map, WEST, Place.of("Abroad", longitude, latitude)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'Abroad'", "village.osm", cure);
  }

  @Test
  void theCacheIsUsedUntilTheFileChangesOrItIsDamaged() throws IOException {
    village(VILLAGE, Mode.CAR);
    assertThat(kilometres(village(VILLAGE, Mode.CAR), EAST, WEST)).isGreaterThan(3);
    assertThat(imports).hasValue(1);
    String twoWay = VILLAGE.replace("v=\"yes\"", "v=\"no\" ");
    assertThat(kilometres(village(twoWay, Mode.CAR), EAST, WEST)).isLessThan(1);
    assertThat(imports).hasValue(2);
    try (Stream<Path> graphs = Files.list(folder.resolve("cache"))) {
      List<Path> all = graphs.toList();
      assertThat(all).hasSize(1);
      Files.writeString(
          all.get(0).resolve("edges"), "damaged", StandardOpenOption.TRUNCATE_EXISTING);
    }
    assertThat(kilometres(village(twoWay, Mode.CAR), EAST, WEST)).isLessThan(1);
  }

  @Test
  void aCacheThatCannotBeWrittenIsDoneWithout() throws IOException {
    Files.writeString(folder.resolve("cache"), "a file");
    assertThat(kilometres(village(VILLAGE, Mode.CAR), WEST, EAST)).isLessThan(1);
  }

  @Test
  void aCutOrForeignFileIsRefused() {
    Map.of(
            VILLAGE.substring(0, VILLAGE.indexOf("<way id=\"4\"")),
            "cannot be imported",
            "<html><body>Not found</body></html>",
            "no OpenStreetMap file",
            "id,lat,lon\n",
            "no OpenStreetMap file",
            "",
            "no OpenStreetMap file",
            "\0\0\0\7PK",
            "no OpenStreetMap file",
            "<osm version=\"0.6\"><node id=\"1\" lat=\"0\" lon=\"0\"/></osm>",
            "hold roads",
            VILLAGE.replace("<osm ", "<!DOCTYPE osm [<!ENTITY a \"b\">]><osm "),
            "DOCTYPE")
        .forEach(
            (text, message) ->
                assertThatThrownBy(() -> village(text, Mode.CAR))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("village.osm", message));
  }

  @Test
  void aCutOrDamagedPbfFileIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(BenchmarkData.path("maps/andorra.osm.pbf"));
    Path cut = Files.write(folder.resolve("cut.osm.pbf"), Arrays.copyOf(whole, whole.length - 100));
    assertThatThrownBy(() -> open(cut, Mode.CAR)).hasMessageContaining("is cut");
    Arrays.fill(whole, whole.length - 2000, whole.length - 1000, (byte) 7);
    Path damaged = Files.write(folder.resolve("damaged.osm.pbf"), whole);
    assertThatThrownBy(() -> open(damaged, Mode.CAR)).isInstanceOf(InputException.class);
  }

  @Test
  void idsUnderAnUnknownTitleAreNotDroppedInSilence() throws IOException {
    Path file = Files.writeString(folder.resolve("places.csv"), "clinic,lat,lon\nNorth,42.5,1.5\n");
    assertThatThrownBy(() -> RoadFiles.readPlaces(file, ReadOptions.builder().strict(true).build()))
        .hasMessageContaining("--column id=clinic");
  }

  @Test
  void andorrasLegsAreThoseOfTheReference() throws IOException {
    List<Place> places =
        RoadFiles.readPlaces(
            BenchmarkData.path("maps/places.csv"), ReadOptions.builder().strict(true).build());
    Legs legs = open(BenchmarkData.path("maps/andorra.osm.pbf"), Mode.CAR).between(places, places);
    List<String> ids = places.stream().map(Place::id).toList();
    List<String> lines = Files.readAllLines(BenchmarkData.path("maps/legs.csv"));
    assertThat(lines.subList(1, lines.size()))
        .hasSize(870)
        .allSatisfy(
            line -> {
              String[] cells = line.split(",");
              int from = ids.indexOf(cells[0]);
              int to = ids.indexOf(cells[1]);
              double minutes = Double.parseDouble(cells[3]);
              double kilometres = Double.parseDouble(cells[2]);
              assertThat(legs.minutes(from, to))
                  .isCloseTo(minutes, within(Math.max(5 / 60.0, minutes / 100)));
              assertThat(legs.kilometres(from, to)).isCloseTo(kilometres, within(kilometres / 100));
            });
    assertThat(legs.warnings()).isEmpty();
  }
}
