package io.forager.networkdesign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.table.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
  private static final String TRIPS =
      "<NUMBER OF ZONES> 9\n"
          + "<TOTAL OD FLOW> 7e+000\n"
          + "<END OF METADATA>\n"
          + "Origin \t1\n"
          + " 1 : 1; 2146237932:6.0;\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void tntpIsReadWithItsQuirks() throws IOException {
    Path network =
        write(
            "net",
            "<NUMBER OF NODES> 9\r\n"
                + "<NUMBER OF LINKS>\t4\t\r\n"
                + "<ORIGINAL HEADER>~ a ; b\r\n"
                + "<SCENARIO> \"Build\"\r\n"
                + "<END OF METADATA>\r\n"
                + "~ from to capacity length time b power critical_speed lanes\r\n"
                + "\t5\t2146237932\t0\t1\t\t0\t0\t0\t2\r\n"
                + "1 5 1 1 1 1 1 0 2;\r\n"
                + "1 5 1 1 4 0 0 0 2 ;\r\n"
                + "1 2146237932 0 1 inf 0.15 4 0 2\r\n");
    List<String> warnings = new ArrayList<>();
    AssignmentProblem problem =
        AssignmentFiles.read(
                network,
                write("trips", TRIPS),
                ReadOptions.builder().warningListener(warnings::add).build())
            .tollWeight(1)
            .build();
    Flows flows = AssignmentSolvers.standard().solve(problem).solution();
    assertThat(IntStream.range(0, 4).mapToDouble(flows::flow).toArray())
        .containsExactly(new double[] {6, 3, 3, 0}, within(1e-9));
    assertThat(flows.totalCost()).isCloseTo(24, within(1e-9));
    assertThat(warnings)
        .hasSize(3)
        .anyMatch(warning -> warning.contains("<NUMBER OF NODES> is 9"))
        .anyMatch(warning -> warning.contains("tag SCENARIO is not read"));
  }

  @Test
  void faultsInTntpNameTheirPlace() throws IOException {
    Path trips = write("trips", TRIPS);
    Path cut = write("cut", "<NUMBER OF LINKS> 2\n1 2 1 1 1 1 1\n");
    Path bad = write("bad", "<NUMBER OF LINKS> 2\n1 2 0 1 1 1 1\n1 2 1 1 x 1 1\n");
    Path small = write("small", "<NUMBER OF LINKS> 1\n1 2 1 1 1 1 1\n");
    assertThatThrownBy(() -> AssignmentFiles.read(cut, trips))
        .hasMessageContaining("is 2 but there are 1 rows");
    assertThatThrownBy(() -> AssignmentFiles.read(bad, trips))
        .hasMessageContainingAll("line 2", "capacity of link 1-2 is 0", "line 3", "'x'");
    assertThatThrownBy(() -> AssignmentFiles.read(small, trips))
        .hasMessageContainingAll("line 5", "zone '2146237932'");
    assertThatThrownBy(() -> AssignmentFiles.read(trips, small))
        .hasMessageContaining("give the network first");
  }

  @Test
  void gmnsHasZonesLanesUnitsAndTwoWayLinks() throws IOException {
    write("config.csv", "dataset_name,long_length,speed\ntown,meter,kph\n");
    write("node.csv", "node_id,x_coord,y_coord,zone_id\n007,0,0,2\nB,1,1,1\n");
    write(
        "link.csv",
        "link_id,from_node_id,to_node_id,directed,length,free_speed,capacity,lanes\n"
            + "main,007,B,false,1000,30,500,2\n");
    write("demand.csv", "o_zone_id,d_zone_id,volume\n1,2,1000\n");
    AssignmentProblem problem = AssignmentFiles.read(folder).build();
    assertThat(problem.links()).extracting(Link::id).containsExactly("main", "main-back");
    assertThat(AssignmentSolvers.standard().solve(problem).solution().skim("B").get("007"))
        .isCloseTo(2 * 1.15, within(1e-12));
  }

  @Test
  void flowsOfSeveralClassesOnParallelLinksReadBackInAnyOrder() throws IOException {
    write("links.csv", "from,to,free_flow_time,capacity\na,b,1,5\na,b,2,5\n");
    write("classes.csv", "class,pce\nlorry,2\n");
    write("bans.csv", "class,link\nlorry,1\n");
    write("demand.csv", "origin,destination,demand,class\na,b,1,lorry\na,b,12,\n");
    AssignmentProblem problem = AssignmentFiles.read(folder).build();
    Flows flows = AssignmentSolvers.standard().solve(problem).solution();
    assertThat(flows.flow("lorry", 1)).isEqualTo(1);
    List<String> lines = AssignmentFiles.tables(problem, flows).get(0).toCsv().lines().toList();
    write("links.csv", String.join("\n", lines.get(0), lines.get(2), lines.get(1)));
    assertThat(AssignmentFiles.readPlan(problem, folder)).isEqualTo(flows);
  }

  @Test
  void theTemplateIsTheExampleAndADesignReadsBack() throws IOException {
    for (Map.Entry<String, String> file : NetworkExamples.files().entrySet()) {
      write(file.getKey(), file.getValue());
    }
    DesignProblem problem = DesignFiles.read(folder).build();
    assertThat(problem.check(Design.of(new double[16])).objective())
        .isCloseTo(336.571156, within(1e-6));
    Design design = problem.design(new Random(1).doubles(16).toArray());
    DesignFiles.tables(problem, design).get(0).writeCsv(folder.resolve("links.csv"));
    assertThat(DesignFiles.readPlan(problem, folder)).isEqualTo(design);
  }

  @Test
  void aNodeTableOfOtherIdsIsRefused() throws IOException {
    Path nodes = write("nodes.csv", "id,x,y\n1.0,0,0\n");
    assertThatThrownBy(
            () ->
                AssignmentFiles.addNodes(
                    NetworkExamples.paper().network().toBuilder(), nodes, ReadOptions.defaults()))
        .hasMessageContaining("lists no node of the network");
  }

  @Test
  void tntpTakesATableOfCandidates() throws IOException {
    DesignProblem.Builder builder =
        DesignFiles.read(
            write("net", "<NUMBER OF LINKS> 1\n1 2146237932 1 1 1 1 1\n"), write("trips", TRIPS));
    DesignFiles.addCandidates(
        builder,
        write("candidates.csv", "from,to,d,y_max\n1,2146237932,4,10\n"),
        ReadOptions.defaults());
    // U = 6 + 36 / (1 + y) + 4 y is least at y = 2.
    assertThat(DesignSolvers.standard().solve(builder.build()).solution().expansion(0))
        .isCloseTo(2, within(1e-3));
  }

  @Test
  void tripsCutShortAreRefusedUnlessSomeoneHearsOfIt() throws IOException {
    Path network = write("net", "<NUMBER OF LINKS> 1\n1 2 1 1 1 1 1\n");
    Path trips = write("trips", "<TOTAL OD FLOW> 9\nOrigin 1\n2 : 4;\n");
    assertThatThrownBy(() -> AssignmentFiles.read(network, trips))
        .hasMessageContainingAll("add up to 4", "warningListener");
    List<String> warnings = new ArrayList<>();
    AssignmentFiles.read(
        network, trips, ReadOptions.builder().warningListener(warnings::add).build());
    assertThat(warnings).singleElement().asString().contains("cut short");
  }

  @Test
  void aGmnsConfigMustSettleTheUnits() throws IOException {
    write("link.csv", "from_node_id,to_node_id,length,free_speed,capacity\na,b,1000,30,500\n");
    write("demand.csv", "origin,destination,demand\na,b,1\n");
    write("config.csv", "dataset_name,long_length,speed\n");
    assertThatThrownBy(() -> AssignmentFiles.read(folder)).hasMessageContaining("no rows");
    write("config.csv", "dataset_name,long_length,speed\ntown,meter,\n");
    assertThat(AssignmentFiles.read(folder).build().reading().warnings())
        .anyMatch(warning -> warning.contains("km per hour"));
  }

  @Test
  void lanesOutsideGmnsDrawAWarning() throws IOException {
    write("links.csv", "from,to,free_flow_time,capacity,lanes\na,b,1,5,2\n");
    write("demand.csv", "origin,destination,demand\na,b,1\n");
    List<String> warnings = new ArrayList<>();
    AssignmentFiles.read(folder, ReadOptions.builder().warningListener(warnings::add).build());
    assertThat(warnings).singleElement().asString().contains("lanes is not read");
  }

  @Test
  void demandMayBeAMatrixWithARowPerOrigin() throws IOException {
    write("links.csv", "from,to,free_flow_time,capacity\na,b,1,5\nb,a,1,5\nb,c,1,5\n");
    for (String corner : List.of("", "origin")) {
      write("demand.csv", corner + ",a,b,c\na,0,10,20\nb,3,,5\n");
      Flows flows =
          AssignmentSolvers.standard().solve(AssignmentFiles.read(folder).build()).solution();
      assertThat(IntStream.range(0, 3).mapToDouble(flows::flow).toArray())
          .containsExactly(30, 3, 25);
    }
    write("demand.csv", "origin,destinaton,demand\na,b,1\n");
    assertThatThrownBy(() -> AssignmentFiles.read(folder)).hasMessageContaining("misspelt");
    write("links.csv", "from,to,free_flow_time,capacity\n1,2,1,5\n2,3,1,5\n");
    write("demand.csv", "1,2,3\n1,3,2\n");
    assertThatThrownBy(() -> AssignmentFiles.read(folder)).hasMessageContaining("no column origin");
  }
}
