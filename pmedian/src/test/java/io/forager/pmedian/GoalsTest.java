package io.forager.pmedian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.forager.core.Result;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each goal on a road of five towns, whose answers can be worked out by hand. */
class GoalsTest {
  private static final Solver<PMedianProblem, Placement> STANDARD = PMedianSolvers.standard();

  @TempDir Path folder;

  private static PMedianProblem.Builder road() {
    return PMedianProblem.builder()
        .point("a", 0, 0, 50)
        .point("b", 2, 0, 10)
        .point("c", 4, 0, 10)
        .point("d", 10, 0, 25)
        .point("e", 30, 0, 5);
  }

  private static Result<Placement> optimum(PMedianProblem.Builder builder) {
    Result<Placement> result = STANDARD.solve(builder.build());
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.bound()).hasValue(result.objective());
    return result;
  }

  private static String reason(PMedianProblem.Builder builder) {
    Result<Placement> result = STANDARD.solve(builder.build());
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.warnings()).hasSize(1);
    return result.warnings().get(0);
  }

  @Test
  void fixedCostsWithoutANumberMakeTheGoalCost() {
    Result<Placement> result = optimum(road().fixedCost(120));

    assertThat(road().fixedCost(120).build().goal()).isEqualTo(Goal.COST);
    assertThat(road().fixedCost(120).facilities(2).build().goal()).isEqualTo(Goal.DISTANCE);
    assertThat(result.solution().sites()).containsExactly("a", "d");
    assertThat(
            List.of(
                result.objective(),
                result.solution().openingCost(),
                result.solution().distanceCost()))
        .containsExactly(400.0, 240.0, 160.0);
    assertThat(optimum(road().fixedCost(120).costPerDistance(0.1)).objective()).isEqualTo(166);
  }

  @Test
  void aProblemKeepsItsGoalThroughACurveAndABuilder() {
    PMedianProblem three = road().fixedCost(120).build().withFacilities(3).toBuilder().build();

    assertThat(three.goal()).isEqualTo(Goal.COST);
    assertThat(STANDARD.solve(three).objective()).isEqualTo(420);
    assertThat(three.toBuilder().anyNumberOfFacilities().build().facilities()).isZero();
  }

  @Test
  void theUncoveredAreShownTheirNearestSiteAndTakeNoCapacity() {
    Result<Placement> result =
        optimum(road().goal(Goal.COVER).radius(2).facilities(1).capacity(70));
    Placement plan = result.solution();

    assertThat(List.of(result.sense(), result.objective(), result.shortfall()))
        .containsExactly(Sense.MAX, 70.0, 0.0);
    assertThat(plan.uncovered()).containsExactly("d", "e");
    assertThat(plan.unserved()).isEmpty();
    assertThat(plan.siteOf("e")).contains("b");
    assertThat(plan.loads()).containsExactly(entry("b", 70.0));
    assertThat(List.of(plan.coveredShare(), plan.meanDistance())).containsExactly(0.7, 4.6);
  }

  @Test
  void aCoverIsPricedAnewUnderAnotherRadiusOrGoal() {
    PMedianProblem.Builder builder = road().goal(Goal.COVER).radius(2).facilities(1);
    Placement plan = optimum(builder).solution();
    PMedianFiles.tables(builder.build(), plan)
        .forEach(table -> table.writeCsv(folder.resolve(table.name() + ".csv")));
    PMedianProblem wider = builder.radius(8).build();

    assertThat(wider.check(plan).objective()).isEqualTo(95);
    assertThat(wider.check(PMedianFiles.readPlan(wider, folder)).objective()).isEqualTo(95);
    assertThat(road().facilities(1).build().check(plan)).hasToString("feasible, objective 460.0");
  }

  @Test
  void tiesGoToTheLeastMeanDistance() {
    assertThat(optimum(road().goal(Goal.COVER).radius(4).facilities(2)).solution().sites())
        .containsExactly("a", "d");
    assertThat(optimum(road().goal(Goal.FEWEST).radius(4)).solution().sites())
        .containsExactly("a", "d", "e");
    assertThat(optimum(road().goal(Goal.LARGEST).facilities(2).forbid("e")).solution().sites())
        .containsExactly("a", "d");
  }

  @Test
  void fewestMeansCheapestWhereSitesHaveCosts() {
    PMedianProblem.Builder builder =
        road().goal(Goal.FEWEST).radius(2).fixedCost(1).fixedCost("b", 3);

    assertThat(optimum(builder).solution().sites()).containsExactly("a", "c", "d", "e");
    assertThat(optimum(builder.share(0.85)).objective()).isEqualTo(2);
  }

  @Test
  void aSmallerShareNeverTakesMoreSites() {
    SortedMap<Double, Result<Placement>> curve =
        PMedianSolvers.shareCurve(
            STANDARD,
            road().goal(Goal.FEWEST).radius(2).build(),
            List.of(0.7, 1.0, 0.71, 0.95),
            SolveOptions.defaults());

    assertThat(curve.keySet()).containsExactly(0.7, 0.71, 0.95, 1.0);
    assertThat(curve.values()).map(Result::objective).containsExactly(1.0, 2.0, 2.0, 3.0);
  }

  @Test
  void everyoneMeansAClientWithoutWeightToo() {
    PMedianProblem.Builder builder = road().point("hut", 90, 0, 0);

    assertThat(optimum(builder.goal(Goal.FEWEST).radius(30)).objective()).isEqualTo(2);
    assertThat(optimum(builder.goal(Goal.LARGEST).facilities(1)).objective()).isEqualTo(60);
  }

  @Test
  void aSplitPlanFillsTheNearSiteAndReadsBack() {
    PMedianProblem.Builder builder =
        road().facilities(3).capacity(40).require("b").forbid("c").split(true);
    PMedianProblem problem = builder.build();
    Placement plan = optimum(builder).solution();
    PMedianFiles.tables(problem, plan)
        .forEach(table -> table.writeCsv(folder.resolve(table.name() + ".csv")));

    assertThat(plan.shares("a")).containsExactly(entry("a", 0.8), entry("b", 0.2));
    assertThat(plan.siteOf("a")).contains("a");
    assertThat(PMedianFiles.readPlan(problem, folder)).isEqualTo(plan);
    assertThat(builder.split(false).build().check(plan).violations())
        .containsExactly("client 'a' is shared among sites, which needs --split");
  }

  @Test
  void theCheckerKnowsSharesAndCovers() {
    PMedianProblem split = road().facilities(2).split(true).build();
    PMedianProblem fewest = road().goal(Goal.FEWEST).radius(2).build();
    List<String> sites = List.of("a", "b");

    assertThat(
            split
                .check(split.sharedPlacement(sites, Map.of("a", Map.of("a", 0.7, "b", 0.5))))
                .violations())
        .containsExactly("the shares of client 'a' add up to 1.2");
    assertThat(
            split.check(split.sharedPlacement(sites, Map.of("a", Map.of("a", 0.7)))).violations())
        .containsExactly("client 'a' has no site");
    assertThat(fewest.check(fewest.placement(List.of("b", "d"))).violations())
        .containsExactly("client 'e' is not covered");
    assertThat(fewest.withShare(0.8).check(fewest.placement(sites)).violations())
        .containsExactly("the plan covers a share of 0.7 in place of 0.8");
    assertThat(fewest.check(fewest.placement(List.of())).violations())
        .anyMatch(rule -> rule.contains("at least one"));
  }

  @Test
  void whatCannotBeDoneGetsAPlainReason() {
    PMedianProblem.Builder offRoad =
        PMedianProblem.builder()
            .client("a", 0, 0, 3)
            .client("b", 9, 0, 1)
            .site("s", 1.5, 0)
            .goal(Goal.FEWEST);

    assertThat(reason(offRoad.radius(1))).contains("radius of 1 reaches nobody", "1.5 from a site");
    assertThat(reason(offRoad.radius(2).share(0.8)))
        .contains("1 client: b", "at most 75%", "7.5 reaches everyone");
    assertThat(reason(offRoad.share(0.5).capacity(1)))
        .contains("50% of the weight is 2", "at most 1");
    assertThat(reason(road().fixedCost(1).capacity(15)))
        .contains("add up to 100", "all 5 sites can hold at most 75");
    assertThat(reason(road().fixedCost(1).capacity(40)))
        .contains("client 'a' has a load of 50", "--split");
    assertThat(
            reason(
                road()
                    .goal(Goal.LARGEST)
                    .facilities(2)
                    .capacity(50)
                    .load("e", 4)
                    .load("a", 26)
                    .load("b", 26)
                    .load("c", 26)
                    .load("d", 1)))
        .contains("no way to fit every client");
    assertThat(optimum(offRoad.goal(Goal.COVER).radius(1).facilities(1)).warnings())
        .singleElement()
        .asString()
        .contains("reaches nobody");
  }

  @Test
  void aQuestionThatLacksSomethingSaysWhat() {
    assertThatThrownBy(() -> road().goal(Goal.COVER).facilities(1).build())
        .hasMessageContaining("--radius R");
    assertThatThrownBy(() -> road().goal(Goal.LARGEST).build()).hasMessageContaining("-p N");
    assertThatThrownBy(() -> road().goal(Goal.COST).build()).hasMessageContaining("fixed_cost");
    assertThatThrownBy(() -> road().radius(3).facilities(1).build())
        .hasMessageContaining("--goal cover or fewest");
    assertThatThrownBy(() -> road().share(90)).hasMessageContaining("such as 0.9");
    assertThatThrownBy(() -> PMedianSolvers.fuzzyGa().solve(road().fixedCost(1).build()))
        .hasMessageContaining("use the standard solver");
  }

  @Test
  void aLongTableOfFewPairsNeedsNoMatrix() {
    int places = 60_000;
    PMedianProblem.Builder builder = PMedianProblem.builder().facilities(places);
    IntStream.range(0, places).forEach(place -> builder.client("c" + place, 1).site("s" + place));
    IntStream.range(0, places).forEach(place -> builder.distance("c" + place, "s" + place, 2));

    assertThat(
            STANDARD
                .solve(builder.build(), SolveOptions.builder().evaluationLimit(1).build())
                .objective())
        .isEqualTo(2.0 * places);
  }

  @Test
  void aRoadOfManyNodesNeedsNoMatrix() {
    int nodes = 60_001;
    PMedianProblem.Builder builder = PMedianProblem.builder().facilities(2);
    IntStream.range(0, nodes).forEach(node -> builder.client("n" + node, 1).site("n" + node));
    IntStream.range(1, nodes).forEach(node -> builder.road("n" + (node - 1), "n" + node, 0.1));
    PMedianProblem problem = builder.build();

    assertThat(problem.distance("n0", "n60000")).isEqualTo(6000);
    assertThat(problem.placement(List.of("n15000", "n45000")).largestDistance()).isEqualTo(1500);
  }

  @Test
  void aLargeCenterProblemIsDecidedByTheFewClientsThatItWatches() {
    PMedianProblem.Builder builder = PMedianProblem.builder().goal(Goal.LARGEST).facilities(20);
    IntStream.range(0, 1100).forEach(place -> builder.point("p" + place, place, 0, 1 + place % 7));

    assertThat(optimum(builder).objective()).isEqualTo(27);
  }

  @Test
  void splitLoadsWithoutCapacitiesDoNotHideALightClientAmongTheUnserved() {
    PMedianProblem.Builder builder = PMedianProblem.builder().goal(Goal.LARGEST).split(true);
    builder.site("west", 0, 0).site("east", 100, 0).require("west").facilities(1).cutoff(10);
    builder
        .client("near", 1, 0, 5)
        .client("light", 9, 0, 0.01)
        .client("heavy", 100, 0, 1e12 + 0.37);

    assertThat(optimum(builder).objective()).isEqualTo(9);
  }

  @Test
  void theLoadAloneBoundsTheNumberOfSitesFromTheFirstPlanOn() {
    PMedianProblem.Builder builder = PMedianProblem.builder().goal(Goal.FEWEST).radius(40);
    IntStream.range(0, 400).forEach(place -> builder.point("p" + place, place % 20, place / 20, 3));
    SolveOptions brief = SolveOptions.builder().evaluationLimit(8).build();

    assertThat(STANDARD.solve(builder.capacity(70).build(), brief).bound()).hasValue(18);
  }

  @Test
  void aCommonFigureThatNoSiteTakesDrawsAWarning() throws IOException {
    Path file = Files.writeString(folder.resolve("towns.csv"), "id,x,y\na,0,0\nb,500,0\n");
    PMedianProblem.Builder builder = PMedianFiles.read(file);
    builder.capacity(9).fixedCost(9).capacity("a", 5).fixedCost("a", 5);
    assertThat(builder.build().reading().warnings()).isEmpty();

    assertThat(builder.capacity("b", 5).fixedCost("b", 5).build().reading().warnings())
        .anyMatch(warning -> warning.startsWith("--capacity changes nothing"))
        .anyMatch(warning -> warning.startsWith("--fixed-cost changes nothing"));
  }
}
