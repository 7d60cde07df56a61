package io.forager.networkdesign;

import static org.assertj.core.api.Assertions.assertThat;

import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeometryTest {
  private static final String LINKS = "link,from,to,directed,time,capacity,geometry|";
  private static final String NODES = "id,lon,lat|a,11,49|b,11.25,49";
  private static final String BENT = "[[11.0, 49.0], [11.1, 49.1], [11.25, 49.0]]";
  private static final String BENT_BACK = "[[11.25, 49.0], [11.1, 49.1], [11.0, 49.0]]";
  private static final String STRAIGHT = "[[11.0, 49.0], [11.25, 49.0]]";

  @TempDir Path path;

  private Folder roadAlong(String geometry) {
    return new Folder(path)
        .with("links.csv", LINKS + "main,a,b,no,5,100,\"" + geometry + "\"")
        .with("demand.csv", "o,d,trips|a,b,200");
  }

  private static String line(AssignmentProblem problem, String link) {
    return Arrays.deepToString(problem.line(problem.linkIndex(link)).orElseThrow());
  }

  @Test
  void aLineRunsFromItsLinksStartWhicheverWayItWasDrawn() {
    AssignmentProblem problem =
        roadAlong("LINESTRING (11.25 49, 11.1 49.1, 11 49)").with("nodes.csv", NODES).problem();
    assertThat(line(problem, "main")).isEqualTo(BENT);
    assertThat(line(problem, "main-back")).isEqualTo(BENT_BACK);
  }

  @Test
  void linesPlaceTheirNodesAndTheTableOfLinksHasThosePositions() {
    AssignmentProblem problem = roadAlong("LINESTRING (11 49, 11.1 49.1, 11.25 49)").problem();
    assertThat(line(problem, "main")).isEqualTo(BENT);
    assertThat(problem.isGeographic()).isTrue();
    Table links = AssignmentFiles.tables(problem, Folder.solve(problem)).get(0);
    assertThat(links.column("from_lon")).containsExactly(11.0, 11.25);
    assertThat(links.column("to_lon")).containsExactly(11.25, 11.0);
  }

  @Test
  void roundPositionsAreDegreesOnlyIfTheirHeadersSaySo() {
    Folder folder = roadAlong("");
    assertThat(folder.with("nodes.csv", "id,lon,lat|a,0,1|b,1,1").problem().isGeographic())
        .isTrue();
    assertThat(folder.with("nodes.csv", "id,x,y|a,0,1|b,1,1").problem().isGeographic()).isFalse();
    assertThat(folder.with("nodes.csv", "id,lon,lat|a,0,1|b,1,99").problem().isGeographic())
        .isFalse();
  }

  @Test
  void aLineInAnotherSystemThanItsNodesIsLeftOut() {
    Folder folder =
        roadAlong("LINESTRING (646000 5429000, 660000 5430000)").with("nodes.csv", NODES);
    assertThat(line(folder.problem(), "main")).isEqualTo(STRAIGHT);
  }

  @Test
  void aBrokenLineIsDrawnStraightWithAWarning() {
    roadAlong("LINESTRING (11 49, 11.1").with("nodes.csv", NODES);
    List<String> warnings = new ArrayList<>();
    ReadOptions options = ReadOptions.builder().warningListener(warnings::add).build();
    assertThat(line(AssignmentFiles.read(path, options).build(), "main")).isEqualTo(STRAIGHT);
    assertThat(warnings).anyMatch(warning -> warning.contains("drawn straight"));
  }

  @Test
  void theLinesOfAProjectPlaceItsNewJunctionWhicheverWayTheyWereDrawn() {
    roadAlong("")
        .with("nodes.csv", NODES)
        .with(
            "projects.csv",
            "project,cost,from,to,time,capacity,geometry"
                + "|ring,1,a,new,1,100,\"LINESTRING (11.1 49.2, 11 49.1, 11 49)\""
                + "|ring,,new,b,1,100,");
    AssignmentProblem built =
        DesignFiles.read(path).build().network(Design.building(List.of("ring")));
    assertThat(line(built, "ring/1")).isEqualTo("[[11.0, 49.0], [11.0, 49.1], [11.1, 49.2]]");
    assertThat(line(built, "ring/2")).isEqualTo("[[11.1, 49.2], [11.25, 49.0]]");
  }
}
