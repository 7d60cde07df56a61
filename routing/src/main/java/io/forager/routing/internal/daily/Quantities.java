package io.forager.routing.internal.daily;

import io.forager.core.internal.flow.MinCostFlow;
import io.forager.routing.internal.model.DailyInstance;
import io.forager.routing.internal.model.Geography;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/**
 * Sets the quantities of fixed routes: the best by a min-cost flow, or quickly by single shifts.
 */
final class Quantities {
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  private final DailyPlan plan;
  private final Needs needs;
  private final MinCostFlow flow;
  private final int[][] routeNodes;
  private final int[][] deliveryArcs;

  Quantities(DailyPlan plan) {
    this.plan = plan;
    needs = plan.needs;
    int nodes = 1 + needs.days * (needs.sites + needs.trucks);
    flow = new MinCostFlow(nodes, 2 * nodes);
    routeNodes = new int[needs.days][needs.trucks];
    deliveryArcs = new int[needs.sites][needs.days];
  }

  /** Gives every visit its best quantity at this price for a unit of overload. */
  void optimise(double penalty, BooleanSupplier timeIsUp) {
    flow.clear();
    int leftOver = addDepotAndRoutes(penalty);
    for (int customer = 1; customer < needs.sites; customer++) {
      addCustomer(customer, leftOver);
    }
    if (!flow.solve(timeIsUp)) {
      return;
    }
    for (int customer = 1; customer < needs.sites; customer++) {
      plan.bookSurplus(customer, 1);
      for (int day = 0; day < needs.days; day++) {
        if (plan.visits(customer, day)) {
          plan.setQuantity(customer, day, flow.flow(deliveryArcs[customer][day]));
        }
      }
      plan.bookSurplus(customer, -1);
    }
  }

  /** Nodes 0 to days - 1 are the depot. Returns the node that takes what is left at the end. */
  private int addDepotAndRoutes(double penalty) {
    DailyInstance.Store depot = needs.instance.stores().get(Geography.DEPOT);
    for (int day = 0; day < needs.days; day++) {
      flow.addNode((day == 0 ? depot.stock() : 0) - depot.use()[day]);
      flow.addArc(day, day + 1, UNLIMITED, 0);
    }
    int leftOver = flow.addNode(-needs.depotSurplus[needs.days - 1]);
    for (Route[] fleet : plan.routes) {
      for (Route route : fleet) {
        if (route.size > 0) {
          int node = flow.addNode(0);
          routeNodes[route.day][route.truck] = node;
          flow.addArc(route.day, node, route.capacity, 0);
          flow.addArc(route.day, node, UNLIMITED, penalty);
        }
      }
    }
    return leftOver;
  }

  /** A visit must bring what is needed until the next; what else fits is carried on to that. */
  private void addCustomer(int customer, int leftOver) {
    int next = leftOver;
    double neededByNext = needs.totalNeed[customer];
    for (int day = needs.days - 1; day >= 0; day--) {
      if (plan.visits(customer, day)) {
        double neededBefore = day == 0 ? 0 : needs.least[customer][day - 1];
        int node = flow.addNode(neededBefore - neededByNext);
        deliveryArcs[customer][day] =
            flow.addArc(
                routeNodes[day][plan.trucks[day][customer]],
                node,
                UNLIMITED,
                needs.unitCost(customer, day));
        if (needs.most[customer][day] > neededByNext) {
          flow.addArc(node, next, needs.most[customer][day] - neededByNext, 0);
        }
        next = node;
        neededByNext = neededBefore;
      }
    }
  }

  /** Moves load from an overloaded route to its customers' other visits, while that pays. */
  void relieve(Route route, double penalty, RandomGenerator random) {
    int offset = random.nextInt(route.size);
    for (int turn = 0; turn < route.size && route.overload() > 0; turn++) {
      int customer = route.sites[1 + (turn + offset) % route.size];
      double received = 0;
      for (int day = 0; day <= route.day; day++) {
        received += plan.quantities[customer][day];
      }
      postpone(customer, route, received, penalty);
      advance(customer, route, penalty);
    }
  }

  private void postpone(int customer, Route route, double received, double penalty) {
    double leeway = plan.quantities[customer][route.day];
    for (int day = route.day + 1; day <= needs.days; day++) {
      leeway = Math.min(leeway, received - needs.least[customer][day - 1]);
      if (leeway <= 0) {
        return;
      }
      if (day == needs.days || plan.visits(customer, day)) {
        if (shift(customer, route, day, leeway, penalty) || day == needs.days) {
          return;
        }
        received += plan.quantities[customer][day];
      }
    }
  }

  private void advance(int customer, Route route, double penalty) {
    double received = 0;
    for (int day = 0; day < route.day; day++) {
      received += plan.quantities[customer][day];
    }
    double leeway = plan.quantities[customer][route.day];
    for (int day = route.day - 1; day >= 0 && leeway > 0; day--) {
      leeway =
          Math.min(
              leeway,
              Math.min(
                  needs.most[customer][day] - received,
                  needs.depotBinds ? plan.depotSurplus[day] : leeway));
      if (plan.visits(customer, day) && shift(customer, route, day, leeway, penalty)) {
        return;
      }
      received -= plan.quantities[customer][day];
    }
  }

  /** Moves overload to another day's visit; the day after the last means not delivering it. */
  private boolean shift(int customer, Route route, int day, double leeway, double penalty) {
    boolean dropped = day == needs.days;
    double spare =
        dropped ? leeway : plan.routeOf(customer, day).capacity - plan.routeOf(customer, day).load;
    double amount = Math.min(Math.min(leeway, spare), route.overload());
    if (amount <= 0
        || needs.unitCost(customer, day) - needs.unitCost(customer, route.day) >= penalty) {
      return false;
    }
    plan.bookSurplus(customer, 1);
    plan.setQuantity(customer, route.day, plan.quantities[customer][route.day] - amount);
    if (!dropped) {
      plan.setQuantity(customer, day, plan.quantities[customer][day] + amount);
    }
    plan.bookSurplus(customer, -1);
    return true;
  }
}
