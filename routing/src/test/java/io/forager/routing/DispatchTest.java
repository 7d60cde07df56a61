package io.forager.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.SolveOptions;
import org.junit.jupiter.api.Test;

class DispatchTest {
  private static final SolveOptions BRIEF = SolveOptions.builder().evaluationLimit(1500).build();

  /** Two tanks an hour from the depot and two from each other, both dry at time 2. */
  private static RoutingProblem.Builder opposite() {
    return RoutingProblem.builder()
        .horizon(6)
        .speed(10)
        .depot("D", 0, 0)
        .customer("A", 10, 0)
        .tank("A", 10, 2)
        .use("A", 1)
        .customer("B", -10, 0)
        .tank("B", 10, 2)
        .use("B", 1);
  }

  @Test
  void aFleetTooSmallGivesTheLeastShortageAndSaysWhoRunsDry() {
    Result<Schedule> result =
        RoutingSolvers.standard().solve(opposite().trucks(1, 20).build(), BRIEF);
    assertThat(result.shortfall()).isCloseTo(1, within(1e-6));
    assertThat(result.objective()).isEqualTo(40);
    assertThat(result.warnings()).first().asString().matches("1 tank will run dry: .[AB]. at 2");
  }

  @Test
  void theSmallestFleetKeepsEveryTankWet() {
    RoutingProblem tight = opposite().trucks(4, 20).build();
    RoutingProblem easy = tight.toBuilder().tank("B", 10, 3).build();
    assertThat(tight.figures(RoutingSolvers.smallestFleet(tight, BRIEF).solution()).trucksUsed())
        .isEqualTo(2);
    Result<Schedule> result = RoutingSolvers.smallestFleet(easy, BRIEF);
    assertThat(easy.figures(result.solution()).trucksUsed()).isEqualTo(1);
    assertThat(result.shortfall()).isZero();
  }

  @Test
  void theSmallestFleetTakesTheOneTruckThatCanDoItAll() {
    RoutingProblem.Builder builder =
        opposite()
            .tank("B", 10, 3)
            .reloadTime(9)
            .trucks(5, 4)
            .truck("large", 7)
            .fixedCost("large", 1000);
    Result<Schedule> result =
        RoutingSolvers.smallestFleet(builder.truck("late", 30).shift("late", 5, 9).build(), BRIEF);
    assertThat(result.shortfall()).isZero();
    assertThat(result.solution().stops()).extracting(Stop::truck).containsOnly("large");
  }

  @Test
  void replanningStartsWhereTheTrucksAreAndKeepsPins() {
    RoutingProblem problem =
        opposite().start(1).trucks(2, 20).truckAt("1", "A", 1.5, 1).pin("2", "B", 2.25, 1).build();
    Result<Schedule> result = RoutingSolvers.standard().solve(problem, BRIEF);
    assertThat(result.shortfall()).isZero();
    assertThat(result.objective()).isEqualTo(50);
    assertThat(result.solution().stops("2"))
        .anyMatch(stop -> stop.time() == 2.25 && stop.quantity() == 1);
    assertThatThrownBy(() -> opposite().trucks(1, 20).pin("1", "A", 0.5, 1).build())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot be there before 1");
  }

  @Test
  void aTightlyPinnedTruckReloadsWhereThereIsTime() {
    RoutingProblem problem =
        opposite()
            .trucks(1, 5)
            .truckAt("1", "D", 0, 3)
            .pin("1", "A", 1, 3)
            .pin("1", "B", 3, 4)
            .build();
    assertThat(RoutingSolvers.standard().solve(problem, BRIEF).solution().stops())
        .extracting(Stop::site)
        .containsSubsequence("A", "D", "B");
  }

  @Test
  void safetyAndFinalStockCountAsShortfall() {
    RoutingProblem problem =
        opposite()
            .trucks(2, 20)
            .tank("A", 10, 8)
            .safetyStock("A", 3)
            .tank("B", 10, 7)
            .finalStock("B", 5)
            .build();
    assertThat(problem.check(Schedule.builder().build()).shortfall()).isEqualTo(1 + 4);
    assertThat(RoutingSolvers.standard().solve(problem, BRIEF).shortfall()).isZero();
  }

  @Test
  void theCheckerListsEveryBrokenRule() {
    RoutingProblem problem =
        opposite()
            .trucks(1, 9)
            .shift("1", 0, 5)
            .openingHours("B", 0, 2)
            .minimumDrop("B", 2)
            .pin("1", "A", 1, 1)
            .build();
    Schedule plan = Schedule.builder().stop("1", "A", 0.5, 9.5).stop("1", "B", 6, 0).build();
    assertThat(String.join("\n", problem.check(plan).violations()))
        .contains(
            "before 1",
            "carries only 9",
            "has room for",
            "minimum drop",
            "closed",
            "horizon",
            "shift ends at 5",
            "pinned");
  }

  @Test
  void aWeekWithShiftsAndHoursHasNoShortfall() {
    assertThat(
            RoutingSolvers.standard()
                .solve(RoutingExamples.week(60, 3, 1).build(), BRIEF)
                .shortfall())
        .isZero();
  }

  @Test
  void positionsOnTheGlobeAreKilometresApart() {
    RoutingProblem problem =
        RoutingProblem.builder()
            .geographic()
            .horizon(9)
            .speed(60)
            .depot("D", 0, 0)
            .customer("A", 0, 1)
            .tank("A", 5, 5)
            .use("A", 1)
            .trucks(1, 5)
            .build();
    assertThat(RoutingSolvers.standard().solve(problem, BRIEF).objective())
        .isCloseTo(2 * 111.2, within(0.1));
  }
}
