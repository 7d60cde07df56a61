package io.forager.pmedian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.forager.core.geo.Legs;
import io.forager.core.geo.Roads;
import io.forager.core.table.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Distances as routers give them. */
class RouterTablesTest {
  private static final String OSRM =
      "{\"code\":\"Ok\",\"durations\":[[60,600],[120,90],[null,30]],\"distances\":[[900,7000],[1500,800],[null,350]]}";
  private static final String BETWEEN_ALL =
      "from,to,distance (km),time (min)|a,a,0,0|a,S,2,3|S,a,20,30|S,S,0,0";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('|', '\n'));
  }

  private static PMedianProblem read(Path path, ReadOptions.Builder options) {
    return PMedianFiles.read(path, options.strict(true).build()).facilities(1).build();
  }

  private static ReadOptions.Builder byTime() {
    return ReadOptions.builder().by(ReadOptions.Measure.TIME);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "start_vid,end_vid,agg_cost|a,S,7|b,S,9",
        "origin_id,destination_id,entry_cost,network_cost,exit_cost,total_cost|a,S,1,5,1,7|b,S,1,7,1,9",
        "from_id,to_id,travel_time_p50|a,S,7|b,S,9",
        "from_id,to_id,travel_time|a,S,7|b,S,9",
        "u,v,key,oneway,length|a,b,0,True,3|b,S,0,False,4|S,b,0,False,4"
      })
  void aRoutersOwnColumnNamesAreKnown(String text) throws IOException {
    assertThat(PMedianFiles.read(write("legs.csv", text)).facilities(1).build().distance("a", "S"))
        .isEqualTo(7);
  }

  @Test
  void osrmsAnswerFollowsTheOrderOfTheTables() throws IOException {
    assertThat(read(write("distances.json", OSRM), byTime()).distance("3", "2")).isEqualTo(30);
    write("clients.csv", "id|c|b|a");
    write("sites.csv", "id|T|S");
    assertThat(read(folder, ReadOptions.builder()).distance("a", "S")).isEqualTo(350);
    assertThat(read(folder, byTime()).distance("a", "T")).isInfinite();
    write("sites.csv", "id|T|S|R");
    assertThatThrownBy(() -> read(folder, byTime()))
        .hasMessageContaining("legs to 2 places, but there are 3");
  }

  @Test
  void aTableBetweenAllPlacesServesEitherMeasure() throws IOException {
    assertThat(read(write("distances.csv", BETWEEN_ALL), byTime()).distance("S", "a"))
        .isEqualTo(30);
    write("clients.csv", "id|a");
    write("sites.csv", "id|S");
    assertThat(read(folder, ReadOptions.builder()).distance("a", "S")).isEqualTo(2);
    assertThat(read(folder, byTime()).reading().units()).containsEntry("distance", "min");
    write("distances.csv", "from,to,distance (km)|a,S,2");
    assertThatThrownBy(() -> read(folder, byTime())).hasMessageContaining("only figures in km");
  }

  @Test
  void clientsTravelToTheirSitesByTheGivenRoads() throws IOException {
    Roads uphill =
        (origins, destinations) ->
            new Legs() {
              @Override
              public double minutes(int origin, int destination) {
                return destinations.get(destination).latitude() > origins.get(origin).latitude()
                    ? 30
                    : 10;
              }

              @Override
              public double kilometres(int origin, int destination) {
                return 5;
              }
            };
    Path points = write("points.csv", "id,lat,lon|low,42,1|high,43,1");
    assertThat(read(points, ReadOptions.builder().roads(uphill)).distance("low", "high"))
        .isEqualTo(30);
    assertThat(
            read(points, ReadOptions.builder().roads(uphill).by(ReadOptions.Measure.DISTANCE))
                .distance("low", "high"))
        .isEqualTo(5);
    assertThatThrownBy(() -> read(points, byTime())).hasMessageContaining("--roads");
    assertThatThrownBy(
            () -> read(write("plane.csv", "id,x,y|a,1,2"), ReadOptions.builder().roads(uphill)))
        .hasMessageContaining("lat and lon");
  }
}
