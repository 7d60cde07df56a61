package io.forager.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Verdict;
import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Drivers, sources, orders, barred trucks and the grid, on examples that can be worked by hand. */
class FleetTest {
  private static Result<Schedule> solve(RoutingProblem.Builder builder) {
    return RoutingSolvers.standard()
        .solve(builder.build(), SolveOptions.builder().evaluationLimit(3000).build());
  }

  /** A farm an hour away, which is dry at hour 40. */
  private static RoutingProblem.Builder farm() {
    return RoutingProblem.builder()
        .horizon(72)
        .speed(50)
        .depot("Garage", 0, 0)
        .customer("Farm", 50, 0)
        .tank("Farm", 10_000, 4000)
        .use("Farm", 100)
        .truck("T", 12_000);
  }

  private static RoutingProblem.Builder withAnn(RoutingProblem.Builder builder) {
    builder.driver("Ann");
    IntStream.range(0, 3).forEach(day -> builder.driverShift("Ann", 24 * day + 6, 24 * day + 18));
    return builder;
  }

  private static String violations(RoutingProblem.Builder builder, Schedule.Builder plan) {
    return String.join("\n", builder.build().check(plan.build()).violations());
  }

  @Test
  void theCostCountsDistanceDutyWaitsStopsAndTrucksButNoBreak() {
    RoutingProblem problem =
        withAnn(farm())
            .goal(Goal.COST_PER_UNIT)
            .distanceCost("T", 2)
            .fixedCost("T", 70)
            .stopCost("Farm", 5)
            .serviceTime("Farm", 0.5, 0)
            .hourlyCost("Ann", 10)
            .driverBreak("Ann", 12, 13)
            .build();
    Schedule plan =
        Schedule.builder().stop("T", "Farm", 8, 1000).stop("T", "Farm", 14, 3000).build();
    double paid = (15.5 - 7) - 1;
    assertThat(problem.figures(plan).dutyTime()).isEqualTo(paid);
    assertThat(problem.check(plan).objective()).isEqualTo((200 + 70 + 10 + 10 * paid) / 4000);
    assertThat(problem.check(Schedule.builder().build()).objective()).isZero();
  }

  @Test
  void theCostPerUnitFillsTheTankAsLateAsItsSafetyStockAllows() {
    Result<Schedule> result = solve(farm().safetyStock("Farm", 500).goal(Goal.COST_PER_UNIT));
    assertThat(result.shortfall()).isZero();
    assertThat(result.objective()).isCloseTo(100 / 12_000.0, within(1e-9));
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void theCostPerUnitWarnsOfATankThatWouldNotLastAWeekend() {
    // The farm needs no visit, and is dry 52 hours after the horizon.
    RoutingProblem.Builder builder =
        farm()
            .firstDay(LocalDate.of(2027, 3, 3))
            .goal(Goal.COST_PER_UNIT)
            .stock("Farm", 6200)
            .use("Farm", 50)
            .openingHours("Farm", 100, 110);
    assertThat(solve(builder).warnings()).singleElement().asString().contains("final cover");
  }

  @Test
  void aRepairThatIsStoppedAtOnceStillKeepsTheEarlierStops() {
    Schedule overfills = Schedule.builder().stop("T", "Farm", 30, 9500).build();
    Result<Schedule> result =
        RoutingSolvers.standard()
            .solve(
                farm().build(), overfills, SolveOptions.builder().cancelWhen(() -> true).build());
    assertThat(result.shortfall()).isZero();
    assertThat(result.solution().stops()).extracting(Stop::site).containsExactly("Farm");
  }

  @Test
  void anOrderThatOpensAfterTheHorizonIsNoShortfall() {
    assertThat(solve(farm().order("Farm", 500, 72, 90)).shortfall()).isZero();
    assertThat(solve(farm().order("Farm", 500, 60, 90)).solution().stops())
        .extracting(Stop::site)
        .contains("Farm (order 1)");
  }

  @Test
  void aDriverWhoIsStillAwayTakesNoOtherTruck() {
    RoutingProblem.Builder builder =
        withAnn(farm()).truck("U", 5000).truckAt("U", "Farm", 12, 0).drivenBy("U", "Ann");
    assertThat(violations(builder, Schedule.builder().stop("T", "Farm", 8, 1000)))
        .contains("driver 'Ann' sets out at 7 but is still away");
    assertThat(builder.build().workOut(Schedule.builder().stop("T", "Farm", 1000).build()).stops())
        .extracting(Stop::time)
        .containsExactly(14.0);
  }

  @Test
  void pinsBeyondTheSolversDutiesAreMetWithThatLimit() {
    RoutingProblem.Builder builder =
        withAnn(farm())
            .hourlyCost("Ann", 10)
            .shift("T", 6, 12)
            .shift("T", 12, 18)
            .pin("T", "Farm", 8, 500)
            .pin("T", "Farm", 15, 500);
    assertThat(solve(builder).warnings()).anyMatch(line -> line.contains("one of its shifts"));
    assertThatThrownBy(builder.pin("T", "Farm", 20, 500)::build)
        .hasMessageContaining("one of its shifts");
  }

  @Test
  void theGoalCostWarnsThatItEmptiesTheTanksUnlessTheyHaveAFinalStock() {
    assertThat(solve(farm()).warnings()).singleElement().asString().contains("empties the tanks");
    Result<Schedule> covered = solve(farm().safetyStock("Farm", 500).finalCover(24));
    assertThat(covered.warnings()).isEmpty();
    assertThat(farm().build().figures(covered.solution()).finalStock("Farm"))
        .isCloseTo(500 + 2400, within(1e-6));
  }

  @Test
  void aPlanOnTheGridHasWholeMinutesAndKeepsEveryRuleWithoutTheGridToo() {
    RoutingProblem problem = RoutingExamples.heatingOil(20, 2, 7, 3).build();
    Result<Schedule> result = solve(problem.toBuilder());
    assertThat(result.shortfall()).isZero();
    assertThat(result.solution().stops())
        .isNotEmpty()
        .allMatch(stop -> stop.quantity() % 10 == 0)
        .allMatch(stop -> stop.time() == Math.rint(stop.time() * 60) / 60)
        .allMatch(stop -> stop.arrival() == Math.rint(stop.arrival() * 60) / 60);
    Verdict free = problem.toBuilder().timeStep(0).quantityStep(0).build().check(result.solution());
    assertThat(free.violations()).isEmpty();
    assertThat(free.shortfall()).isZero();
    assertThat(
            violations(
                farm().timeStep(0.25).quantityStep(10),
                Schedule.builder().stop("T", "Farm", 5.1, 18)))
        .contains("between two time steps", "no multiple of the quantity step 10");
  }

  @Test
  void aBreakHoldsUpALegAndNoStopBeginsInIt() {
    RoutingProblem.Builder builder = withAnn(farm()).driverBreak("Ann", 6.5, 7.25);
    assertThat(violations(builder, Schedule.builder().stop("T", "Farm", 7.75, 9))).isEmpty();
    assertThat(violations(builder, Schedule.builder().stop("T", "Farm", 7.5, 9)))
        .contains("within no shift");
    assertThat(
            violations(farm().truckBreak("T", 9, 10), Schedule.builder().stop("T", "Farm", 9, 9)))
        .contains("begins in a break");
  }

  @Test
  void theCheckerKnowsEachRuleOfTheDrivers() {
    RoutingProblem.Builder builder =
        withAnn(farm()).truck("U", 500).assign("Ann", "T").longestDriving("Ann", 3).rest("Ann", 14);
    Schedule.Builder twoTrips =
        Schedule.builder().stop("T", "Farm", 13, 9).stop("T", "Garage", 14, 0);
    assertThat(violations(builder, twoTrips.stop("T", "Farm", 17, 9).stop("T", "Garage", 18, 0)))
        .contains("drives for 4 in the duty from 12", "longest driving time of 3");
    assertThat(violations(builder, twoTrips.stop("T", "Farm", 31, 9)))
        .contains("sets out at 30 after a rest of 12, under the 14");
    assertThat(violations(builder, Schedule.builder().stop("U", "Farm", 8, 9)))
        .contains("nobody who may drive");
    Schedule.Builder both =
        Schedule.builder().stop("T", "Farm", 8, 9).stop("U", "Farm", 9, 9).drivenBy("Ann");
    assertThat(violations(builder, both)).contains("may not drive truck 'U'", "is back only at 9");
  }

  @Test
  void twoDriversShareATruckAndTheCheaperGoes() {
    RoutingProblem.Builder builder =
        withAnn(farm()).hourlyCost("Ann", 30).driver("Bo").hourlyCost("Bo", 20);
    Result<Schedule> result = solve(builder.driverShift("Bo", 18, 30));
    assertThat(result.objective()).isEqualTo(100 + 2 * 20);
    assertThat(result.solution().stops()).allMatch(stop -> stop.driver().equals(Optional.of("Bo")));
  }

  @Test
  void aDriverWithoutShiftsRestsBetweenDuties() {
    Result<Schedule> result =
        solve(
            farm()
                .tank("Farm", 2000, 1500)
                .driver("Ann")
                .longestDriving("Ann", 2)
                .rest("Ann", 11)
                .hourlyCost("Ann", 60));
    assertThat(result.shortfall()).isZero();
    assertThat(result.objective()).isCloseTo(3 * (100 + 2 * 60), within(1e-6));
  }

  @Test
  void aLoadFetchedOnOneDayIsDeliveredOnTheNext() {
    // There is no time for the source and the farm in one duty.
    Result<Schedule> result =
        solve(
            withAnn(farm())
                .source("Port", -50, 0)
                .longestDriving("Ann", 3)
                .truckAt("T", "Garage", 0, 0));
    assertThat(result.shortfall()).isZero();
    assertThat(result.solution().stops())
        .extracting(Stop::site, Stop::load)
        .containsExactly(
            tuple("Port", 12_000.0), tuple("Garage", 12_000.0), tuple("Farm", 12_000.0 - 3200));
  }

  @Test
  void aTruckLoadsAtTheNearestSourceThatAdmitsIt() {
    RoutingProblem.Builder builder =
        farm()
            .truckAt("T", "Garage", 0, 0)
            .truck("Van", 100)
            .source("Near", 20, 0)
            .source("Far", 60, 0)
            .admit("Farm", "T");
    assertThat(solve(builder).objective()).isEqualTo(100);
    assertThat(solve(builder.admit("Near", "Van")).objective()).isEqualTo(120);
    assertThat(violations(builder, Schedule.builder().stop("Van", "Farm", 5, 9)))
        .contains("may not enter");
    assertThat(
            violations(
                builder, Schedule.builder().stop("T", "Garage", 1, 0).stop("T", "Farm", 5, 9)))
        .contains("carries only 0");
  }

  @Test
  void ordersComeWholeAndInTheirWindowsAndLeaveTheTankAlone() {
    RoutingProblem.Builder builder =
        farm()
            .customer("School", 25, 0)
            .order("School", 2000, 30, 32)
            .order("School", 700, 50, 60)
            .order("Farm", 500, 0, 72);
    Result<Schedule> result = solve(builder);
    assertThat(result.shortfall()).isZero();
    assertThat(result.objective()).isEqualTo(100);
    assertThat(result.solution().stops())
        .extracting(Stop::site, Stop::quantity)
        .containsExactlyInAnyOrder(
            tuple("School", 2000.0),
            tuple("School (order 2)", 700.0),
            tuple("Farm (order 1)", 500.0),
            tuple("Farm", 3200.0));
    assertThat(violations(builder, Schedule.builder().stop("T", "School", 33, 2500)))
        .contains("closed", "more than was ordered");
  }

  @Test
  void anOrderLargerThanAnyTruckIsSplitAndOneOutOfReachIsNamed() {
    Result<Schedule> result = solve(farm().order("Farm", 20_000, 0, 72).order("Farm", 300, 0, 0.5));
    assertThat(result.shortfall()).isCloseTo(300, within(1e-6));
    assertThat(String.join("\n", result.warnings()))
        .contains("not delivered in full at 'Farm (order 2)'", "no plan can serve");
  }

  @Test
  void aCustomerBeyondEveryDriverOrWithoutAnyIsNamedWithTheReason() {
    assertThat(solve(withAnn(farm()).longestDriving("Ann", 1.5)).warnings())
        .anyMatch(warning -> warning.contains("longer than any driver may drive"));
    assertThat(
            solve(withAnn(farm()).truck("U", 9).assign("Ann", "T").admit("Farm", "U")).warnings())
        .anyMatch(warning -> warning.contains("no truck that may enter it has a driver"));
  }

  @Test
  void openTimesWaitForRoomHoursAndTheNextShift() {
    RoutingProblem problem =
        withAnn(farm())
            .customer("Mill", 50, 50)
            .tank("Mill", 900, 0)
            .openingHours("Mill", 15, 16)
            .build();
    Schedule plan =
        problem.workOut(
            Schedule.builder()
                .stop("T", "Farm", 500)
                .stop("T", "Mill", 900)
                .stop("T", "Garage", 0)
                .stop("T", "Farm", 9000)
                .build());
    assertThat(problem.check(plan).violations()).isEmpty();
    // The first stop is put off so that the truck does not wait at the mill.
    assertThat(plan.stops()).extracting(Stop::time).startsWith(14.0, 15.0).endsWith(35.0);
  }

  @Test
  void whatCannotBeMeantIsRefusedWithItsCure() {
    assertRefused(farm().driver("Ann").hourlyCost("Ann", 9), "give shifts or a rest");
    assertRefused(withAnn(farm()).driverShift("Ann", 10, 20), "end the one before the other");
    assertRefused(withAnn(farm()).truckBreak("T", 1, 2), "give the break to them");
    assertRefused(farm().timeStep(1).pin("T", "Farm", 5.5, 9), "between two time steps");
    assertRefused(
        withAnn(farm()).truck("U", 9).truckAt("T", "Farm", 7, 0).truckAt("U", "Farm", 7, 0),
        "without a driver of its own");
    assertThatThrownBy(() -> RoutingSolvers.rowEa().solve(withAnn(farm()).build()))
        .hasMessageContaining("do not know drivers");
  }

  private static void assertRefused(RoutingProblem.Builder builder, String message) {
    assertThatThrownBy(builder::build)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
