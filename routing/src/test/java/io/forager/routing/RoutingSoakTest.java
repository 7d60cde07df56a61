package io.forager.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.Result;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Status;
import io.forager.core.Verdict;
import io.forager.core.testing.Soak;
import io.forager.routing.Scenario.Drop;
import io.forager.routing.Scenario.Site;
import io.forager.routing.Scenario.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The solvers, the checker and the unavoidable shortage in continuous time, against a simulator.
 */
class RoutingSoakTest extends Soak {
  /** Powers of two change no digit, so even a search must repeat itself. */
  private static final Wording OTHER_UNITS = new Wording("other ", 1.0 / 1024, 64, 1.0 / 8, false);

  private static final Wording SHUFFLED = new Wording("", 1, 1, 1, true);

  private Random random;
  private Scenario scenario;
  private Simulator lenient;
  private Simulator strict;
  private RoutingProblem problem;

  @Override
  protected void tryInstance(long seed) {
    random = new Random(new Random(seed).nextLong());
    scenario = Scenarios.draw(random);
    lenient = new Simulator(scenario, Simulator.LENIENT);
    strict = new Simulator(scenario, Simulator.STRICT);
    problem = scenario.builder(Wording.PLAIN).build();
    // With few evaluations the walks share one plan, and with many they race.
    int evaluations = random.nextInt(40) == 0 ? 12_000 : 400;
    SolveOptions options = SolveOptions.builder().seed(seed).evaluationLimit(evaluations).build();
    Result<Schedule> result = RoutingSolvers.standard().solve(problem, options);
    List<Drop> plan = Wording.PLAIN.drops(result.solution());

    assertTrue(result);
    assertNoDeliveryIsCut(plan);
    assertTheCheckerAgrees(spoiled(plan));
    assertUnavoidableIsValidAndUseful(result);
    assertWordingChangesNoVerdict(result);
    switch (random.nextInt(6)) {
      case 0 -> assertWordingChangesNoPlan(plan, options);
      case 1 -> assertAStartIsNeverLost(result);
      case 2 -> tryThePublishedMethod();
      case 3 -> assertARepairKeepsEveryRule(result.solution());
      case 4 -> assertOpenTimesAreWorkedOutTruly(result.solution());
      default -> {}
    }
  }

  private void assertTrue(Result<Schedule> result) {
    assertNothingWithdrawn(result);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    Simulator.Outcome truth = lenient.run(Wording.PLAIN.drops(result.solution()));
    assertThat(truth.faults()).isEmpty();
    Figures figures = problem.figures(result.solution());
    double cost = truth.cost();
    assertThat(figures.cost()).isCloseTo(cost, within(1e-9 * cost + pay()));
    assertThat(figures.trucksUsed()).isEqualTo(truth.trucks());
    double ratio = truth.distance() > 0 ? truth.delivered() / truth.distance() : 0;
    switch (scenario.goal) {
      case COST -> assertThat(result.objective()).isEqualTo(figures.cost());
      case COST_PER_UNIT ->
          assertThat(result.objective() * truth.delivered())
              .isCloseTo(truth.delivered() > 0 ? cost : 0, within(1e-9 * cost + pay()));
      case FLEET ->
          assertThat(result.objective()).isBetween(truth.trucks() + 0.0, truth.trucks() + 1.0);
      case RATIO -> assertThat(result.objective()).isCloseTo(ratio, within(1e-9 * ratio));
      case PAPER_FITNESS -> assertThat(result.objective()).isLessThanOrEqualTo(ratio * (1 + 1e-9));
    }
    if (scenario.goal != Goal.PAPER_FITNESS) {
      assertThat(result.shortfall()).isCloseTo(truth.shortfall(), within(rounding()));
      assertThat(result.urgentShortfall()).isCloseTo(truth.dry(), within(rounding()));
    }
    // Each tank is judged by its own size, however large the others are.
    List<Object> listed =
        Tables.named(RoutingFiles.tables(problem, result.solution()), "shortages")
            .column("customer");
    for (int site = 1; site < scenario.sites.size(); site++) {
      if (truth.lacks().get(site).shortfall() > rounding(site)) {
        assertThat(listed).contains(Wording.PLAIN.site(site));
      }
    }
  }

  private void assertNoDeliveryIsCut(List<Drop> plan) {
    for (int place = 1; place < plan.size(); place++) {
      Drop first = plan.get(place - 1);
      Drop second = plan.get(place);
      if (first.vehicle() == second.vehicle()
          && first.site() == second.site()
          && scenario.isCustomer(first.site())
          && !isPinned(first)
          && !isPinned(second)) {
        assertThat(second.time() - new Roads(scenario, Simulator.LENIENT).ready(first))
            .as("the wait before %s", second)
            .isGreaterThan(0.005);
      }
    }
  }

  private boolean isPinned(Drop drop) {
    return scenario.pins.stream()
        .anyMatch(pin -> pin.site() == drop.site() && Math.abs(pin.time() - drop.time()) < 1e-9);
  }

  /** What the drivers earn in the rounding of a time. */
  private double pay() {
    return 1e-9 * scenario.drivers.stream().mapToDouble(driver -> driver.hourlyCost).sum();
  }

  private int anyDriver() {
    return scenario.drivers.isEmpty() ? -1 : random.nextInt(scenario.drivers.size());
  }

  /** The plan with one stop moved, resized, handed over, exchanged or left out. */
  private List<Drop> spoiled(List<Drop> given) {
    List<Drop> plan = new ArrayList<>(given);
    int truck = random.nextInt(scenario.vehicles.size());
    if (plan.isEmpty()) {
      return List.of(
          new Drop(
              truck,
              1,
              scenario.up(random.nextDouble(scenario.horizon)),
              scenario.sites.get(1).minimumDrop,
              anyDriver()));
    }
    int place = random.nextInt(plan.size());
    Drop old = plan.get(place);
    double time = Math.max(0, old.time() + random.nextGaussian());
    int driver = anyDriver();
    switch (random.nextInt(7)) {
      case 0 -> plan.set(place, old.with(time, old.quantity()));
      case 1 -> plan.set(place, old.with(old.time(), old.quantity() * random.nextDouble(0.5, 2)));
      case 2 -> plan.set(place, new Drop(truck, old.site(), old.time(), old.quantity(), driver));
      case 4 -> plan.set(place, old.with(scenario.up(time), old.quantity()));
      case 5 ->
          plan.replaceAll(
              drop ->
                  drop.vehicle() == old.vehicle()
                      ? new Drop(drop.vehicle(), drop.site(), drop.time(), drop.quantity(), driver)
                      : drop);
      case 3 -> Collections.swap(plan, place, random.nextInt(plan.size()));
      default -> plan.remove(place);
    }
    return plan;
  }

  private void assertTheCheckerAgrees(List<Drop> plan) {
    Verdict verdict = problem.check(Wording.PLAIN.schedule(plan));
    if (verdict.isFeasible()) {
      assertThat(lenient.run(plan).faults()).as("what the checker passed").isEmpty();
    } else {
      assertThat(strict.run(plan).faults()).as("%s", verdict).isNotEmpty();
    }
  }

  /** Tries every minute for a first delivery by every truck. */
  private void assertUnavoidableIsValidAndUseful(Result<Schedule> result) {
    int drawn = random.nextInt(1, scenario.sites.size());
    int site = scenario.isCustomer(drawn) ? drawn : 1;
    Site tank = scenario.sites.get(site);
    String id = Wording.PLAIN.site(site);
    double claimed = problem.unavoidableShortage().getOrDefault(id, 0.0);
    double first = firstDelivery(site);
    List<Drop> plan = Wording.PLAIN.drops(result.solution());
    assertThat(claimed)
        .isLessThanOrEqualTo(strict.runTank(site, List.of(), first).dry() + rounding(site))
        .isLessThanOrEqualTo(strict.runTank(site, plan, scenario.horizon).dry() + rounding(site));
    boolean directTripsAreAll =
        scenario.metric
            && scenario.isPlain()
            && (tank.minimumDrop == 0 || tank.servicePerUnit == 0)
            && scenario.vehicles.stream()
                .allMatch(truck -> truck.at == 0 && truck.load == truck.capacity);
    if (directTripsAreAll) {
      assertThat(claimed)
          .isGreaterThanOrEqualTo(
              strict.runTank(site, List.of(), first - 1 / 60.0).dry() - rounding(site));
    }
    if (first < scenario.horizon) {
      assertThat(result.warnings())
          .noneMatch(
              warning -> warning.startsWith("no plan can") && warning.contains("'" + id + "'"));
    }
  }

  private double firstDelivery(int site) {
    Site tank = scenario.sites.get(site);
    double used = 0;
    double step = scenario.quantityStep;
    double drop = step == 0 ? tank.minimumDrop : step * Math.ceil(tank.minimumDrop / step - 1e-9);
    int driver = anyDriver();
    for (long minute = Math.round(60 * scenario.start);
        minute < 60 * scenario.horizon - 0.5;
        minute++) {
      boolean fits = tank.tank > 0 && Math.max(0, tank.stock - used) + drop <= tank.tank;
      for (int truck = 0; fits && truck < scenario.vehicles.size(); truck++) {
        List<Drop> trip =
            strict.asSingleTrips(List.of(new Drop(truck, site, minute / 60.0, drop, driver)));
        if (strict.drive(truck, trip).isEmpty()) {
          return minute / 60.0;
        }
      }
      used += tank.use.floorEntry((minute + 0.5) / 60).getValue() / 60;
    }
    return scenario.horizon;
  }

  private void assertWordingChangesNoVerdict(Result<Schedule> result) {
    RoutingProblem shuffled = scenario.builder(SHUFFLED).build();
    Verdict verdict = shuffled.check(result.solution());
    assertThat(verdict.violations()).isEmpty();
    assertThat(verdict.objective())
        .isCloseTo(result.objective(), within(1e-9 * Math.abs(result.objective())));
    assertThat(verdict.shortfall())
        .isCloseTo(result.shortfall(), within(1e-9 * result.shortfall()));
    assertThat(shuffled.unavoidableShortage()).isEqualTo(problem.unavoidableShortage());
  }

  /** Other units and ids, and hours that exclude nothing. Only the cost has no unit of its own. */
  private void assertWordingChangesNoPlan(List<Drop> plan, SolveOptions options) {
    RoutingProblem.Builder builder = scenario.builder(OTHER_UNITS);
    IntStream.range(1, scenario.sites.size())
        .filter(site -> scenario.isCustomer(site) && scenario.sites.get(site).hours.isEmpty())
        .forEach(site -> builder.openingHours(OTHER_UNITS.site(site), 0, 1e9));
    boolean hasScale = scenario.vehicles.stream().anyMatch(truck -> truck.distanceCost > 0);
    if (scenario.goal.sense() == Sense.MIN
        && scenario.goal != Goal.FLEET
        && scenario.distances[0][1] > 0
        && hasScale) {
      List<Drop> other =
          OTHER_UNITS.drops(RoutingSolvers.standard().solve(builder.build(), options).solution());
      if (scenario.timeStep + scenario.quantityStep == 0) {
        assertThat(other).isEqualTo(plan);
      } else {
        // A grid's last digit depends on its unit, and can decide between two equal plans.
        Simulator.Outcome first = lenient.run(plan);
        Simulator.Outcome second = lenient.run(other);
        assertThat(second.cost()).isCloseTo(first.cost(), within(1e-9 * first.cost() + pay()));
        assertThat(second.shortfall()).isCloseTo(first.shortfall(), within(rounding()));
      }
    }
  }

  /** New readings, and no pins, which those could make impossible. */
  private void assertARepairKeepsEveryRule(Schedule earlier) {
    scenario.pins.clear();
    for (Site site : scenario.sites) {
      site.stock = Math.min(site.tank, site.stock * random.nextDouble(0.8, 1.2));
    }
    problem = scenario.builder(Wording.PLAIN).build();
    assertTrue(
        RoutingSolvers.standard()
            .solve(problem, earlier, SolveOptions.builder().evaluationLimit(200).build()));
  }

  private void assertOpenTimesAreWorkedOutTruly(Schedule timed) {
    Schedule.Builder open = Schedule.builder();
    timed.stops().forEach(stop -> open.stop(stop.truck(), stop.site(), stop.quantity()));
    Schedule worked = problem.workOut(open.build());
    assertThat(worked.stops())
        .extracting(Stop::site)
        .isEqualTo(timed.stops().stream().map(Stop::site).toList());
    assertTheCheckerAgrees(Wording.PLAIN.drops(worked));
  }

  private void assertAStartIsNeverLost(Result<Schedule> first) {
    Result<Schedule> second =
        RoutingSolvers.standard()
            .solve(problem, first.solution(), SolveOptions.builder().evaluationLimit(200).build());
    assertTrue(second);
    assertThat(second.urgentShortfall()).isLessThanOrEqualTo(first.urgentShortfall() + rounding());
  }

  private void tryThePublishedMethod() {
    if (scenario.pins.isEmpty()
        && scenario.isPlain()
        && scenario.vehicles.stream().allMatch(truck -> truck.shifts.size() < 2)) {
      assertTrue(
          RoutingSolvers.rowEa()
              .solve(problem, SolveOptions.builder().evaluationLimit(60).build()));
    }
  }

  private double rounding() {
    return IntStream.range(1, scenario.sites.size()).mapToDouble(this::rounding).sum();
  }

  /** A millionth of what passes through a tank. */
  private double rounding(int index) {
    Site site = scenario.sites.get(index);
    return 1e-6
        * (site.safety + site.finalStock + scenario.horizon * Collections.max(site.use.values()));
  }
}
