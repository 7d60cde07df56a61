package io.forager.routing.internal.timed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.forager.routing.internal.model.Criterion;
import io.forager.routing.internal.model.EarlierPlan;
import io.forager.routing.internal.model.Particulars;
import io.forager.routing.internal.model.Particulars.Figure;
import io.forager.routing.internal.model.Particulars.Stretches;
import io.forager.routing.internal.model.TankHistory;
import io.forager.routing.internal.model.TimedChecker;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.TimedInstanceBuilder;
import io.forager.routing.internal.model.Visit;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TimedWalkTest {
  @Property(tries = 250, seed = "1")
  void everyStepAgreesWithTheChecker(@ForAll long seed) {
    Random random = new Random(seed);
    TimedInstance instance = parts(random).build();
    Scales scales = Scales.of(instance, () -> false);
    double floor = Arrays.stream(scales.unavoidable()).sum();
    EarlierPlan earlier = new EarlierPlan(instance, List.of());
    TimedWalk walk = begin(instance, earlier, scales, random);
    for (int step = 0; step < 80; step++) {
      if (step == 40) {
        earlier = new EarlierPlan(instance, PlanStops.of(walk.plan));
        walk = begin(instance, earlier, scales, random);
      }
      walk.step(step / 80.0);
      TimedPlan plan = walk.plan;
      List<Visit> stops = PlanStops.of(plan);
      TimedChecker checker = new TimedChecker(instance, stops);
      boolean byDistance = instance.rules().criterion().countsOnlyDistance();
      assertThat(checker.verdict().violations()).isEmpty();
      assertThat(plan.changes.cost()).isCloseTo(earlier.costOfChanges(stops), within(1e-6));
      assertThat(plan.cost() - plan.changes.cost())
          .isCloseTo(byDistance ? checker.distance() : checker.cost(), within(1e-6));
      assertThat(plan.delivered).isCloseTo(checker.delivered(), within(1e-6));
      assertThat(plan.trucksUsed).isEqualTo(checker.trucksUsed());
      assertThat(plan.lacks.shortage).isCloseTo(checker.total(TankHistory::shortage), within(1e-4));
      assertThat(plan.lacks.shortfall)
          .isCloseTo(checker.total(TankHistory::shortfall), within(1e-4))
          .isGreaterThan(floor - 1e-4);
    }
  }

  private static TimedWalk begin(
      TimedInstance instance, EarlierPlan earlier, Scales scales, Random random) {
    List<DutySlot> slots = DutySlots.of(instance, earlier.stops());
    TimedPlan start = TimedSearch.firstPlan(instance, slots, earlier, scales);
    TimedWalk walk = new TimedWalk(start, scales, random, () -> false);
    walk.begin();
    return walk;
  }

  /** Every feature at once, on asymmetric and non-metric matrices. */
  private static TimedInstanceBuilder parts(Random random) {
    TimedInstanceBuilder parts = new TimedInstanceBuilder();
    parts
        .settings
        .set(Figure.START, random.nextInt(2))
        .set(Figure.HORIZON, 30)
        .set(Figure.RELOAD_TIME, random.nextInt(3) / 4.0)
        .set(Figure.TIME_STEP, random.nextInt(2) / 4.0)
        .set(Figure.QUANTITY_STEP, random.nextInt(2) / 2.0)
        .set(Figure.CHANGE_COST, 3 * random.nextInt(2));
    parts.backlog = random.nextBoolean();
    parts.criterion = Criterion.values()[random.nextInt(Criterion.values().length)];
    parts.geography.addDepot("0");
    IntStream.rangeClosed(1, 1 + random.nextInt(7))
        .forEach(site -> addCustomer(parts, Integer.toString(site), random));
    IntStream.range(0, random.nextInt(3)).forEach(source -> parts.addSource("S" + source));
    for (String from : parts.geography.ids.list()) {
      for (String to : parts.geography.ids.list()) {
        parts.geography.setLeg(parts.geography.distances, from, to, random.nextInt(30));
        parts.geography.setLeg(parts.geography.times, from, to, random.nextInt(9) / 4.0);
      }
    }
    boolean hasDrivers = random.nextBoolean();
    for (int truck = random.nextInt(3); truck >= 0; truck--) {
      addTruck(parts, "T" + truck, random);
      if (hasDrivers) {
        addDriver(parts, "D" + truck, random);
      } else if (random.nextBoolean()) {
        parts.truck("T" + truck).add(Stretches.BREAKS, 4, 4.75);
      }
    }
    if (random.nextBoolean()) {
      parts.admit("1", "T0");
      parts.addOrder("1", 5, 3, 17);
    }
    if (random.nextBoolean()) {
      parts.addPin("T0", "1", 13, 3);
    }
    return parts;
  }

  private static void addTruck(TimedInstanceBuilder parts, String id, Random random) {
    parts.addTruck(id, 8 + random.nextInt(30));
    Particulars truck =
        parts
            .truck(id)
            .set(Figure.FIXED_COST, 20 * random.nextInt(2))
            .set(Figure.DISTANCE_COST, 1 + random.nextInt(2));
    if (random.nextBoolean()) {
      truck.add(Stretches.SHIFTS, random.nextInt(3), 8);
      truck.add(Stretches.SHIFTS, 7 + random.nextInt(9) / 4.0, 29);
    }
    if (random.nextBoolean()) {
      parts.setTruckState(
          id, Integer.toString(random.nextInt(2)), random.nextInt(3), random.nextInt(3, 9));
    }
  }

  private static void addDriver(TimedInstanceBuilder parts, String id, Random random) {
    parts.addDriver(id);
    Particulars driver =
        parts
            .driver(id)
            .set(Figure.HOURLY_COST, 4 * random.nextInt(2))
            .set(Figure.LONGEST_DRIVING, 5 + random.nextInt(4));
    driver.add(Stretches.DRIVER_SHIFTS, 0, 6);
    driver.add(Stretches.DRIVER_SHIFTS, 6 + random.nextInt(4), 17);
    driver.add(Stretches.DRIVER_SHIFTS, 20, 28);
    driver.add(Stretches.BREAKS, 11.5, 12.25);
  }

  private static void addCustomer(TimedInstanceBuilder parts, String id, Random random) {
    int tank = 8 + random.nextInt(20);
    parts.geography.addCustomer(id);
    parts.setTank(id, tank, random.nextInt(tank - 3));
    Particulars customer =
        parts
            .customer(id)
            .set(Figure.SAFETY_STOCK, random.nextInt(2) * 3)
            .set(Figure.FINAL_STOCK, random.nextInt(2) * random.nextInt(tank + 1))
            .set(Figure.MINIMUM_DROP, random.nextInt(4))
            .set(Figure.SERVICE_TIME, random.nextInt(2) / 4.0)
            .set(Figure.SERVICE_TIME_PER_UNIT, random.nextInt(2) / 50.0)
            .set(Figure.STOP_COST, random.nextInt(3));
    for (int time = 0; time < 30; time += 1 + random.nextInt(9)) {
      customer.setUse(time, random.nextInt(4) * random.nextDouble());
    }
    if (random.nextBoolean()) {
      customer.add(Stretches.OPENING_HOURS, random.nextInt(4), 7);
      customer.add(Stretches.OPENING_HOURS, 11, 14 + random.nextInt(15));
    }
  }
}
