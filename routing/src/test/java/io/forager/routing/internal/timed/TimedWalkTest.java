package io.forager.routing.internal.timed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.forager.routing.internal.model.Aim;
import io.forager.routing.internal.model.TankHistory;
import io.forager.routing.internal.model.TimedChecker;
import io.forager.routing.internal.model.TimedDraft;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Unavoidable;
import io.forager.routing.internal.model.Visit;
import io.forager.routing.internal.search.Neighbours;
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
    TimedInstance instance = draft(random).build();
    double[] unavoidable = Unavoidable.shortfalls(instance);
    Neighbours neighbours = new Neighbours(instance.network(), () -> false);
    TimedWalk walk = new TimedWalk(instance, neighbours, unavoidable, random, () -> false);
    walk.begin(List.of());
    for (int step = 0; step < 60; step++) {
      if (step == 30) {
        List<Visit> start = walk.roster.toPlan();
        walk = new TimedWalk(instance, neighbours, unavoidable, random, () -> false);
        walk.begin(start);
      }
      walk.step(step / 60.0);
      TimedChecker checker = new TimedChecker(instance, walk.roster.toPlan());
      assertThat(checker.verdict().violations()).isEmpty();
      assertThat(walk.roster.distance + walk.roster.fixedCost)
          .isCloseTo(checker.cost(), within(1e-6));
      assertThat(walk.roster.delivered).isCloseTo(checker.delivered(), within(1e-6));
      assertThat(walk.roster.trucksUsed).isEqualTo(checker.trucksUsed());
      assertThat(walk.roster.shortage)
          .isCloseTo(checker.total(TankHistory::shortage), within(1e-4));
      assertThat(walk.roster.shortfall)
          .isCloseTo(checker.total(TankHistory::shortfall), within(1e-4))
          .isGreaterThan(Arrays.stream(unavoidable).sum() - 1e-4);
    }
  }

  /** Every feature at once, on asymmetric and non-metric matrices. */
  private static TimedDraft draft(Random random) {
    TimedDraft draft = new TimedDraft();
    draft.setStart(random.nextInt(2));
    draft.setHorizon(20);
    draft.setReloadTime(random.nextInt(3) / 4.0);
    draft.backlog = random.nextBoolean();
    draft.aim = Aim.values()[random.nextInt(4)];
    draft.network.addDepot("0");
    IntStream.rangeClosed(1, 1 + random.nextInt(7))
        .forEach(site -> addCustomer(draft, Integer.toString(site), random));
    for (String from : draft.network.ids.list()) {
      for (String to : draft.network.ids.list()) {
        draft.network.setLeg(draft.network.distances, from, to, random.nextInt(30));
        draft.network.setLeg(draft.network.times, from, to, random.nextInt(9) / 4.0);
      }
    }
    for (int truck = random.nextInt(3); truck >= 0; truck--) {
      String id = "T" + truck;
      draft.addTruck(id, 8 + random.nextInt(30));
      draft.setFixedCost(id, 20 * random.nextInt(2));
      if (random.nextBoolean()) {
        draft.addShift(id, random.nextInt(3), 8);
        draft.addShift(id, 7 + random.nextInt(9) / 4.0, 19);
      }
      if (random.nextBoolean()) {
        draft.setTruckState(
            id, Integer.toString(random.nextInt(2)), random.nextInt(3), random.nextInt(9));
      }
    }
    if (random.nextBoolean()) {
      draft.addPin("T0", "1", 13, 3);
    }
    return draft;
  }

  private static void addCustomer(TimedDraft draft, String id, Random random) {
    int tank = 8 + random.nextInt(20);
    draft.network.addCustomer(id);
    draft.setTank(id, tank, random.nextInt(tank - 3));
    for (int time = 0; time < 20; time += 1 + random.nextInt(9)) {
      draft.setUse(id, time, random.nextInt(4) * random.nextDouble());
    }
    draft.setSafetyStock(id, random.nextInt(2) * 3);
    draft.setFinalStock(id, random.nextInt(2) * random.nextInt(tank + 1));
    draft.setMinimumDrop(id, random.nextInt(4));
    draft.setServiceTime(id, random.nextInt(2) / 4.0, random.nextInt(2) / 50.0);
    if (random.nextBoolean()) {
      draft.addHours(id, random.nextInt(4), 7);
      draft.addHours(id, 11, 14 + random.nextInt(9));
    }
  }
}
