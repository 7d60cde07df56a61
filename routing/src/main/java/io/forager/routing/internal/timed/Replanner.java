package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Network;
import io.forager.routing.internal.model.Tank;
import io.forager.routing.internal.search.CustomerSet;
import io.forager.routing.internal.search.Neighbours;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/** The changes that a walk tries: each takes part of the plan out and puts it back. */
final class Replanner {
  private static final int MOST_CUSTOMERS = 5;
  private static final int MOST_VISITS = 12;
  private static final int LONGEST_STRING = 5;
  private static final double RELOCATION_SHARE = 0.3;
  private static final double EXCHANGE_SHARE = 0.15;

  /** The share of changes that ration, while stock is lacking that a plan might provide. */
  private static final double RATIONING_SHARE = 0.25;

  /** In such a change, the share of customers that get only what keeps them wet. */
  private static final double RATIONED_SHARE = 0.75;

  /** What a unit delivered is worth, in distance; 0 unless the goal is a ratio. */
  double reward;

  private final Replenisher replenisher;
  private final Tidying tidying;
  private final Handovers handovers;
  private final boolean hasReserves;
  private final TailExchange tails;
  private final Roster roster;
  private final Neighbours neighbours;
  private final double[] unavoidable;
  private final RandomGenerator random;
  private final Relocation relocation;
  private final CustomerSet removed;
  private final CustomerSet retried;
  private final List<Call> loose = new ArrayList<>();

  /** When each tank would first run low. */
  private final double[] urgency;

  Replanner(Roster roster, Neighbours neighbours, double[] unavoidable, RandomGenerator random) {
    this.roster = roster;
    this.neighbours = neighbours;
    this.unavoidable = unavoidable;
    this.random = random;
    replenisher = new Replenisher(roster, neighbours.typicalLeg(), random);
    tails = new TailExchange(roster, neighbours.typicalLeg() / 2, random);
    relocation = new Relocation(roster, random);
    tidying = new Tidying(roster);
    handovers = new Handovers(roster);
    hasReserves = roster.instance.tanks().stream().anyMatch(Tank::hasReserve);
    removed = new CustomerSet(unavoidable.length);
    retried = new CustomerSet(unavoidable.length);
    urgency =
        roster.instance.tanks().stream()
            .mapToDouble(
                tank ->
                    Math.min(
                        roster.instance.rules().horizon(),
                        tank.usage().passes(tank.stock() - tank.safetyStock())))
            .toArray();
  }

  /** Plans every customer of a plan that has only pinned stops, the urgent ones first. */
  void construct(BooleanSupplier timeIsUp) {
    removed.addAll();
    removed.sort(urgency, 1);
    for (int place = 0; place < removed.size() && !timeIsUp.getAsBoolean(); place++) {
      replenish(removed.get(place), false);
      tidying.joinStops();
      if (roster.feasible) {
        roster.commit();
      } else {
        roster.undo();
      }
    }
  }

  /** Makes one random change, after which the roster may be infeasible. */
  void change() {
    removed.clear();
    int seed = 1 + random.nextInt(unavoidable.length - 1);
    int needy = random.nextBoolean() ? nextInNeed(seed) : Network.DEPOT;
    int count = 1 + random.nextInt(MOST_CUSTOMERS);
    if (roster.duties.length > 1 && random.nextDouble() < EXCHANGE_SHARE) {
      tails.exchange();
    } else if (needy == Network.DEPOT && random.nextDouble() < RELOCATION_SHARE) {
      relocateAround(seed);
    } else {
      seed = needy == Network.DEPOT ? seed : needy;
      removed.addAround(seed, neighbours, 1 + random.nextInt(count), random);
      for (int tries = 0;
          tries < 3 && removed.size() < count && roster.duties.length > 0;
          tries++) {
        selectString(
            random.nextInt(3) == 0
                ? 1 + random.nextInt(unavoidable.length - 1)
                : removed.get(random.nextInt(removed.size())),
            count);
      }
      replan(needy);
    }
    tidying.tidy(reward > 0);
  }

  /** Plans afresh every customer of the trucks that have been retired. */
  void evictRetired() {
    removed.clear();
    for (Duty duty : roster.duties) {
      for (int place = 1; roster.retired[duty.truck] && place < duty.end(); place++) {
        removed.add(duty.sites[place]);
      }
    }
    replan(Network.DEPOT);
    tidying.joinStops();
  }

  /** The next customer with a shortfall that might be avoided, or the depot if there is none. */
  private int nextInNeed(int from) {
    for (int turn = 0; roster.shortfall > 0 && turn < unavoidable.length; turn++) {
      int site = (from + turn) % unavoidable.length;
      if (roster.shortfalls[site] > unavoidable[site] * (1 + 1e-6)) {
        return site;
      }
    }
    return Network.DEPOT;
  }

  /** Selects the customers that are served just before and after one of this customer's visits. */
  private void selectString(int customer, int count) {
    int offset = random.nextInt(roster.duties.length);
    for (int turn = 0; turn < roster.duties.length; turn++) {
      Duty duty = roster.duties[(turn + offset) % roster.duties.length];
      int place = placeOf(customer, duty);
      if (place > 0) {
        int length = 1 + random.nextInt(LONGEST_STRING);
        int first = Math.max(1, place - random.nextInt(length));
        for (int at = first;
            at < Math.min(duty.end(), first + length) && removed.size() < count;
            at++) {
          removed.add(duty.sites[at]);
        }
        return;
      }
    }
  }

  /** The place of a random one of a customer's visits in a duty, or 0. */
  private int placeOf(int customer, Duty duty) {
    int found = 0;
    int seen = 0;
    for (int place = 1; place < duty.end(); place++) {
      if (duty.sites[place] == customer && random.nextInt(++seen) == 0) {
        found = place;
      }
    }
    return found;
  }

  private void replan(int first) {
    roster.remove(removed);
    handovers.stir(random);
    switch (random.nextInt(6)) {
      case 0 -> removed.sort(urgency, 1);
      case 1 -> removed.sort(roster.instance.network().distances()[Network.DEPOT], -1);
      default -> removed.shuffle(random);
    }
    boolean rationing = hasReserves && isAnyInNeed() && random.nextDouble() < RATIONING_SHARE;
    if (first != Network.DEPOT) {
      replenish(first, rationing);
    }
    for (int place = 0; place < removed.size() && roster.feasible; place++) {
      if (removed.get(place) != first) {
        replenish(removed.get(place), rationing);
      }
    }
  }

  private boolean isAnyInNeed() {
    return nextInNeed(Network.DEPOT) != Network.DEPOT;
  }

  /** Plans a customer and, if that cuts a delivery in two, once more with its stops apart. */
  private void replenish(int customer, boolean rationing) {
    boolean rationed = rationing && random.nextDouble() < RATIONED_SHARE;
    Style style = replenisher.drawStyle(customer, reward, rationed);
    if (replenisher.plan(customer, style) && roster.feasible && tidying.leavesCut(customer)) {
      retried.clear();
      retried.add(customer);
      roster.remove(retried);
      replenisher.plan(customer, style.withStopsApart());
    }
  }

  /** Moves strings of visits near a customer, keeping their quantities and windows. */
  private void relocateAround(int seed) {
    removed.addAround(seed, neighbours, 1 + random.nextInt(4), random);
    loose.clear();
    int count = 1 + random.nextInt(MOST_VISITS);
    int offset = random.nextInt(Math.max(1, roster.duties.length));
    for (int turn = 0; turn < roster.duties.length && loose.size() < count; turn++) {
      Duty duty = roster.duties[(turn + offset) % roster.duties.length];
      int place = placeOf(removed.get(random.nextInt(removed.size())), duty);
      if (place > 0) {
        loosen(duty, place);
      }
    }
    handovers.stir(random);
    while (!loose.isEmpty() && roster.feasible) {
      boolean placed = relocation.place(loose.remove(random.nextInt(loose.size())));
      roster.feasible &= placed;
    }
  }

  private void loosen(Duty duty, int around) {
    int length = 1 + random.nextInt(LONGEST_STRING);
    int first = Math.max(1, around - random.nextInt(length));
    for (int place = Math.min(duty.end(), first + length) - 1; place >= first; place--) {
      if (duty.sites[place] != Network.DEPOT && !duty.calls.get(place).pinned()) {
        loose.add(roster.edit(duty).remove(place));
      }
    }
    roster.edit(duty);
    duty.dropEmptyTrips();
    roster.retime(duty);
  }
}
