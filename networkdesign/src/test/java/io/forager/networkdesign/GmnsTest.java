package io.forager.networkdesign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.table.ReadOptions;
import io.forager.core.testing.BenchmarkData;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Zones, units and uses, as modellers' files have them. */
class GmnsTest {
  private static final String LINKS =
      "link_id,from_node_id,to_node_id,directed,length,free_speed,capacity,lanes";
  private static final String SHORT_CUT_BY_ZONE_THREE =
      LINKS
          + "|c1,1,11,0,0,60,9,1|c2,2,12,0,0,60,9,1|c3,3,11,0,0,60,9,1|c4,3,12,0,0,60,9,1|road,11,12,0,5,60,1000,1";
  private static final ReadOptions HEARD =
      ReadOptions.builder().warningListener(warning -> {}).build();

  @TempDir Path path;

  private Folder network(String links, String nodes) {
    return new Folder(path)
        .with("link.csv", links)
        .with("node.csv", nodes)
        .with("demand.csv", "o_zone_id,d_zone_id,volume|1,2,100");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {"11,|12,", "11,0|12,0", "11,NaN|12,NaN"})
  void aNodeWithTheIdOfItsZoneIsACentroid(String junctions) {
    AssignmentProblem problem =
        network(SHORT_CUT_BY_ZONE_THREE, "node_id,zone_id|1,1.0|2,2|3,3|" + junctions).problem();
    assertThat(Folder.solve(problem).flow(problem.linkIndex("road"))).isEqualTo(100);
    assertThat(problem.zones()).containsExactly("1", "2", "3");
    assertThat(problem.reading().toString()).contains("is a centroid (3)");
  }

  @Test
  void butNotWhereThatCutsOffTrips() {
    AssignmentProblem problem =
        network(
                SHORT_CUT_BY_ZONE_THREE.replace("|road,11,12,0,5,60,1000,1", ""),
                "node_id,zone_id|1,1|2,2|3,3|11,|12,")
            .problem();
    assertThat(Folder.solve(problem).flow(problem.linkIndex("c4"))).isEqualTo(100);
    assertThat(problem.reading().toString()).contains("some trips have no other way");
  }

  @Test
  void aZoneOfSeveralNodesIsEnteredAtTheNearestAndIsNoShortCut() {
    Folder folder =
        network(
            LINKS + "|x,a,b,1,1,60,1e9,1|y,b,c,1,5,60,1e9,1|z,c,d,1,2,60,1e9,1",
            "node_id,zone_id|a,1|b,3|c,3|d,2");
    Skims skims = folder.flows().skims("car");
    assertThat(
            new double[] {
              skims.time("1", "3"),
              skims.time("3", "2"),
              skims.time("1", "2"),
              skims.distance("1", "2")
            })
        .containsExactly(1, 2, 8, 8);
    assertThat(folder.problem().centroid("3")).isEqualTo("zone 3");
    assertThat(folder.problem().toBuilder().build().links()).isEqualTo(folder.problem().links());
  }

  @Test
  void demandNamesZonesUnlessItsHeaderOrTheCallerSaysNodes() {
    Folder folder =
        network(
            LINKS + "|a,1,2,1,1,60,1e9,1|b,2,3,1,2,60,1e9,1|c,3,1,1,4,60,1e9,1",
            "node_id,zone_id|1,2|2,3|3,1");
    assertThat(Folder.byLink(folder.flows())).containsExactly(0, 0, 100);
    assertThat(AssignmentFiles.routes(folder.flows()).rows())
        .containsExactly(List.of("car", "1", "2", 100.0, 4.0, "c"));
    AssignmentProblem.Builder oneByOne =
        AssignmentFiles.read(path.resolve("link.csv"), path.resolve("demand.csv"));
    assertThat(oneByOne.build().reading().warnings())
        .anyMatch(warning -> warning.contains("--nodes"));
    AssignmentFiles.addNodes(oneByOne, path.resolve("node.csv"), HEARD);
    assertThat(Folder.byLink(Folder.solve(oneByOne.build()))).containsExactly(0, 0, 100);
    NetworkInput asNodes = NetworkInput.builder(path).zonesAreNodes(true).build();
    assertThat(Folder.byLink(Folder.solve(AssignmentFiles.read(asNodes, HEARD).build())))
        .containsExactly(100, 0, 0);
    assertThat(
            Folder.byLink(folder.with("demand.csv", "o_node_id,d_node_id,volume|1,2,100").flows()))
        .containsExactly(100, 0, 0);
  }

  @Test
  void coordinatesContradictAWrongUnitAndAFlagCuresIt() {
    Folder folder =
        network(LINKS + "|a,1,2,1,1000,60,1e9,1", "node_id,x_coord,y_coord|1,8.5,47.3|2,8.5,47.309")
            .with("config.csv", "long_length,speed|mile,kph");
    assertThat(folder.problem().reading().warnings())
        .singleElement()
        .asString()
        .contains("suggest m", "--length-unit");
    AssignmentProblem cured =
        AssignmentFiles.read(NetworkInput.builder(path).lengthUnit("m").build(), HEARD).build();
    assertThat(cured.reading().warnings()).isEmpty();
    assertThat(cured.link(0).time(0)).isCloseTo(1, within(1e-12));
  }

  @Test
  void usesBecomeBansAndALinkWithoutMotorLanesIsNoError() {
    Flows flows =
        network(
                LINKS
                    + ",allowed_uses|trail,1,2,1,1,20,0,0,\"WALK,"
                    + " BIKE\"|path,1,2,1,1,60,900,1,walk;bike|busway,1,2,1,2,60,1e9,1,bus|road,1,2,1,3,60,1e9,2,auto",
                "node_id|1|2")
            .with("use_definition.csv", "use,pce|bus,2")
            .with("demand.csv", "origin,destination,demand,class|1,2,100,|1,2,5,bus")
            .flows();
    assertThat(Folder.byLink(flows)).containsExactly(0, 0, 10, 100);
  }

  @Test
  void aMissingCapacityIsThatOfTheFacilityType() {
    Folder folder = network(LINKS + ",facility_type|a,1,2,1,1,60,NaN,2,primary", "node_id|1|2");
    assertThatThrownBy(folder::problem).hasMessageContainingAll("row 2", "--capacity primary=N");
    assertThat(
            folder
                .with("facility_types.csv", "facility_type,capacity|Primary,700")
                .problem()
                .link(0)
                .capacity())
        .isEqualTo(1400);
    assertThat(
            AssignmentFiles.read(NetworkInput.builder(path).capacity("primary", 900).build(), HEARD)
                .build()
                .link(0)
                .capacity())
        .isEqualTo(1800);
  }

  @Test
  void aequilibraeGivesDirectionsWithTheirOwnFigures() {
    AssignmentProblem problem =
        new Folder(path)
            .with(
                "links.csv",
                "link_id,a_node,b_node,direction,free_flow_time,capacity_ab,capacity_ba|p,1,2,-1,1,,7|q,1,2,0,2,8,9")
            .with("demand.csv", "o,d,trips|1,2,1")
            .problem();
    assertThat(problem.links())
        .extracting(link -> link.id() + " " + link + " " + link.capacity())
        .containsExactly("p 2-1 7.0", "q 1-2 8.0", "q-back 2-1 9.0");
  }

  @Test
  void tntpMayHaveCapacitiesPerLaneAndWeightsAmongTheTrips() {
    new Folder(path)
        .with(
            "net",
            "<NUMBER OF LINKS> 1|<ORIGINAL HEADER>~ capacity (per lane)|~ a b c l t b p speed"
                + " critical lanes ;|1 2 600 2 5 0.15 4 60 45 3 ;")
        .with(
            "trips",
            "<TOTAL OD FLOW> 900|<DEMAND MULTIPLIER> 2|<DISTANCE FACTOR> 0.5|Origin 1|2 : 900;");
    Flows flows =
        Folder.solve(AssignmentFiles.read(path.resolve("net"), path.resolve("trips")).build());
    assertThat(flows.cost(0)).isCloseTo(5 * 1.15 + 1, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"false,211818.647561", "true,212000.680532"})
  void limaHasItsReferenceValues(boolean onlyListedTurns, double beckmann) {
    NetworkInput lima =
        NetworkInput.builder(BenchmarkData.path("network/practice/lima"))
            .lengthUnit("ft")
            .zonesAreNodes(true)
            .build();
    AssignmentProblem problem =
        AssignmentFiles.read(lima, HEARD)
            .firstThruNode(1000)
            .onlyListedTurns(onlyListedTurns)
            .build();
    assertThat(Folder.solve(problem).objective()).isCloseTo(beckmann, within(1e-9 * beckmann));
  }

  @ParameterizedTest
  @CsvSource({"gmns-plus-anaheim,1286032.171096", "path4gmns-braess,224000"})
  void soHaveTheFoldersOfOtherTools(String name, double beckmann) {
    AssignmentProblem problem =
        AssignmentFiles.read(BenchmarkData.path("network/practice/" + name), HEARD).build();
    assertThat(Folder.solve(problem).objective()).isCloseTo(beckmann, within(1e-9 * beckmann));
  }

  @ParameterizedTest
  @CsvSource({"free_speed,96.56064", "free_speed (mph),60"})
  void distancesAreReportedInTheUnitOfTheConfig(String header, double speed) {
    AssignmentProblem problem =
        new Folder(path)
            .with(
                "link.csv",
                "from_node_id,to_node_id,length,capacity,%s|1,2,16.09344,1e9,%s"
                    .formatted(header, speed))
            .with("config.csv", "long_length,speed|km,kph")
            .with("demand.csv", "o,d,trips|1,2,100")
            .problem();
    assertThat(problem.link(0).time(0)).isCloseTo(10, within(1e-9));
    assertThat(Folder.solve(problem).vehicleDistance()).isCloseTo(1609.344, within(1e-9));
    assertThat(problem.reading().units()).containsEntry("length", "km");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "length,free_speed",
        "length (km),free_speed (mph)",
        "length (m),free_speed (km/h)"
      })
  void aMissingSpeedIsThatOfItsTypeInTheUnitOfTheOthers(String headers) {
    Folder folder =
        new Folder(path)
            .with(
                "link.csv",
                "from_node_id,to_node_id,facility_type,capacity,"
                    + headers
                    + "|1,2,minor,9,7,30|1,2,minor,9,7,")
            .with("demand.csv", "o,d,trips|1,2,100");
    assertThatThrownBy(folder::problem).hasMessageContaining("free_speed for the type 'minor'");
    AssignmentProblem problem =
        folder
            .with("facility_types.csv", "facility_type,capacity,free_speed|minor,500,30")
            .problem();
    assertThat(problem.link(1).time(0)).isCloseTo(problem.link(0).time(0), within(1e-12));
  }

  @Test
  void aFaultThatManyRowsShareIsNamedOnceAndHidesNoOther() {
    String header = "from_node_id,to_node_id,time,capacity,facility_type";
    Folder folder =
        new Folder(path)
            .with("link.csv", header + "|1,2,1,,residential".repeat(30) + "|1,2,1,,primary")
            .with("demand.csv", "o,d,trips" + "|1,8,5".repeat(30) + "|1,9,5");
    assertThatThrownBy(folder::problem)
        .hasMessageContainingAll("residential=N", "primary=N")
        .hasMessageNotContaining("row 3,");
    assertThatThrownBy(folder.with("link.csv", header + "|1,2,1,900,primary")::problem)
        .hasMessageContainingAll("zone '8'", "zone '9'")
        .hasMessageNotContaining("row 3:");
  }
}
