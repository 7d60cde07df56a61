package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Network;
import io.forager.routing.internal.model.Tank;
import io.forager.routing.internal.model.TankHistory;
import io.forager.routing.internal.model.Truck;
import io.forager.routing.internal.model.Visit;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Plans all visits of one customer, one after the other. Each takes the gap whose detour, plus an
 * estimate for delivering the rest, is least; it comes late only if no gap is in time. The estimate
 * and the largest drop are drawn anew for each customer, so that repeated tries differ.
 */
final class Replenisher extends GapSearch {
  private static final int MOST_VISITS = 2000;

  /** A smaller share of a full drop is not worth a stop, unless it is all that is needed. */
  private static final double LEAST_SHARE = 0.05;

  private static final double FULL_SHARE = 0.3;
  private static final double EVEN_SHARE = 0.3;

  /** What a unit delivered is worth, in distance; 0 unless the goal is a ratio. */
  double reward;

  private final Forecast forecast;
  private final List<List<Visit>> pins;
  private final double typicalLeg;
  private final double largestTruck;
  private final double lastMoment;

  // The present customer.
  private double fullDrop;
  private double largestDrop;
  private double visitCost;
  private double worth;

  // The visit being placed.
  private double wantedSupply;
  private double mostSupply;
  private double leastDrop;
  private double deadline;
  private double until;
  private boolean late;
  private double chosenTime;
  private double chosenQuantity;

  Replenisher(Roster roster, double typicalLeg, RandomGenerator random) {
    super(roster, random);
    this.typicalLeg = typicalLeg;
    forecast = new Forecast(instance);
    Map<Integer, List<Visit>> bySite =
        instance.pins().stream().collect(Collectors.groupingBy(Visit::site));
    pins =
        IntStream.range(0, instance.network().size())
            .mapToObj(site -> bySite.getOrDefault(site, List.of()))
            .toList();
    largestTruck = instance.trucks().stream().mapToDouble(Truck::capacity).max().orElseThrow();
    lastMoment = instance.rules().horizon() * (1 - 1e-10);
  }

  /** Plans the visits of a customer that has none but pinned ones. */
  void plan(int customer) {
    forecast.reset(customer);
    drawStyle(customer);
    List<Visit> fixed = pins.get(customer);
    for (int next = 0; next <= fixed.size(); next++) {
      int visits = 0;
      while (visits < MOST_VISITS && roster.feasible && addVisit(customer, fixed, next)) {
        visits++;
      }
      if (next < fixed.size()) {
        forecast.deliver(fixed.get(next).time(), fixed.get(next).quantity());
        forecast.fixedUntil = forecast.now;
      }
    }
    roster.settle(customer, forecast.finish(), forecast.supply);
  }

  private void drawStyle(int customer) {
    Tank tank = forecast.tank;
    fullDrop =
        Math.min(
            largestTruck,
            Math.max(tank.capacity() - tank.safetyStock(), LEAST_SHARE * tank.capacity()));
    double need =
        tank.usage().upTo(lastMoment)
            + Math.max(tank.safetyStock(), tank.finalStock())
            - tank.stock();
    double draw = random.nextDouble();
    if (draw < FULL_SHARE || need <= 0) {
      largestDrop = largestTruck;
    } else if (draw < FULL_SHARE + EVEN_SHARE) {
      largestDrop = need / Math.ceil(need / fullDrop) * (1 + 1e-9);
    } else {
      largestDrop = fullDrop * random.nextDouble(0.4, 1);
    }
    largestDrop = Math.max(largestDrop, tank.minimumDrop());
    double roundTrip =
        instance.network().distances()[Network.DEPOT][customer]
            + instance.network().inbound()[Network.DEPOT][customer];
    visitCost = (typicalLeg + roundTrip * fullDrop / largestTruck) * random.nextDouble(0.3, 2);
    worth = reward > 0 && random.nextBoolean() ? reward * random.nextDouble(0.5, 2) : 0;
  }

  /** Adds a visit before the next pinned one, or the horizon, if one is needed or pays. */
  private boolean addVisit(int customer, List<Visit> fixed, int next) {
    Tank tank = forecast.tank;
    boolean last = next == fixed.size();
    until = last ? lastMoment : Math.min(lastMoment, fixed.get(next).time());
    double usedByEnd = tank.usage().upTo(last ? instance.rules().horizon() : until);
    wantedSupply = usedByEnd + Math.max(tank.safetyStock(), last ? tank.finalStock() : 0);
    deadline = forecast.deadline();
    double need = wantedSupply - forecast.supply;
    boolean needed =
        need > TankHistory.ROUNDING * tank.capacity()
            && (deadline < until || (last && tank.finalStock() > 0));
    if (fullDrop == 0 || (!needed && worth == 0)) {
      return false;
    }
    mostSupply = roomForPins(fixed, next);
    leastDrop =
        Math.max(
            tank.minimumDrop(), Math.min(needed ? need / 2 : fullDrop, LEAST_SHARE * fullDrop));
    double mostDrop = Math.min(largestDrop, tank.capacity());
    late = false;
    if (scan(
        customer,
        forecast.now,
        Math.min(deadline, until),
        leastDrop,
        rest(need - mostDrop) - worth * mostDrop)) {
      if (!needed && bestScore >= 0) {
        return false;
      }
    } else {
      late = true;
      if (!needed
          || deadline >= until
          || !scan(customer, deadline, until, leastDrop, -worth * mostDrop)) {
        return false;
      }
    }
    commitVisit(customer);
    return true;
  }

  /** The most supply that still lets every later pinned quantity fit. */
  private double roomForPins(List<Visit> fixed, int next) {
    double most = Double.POSITIVE_INFINITY;
    double pinned = 0;
    for (int index = next; index < fixed.size(); index++) {
      pinned += fixed.get(index).quantity();
      most =
          Math.min(
              most,
              forecast.tank.capacity()
                  + forecast.tank.usage().upTo(fixed.get(index).time())
                  - pinned);
    }
    return most;
  }

  @Override
  double score(double detour, double arrival, double leaveBy, double spare) {
    Tank tank = forecast.tank;
    double first = tank.hours().firstFrom(Duty.later(arrival, late ? deadline : forecast.now));
    double latest =
        Math.min(late ? until : Math.min(deadline, until), leaveBy - tank.serviceTime(leastDrop));
    if (first > latest) {
      return Double.POSITIVE_INFINITY;
    }
    double most = Math.min(spare, largestDrop);
    // In time, the later the visit, the more fits.
    double time =
        late
            ? first
            : Duty.later(
                first,
                tank.hours()
                    .lastUntil(
                        Math.min(latest, leaveBy - tank.serviceTime(Math.min(most, fullDrop)))));
    double used = tank.usage().upTo(time);
    double supply = forecast.supplyAfter(used);
    double quantity =
        Math.min(most, Math.min(mostSupply - supply, tank.capacity() - Math.max(0, supply - used)));
    if (worth == 0) {
      quantity = Math.min(quantity, Math.max(wantedSupply - supply, tank.minimumDrop()));
    }
    if (tank.unitService() > 0) {
      quantity = Math.min(quantity, (leaveBy - time - tank.fixedService()) / tank.unitService());
    }
    if (quantity <= 0
        || quantity < Math.max(tank.minimumDrop(), Math.min(leastDrop, wantedSupply - supply))
        || (quantity < leastDrop && !late)) {
      return Double.POSITIVE_INFINITY;
    }
    double score = detour + rest(wantedSupply - supply - quantity) - worth * quantity;
    if (late) {
      score += 100 * visitCost * (used - tank.usage().upTo(deadline)) / fullDrop;
    }
    if (score < bestScore) {
      chosenTime = time;
      chosenQuantity = quantity;
    }
    return score;
  }

  /** The estimated cost of delivering this much on further visits. */
  private double rest(double quantity) {
    double visits = quantity / fullDrop;
    return visits > TankHistory.ROUNDING
        ? visitCost * (visits + Math.ceil(visits - TankHistory.ROUNDING)) / 2
        : 0;
  }

  private void commitVisit(int customer) {
    Tank tank = forecast.tank;
    double opens = chosenTime;
    double closes = chosenTime;
    if (!late) {
      int span = tank.hours().begunBy(chosenTime);
      double fits = tank.usage().reaches(forecast.supply + chosenQuantity - tank.capacity());
      opens =
          Math.min(
              chosenTime,
              Math.max(Math.max(fits, forecast.fixedUntil), tank.hours().starts()[span]));
      closes = Math.min(Math.min(deadline, until), tank.hours().ends()[span]);
    }
    insert(
        new Call(
            customer,
            chosenQuantity,
            opens,
            closes,
            tank.serviceTime(chosenQuantity),
            forecast.supply,
            false));
    forecast.deliver(chosenTime, chosenQuantity);
    forecast.fixedUntil = late ? chosenTime : forecast.fixedUntil;
  }
}
