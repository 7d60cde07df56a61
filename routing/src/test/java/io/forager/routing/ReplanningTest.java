package io.forager.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.table.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Repairs of an earlier plan, and planning week after week. */
class ReplanningTest {
  private static final SolveOptions BRIEF = SolveOptions.builder().evaluationLimit(4000).build();

  private static RoutingProblem.Builder twoFarms(double stock) {
    return RoutingProblem.builder()
        .firstDay(LocalDate.of(2027, 3, 1))
        .horizon(72)
        .speed(50)
        .depot("D", 0, 0)
        .customer("A", 50, 0)
        .tank("A", 10_000, stock)
        .use("A", 100)
        .customer("B", 50, 10)
        .tank("B", 10_000, 5000)
        .use("B", 100)
        .truck("T", 12_000)
        .shift("T", 6, 18)
        .shift("T", 30, 42);
  }

  /** Two trips where one would do. */
  private static Schedule wasteful() {
    return Schedule.builder()
        .stop("T", "A", 10, 7000)
        .stop("T", "D", 11, 0)
        .stop("T", "B", 35, 2200)
        .build();
  }

  @Test
  void aChangeIsMadeOnlyIfItSavesItsPrice() {
    RoutingProblem dear = twoFarms(4100).changeCost(200).build();
    assertThat(dear.check(wasteful()).isFeasible()).isFalse();
    Result<Schedule> kept = RoutingSolvers.standard().solve(dear, wasteful(), BRIEF);
    assertThat(kept.shortfall()).isZero();
    assertThat(kept.objective()).isEqualTo(dear.check(kept.solution()).objective());
    assertThat(RoutingFiles.changes(dear, wasteful(), kept.solution()).column("change"))
        .isNotEmpty()
        .containsOnly("adjusted");

    RoutingProblem cheap = twoFarms(4100).changeCost(50).build();
    Result<Schedule> joined = RoutingSolvers.standard().solve(cheap, wasteful(), BRIEF);
    assertThat(joined.objective()).isLessThan(120);
    assertThat(RoutingFiles.changes(cheap, wasteful(), joined.solution()).column("change"))
        .containsOnlyOnce("moved");
  }

  @Test
  void aTankThatNowRunsLowSoonerIsServedEarlierOnItsDay() {
    RoutingProblem problem = twoFarms(800).changeCost(200).build();
    Result<Schedule> result = RoutingSolvers.standard().solve(problem, wasteful(), BRIEF);
    assertThat(result.shortfall()).isZero();
    assertThat(result.solution().stops())
        .extracting(Stop::site, stop -> (int) stop.time() / 24)
        .containsExactly(tuple("A", 0), tuple("D", 0), tuple("B", 1));
  }

  @Test
  void aSavedPlanIsFoundByItsDatesAfterTheStartHasMovedOn(@TempDir Path folder) throws IOException {
    Tables.named(RoutingFiles.tables(twoFarms(4000).build(), wasteful()), "stops")
        .writeCsv(folder.resolve("stops.csv"));
    RoutingProblem nextDay =
        RoutingProblem.builder()
            .firstDay(LocalDate.of(2027, 3, 2))
            .horizon(48)
            .speed(50)
            .depot("D", 0, 0)
            .customer("B", 50, 10)
            .tank("B", 10_000, 2500)
            .use("B", 100)
            .truck("T", 12_000)
            .build();
    List<String> warnings = new ArrayList<>();
    Schedule earlier =
        RoutingFiles.readEarlierPlan(
            nextDay, folder, ReadOptions.builder().warningListener(warnings::add).build());
    assertThat(warnings).singleElement().asString().contains("'A' are left out");
    assertThat(earlier.stops()).extracting(Stop::time).containsExactly(-13.0, 11.0);
    assertThat(RoutingSolvers.standard().solve(nextDay, earlier, BRIEF).solution().stops())
        .extracting(Stop::time, Stop::quantity)
        .containsExactly(tuple(11.0, 2300.0));
  }

  @Test
  void withReadingsWithinFivePercentMostVisitsKeepTheirTruckAndDay() {
    RoutingProblem week = RoutingExamples.heatingOil(30, 2, 7, 1).build();
    Schedule earlier = RoutingSolvers.standard().solve(week, BRIEF).solution();
    Random random = new Random(1);
    RoutingProblem.Builder reread = week.toBuilder();
    for (String id : week.customers()) {
      double stock = week.stock(id) * random.nextDouble(0.95, 1.05);
      reread.stock(id, stock);
    }
    RoutingProblem problem = reread.build();
    Result<Schedule> result = RoutingSolvers.standard().solve(problem, earlier, BRIEF);
    long lost =
        RoutingFiles.changes(problem, earlier, result.solution()).column("change").stream()
            .filter(change -> change.equals("moved") || change.equals("dropped"))
            .count();
    assertThat(result.shortfall()).isZero();
    assertThat(lost).isLessThanOrEqualTo(week.figures(earlier).deliveries() / 5);
  }

  @Test
  void weekAfterWeekNoTankFallsBelowItsSafetyStock() {
    RoutingProblem week = RoutingExamples.heatingOil(20, 2, 7, 2).build();
    for (int number = 1; number <= 8; number++) {
      Result<Schedule> result = RoutingSolvers.standard().solve(week, BRIEF);
      assertThat(result.shortfall()).as("week %d", number).isZero();
      Figures figures = week.figures(result.solution());
      RoutingProblem.Builder next = week.toBuilder();
      week.customers().forEach(id -> next.stock(id, figures.finalStock(id)));
      week = next.build();
    }
  }
}
