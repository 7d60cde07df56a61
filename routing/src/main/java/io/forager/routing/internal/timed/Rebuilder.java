package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Geography;
import io.forager.routing.internal.model.Tank;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.search.CustomerSet;
import io.forager.routing.internal.search.Odds;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The changes that keep every window valid: each takes part of the plan out and puts it back. */
final class Rebuilder {
  private static final int MOST_CUSTOMERS = 5;
  private static final int MOST_VISITS = 12;
  private static final int LONGEST_STRING = 5;

  /** Visits are relocated around up to so many neighbours. */
  private static final int MOST_NEIGHBOURS = 4;

  /** Customers are selected in up to so many strings, of which this share lies anywhere. */
  private static final int MOST_STRINGS = 3;

  private static final double FAR_SHARE = 1 / 3.0;

  /** The share of changes that ration, while stock is lacking that a plan might provide. */
  private static final double RATIONING_SHARE = 0.25;

  /** In such a change, the share of customers that get only what keeps them wet. */
  private static final double RATIONED_SHARE = 0.75;

  /** How often customers go back with the urgent or the far ones first, and in random order. */
  private static final double SORTED_WEIGHT = 1;

  private static final double SHUFFLED_WEIGHT = 4;

  private final TimedPlan plan;
  private final Scales scales;
  private final Gaps gaps;
  private final RandomGenerator random;
  private final Replenisher replenisher;
  private final Tidying tidying;
  private final boolean hasReserves;
  private final CustomerSet removed;
  private final CustomerSet retried;
  private final Odds<Consumer<CustomerSet>> orders;
  private final List<Call> loose = new ArrayList<>();

  /** When each tank would first run low. */
  private final double[] urgency;

  Rebuilder(TimedPlan plan, Scales scales, Gaps gaps, RandomGenerator random) {
    this.plan = plan;
    this.scales = scales;
    this.gaps = gaps;
    this.random = random;
    TimedInstance instance = plan.instance;
    replenisher = new Replenisher(plan, scales, gaps, random);
    tidying = new Tidying(plan);
    hasReserves = instance.tanks().stream().anyMatch(Tank::hasReserve);
    urgency = instance.tanks().stream().mapToDouble(tank -> urgency(instance, tank)).toArray();
    removed = new CustomerSet(urgency.length);
    retried = new CustomerSet(urgency.length);
    double[] times = urgency;
    double[] remoteness = instance.geography().distances()[Geography.DEPOT];
    orders =
        new Odds<Consumer<CustomerSet>>()
            .with(SORTED_WEIGHT, customers -> customers.sort(times, 1))
            .with(SORTED_WEIGHT, customers -> customers.sort(remoteness, -1))
            .with(SHUFFLED_WEIGHT, customers -> customers.shuffle(random));
  }

  /** Plans every customer of a plan that has only pinned stops, the urgent ones first. */
  void construct(BooleanSupplier timeIsUp) {
    removed.addAll();
    removed.sort(urgency, 1);
    for (int place = 0; place < removed.size() && !timeIsUp.getAsBoolean(); place++) {
      replenish(removed.get(place), 0, false, Rebuilder::never);
      tidying.joinStops();
      if (plan.isFeasible()) {
        plan.commit();
      } else {
        plan.undo();
      }
    }
  }

  /**
   * Plans all visits of a customer afresh, with those of some that are near it or share its trips.
   *
   * @param goesFirst whether that customer has the first choice of gaps
   * @param reward what a unit delivered is worth; 0 unless the goal is a ratio
   * @param isTooDear whether the plan as it stands costs more than can be accepted
   */
  void replanAround(int seed, boolean goesFirst, double reward, BooleanSupplier isTooDear) {
    removed.clear();
    int count = 1 + random.nextInt(MOST_CUSTOMERS);
    removed.addAround(seed, scales.neighbours(), 1 + random.nextInt(count), random);
    for (int tries = 0; tries < MOST_STRINGS && removed.size() < count; tries++) {
      selectString(
          random.nextDouble() < FAR_SHARE
              ? random.nextInt(1, urgency.length)
              : removed.get(random.nextInt(removed.size())),
          count);
    }
    replan(
        goesFirst ? seed : Geography.DEPOT,
        reward,
        anyInNeed() ? Rebuilder::never : onceLost(reward, isTooDear));
  }

  /** Moves strings of visits near a customer, keeping their quantities and windows. */
  void relocateAround(int seed, double reward, BooleanSupplier isTooDear) {
    removed.clear();
    removed.addAround(seed, scales.neighbours(), 1 + random.nextInt(MOST_NEIGHBOURS), random);
    loose.clear();
    int count = 1 + random.nextInt(MOST_VISITS);
    for (int tries = 2 * removed.size(); tries > 0 && loose.size() < count; tries--) {
      Segment string = stringAt(removed.get(random.nextInt(removed.size())));
      if (string != null) {
        loosen(string);
      }
    }
    BooleanSupplier isLost = onceLost(reward, isTooDear);
    while (!loose.isEmpty() && plan.isFeasible()) {
      Call call = loose.remove(random.nextInt(loose.size()));
      if (isLost.getAsBoolean()
          || gaps.find(new Relocation(call, plan.instance.tanks().get(call.site()))) == null) {
        plan.refuse();
      } else {
        gaps.insert(call);
      }
    }
  }

  /** Plans afresh every customer of the trucks that have been retired. */
  void evictRetired() {
    removed.clear();
    for (Duty duty : plan.duties) {
      for (int place = 1; plan.retired[duty.truck] && place < duty.end(); place++) {
        removed.add(duty.sites[place]);
      }
    }
    replan(Geography.DEPOT, 0, Rebuilder::never);
    tidying.tidy();
  }

  /** The next customer with a shortfall that might be avoided, or the depot if there is none. */
  int nextInNeed(int from) {
    for (int turn = 0; plan.lacks.shortfall > 0 && turn < urgency.length; turn++) {
      int site = (from + turn) % urgency.length;
      if (scales.isAvoidable(site, plan.lacks.shortfalls[site])) {
        return site;
      }
    }
    return Geography.DEPOT;
  }

  /** An order is as urgent as the end of its window. */
  private static double urgency(TimedInstance instance, Tank tank) {
    double horizon = instance.rules().horizon();
    double lastOpen = tank.finalStock() > tank.stock() ? tank.hours().lastUntil(horizon) : horizon;
    double low = tank.lastTimeWithin(tank.stock() - tank.safetyStock());
    return Math.max(0, Math.min(lastOpen, low));
  }

  /** Selects the customers that are served just before and after one of this customer's visits. */
  private void selectString(int customer, int count) {
    Segment string = stringAt(customer);
    for (int at = 0; string != null && at < string.size() && removed.size() < count; at++) {
      if (!string.duty().calls.get(string.from() + at).isLoading()) {
        removed.add(string.duty().sites[string.from() + at]);
      }
    }
  }

  /** A string around a random one of a customer's visits, if it has any. */
  private @Nullable Segment stringAt(int customer) {
    List<Duty> serving = plan.dutiesAt(customer);
    if (serving.isEmpty()) {
      return null;
    }
    Duty duty = serving.get(random.nextInt(serving.size()));
    return Segment.around(duty, duty.placeOf(customer, random), LONGEST_STRING, random);
  }

  /**
   * Tells when a change can be given up halfway. Further visits only add to the cost, unless they
   * earn, bring back earlier ones or spare another duty a loading.
   */
  private BooleanSupplier onceLost(double reward, BooleanSupplier isTooDear) {
    return reward == 0 && plan.changes.price == 0 && !plan.links.carriesLoads
        ? () -> isTooDear.getAsBoolean() && !hasNeedlessLoading()
        : Rebuilder::never;
  }

  private static boolean never() {
    return false;
  }

  /** Whether a selected customer lacks stock that new visits might provide. */
  private boolean anyInNeed() {
    for (int member = 0; member < removed.size(); member++) {
      int customer = removed.get(member);
      if (scales.isAvoidable(customer, plan.lacks.shortfalls[customer])) {
        return true;
      }
    }
    return false;
  }

  private boolean hasNeedlessLoading() {
    for (Duty duty : plan.changed()) {
      if (duty.needlessLoading() > 0) {
        return true;
      }
    }
    return false;
  }

  private void replan(int first, double reward, BooleanSupplier isTooDear) {
    plan.remove(removed);
    orders.draw(random).accept(removed);
    boolean rationing =
        hasReserves
            && nextInNeed(Geography.DEPOT) != Geography.DEPOT
            && random.nextDouble() < RATIONING_SHARE;
    if (first != Geography.DEPOT) {
      replenish(first, reward, rationing, isTooDear);
    }
    for (int place = 0; place < removed.size() && plan.isFeasible(); place++) {
      if (removed.get(place) != first) {
        replenish(removed.get(place), reward, rationing, isTooDear);
      }
    }
  }

  /** Plans a customer and, if that cuts a delivery in two, once more with its stops apart. */
  private void replenish(
      int customer, double reward, boolean rationing, BooleanSupplier isTooDear) {
    boolean rationed = rationing && random.nextDouble() < RATIONED_SHARE;
    DropPolicy policy = replenisher.drawPolicy(customer, reward, rationed);
    if (replenisher.replenish(customer, policy, isTooDear)
        && plan.isFeasible()
        && tidying.leavesCut(customer)) {
      retried.clear();
      retried.add(customer);
      plan.remove(retried);
      replenisher.replenish(customer, policy.withStopsApart(), isTooDear);
    }
  }

  private void loosen(Segment string) {
    Duty duty = string.duty();
    List<Call> calls = plan.edit(duty);
    for (int place = string.to() - 1; place >= string.from(); place--) {
      if (calls.get(place).isFree()) {
        loose.add(calls.remove(place));
      }
    }
    duty.dropEmptyTrips();
    plan.retime(duty);
  }
}
