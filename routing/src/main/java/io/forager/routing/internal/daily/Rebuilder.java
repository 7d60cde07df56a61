package io.forager.routing.internal.daily;

import io.forager.routing.internal.model.Network;
import io.forager.routing.internal.search.CustomerSet;
import io.forager.routing.internal.search.Neighbours;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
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

  private final Week week;
  private final Needs needs;
  private final Neighbours neighbours;
  private final RandomGenerator random;
  private final Reinsertion reinsertion;
  private final RouteMoves moves;
  private final Quantities quantities;
  private final CustomerSet removed;
  private final Offers offers;

  Rebuilder(Week week, Neighbours neighbours, Quantities quantities, RandomGenerator random) {
    this.week = week;
    this.neighbours = neighbours;
    this.quantities = quantities;
    this.random = random;
    needs = week.needs;
    reinsertion = new Reinsertion(week);
    moves = new RouteMoves(week, neighbours);
    removed = new CustomerSet(needs.sites);
    offers = new Offers(needs.trucks);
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
      selectStrings(seed, day, count + 3);
      rerouteDay(day, penalty);
    } else if (day >= 0 && draw < ONE_DAY_SHARE + ROUTE_SHARE) {
      moveRoute(week.routeOf(seed, day), penalty);
    } else {
      if (day >= 0 && random.nextBoolean()) {
        selectStrings(seed, day, count);
      } else {
        removed.addAround(seed, neighbours, count, random);
      }
      if (random.nextInt(4) == 0) {
        removed.addAround(
            1 + random.nextInt(needs.sites - 1),
            neighbours,
            removed.size() + 1 + random.nextInt(3),
            random);
      }
      if (random.nextDouble() < BIASED_SHARE) {
        reinsertion.detourWeights[random.nextInt(needs.days)] = random.nextDouble() * 0.5;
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
        boolean improving = week.visits(customer, day);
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
      if (week.visits(customer, day) && random.nextInt(++seen) == 0) {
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
      if (week.visits(customer, day) && !removed.has(customer)) {
        Route route = week.routeOf(customer, day);
        int length =
            Math.min(
                1 + random.nextInt(LONGEST_STRING), Math.min(route.size, count - removed.size()));
        int first =
            Math.max(
                1,
                Math.min(
                    week.places[day][customer] - random.nextInt(length), route.size - length + 1));
        for (int place = first; place < first + length; place++) {
          removed.add(route.sites[place]);
        }
      }
    }
  }

  private void rerouteDay(int day, double penalty) {
    for (int place = 0; place < removed.size(); place++) {
      week.unlink(removed.get(place), day);
    }
    order();
    for (int place = 0; place < removed.size(); place++) {
      moves.insertCheapest(removed.get(place), day, offers, penalty);
    }
  }

  /** Dissolves a route, and invites its customers to another day. */
  private void moveRoute(Route route, double penalty) {
    for (int place = 1; place <= route.size; place++) {
      removed.add(route.sites[place]);
    }
    reinsertion.detourWeights[random.nextInt(needs.days)] = random.nextDouble() * 0.5;
    reinsertion.detourWeights[route.day] = SHUNNED;
    removeSelected();
    reinsertSelected(penalty, removed.size());
    polish(penalty);
    for (int place = 0; place < removed.size(); place++) {
      week.remove(removed.get(place));
      reinsertion.insert(removed.get(place), penalty);
    }
  }

  private void removeSelected() {
    for (int place = 0; place < removed.size(); place++) {
      week.remove(removed.get(place));
    }
  }

  /** Puts the selection back; the days' weights hold for the first so many. */
  private void reinsertSelected(double penalty, int biased) {
    order();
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

  private void order() {
    switch (random.nextInt(8)) {
      case 0, 1 -> removed.sort(needs.totalNeed, -1);
      case 2 -> removed.sort(needs.network.distances()[Network.DEPOT], -1);
      case 3 -> removed.sort(needs.network.distances()[Network.DEPOT], 1);
      default -> removed.shuffle(random);
    }
  }

  private void relieve(double penalty) {
    List<Route> changed = week.changedRoutes();
    for (int index = 0; index < changed.size() && week.overload > 0; index++) {
      if (changed.get(index).overload() > 0) {
        quantities.relieve(changed.get(index), penalty, random);
      }
    }
  }
}
