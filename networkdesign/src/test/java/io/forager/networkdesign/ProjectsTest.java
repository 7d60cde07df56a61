package io.forager.networkdesign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Status;
import io.forager.core.table.Table;
import io.forager.core.testing.BenchmarkData;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectsTest {
  @TempDir Path path;

  /** Projects that triple the first links of the example, at costs of 3 to 7. */
  static DesignProblem.Builder widenings(int count) {
    AssignmentProblem today = NetworkExamples.paperCaseTwo().network();
    DesignProblem.Builder builder = DesignProblem.builder(today).theta(0);
    for (Link link : today.links().subList(0, count)) {
      Link wider =
          Link.additive(
              link.from(),
              link.to(),
              link.time(0),
              3 * link.capacity(),
              link.time(link.capacity()) - link.time(0),
              4);
      builder.project(
          Project.named(link.id(), 3 + Integer.parseInt(link.id()) % 5).changing(link.id(), wider));
    }
    return builder;
  }

  private DesignProblem.Builder read(String projects) {
    new Folder(path)
        .with(
            "link.csv",
            "link_id,from_node_id,to_node_id,directed,length,free_speed,capacity,lanes|main,a,b,0,10,60,500,2")
        .with("demand.csv", "o,d,trips|a,b,2000")
        .with("projects.csv", projects);
    return DesignFiles.read(path).theta(0);
  }

  @Test
  void theProvenPlanIsTheBestOfAllWithinTheBudget() {
    DesignProblem problem = widenings(14).budget(13).build();
    double best =
        IntStream.range(0, 1 << 14)
            .mapToObj(
                mask ->
                    Design.building(
                        BitSet.valueOf(new long[] {mask}).stream()
                            .mapToObj(at -> "" + (at + 1))
                            .toList()))
            .filter(design -> problem.spending(design) <= 13)
            .mapToDouble(design -> problem.check(design).objective())
            .min()
            .orElseThrow();
    Result<Design> result = DesignSolvers.standard().solve(problem);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(best, within(1e-9 * best));
  }

  @Test
  void braessLinkAndAnIdleOneAreLeftUnbuiltThoughMoneyIsFree() {
    AssignmentProblem today =
        AssignmentProblem.builder()
            .link(Link.additive("s", "a", 0, 100, 1, 1))
            .link(Link.additive("a", "t", 45, 1, 0, 1))
            .link(Link.additive("s", "b", 45, 1, 0, 1))
            .link(Link.additive("b", "t", 0, 100, 1, 1))
            .demand("s", "t", 4000)
            .build();
    DesignProblem problem =
        DesignProblem.builder(today)
            .project(Project.named("braess", 1).adding(Link.additive("a", "b", 0, 1, 0, 1)))
            .project(Project.named("idle", 1).adding(Link.bpr("t", "s", 1, 1)))
            .theta(0)
            .build();
    Result<Design> result =
        DesignSolvers.standard()
            .solve(problem, Design.building(List.of("braess", "idle")), SolveOptions.defaults());
    assertThat(result.solution().projects()).isEmpty();
    assertThat(problem.appraise(result.solution()).worthAlone("braess").orElseThrow())
        .isCloseTo(-4000 * 15, within(1e-2));
  }

  @Test
  void aChangeKeepsWhatItsRowLeavesEmptyAndBuildsOnWhatItRequires() {
    DesignProblem problem =
        read("project,cost,link,from,lanes,free_speed,requires|lane,0.1,main,,4,,|fast,0.2,main,a,,120,lane|other,0.1,main,,3,,")
            .budget(0.3)
            .build();
    Design design = DesignSolvers.standard().solve(problem).solution();
    assertThat(design.projects()).containsExactly("lane", "fast");
    assertThat(problem.network(design).links())
        .extracting(link -> link.capacity() + " " + link.time(0))
        .containsExactly("2000.0 5.0", "2000.0 10.0");
    assertThat(problem.check(Design.building(List.of("fast", "other"))).violations())
        .containsExactly(
            "project fast requires lane", "projects fast and other both change link main (a to b)");
    Appraisal appraisal = problem.appraise(design);
    assertThat(appraisal.worthAlone("lane").orElseThrow())
        .isCloseTo(2000 * (34 - 11.5), within(1e-6));
    assertThat(appraisal.worthInPlan("fast").orElseThrow()).isCloseTo(2000 * 5.75, within(1e-6));
    List<Table> tables = DesignFiles.tables(appraisal);
    assertThat(tables.get(3).column("projects")).containsExactly("", "lane", "lane; fast");
    tables.forEach(table -> table.writeCsv(path.resolve("plan/" + table.name() + ".csv")));
    assertThat(DesignFiles.readPlan(problem, path.resolve("plan"))).isEqualTo(design);
  }

  @Test
  void aRoadMayBeClosedOnlyIfAnotherIsBuilt() {
    DesignProblem.Builder builder =
        read(
            "project,cost,link,from,to,time,capacity,must_build|close,1,main,,,inf,,yes|bypass,5,,a,new,4,9e9,|bypass,,,new,b,4,9e9,");
    assertThat(DesignSolvers.standard().solve(builder.budget(6).build()).objective())
        .isCloseTo(16000, within(1e-6));
    assertThat(DesignSolvers.standard().solve(builder.budget(5).build()).status())
        .isEqualTo(Status.INFEASIBLE);
    assertThatThrownBy(builder.budget(0.5)::build)
        .hasMessageContaining("must be built (close) cost 1");
  }

  @Test
  void aNewRoadForAClassThatNoLinkNamesTodayIsOpenToIt() {
    new Folder(path)
        .with("links.csv", "from,to,time,capacity,allowed_uses|a,b,10,1e9,auto")
        .with("classes.csv", "class|car|taxis")
        .with("demand.csv", "o,d,trips,class|a,b,100,car|a,b,7,taxis")
        .with(
            "projects.csv",
            "project,cost,from,to,time,capacity,allowed_uses|lane,1,a,b,4,1e9,taxi");
    DesignProblem problem = DesignFiles.read(path).build();
    Result<Design> result = DesignSolvers.standard().solve(problem);
    assertThat(result.solution().projects()).containsExactly("lane");
    assertThat(result.objective()).isCloseTo(100 * 10 + 7 * 4 + 1, within(1e-9));
    assertThat(problem.reading().toString()).contains("class taxis may go wherever a car may");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "project,cost,link,toll|p,1,main,3 # the tolls change nothing",
        "project,cost,from,to,time,capacity,toll|p,1,a,b,1,1,3 # the tolls change nothing",
        "project,cost,from,to,time,capacity,allowed_uses|p,1,a,b,1,1,cra # every class off a-b"
      })
  void aProjectThatCannotWorkAsMeantDrawsAWarning(String projects, String warning) {
    assertThat(read(projects).build().reading().warnings()).anyMatch(own -> own.contains(warning));
  }

  @Test
  void aBareSpeedBesideSpeedsPerSecondIsRefused() {
    new Folder(path)
        .with("links.csv", "link,from,to,length (m),speed (m/s),capacity|main,a,b,600,10,500")
        .with("demand.csv", "o,d,trips|a,b,400")
        .with("projects.csv", "project,cost,link,speed|p,1,main,20");
    assertThatThrownBy(() -> DesignFiles.read(path)).hasMessageContaining("state their unit");
    new Folder(path).with("projects.csv", "project,cost,link,speed (m/s)|p,1,main,20");
    Link changed = DesignFiles.read(path).build().network(Design.building(List.of("p"))).link(0);
    assertThat(changed.time(0)).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void aChangeOfAnAkcelikLinkNeedNotNameItsCurveAgain() {
    new Folder(path)
        .with("links.csv", "link,from,to,time,capacity,curve,akcelik_j|main,a,b,10,500,akcelik,1")
        .with("demand.csv", "o,d,trips|a,b,400")
        .with("projects.csv", "project,cost,link,capacity,akcelik_j|p,1,main,600,0.2");
    Link changed = DesignFiles.read(path).build().network(Design.building(List.of("p"))).link(0);
    assertThat(changed.time(400)).isEqualTo(Link.akcelik("a", "b", 10, 600, 0.2, 60).time(400));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "project,cost,link,lanes|p,1,mian,3 # row 2: link 'mian' is unknown; did you mean 'main'?",
        "project,cost,link,lanes|p,1,main,3|p,2,main,3 # second cost",
        "project,cost,link,lanes|p,,main,3 # p has no cost",
        "project,cost,link,lanes|p,1,main, # changes nothing",
        "project,cost,link,to,lanes|p,1,main,c,3 # other ends",
        "project,cost,link,lanes,requires|p,1,main,3,q # names no project",
        "project,cost,from,to,time,capacity|p,1,a,bb,1,1 # node 'bb'",
        "project,cost,link,lanes,must_build|p,1,main,3,yes|q,1,main,4,yes # must both be built"
      })
  void faultsAreNamed(String projects, String message) {
    assertThatThrownBy(() -> read(projects).build())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anAppraisalThatIsCancelledSaysWhatItLacks() {
    Appraisal appraisal =
        widenings(3)
            .build()
            .appraise(
                Design.building(List.of("1")),
                SolveOptions.builder().cancelWhen(() -> true).build());
    assertThat(appraisal.after()).isEmpty();
    assertThat(appraisal.worthAlone("1")).isEmpty();
    assertThat(appraisal.warnings()).hasSize(3);
    assertThat(DesignFiles.tables(appraisal).get(1).column("project")).containsExactly("1");
  }

  @ParameterizedTest
  @CsvSource({"10_1,0.5,5678135.367", "10_2,0.75,5088467.276", "10_3,0.25,6227910.894"})
  void reysTenProjectsHaveTheirEnumeratedOptima(String instance, double share, double optimum) {
    DesignProblem.Builder builder =
        DesignFiles.read(
            BenchmarkData.path("network/practice/dndp/SF_DNDP_" + instance + ".txt"),
            BenchmarkData.path("network/SiouxFalls_trips.tntp"));
    double all = builder.build().projects().stream().mapToDouble(Project::cost).sum();
    Result<Design> result =
        DesignSolvers.standard().solve(builder.theta(0).budget(share * all).build());
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(optimum, within(1e-7 * optimum));
  }
}
