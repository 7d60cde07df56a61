package io.forager.networkdesign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.table.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Closed links, two-way candidates, and small numbers beside large ones. */
class RoadRulesTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** All trips run against the direction of the road's row. */
  private DesignProblem.Builder twoWayRoad(String candidates) throws IOException {
    DesignProblem.Builder builder =
        DesignFiles.read(
            write(
                "links.csv",
                "link,from,to,directed,free_flow_time,capacity\nmain,town,port,false,10,1000\n"),
            write("demand.csv", "origin,destination,demand\nport,town,3000\n"));
    DesignFiles.addCandidates(builder, write("candidates.csv", candidates), ReadOptions.defaults());
    return builder;
  }

  private static List<String> offered(DesignProblem.Builder builder) {
    return builder.build().toBuilder().build().candidates().stream().map(Link::id).toList();
  }

  @Test
  void tripsThatNeedAClosedLinkAreRefusedByItsName() throws IOException {
    AssignmentProblem.Builder builder =
        AssignmentFiles.read(
            write(
                "net",
                "<NUMBER OF LINKS> 2\n"
                    + "1 3 1000 1 5 0.15 4 0 0 1 ;\n"
                    + "3 2 1000 1 inf 0.15 4 0 0 1 ;\n"),
            write("trips", "<TOTAL OD FLOW> 100\nOrigin 1\n 2 : 100;\n"));

    assertThatThrownBy(builder::build)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("from '1' to '2'", "no route", "closed link 2 (3 to 2)");
  }

  @Test
  void noJamIsBadEnoughToOpenAClosedLink() {
    AssignmentProblem problem =
        AssignmentProblem.builder()
            .link(Link.bpr("a", "b", 10, 1))
            .link(Link.closed("a", "b"))
            .link(Link.closed("b", "a"))
            .demand("a", "b", 1e6)
            .build();
    Flows flows = AssignmentSolvers.standard().solve(problem).solution();

    assertThat(flows.flow(1)).isZero();
    assertThat(flows.time(1)).isInfinite();
    assertThat(flows.totalCost()).isFinite();
    assertThat(flows.skim("b")).doesNotContainKey("a");
    assertThat(problem.check(problem.flows(new double[] {1e6 - 1, 1, 0})).violations())
        .containsExactly("link 2 (a to b) is closed but carries 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"link,d,y_max\nmain,1,1000\n", "from,to,d,y_max\ntown,port,1,1000\n"})
  void aTwoWayCandidateIsOfferedBothWays(String candidates) throws IOException {
    Result<Design> result = DesignSolvers.standard().solve(twoWayRoad(candidates).build());

    assertThat(result.solution().expansions()).containsExactly(0, 1000);
    assertThat(result.objective()).isCloseTo(52_781.25 + 1000, within(1e-6));
  }

  @Test
  void aDirectionThatIsNamedItselfKeepsItsOwnTerms() throws IOException {
    DesignProblem.Builder both = twoWayRoad("link,d,y_max\nmain,1,1000\nmain-back,1,400\n");

    assertThat(DesignSolvers.standard().solve(both.build()).solution().expansion(1)).isEqualTo(400);
    assertThat(offered(twoWayRoad("link,d,y_max\nmain-back,1,0\nmain,1,1000\n")))
        .containsExactly("main");
    assertThat(offered(twoWayRoad("link,d,y_max\nmain,1,1000\n").candidate("port-town", 2, 50)))
        .containsExactly("main", "main-back");
  }

  @Test
  void aVillageCannotGoMissingBesideACity() {
    AssignmentProblem problem =
        AssignmentProblem.builder()
            .link(Link.bpr("city", "port", 10, 1e7))
            .link(Link.bpr("village", "city", 10, 100))
            .demand("city", "port", 2e7)
            .demand("village", "city", 5)
            .build();

    assertThat(problem.check(problem.flows(new double[] {2e7, 0})).violations())
        .singleElement()
        .asString()
        .contains("village");
    assertThat(problem.check(problem.flows(new double[] {2e7 + 1, 5.001})).isFeasible()).isTrue();
  }

  @Test
  void aVastMaximumExcusesNoMinimum() {
    AssignmentProblem today =
        AssignmentProblem.builder()
            .link(Link.bpr("a", "b", 10, 1000))
            .demand("a", "b", 3000)
            .build();
    DesignProblem problem = DesignProblem.builder(today).candidate("1", 1, 500, 1e12).build();

    assertThat(problem.check(Design.of(0)).violations())
        .singleElement()
        .asString()
        .contains("outside its bounds");
  }

  @ParameterizedTest
  @ValueSource(longs = {144, 2763, 2814, 4757, 7101})
  void vastMaximaAndNearlyEmptyLinksAreHandled(long seed) {
    new NetworkSoakTest().tryInstance(seed);
  }
}
