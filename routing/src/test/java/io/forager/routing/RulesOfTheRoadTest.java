package io.forager.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.routing.Scenario.Drop;
import io.forager.routing.Scenario.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pins, shifts, dry tanks, repeated stops, late trucks and customers out of reach. */
class RulesOfTheRoadTest {
  private static Result<Schedule> solve(RoutingProblem.Builder builder) {
    return RoutingSolvers.standard()
        .solve(builder.build(), SolveOptions.builder().evaluationLimit(2000).build());
  }

  private static RoutingProblem.Builder farm(
      double horizon, double hoursAway, double stock, double use) {
    return RoutingProblem.builder()
        .horizon(horizon)
        .speed(50)
        .depot("Terminal", 0, 0)
        .customer("Farm", 50 * hoursAway, 0)
        .tank("Farm", 10_000, stock)
        .use("Farm", use);
  }

  private static RoutingProblem.Builder pinnedVan(double stock) {
    return farm(96, 1.5, stock, 100)
        .truck("Tanker", 12_000)
        .shift("Tanker", 6, 16)
        .truck("Van", 2000)
        .shift("Van", 30, 34)
        .pin("Van", "Farm", 32, 2000);
  }

  @Test
  void aVisitBeforeAPinAlsoSuppliesTheTimeAfterIt() {
    for (double stock : new double[] {1500, 4000}) {
      Result<Schedule> result = solve(pinnedVan(stock));
      assertThat(result.shortfall()).isZero();
      assertThat(result.objective()).isEqualTo(300);
    }
  }

  @Test
  void aPinForcesNoTripAfterIt() {
    assertThat(solve(pinnedVan(1500).shift("Tanker", 40, 50)).objective()).isEqualTo(300);
  }

  @Test
  void aSmallDropBridgesTheTimeToAPinThatFillsTheTank() {
    RoutingProblem.Builder builder =
        farm(60, 1, 1900, 100).trucks(2, 12_000).shift("1", 0, 10).shift("2", 19, 21.5);
    assertThat(solve(builder.pin("2", "Farm", 20, 9900)).shortfall()).isZero();
  }

  private static RoutingProblem.Builder twoDrivers(double earlyEnd) {
    return farm(24, 2, 4000, 200)
        .minimumDrop("Farm", 8600)
        .openingHours("Farm", 11, 17)
        .truck("T1", 12_000)
        .shift("T1", 6, earlyEnd)
        .shift("T1", 14, 22);
  }

  @Test
  void aTripLiesWithinOneOfTwoShiftsThatTouchOrOverlap() {
    for (double earlyEnd : new double[] {14, 14.5}) {
      Result<Schedule> result = solve(twoDrivers(earlyEnd));
      assertThat(result.shortfall()).isZero();
      assertThat(result.solution().stops()).singleElement().matches(stop -> stop.time() >= 16);
      assertThat(
              twoDrivers(earlyEnd)
                  .build()
                  .check(Schedule.builder().stop("T1", "Farm", 13, 8600).build())
                  .isFeasible())
          .isFalse();
    }
  }

  @Test
  void aTruckThatStoodIdleNeedsNoReloadBeforeItsNextShift() {
    RoutingProblem.Builder builder =
        farm(24, 2, 4000, 200).openingHours("Farm", 16, 16.25).reloadTime(1).truck("T1", 12_000);
    assertThat(solve(builder.shift("T1", 6, 15).shift("T1", 14, 22)).shortfall()).isZero();
  }

  @Test
  void aDailyShiftOfTwentyFourHoursIsUnbroken(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("settings.csv"), "setting,value\nhorizon,72\nspeed,50\n");
    Files.writeString(folder.resolve("depot.csv"), "depot,x,y\nTerminal,0,0\n");
    Files.writeString(
        folder.resolve("customers.csv"), "customer,x,y,tank,stock,use\nFarm,400,0,9000,4000,100\n");
    for (String shift : List.of("0:00,24:00", "6:20,30:20")) {
      Files.writeString(
          folder.resolve("trucks.csv"),
          "truck,capacity,shift start,shift end\nT1,9000," + shift + "\n");
      RoutingProblem problem = RoutingFiles.read(folder).build();
      for (double time : new double[] {8, 25, 50}) {
        assertThat(
                problem.check(Schedule.builder().stop("T1", "Farm", time, 1).build()).violations())
            .isEmpty();
      }
    }
  }

  @Test
  void aDryTankRanksBeforeSafetyStockAndTheShortfallStaysTheirSum() {
    Result<Schedule> result =
        solve(
            farm(24, 3, 1200, 100)
                .customer("Brewery", -150, 0)
                .tank("Brewery", 20_000, 8000)
                .use("Brewery", 200)
                .safetyStock("Brewery", 6000)
                .truck("T1", 12_000)
                .shift("T1", 6, 14));
    assertThat(result.urgentShortfall()).isZero();
    assertThat(result.shortfall()).isCloseTo(2800, within(1e-6));
  }

  @Test
  void aScarceLoadKeepsEveryTankWetBeforeItFillsAnyReserve() {
    RoutingProblem.Builder builder =
        RoutingProblem.builder().horizon(24).speed(50).depot("D", 0, 0);
    for (int farm = 0; farm < 4; farm++) {
      String id = "F" + farm;
      builder.customer(id, 100, farm).tank(id, 9000, 1400).use(id, 100).finalStock(id, 6000);
    }
    Result<Schedule> result = solve(builder.truck("T", 5000).shift("T", 0, 6));
    assertThat(result.urgentShortfall()).isZero();
    assertThat(result.shortfall()).isCloseTo(23_000, within(1e-3));
  }

  private static RoutingProblem.Builder threeDays() {
    RoutingProblem.Builder builder =
        RoutingProblem.builder()
            .horizon(72)
            .speed(50)
            .depot("Terminal", 0, 0)
            .customer("Farm", 5, 27)
            .tank("Farm", 20_000, 8000)
            .customer("Mill", -34, -20)
            .tank("Mill", 5000, 2000)
            .customer("Dairy", -9, 8)
            .tank("Dairy", 10_000, 8000)
            .truck("T1", 18_000);
    builder.use("Farm", 200).use("Mill", 50).use("Dairy", 200);
    builder.safetyStock("Farm", 2000).safetyStock("Mill", 500).safetyStock("Dairy", 1000);
    List.of("Farm", "Mill", "Dairy").forEach(id -> builder.serviceTime(id, 1 / 3.0, 0));
    return builder.shift("T1", 6, 17).shift("T1", 30, 41).shift("T1", 54, 65);
  }

  @Test
  void oneDeliveryIsOneStop() {
    Result<Schedule> result = RoutingSolvers.standard().solve(threeDays().build());
    assertThat(result.shortfall()).isZero();
    assertThat(result.objective()).isLessThan(152.07);
    assertThat(result.solution().stops()).extracting(Stop::site).doesNotHaveDuplicates();
  }

  @Test
  void aSavedPlanWithARepeatedStopPassesAndIsMendedAsAStart() {
    RoutingProblem problem = farm(24, 1, 1000, 100).trucks(1, 9000).build();
    Schedule saved =
        Schedule.builder().stop("1", "Farm", 5, 1397.7).stop("1", "Farm", 5, 2.3).build();
    assertThat(problem.check(saved).violations()).isEmpty();
    assertThat(
            RoutingSolvers.standard()
                .solve(problem, saved, SolveOptions.defaults())
                .solution()
                .stops())
        .hasSize(1);
  }

  @Test
  void aLateTruckDrivesHomeAndWorksItsNextShift() {
    for (double free : new double[] {17.5, 19}) {
      Result<Schedule> result =
          solve(
              farm(48, 1, 2500, 120)
                  .start(17)
                  .truck("T1", 12_000)
                  .shift("T1", 6, 18)
                  .shift("T1", 30, 42)
                  .truckAt("T1", "Farm", free, 0));
      assertThat(result.shortfall()).isZero();
      assertThat(result.objective()).isEqualTo(150);
      assertThat(result.warnings()).first().asString().contains("'T1' is late", "ends at 18");
    }
  }

  @Test
  void aCustomerWhomNobodyCanServeIsNamedWithTheReason() {
    assertNeverServed(farm(48, 1, 4000, 150).openingHours("Farm", 20, 23), "closed whenever");
    assertNeverServed(farm(48, 1, 4000, 150).minimumDrop("Farm", 9500), "more than any truck");
    assertNeverServed(farm(48, 7, 4000, 150), "longer than any shift");
    assertNeverServed(farm(48, 50, 4000, 150), "before the horizon");
    assertNeverServed(farm(48, 1, 4000, 150).minimumDrop("Farm", 9000), "never has room");
  }

  private static void assertNeverServed(RoutingProblem.Builder builder, String reason) {
    builder.truck("T1", 9000).shift("T1", 6, 18);
    assertThat(builder.build().unavoidableShortage()).containsEntry("Farm", 3200.0);
    assertThat(solve(builder).warnings())
        .anyMatch(warning -> warning.contains("serve 'Farm'") && warning.contains(reason));
  }

  @Test
  void aSmallTankIsServedBesideAHugeOneAndAHugeOneHidesNoShortage() {
    RoutingProblem.Builder builder =
        farm(24, 1, 1000, 100)
            .customer("Sea", 0, 50)
            .tank("Sea", 1e12, 10)
            .use("Sea", 1)
            .trucks(1, 1e12);
    assertThat(builder.build().check(Schedule.builder().build()).shortfall()).isEqualTo(1400 + 14);
    assertThat(solve(builder).shortfall()).isZero();
  }

  @Test
  void noPlanOfThePinsAndOneMoreTripKeepsATankWetter() {
    for (int seed = 0, tried = 0; tried < 60; seed++) {
      Scenario scenario = Scenarios.draw(new Random(new Random(seed).nextLong()));
      if (scenario.sites.size() == 2 && scenario.isPlain() && scenario.goal != Goal.PAPER_FITNESS) {
        tried++;
        Simulator simulator = new Simulator(scenario, Simulator.STRICT);
        double pinsOnly = simulator.runTank(1, scenario.pins, scenario.horizon).dry();
        double found = solve(scenario.builder(Wording.PLAIN)).urgentShortfall();
        double least = leastDryWithOneMoreTrip(scenario, simulator);
        assertThat(found).as("seed %d", seed).isLessThanOrEqualTo(least + 0.01 * pinsOnly);
      }
    }
  }

  /** Tries every truck at every hour with a few sizes of drop. */
  private static double leastDryWithOneMoreTrip(Scenario scenario, Simulator simulator) {
    double least = simulator.runTank(1, scenario.pins, scenario.horizon).dry();
    for (int truck = 0; truck < scenario.vehicles.size(); truck++) {
      double most = Math.min(scenario.vehicles.get(truck).capacity, scenario.sites.get(1).tank);
      for (double time = scenario.start; time < scenario.horizon && least > 0; time++) {
        for (double quantity = most; quantity > most / 10; quantity /= 2) {
          List<Drop> drops = new ArrayList<>(scenario.pins);
          drops.add(new Drop(truck, 1, time, quantity));
          Simulator.Outcome outcome = simulator.run(simulator.asSingleTrips(drops));
          least = outcome.faults().isEmpty() ? Math.min(least, outcome.dry()) : least;
        }
      }
    }
    return least;
  }
}
