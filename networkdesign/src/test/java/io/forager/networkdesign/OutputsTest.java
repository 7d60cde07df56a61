package io.forager.networkdesign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.core.testing.BenchmarkData;
import io.forager.networkdesign.internal.format.Omx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Curves from files, and what a modeller takes from a run. */
class OutputsTest {
  @TempDir Path path;

  private Folder corridor() {
    return new Folder(path)
        .with(
            "links.csv",
            "link,from,to,time,capacity,B,length,toll,directed,count|x,1,2,6,1,0,5,2,no,150|y,2,3,3,1,0,4,0,no,")
        .with("classes.csv", "class,pce,toll_weight|car,1,1|truck,2,0.5")
        .with("demand.csv", "o,d,trips,class|1,3,100,car|3,1,20,truck");
  }

  @ParameterizedTest
  @CsvSource({
    "conical,4,,0,20",
    "conical,,,500,20",
    "akcelik,,0.5,0,10.948683298",
    "bpr,,,500,11.5"
  })
  void aCurveHasItsTimeAtCapacity(
      String curve, String alpha, String parameter, int preload, double time) {
    String row =
        String.join(
            ",", curve, Objects.toString(alpha, ""), Objects.toString(parameter, ""), "" + preload);
    Flows flows =
        new Folder(path)
            .with("links.csv", "from,to,time,capacity,curve,alpha,J,preload|a,b,10,1000," + row)
            .with("demand.csv", "o,d,trips|a,b," + (1000 - preload))
            .flows();
    assertThat(flows.time(0)).isCloseTo(time, within(1e-9));
    assertThat(flows.volumeOverCapacity(0)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"1e-6,0", "0.4,0", "3,0", "1e-7,2", "0.7,0.6"})
  void theObjectiveIsTheAreaUnderEachCurve(double flow, double preload) {
    for (Link bare :
        List.of(
            Link.conical("a", "b", 2, 1, 4),
            Link.akcelik("a", "b", 2, 1, 0.05, 60),
            Link.akcelik("a", "b", 0, 1, 9, 60),
            Link.bpr("a", "b", 2, 1))) {
      Link link = bare.withPreload(preload);
      int steps = 100_000;
      double area =
          IntStream.range(0, steps)
                  .mapToDouble(step -> link.time((step + 0.5) * flow / steps))
                  .sum()
              * flow
              / steps;
      assertThat(
              Folder.solve(AssignmentProblem.builder().link(link).demand("a", "b", flow).build())
                  .objective())
          .isCloseTo(area, within(1e-8 * area));
    }
  }

  @Test
  void conicalSiouxFallsHasItsReferenceValue() throws IOException {
    List<String> lines =
        Files.readAllLines(
            BenchmarkData.path("network/practice/conical/SiouxFalls_conical_flow.csv"));
    new Folder(path)
        .with(
            "links.csv",
            lines.get(0)
                + ",curve|"
                + String.join(",conical|", lines.subList(1, lines.size()))
                + ",conical");
    Flows flows =
        Folder.solve(
            AssignmentFiles.read(
                    path.resolve("links.csv"), BenchmarkData.path("network/SiouxFalls_trips.tntp"))
                .build());
    assertThat(flows.objective()).isCloseTo(7302951.269423, within(7e-3));
    assertThat(flows.totalCost()).isCloseTo(17807439.5184, within(17e-3));
  }

  @Test
  void totalsSkimsAndCountsAreInVehicles() {
    Flows flows = corridor().with("counts.csv", "from,to,count|2,3,100").flows();
    assertThat(new double[] {flows.vehicleDistance(), flows.vehicleHours(), flows.tollRevenue()})
        .containsExactly(new double[] {1080, 18, 240}, within(1e-9));
    assertThat(AssignmentFiles.skims(flows).rows())
        .contains(List.of("truck", "1", "3", 10.0, 9.0, 9.0, 2.0));
    CountFit fit = flows.countFit().orElseThrow();
    assertThat((Double) fit.table().column("geh").get(0))
        .isCloseTo(Math.sqrt(2 * 900 / 270.0), within(1e-12));
    assertThat(fit.percentRmse()).isCloseTo(100 * Math.sqrt(450) / 125, within(1e-12));
  }

  @Test
  void aSavedRunIsComparedAcrossNetworks() {
    AssignmentProblem before = corridor().problem();
    AssignmentFiles.tables(before, Folder.solve(before))
        .get(0)
        .writeCsv(path.resolve("run/links.csv"));
    Flows after =
        corridor()
            .with(
                "links.csv", "link,from,to,time,capacity,B,directed|x,1,2,6,1,0,no|z,1,3,1,1,0,no")
            .flows();
    Table difference =
        AssignmentFiles.readRun(path.resolve("run"), ReadOptions.builder().strict(true).build())
            .difference(after);
    assertThat(difference.column("flow_change"))
        .containsExactly(-100.0, -40.0, 100.0, 40.0, -100.0, -40.0);
    assertThat(difference.column("found_in"))
        .containsExactly("both", "both", "after", "after", "before", "before");
  }

  @Test
  void omxSkimsReadBackAsMatrices() {
    Path omx = path.resolve("out/skims.omx");
    AssignmentFiles.writeOmx(corridor().flows(), omx);
    AssignmentProblem problem = AssignmentFiles.read(path.resolve("links.csv"), omx).build();
    assertThat(problem.vehicleClasses()).hasSize(8).contains("truck_toll");
    assertThat(Folder.solve(problem).flow("car_distance", 0)).isEqualTo(9);
  }

  @Test
  void omxDemandHasAMatrixPerClassAndMustHaveTheNetworksZones() {
    Path omx = path.resolve("trips.omx");
    double[][] trips = {{0, 3}, {0, 0}};
    Omx.write(omx, List.of("3", "1"), Map.of("Truck", trips, "total", trips));
    AssignmentProblem problem = AssignmentFiles.read(corridor().path(), omx).build();
    assertThat(Folder.byLink(Folder.solve(problem))).containsExactly(0, 6, 0, 6);
    assertThat(problem.reading().warnings())
        .anyMatch(warning -> warning.contains("matrix total is not read"));
    Omx.write(omx, List.of("1", "north"), Map.of("car", trips));
    assertThatThrownBy(() -> AssignmentFiles.read(path, omx))
        .hasMessageContainingAll("trips.omx", "network lacks (north)");
  }

  @Test
  void omxFromAnotherToolIsRead() {
    Path network = BenchmarkData.path("network/SiouxFalls_net.tntp");
    assertThat(
            Folder.solve(
                    AssignmentFiles.read(
                            network, BenchmarkData.path("network/practice/omx/demand.omx"))
                        .build())
                .objective())
        .isCloseTo(4231335.287107, within(1e-3));
  }
}
