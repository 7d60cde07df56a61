package io.forager.routing.internal.daily;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.Verdict;
import io.forager.routing.internal.model.DailyChecker;
import io.forager.routing.internal.model.DailyInstance;
import io.forager.routing.internal.model.DailyInstanceBuilder;
import io.forager.routing.internal.model.Visit;
import io.forager.routing.internal.search.Neighbours;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DailyWalkTest {
  /** Asymmetric, non-metric legs, mixed trucks, changing use and a depot that may run short. */
  private static DailyInstance instance(Random random, int customers, int days, int capacity) {
    DailyInstanceBuilder builder = new DailyInstanceBuilder();
    builder.setDays(days);
    builder.geography.addDepot("0");
    builder.setSupply(random.nextInt(3 * customers), 2 * customers + random.nextInt(3));
    builder.setHoldingCost("0", random.nextInt(5) / 4.0);
    for (int site = 1; site <= customers; site++) {
      String id = Integer.toString(site);
      int tank = 4 + random.nextInt(4);
      builder.geography.addCustomer(id);
      builder.setTank(id, tank, random.nextInt(tank + 1));
      builder.setSafetyStock(id, random.nextInt(2));
      builder.setHoldingCost(id, random.nextInt(5) / 4.0);
      IntStream.rangeClosed(1, days).forEach(day -> builder.setUse(id, day, random.nextInt(4)));
    }
    for (String from : builder.geography.ids.list()) {
      builder
          .geography
          .ids
          .list()
          .forEach(
              to ->
                  builder.geography.setLeg(
                      builder.geography.distances, from, to, 1 + random.nextInt(30)));
    }
    builder.addTruck("small", capacity / 2);
    builder.addTruck("large", capacity);
    return builder.build();
  }

  @Property(tries = 60, seed = "1")
  void everyStepAgreesWithTheChecker(@ForAll long seed) {
    Random random = new Random(seed);
    int customers = 1 + random.nextInt(12);
    DailyInstance instance = instance(random, customers, 1 + random.nextInt(6), 4 + 2 * customers);
    Needs needs = new Needs(instance);
    if (needs.obstacle().isPresent()) {
      return;
    }
    Neighbours neighbours = new Neighbours(instance.geography(), () -> false);
    DailyWalk walk = new DailyWalk(needs, neighbours, List.of(), random, () -> false);
    DailyWalk follower = new DailyWalk(needs, neighbours, List.of(), random, () -> false);
    walk.begin();
    follower.begin();
    for (int step = 0; step < 150; step++) {
      if (step == 75) {
        follower.follow(walk);
        walk = follower;
      }
      walk.step(0);
      Verdict verdict = new DailyChecker(instance, walk.plan.toPlan()).verdict();
      assertThat(walk.plan.cost()).isCloseTo(verdict.objective(), within(1e-6));
      assertThat(verdict.violations()).allMatch(rule -> rule.contains("carries"));
      assertThat(verdict.isFeasible()).isEqualTo(walk.plan.overload == 0);
    }
  }

  @Property(tries = 150, seed = "2")
  void aLoneCustomerIsInsertedAsWellAsByTryingEveryPlan(@ForAll long seed) {
    Random random = new Random(seed);
    DailyInstance instance = instance(random, 1, 4, 2 + random.nextInt(4));
    Needs needs = new Needs(instance);
    double best = cheapest(instance, List.of(), 1);
    if (needs.obstacle().isPresent()) {
      assertThat(best).isInfinite();
    } else if (Double.isFinite(best)) {
      DailyPlan searched = new DailyPlan(needs);
      new Reinsertion(searched).insert(1, 1e4);
      assertThat(searched.cost(1e4)).isCloseTo(best, within(1e-9));
      new Quantities(searched).optimise(1e4, () -> false);
      assertThat(searched.cost(1e4)).isCloseTo(best, within(1e-9));
    }
  }

  private static double cheapest(DailyInstance instance, List<Visit> plan, int day) {
    if (day > instance.days()) {
      Verdict verdict = new DailyChecker(instance, plan).verdict();
      return verdict.isFeasible() ? verdict.objective() : Double.POSITIVE_INFINITY;
    }
    double best = cheapest(instance, plan, day + 1);
    for (int quantity = 1; quantity <= instance.capacities()[1]; quantity++) {
      best =
          Math.min(
              best,
              cheapest(
                  instance,
                  Stream.concat(plan.stream(), Stream.of(new Visit(1, 1, day, quantity))).toList(),
                  day + 1));
    }
    return best;
  }
}
