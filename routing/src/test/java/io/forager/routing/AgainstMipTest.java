package io.forager.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.forager.core.Result;
import io.forager.core.Verdict;
import io.forager.core.testing.Soak;
import io.forager.routing.Scenario.Drop;
import io.forager.routing.Scenario.Person;
import io.forager.routing.Scenario.Site;
import io.forager.routing.Scenario.Stretch;
import io.forager.routing.Scenario.Vehicle;
import io.forager.routing.Scenario.Wording;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;

/**
 * Small, tight problems with drivers, breaks, a source, an order and barred trucks. Where a MIP
 * finds a plan without shortfall, the default solver must find one too, at about its cost or less.
 */
class AgainstMipTest extends Soak {
  private static final int SITES = 5;
  private static final int HORIZON = 36;
  private static int solvedByMip;

  @AfterAll
  static void theMipHadItsSay() {
    System.out.println("AgainstMipTest: the MIP solved " + solvedByMip);
    assertThat(solvedByMip).isPositive();
  }

  @Override
  protected int instancesInTheBuild() {
    return 10;
  }

  @Override
  protected void tryInstance(long seed) {
    Scenario scenario = draw(new Random(new Random(seed).nextLong()));
    Simulator simulator = new Simulator(scenario, Simulator.LENIENT);
    Optional<List<Drop>> witness = new PlainMip(scenario).solve();
    if (witness.isEmpty()) {
      return;
    }
    solvedByMip++;
    Simulator.Outcome mip = simulator.run(witness.get());
    assertThat(mip.faults()).isEmpty();
    assertThat(mip.shortfall()).isLessThan(1e-6);
    for (Goal goal : List.of(Goal.COST, Goal.COST_PER_UNIT)) {
      scenario.goal = goal;
      RoutingProblem problem = scenario.builder(Wording.PLAIN).build();
      Verdict known = problem.check(Wording.PLAIN.schedule(witness.get()));
      Result<Schedule> result = RoutingSolvers.standard().solve(problem);
      Simulator.Outcome found = simulator.run(Wording.PLAIN.drops(result.solution()));
      assertThat(known.violations()).isEmpty();
      assertThat(found.faults()).isEmpty();
      assertThat(found.shortfall()).as("shortfall by %s", goal).isLessThan(1e-6);
      assertThat(result.objective()).as("%s", goal).isLessThanOrEqualTo(1.05 * known.objective());
    }
  }

  private static Scenario draw(Random random) {
    Scenario scenario = new Scenario();
    scenario.horizon = HORIZON;
    scenario.timeStep = 1;
    scenario.quantityStep = 1;
    scenario.times = new double[SITES][SITES];
    scenario.distances = new double[SITES][SITES];
    for (int from = 0; from < SITES; from++) {
      scenario.sites.add(from == 0 ? new Site() : site(from, random));
      for (int to = 0; to < from; to++) {
        scenario.times[from][to] = 1 + random.nextInt(2);
        scenario.distances[from][to] = 10 * scenario.times[from][to] + random.nextInt(1, 3) + 2;
        scenario.times[to][from] = scenario.times[from][to];
        scenario.distances[to][from] = scenario.distances[from][to];
      }
    }
    for (int index = 0; index < 2; index++) {
      Vehicle truck = new Vehicle();
      truck.capacity = random.nextInt(25, 60);
      truck.load = random.nextInt((int) truck.capacity);
      truck.distanceCost = 1 + index;
      scenario.vehicles.add(truck);
      scenario.drivers.add(driver(index, random));
    }
    return scenario;
  }

  /** Site 1 is the source, site 2 an order, and the others are tanks. */
  private static Site site(int index, Random random) {
    Site site = new Site();
    site.service = 1;
    site.source = index == 1;
    site.use.put(0.0, index > 2 ? random.nextInt(1, 3) : 0.0);
    if (index == 2) {
      int from = random.nextInt(HORIZON - 12);
      site.order = new Stretch(from, from + 12);
      site.tank = random.nextInt(5, 25);
      site.finalStock = site.tank;
      site.minimumDrop = site.tank;
    } else if (index > 2) {
      site.tank = random.nextInt(35, 60);
      site.stock = random.nextInt(20, 35);
      site.safety = random.nextInt(5);
      site.finalStock = random.nextInt(10);
      site.minimumDrop = random.nextInt(1, 10);
      site.stopCost = random.nextInt(10);
      if (random.nextInt(3) == 0) {
        site.admitted.add(random.nextInt(2));
      }
      if (random.nextInt(3) == 0) {
        site.hours.addAll(List.of(new Stretch(4, 10), new Stretch(20, 30)));
      }
    }
    return site;
  }

  private static Person driver(int index, Random random) {
    Person driver = new Person();
    driver.trucks.addAll(random.nextInt(3) == 0 ? List.of(0, 1) : List.of(index));
    int first = random.nextInt(6);
    for (int from : new int[] {first, first + random.nextInt(16, 22)}) {
      driver.shifts.add(new Stretch(from, from + random.nextInt(7, 11)));
    }
    driver.breaks.add(new Stretch(first + 4, first + 5));
    driver.rest = 11;
    driver.longestDriving = random.nextInt(4, 8);
    driver.hourlyCost = random.nextInt(4);
    return driver;
  }
}
