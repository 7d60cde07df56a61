package io.forager.routing.internal.daily;

import io.forager.routing.internal.model.Geography;
import io.forager.routing.internal.search.Neighbours;

/** Relocate, swap, 2-opt and 2-opt* within a day, between near visits. Quantities stay. */
final class RouteMoves {
  /** A gain below this share of a typical leg is rounding. */
  private static final double LEAST_GAIN = 1e-7;

  private static final int NEIGHBOURS = 20;

  private final DailyPlan plan;
  private final Neighbours neighbours;
  private final double[][] distances;
  private final double leastGain;
  private final int[] firstTrial;
  private final int[] secondTrial;
  private double penalty;

  RouteMoves(DailyPlan plan, Neighbours neighbours) {
    this.plan = plan;
    this.neighbours = neighbours;
    distances = plan.needs.geography.distances();
    leastGain = LEAST_GAIN * neighbours.typicalLeg();
    firstTrial = new int[plan.needs.sites];
    secondTrial = new int[plan.needs.sites];
  }

  /** Makes the first gainful move that brings a visit next to a nearer one, if there is any. */
  boolean improve(int customer, int day, double overloadPenalty) {
    penalty = overloadPenalty;
    Route route = plan.routeOf(customer, day);
    int place = plan.places[day][customer];
    double reach = Math.max(route.legs[place - 1], route.legs[place]);
    int[] near = neighbours.of(customer);
    for (int rank = 0;
        rank < Math.min(NEIGHBOURS, near.length) && distances[customer][near[rank]] < reach;
        rank++) {
      if (plan.visits(near[rank], day)
          && join(route, place, plan.routeOf(near[rank], day), plan.places[day][near[rank]])) {
        return true;
      }
    }
    return false;
  }

  /** Puts an unlinked visit where it costs least. */
  void insertCheapest(int customer, int day, Offers offers, double overloadPenalty) {
    double quantity = plan.quantities[customer][day];
    offers.collect(plan.needs.geography, plan.routes[day], customer, quantity, 1);
    int best = 0;
    for (int offer = 1; offer < offers.size; offer++) {
      if (offers.detours[offer] - offers.detours[best]
          < overloadPenalty * (offers.spares[offer] - offers.spares[best])) {
        best = offer;
      }
    }
    plan.link(customer, plan.routes[day][offers.trucks[best]], offers.places[best]);
  }

  private boolean join(Route route, int place, Route other, int otherPlace) {
    if (route == other) {
      int low = Math.min(place, otherPlace);
      int high = Math.max(place, otherPlace);
      return reverse(route, low + 1, high)
          || reverse(route, low, high - 1)
          || relocate(route, place, other, otherPlace)
          || relocate(route, place, other, otherPlace - 1);
    }
    return relocate(route, place, other, otherPlace)
        || relocate(route, place, other, otherPlace - 1)
        || swap(route, place, other, otherPlace + 1)
        || swap(route, place, other, otherPlace - 1)
        || exchangeTails(route, place, other, otherPlace - 1)
        || exchangeTails(route, place - 1, other, otherPlace)
        || joinHeads(route, place, other, otherPlace)
        || joinHeads(route, place - 1, other, otherPlace - 1);
  }

  private boolean relocate(Route route, int place, Route other, int after) {
    if (route == other && (after == place || after == place - 1)) {
      return false;
    }
    int customer = route.sites[place];
    double change =
        distances[route.sites[place - 1]][route.sites[place + 1]]
            - route.legs[place - 1]
            - route.legs[place]
            + distances[other.sites[after]][customer]
            + distances[customer][other.sites[after + 1]]
            - other.legs[after];
    if (!gains(change, route, other, route == other ? 0 : plan.quantities[customer][route.day])) {
      return false;
    }
    plan.unlink(customer, route.day);
    plan.link(customer, other, route == other && after > place ? after - 1 : after);
    return true;
  }

  private boolean swap(Route route, int place, Route other, int otherPlace) {
    int customer = route.sites[place];
    int partner = other.sites[otherPlace];
    if (partner == Geography.DEPOT
        || !gains(
            replacing(route, place, partner) + replacing(other, otherPlace, customer),
            route,
            other,
            plan.quantities[customer][route.day] - plan.quantities[partner][route.day])) {
      return false;
    }
    plan.unlink(customer, route.day);
    plan.unlink(partner, route.day);
    plan.link(customer, other, otherPlace - 1);
    plan.link(partner, route, place - 1);
    return true;
  }

  private double replacing(Route route, int place, int customer) {
    return distances[route.sites[place - 1]][customer]
        + distances[customer][route.sites[place + 1]]
        - route.legs[place - 1]
        - route.legs[place];
  }

  private boolean reverse(Route route, int from, int to) {
    double change =
        distances[route.sites[from - 1]][route.sites[to]]
            + distances[route.sites[from]][route.sites[to + 1]]
            - route.legs[from - 1]
            - route.legs[to];
    if (from >= to || change + turning(route, from, to) > -leastGain) {
      return false;
    }
    int count = append(firstTrial, 0, route, 1, from - 1);
    count = appendReversed(firstTrial, count, route, from, to);
    plan.rewrite(route, firstTrial, append(firstTrial, count, route, to + 1, route.size));
    return true;
  }

  /** Cuts both routes after a place; each head goes on with the other's tail. */
  private boolean exchangeTails(Route route, int cut, Route other, int otherCut) {
    double change =
        distances[route.sites[cut]][other.sites[otherCut + 1]]
            + distances[other.sites[otherCut]][route.sites[cut + 1]]
            - route.legs[cut]
            - other.legs[otherCut];
    if (change > -leastGain
        || !gains(
            change,
            route,
            other,
            load(route, cut + 1, route.size) - load(other, otherCut + 1, other.size))) {
      return false;
    }
    int count =
        append(firstTrial, append(firstTrial, 0, route, 1, cut), other, otherCut + 1, other.size);
    int otherCount =
        append(secondTrial, append(secondTrial, 0, other, 1, otherCut), route, cut + 1, route.size);
    plan.rewrite(route, firstTrial, count);
    plan.rewrite(other, secondTrial, otherCount);
    return true;
  }

  /** Cuts both routes after a place; the heads make one route and the tails the other. */
  private boolean joinHeads(Route route, int cut, Route other, int otherCut) {
    double change =
        distances[route.sites[cut]][other.sites[otherCut]]
            + distances[route.sites[cut + 1]][other.sites[otherCut + 1]]
            - route.legs[cut]
            - other.legs[otherCut];
    if (change > -leastGain
        || !gains(
            change + turning(other, 0, otherCut) + turning(route, cut + 1, route.size + 1),
            route,
            other,
            load(route, cut + 1, route.size) - load(other, 1, otherCut))) {
      return false;
    }
    int count =
        appendReversed(firstTrial, append(firstTrial, 0, route, 1, cut), other, 1, otherCut);
    int otherCount =
        append(
            secondTrial,
            appendReversed(secondTrial, 0, route, cut + 1, route.size),
            other,
            otherCut + 1,
            other.size);
    plan.rewrite(route, firstTrial, count);
    plan.rewrite(other, secondTrial, otherCount);
    return true;
  }

  private boolean gains(double change, Route giver, Route taker, double moved) {
    return change + penalty * (giver.overloadChange(-moved) + taker.overloadChange(moved))
        < -leastGain;
  }

  /** What driving a stretch backwards adds. */
  private double turning(Route route, int from, int to) {
    double change = 0;
    for (int place = from; !plan.needs.geography.isSymmetric() && place < to; place++) {
      change += distances[route.sites[place + 1]][route.sites[place]] - route.legs[place];
    }
    return change;
  }

  private double load(Route route, int from, int to) {
    double load = 0;
    for (int place = from; place <= to; place++) {
      load += plan.quantities[route.sites[place]][route.day];
    }
    return load;
  }

  private static int append(int[] builder, int count, Route route, int from, int to) {
    System.arraycopy(route.sites, from, builder, count, to - from + 1);
    return count + to - from + 1;
  }

  private static int appendReversed(int[] builder, int count, Route route, int from, int to) {
    for (int place = to; place >= from; place--) {
      builder[count++] = route.sites[place];
    }
    return count;
  }
}
