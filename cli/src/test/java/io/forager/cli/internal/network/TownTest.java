package io.forager.cli.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.forager.cli.internal.CommandRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Both commands on a stored GMNS town with zones, turns, counts, classes, lines and projects. */
class TownTest {
  private static final Path STORED =
      Path.of(
          System.getProperty("forager.root"), "cli/src/test/resources/format-1/design-projects");
  private static final Map<String, String> FLAGS =
      Map.of(
          "assign", "--toll-weight 2 --ignore projects",
          "design", "--toll-weight 2 --theta 0 --budget 30");

  @TempDir Path folder;

  private static CommandRun run(String command, Object... more) {
    return CommandRun.of(
        Stream.of(
                Stream.of(command, STORED.resolve("input")),
                Stream.of(FLAGS.get(command).split(" ")),
                Stream.of(more))
            .flatMap(words -> words)
            .toArray());
  }

  private static JsonNode json(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile());
  }

  private static void assertSameObjective(JsonNode checked, JsonNode solved) {
    assertThat(checked.get("status").asText()).isEqualTo("FEASIBLE");
    assertThat(checked.get("objective").asDouble())
        .isCloseTo(solved.get("objective").asDouble(), withinPercentage(1e-7));
  }

  @ParameterizedTest
  @CsvSource({"assign,traffic", "design,plan"})
  void aStoredPlanStillChecksAndNoColumnOfItIsGone(String command, String plan) throws IOException {
    JsonNode old = json(STORED.resolve(plan + "/result.json"));
    assertSameObjective(
        run(command, "--strict", "--check", STORED.resolve(plan), "--json").json(), old);
    JsonNode fresh = run(command, "--strict", "--json").json();
    for (Map.Entry<String, JsonNode> table : old.get("tables").properties()) {
      assertThat(fresh.get("tables").get(table.getKey()).get(0).fieldNames())
          .toIterable()
          .containsAll(() -> table.getValue().get(0).fieldNames());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"assign", "design"})
  void aWorkbookIsReadBack(String command) {
    Path workbook = folder.resolve("plan.xlsx");
    JsonNode solved = run(command, "--workbook", workbook, "--json").json();
    assertSameObjective(run(command, "--strict", "--check", workbook, "--json").json(), solved);
    assertSameObjective(
        run(command, "--check", workbook, "--json").json(),
        run(command, "--strict", "--start", workbook, "--json").json());
  }

  @Test
  void theSummaryStatesItsUnits() {
    assertThat(run("assign").out())
        .contains("cost 36,100 PCU-min, with 6 links over capacity", "20,411 km");
    assertThat(run("design").out()).contains("59 million EUR in all", "for 26.5 million EUR");
  }

  @Test
  void aComparisonAndCountsAreDrawnAndSkimsWritten() throws IOException {
    Path report = folder.resolve("report.html");
    Path omx = folder.resolve("skims.omx");
    Path before = STORED.resolve("traffic");
    JsonNode grown =
        run(
                "assign",
                "--demand-factor",
                2,
                "--compare",
                before,
                "--omx",
                omx,
                "--report",
                report,
                "--json")
            .json();
    assertThat(grown.at("/tables/difference/0/flow_change").asDouble())
        .isCloseTo(900 + 400 + 300 + 2.5 * 120, withinPercentage(1e-9));
    assertThat(Files.readString(report))
        .contains("Change from the saved run", "Modelled against counted");
    assertThat(omx).isNotEmptyFile();
  }

  @Test
  void projectsAreDrawnAlongTheirLinesUnderATimeLimit() throws IOException {
    Path report = folder.resolve("report.html");
    Path map = folder.resolve("plan.geojson");
    JsonNode plan =
        run("design", "--time-limit", 60, "--report", report, "--geojson", map, "--json").json();
    assertThat(plan.at("/tables/selected").findValuesAsText("project"))
        .containsExactly("North bypass", "Taxi road", "Signals");
    assertThat(Files.readString(report))
        .contains("Worth of each project", "Travel cost against budget")
        .doesNotContain("computed layout", "placed by guess");
    JsonNode features = json(map).get("features");
    assertThat(features).hasSameSizeAs(plan.at("/tables/links"));
    assertThat(features)
        .filteredOn(feature -> feature.at("/properties/link").asText().equals("North bypass/2"))
        .extracting(feature -> feature.at("/geometry/coordinates").toString())
        .containsExactly("[[11.05,49.313],[11.035,49.31],[11.03,49.301]]");
  }

  @Test
  void aNewJunctionWithoutAPositionDoesNotCostTheMap() throws IOException {
    Path projects =
        Files.writeString(
            folder.resolve("ring.csv"),
            "project,cost,from,to,time,capacity\nring,1,11,new,1,2000\nring,,new,13,1,2000\n");
    Path report = folder.resolve("report.html");
    CommandRun run =
        run(
            "design",
            "--projects",
            projects,
            "--report",
            report,
            "--geojson",
            folder.resolve("map.geojson"));
    assertThat(Files.readString(report)).contains("1 node placed by guess");
    assertThat(run.err()).contains("the GeoJSON lacks the links ring/1");
  }

  @Test
  void linksAreReadFromGeoJson() throws IOException {
    Path roads =
        Files.writeString(
            folder.resolve("roads.geojson"),
            """
            {"type": "FeatureCollection", "features": [{"type": "Feature",
              "properties": {"from": "a", "to": "b", "time": 5, "capacity": 100},
              "geometry": {"type": "LineString",
                "coordinates": [[11.15, 49.1], [11.2, 49.3], [11.3, 49.1]]}}]}
            """);
    Path demand = Files.writeString(folder.resolve("demand.csv"), "o,d,trips\na,b,100\n");
    Path map = folder.resolve("map.geojson");
    JsonNode link =
        CommandRun.of("assign", roads, demand, "--strict", "--geojson", map, "--json")
            .json()
            .at("/tables/links/0");
    assertThat(link.get("time").asDouble()).isCloseTo(5.75, withinPercentage(1e-9));
    assertThat(link.get("to_lon").asDouble()).isEqualTo(11.3);
    assertThat(json(map).at("/features/0/geometry/coordinates"))
        .hasToString("[[11.15,49.1],[11.2,49.3],[11.3,49.1]]");
  }
}
