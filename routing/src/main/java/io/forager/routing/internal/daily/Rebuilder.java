package io.forager.routing.internal.daily;

import io.forager.routing.internal.model.Geography;
import io.forager.routing.internal.search.CustomerSet;
import io.forager.routing.internal.search.Neighbours;
import io.forager.routing.internal.search.Odds;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/** The changes that a walk tries: each takes part of the plan out and puts it back. */
final class Rebuilder {
  private static final int MOST_REMOVED = 15;
  private static final int LONGEST_STRING = 10;
  private static final double ONE_DAY_SHARE = 0.2;
  private static final double ROUTE_SHARE = 0.05;
  private static final double BIASED_SHARE = 0.5;
  private static final double BOLD_SHARE = 0.5;

  /** The weight of detours on a day that is to be avoided. */
  private static final double SHUNNED = 10;

  /** The weight of detours on a day that is to be favoured is drawn up to this. */
  private static final double FAVOURED = 0.5;

  /** Rerouting one day is cheap, so it takes out this many more customers. */
  private static final int MORE_ON_ONE_DAY = 3;

  /** The share of changes that also take out up to so many customers far from the others. */
  private static final double FAR_SHARE = 0.25;

  private static final int MOST_FAR = 3;

  /** How often customers go back by need, by distance either way, and in random order. */
  private static final double BY_NEED_WEIGHT = 2;

  private static final double BY_DISTANCE_WEIGHT = 1;
  private static final double SHUFFLED_WEIGHT = 4;

  private final DailyPlan plan;
  private final Needs needs;
  private final Neighbours neighbours;
  private final RandomGenerator random;
  private final Reinsertion reinsertion;
  private final RouteMoves moves;
  private final Quantities quantities;
  private final CustomerSet removed;
  private final Offers offers;
  private final Odds<Consumer<CustomerSet>> orders;

  Rebuilder(DailyPlan plan, Neighbours neighbours, Quantities quantities, RandomGenerator random) {
    this.plan = plan;
    this.neighbours = neighbours;
    this.quantities = quantities;
    this.random = random;
    needs = plan.needs;
    reinsertion = new Reinsertion(plan);
    moves = new RouteMoves(plan, neighbours);
    removed = new CustomerSet(needs.sites);
    offers = new Offers(needs.trucks);
    double[] totalNeed = needs.totalNeed;
    double[] remoteness = needs.geography.distances()[Geography.DEPOT];
    orders =
        new Odds<Consumer<CustomerSet>>()
            .with(BY_NEED_WEIGHT, customers -> customers.sort(totalNeed, -1))
            .with(BY_DISTANCE_WEIGHT, customers -> customers.sort(remoteness, -1))
            .with(BY_DISTANCE_WEIGHT, customers -> customers.sort(remoteness, 1))
            .with(SHUFFLED_WEIGHT, customers -> customers.shuffle(random));
  }

  /** Fills an empty plan; false if time ran out. */
  boolean construct(double penalty, BooleanSupplier timeIsUp) {
    removed.addAll();
    removed.shuffle(random);
    for (int place = 0; place < removed.size(); place++) {
      if (timeIsUp.getAsBoolean()) {
        return false;
      }
      reinsertion.insert(removed.get(place), penalty);
    }
    return true;
  }

  /** Makes one random change. */
  void change(double penalty) {
    removed.clear();
    int seed = 1 + random.nextInt(needs.sites - 1);
    int day = dayOfVisit(seed);
    int count = 1 + random.nextInt(MOST_REMOVED);
    double draw = random.nextDouble();
    if (day >= 0 && draw < ONE_DAY_SHARE) {
      selectStrings(seed, day, count + MORE_ON_ONE_DAY);
      rerouteDay(day, penalty);
    } else if (day >= 0 && draw < ONE_DAY_SHARE + ROUTE_SHARE) {
      moveRoute(plan.routeOf(seed, day), penalty);
    } else {
      if (day >= 0 && random.nextBoolean()) {
        selectStrings(seed, day, count);
      } else {
        removed.addAround(seed, neighbours, count, random);
      }
      if (random.nextDouble() < FAR_SHARE) {
        removed.addAround(
            1 + random.nextInt(needs.sites - 1),
            neighbours,
            removed.size() + 1 + random.nextInt(MOST_FAR),
            random);
      }
      if (random.nextDouble() < BIASED_SHARE) {
        reinsertion.detourWeights[random.nextInt(needs.days)] = random.nextDouble() * FAVOURED;
        if (day >= 0 && random.nextBoolean()) {
          reinsertion.detourWeights[day] = SHUNNED;
        }
      }
      removeSelected();
      reinsertSelected(penalty, 1 + random.nextInt(removed.size()));
    }
    relieve(penalty);
  }

  /** Applies the route moves around the customers of the last change. */
  void polish(double penalty) {
    for (int place = 0; place < removed.size(); place++) {
      int customer = removed.get(place);
      for (int day = 0; day < needs.days; day++) {
        boolean improving = plan.visits(customer, day);
        while (improving) {
          improving = moves.improve(customer, day, penalty);
        }
      }
    }
  }

  /** A random day on which a customer is visited, or -1. */
  private int dayOfVisit(int customer) {
    int chosen = -1;
    int seen = 0;
    for (int day = 0; day < needs.days; day++) {
      if (plan.visits(customer, day) && random.nextInt(++seen) == 0) {
        chosen = day;
      }
    }
    return chosen;
  }

  /** Selects runs of consecutive visits that pass near a customer on a day. */
  private void selectStrings(int seed, int day, int count) {
    int[] near = neighbours.of(seed);
    for (int rank = -1; rank < near.length && removed.size() < count; rank++) {
      int customer = rank < 0 ? seed : near[rank];
      if (plan.visits(customer, day) && !removed.has(customer)) {
        Route route = plan.routeOf(customer, day);
        int length =
            Math.min(
                1 + random.nextInt(LONGEST_STRING), Math.min(route.size, count - removed.size()));
        int first =
            Math.max(
                1,
                Math.min(
                    plan.places[day][customer] - random.nextInt(length), route.size - length + 1));
        for (int place = first; place < first + length; place++) {
          removed.add(route.sites[place]);
        }
      }
    }
  }

  private void rerouteDay(int day, double penalty) {
    for (int place = 0; place < removed.size(); place++) {
      plan.unlink(removed.get(place), day);
    }
    orders.draw(random).accept(removed);
    for (int place = 0; place < removed.size(); place++) {
      moves.insertCheapest(removed.get(place), day, offers, penalty);
    }
  }

  /** Dissolves a route, and invites its customers to another day. */
  private void moveRoute(Route route, double penalty) {
    for (int place = 1; place <= route.size; place++) {
      removed.add(route.sites[place]);
    }
    reinsertion.detourWeights[random.nextInt(needs.days)] = random.nextDouble() * FAVOURED;
    reinsertion.detourWeights[route.day] = SHUNNED;
    removeSelected();
    reinsertSelected(penalty, removed.size());
    polish(penalty);
    for (int place = 0; place < removed.size(); place++) {
      plan.remove(removed.get(place));
      reinsertion.insert(removed.get(place), penalty);
    }
  }

  private void removeSelected() {
    for (int place = 0; place < removed.size(); place++) {
      plan.remove(removed.get(place));
    }
  }

  /** Puts the selection back; the days' weights hold for the first so many. */
  private void reinsertSelected(double penalty, int biased) {
    orders.draw(random).accept(removed);
    // A low price lets a customer into a full route whose other customers can make room.
    double price =
        random.nextDouble() < BOLD_SHARE
            ? penalty * random.nextDouble() * random.nextDouble()
            : penalty;
    for (int place = 0; place < removed.size(); place++) {
      reinsertion.insert(removed.get(place), price);
      if (place + 1 == biased) {
        Arrays.fill(reinsertion.detourWeights, 1);
      }
    }
  }

  private void relieve(double penalty) {
    List<Route> changed = plan.changedRoutes();
    for (int index = 0; index < changed.size() && plan.overload > 0; index++) {
      if (changed.get(index).overload() > 0) {
        quantities.relieve(changed.get(index), penalty, random);
      }
    }
  }
}
