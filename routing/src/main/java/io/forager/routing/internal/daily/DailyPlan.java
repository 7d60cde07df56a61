package io.forager.routing.internal.daily;

import io.forager.routing.internal.model.Geography;
import io.forager.routing.internal.model.Visit;
import io.forager.routing.internal.search.CustomerSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A plan being searched, with its costs kept up to date. Trucks may be overloaded. All changes
 * since the last {@link #commit} can be undone.
 */
final class DailyPlan {
  static final int UNVISITED = -1;

  final Needs needs;

  /** By day and truck. */
  final Route[][] routes;

  /** By day and site: the truck that visits, and the place in its route. */
  final int[][] trucks;

  final int[][] places;

  /** By site and day. */
  final double[][] quantities;

  /** What the depot has left each night, with the needs of customers taken out set aside. */
  final double[] depotSurplus;

  double travel;
  double holding;
  double overload;

  private final double[][] distances;
  private final Route[][] savedRoutes;
  private final boolean[][] routeSaved;
  private final List<Route> changedRoutes = new ArrayList<>();
  private final double[][] savedQuantities;
  private final CustomerSet changedCustomers;
  private final double[] savedSurplus;
  private double savedTravel;
  private double savedHolding;
  private double savedOverload;

  DailyPlan(Needs needs) {
    this.needs = needs;
    distances = needs.geography.distances();
    routes = emptyRoutes(needs);
    savedRoutes = emptyRoutes(needs);
    routeSaved = new boolean[needs.days][needs.trucks];
    trucks = new int[needs.days][needs.sites];
    Arrays.stream(trucks).forEach(row -> Arrays.fill(row, UNVISITED));
    places = new int[needs.days][needs.sites];
    quantities = new double[needs.sites][needs.days];
    savedQuantities = new double[needs.sites][needs.days];
    changedCustomers = new CustomerSet(needs.sites);
    depotSurplus = needs.depotSurplus.clone();
    savedSurplus = depotSurplus.clone();
    holding = needs.baseCost;
    commit();
  }

  double cost() {
    return travel + holding;
  }

  double cost(double penalty) {
    return travel + holding + penalty * overload;
  }

  boolean visits(int customer, int day) {
    return trucks[day][customer] != UNVISITED;
  }

  /** The route of a visit that exists. */
  Route routeOf(int customer, int day) {
    return routes[day][trucks[day][customer]];
  }

  /** The routes changed since the last commit. */
  List<Route> changedRoutes() {
    return changedRoutes;
  }

  /** Takes a customer out of every day. */
  void remove(int customer) {
    bookSurplus(customer, 1);
    for (int day = 0; day < needs.days; day++) {
      if (visits(customer, day)) {
        setQuantity(customer, day, 0);
        unlink(customer, day);
      }
    }
  }

  /** Gives back to the depot (1), or takes from it (-1), what a customer gets beyond its needs. */
  void bookSurplus(int customer, int sign) {
    double received = 0;
    for (int day = 0; needs.depotBinds && day < needs.days; day++) {
      received += quantities[customer][day];
      depotSurplus[day] += sign * (received - needs.least[customer][day]);
    }
  }

  /** Changes the quantity of a visit that exists. */
  void setQuantity(int customer, int day, double quantity) {
    double change = quantity - quantities[customer][day];
    if (change == 0) {
      return;
    }
    if (!changedCustomers.has(customer)) {
      changedCustomers.add(customer);
      System.arraycopy(quantities[customer], 0, savedQuantities[customer], 0, needs.days);
    }
    quantities[customer][day] = quantity;
    holding += change * needs.unitCost(customer, day);
    addLoad(touch(routeOf(customer, day)), change);
  }

  /** Takes a visit out of its route; it keeps its quantity, to be linked again. */
  void unlink(int customer, int day) {
    Route route = touch(routeOf(customer, day));
    int place = places[day][customer];
    double bridge = distances[route.sites[place - 1]][route.sites[place + 1]];
    addLength(route, bridge - route.legs[place - 1] - route.legs[place]);
    System.arraycopy(route.sites, place + 1, route.sites, place, route.size - place + 1);
    System.arraycopy(route.legs, place + 1, route.legs, place, route.size - place);
    route.legs[place - 1] = bridge;
    route.size--;
    trucks[day][customer] = UNVISITED;
    addLoad(route, -quantities[customer][day]);
    number(route, place);
  }

  /** Puts a visit into a route, after a place. */
  void link(int customer, Route route, int after) {
    touch(route).makeRoom(route.size + 1);
    double in = distances[route.sites[after]][customer];
    double out = distances[customer][route.sites[after + 1]];
    addLength(route, in + out - route.legs[after]);
    System.arraycopy(route.sites, after + 1, route.sites, after + 2, route.size - after + 1);
    System.arraycopy(route.legs, after + 1, route.legs, after + 2, route.size - after);
    route.sites[after + 1] = customer;
    route.legs[after] = in;
    route.legs[after + 1] = out;
    route.size++;
    trucks[route.day][customer] = route.truck;
    addLoad(route, quantities[customer][route.day]);
    number(route, after + 1);
  }

  /** Gives a route other visits of its day. Those it loses must go to another route. */
  void rewrite(Route route, int[] customers, int count) {
    touch(route).makeRoom(count);
    System.arraycopy(customers, 0, route.sites, 1, count);
    route.sites[count + 1] = Geography.DEPOT;
    route.size = count;
    double length = 0;
    double load = 0;
    for (int place = 0; place <= count; place++) {
      route.legs[place] = distances[route.sites[place]][route.sites[place + 1]];
      length += route.legs[place];
      load += quantities[route.sites[place]][route.day];
    }
    addLength(route, length - route.length);
    addLoad(route, load - route.load);
    enrol(route);
  }

  void commit() {
    for (int index = 0; index < changedRoutes.size(); index++) {
      routeSaved[changedRoutes.get(index).day][changedRoutes.get(index).truck] = false;
    }
    changedRoutes.clear();
    changedCustomers.clear();
    savedTravel = travel;
    savedHolding = holding;
    savedOverload = overload;
    System.arraycopy(depotSurplus, 0, savedSurplus, 0, needs.days);
  }

  void undo() {
    for (int index = 0; index < changedRoutes.size(); index++) {
      Route route = changedRoutes.get(index);
      for (int place = 1; place <= route.size; place++) {
        trucks[route.day][route.sites[place]] = UNVISITED;
      }
    }
    for (int index = 0; index < changedRoutes.size(); index++) {
      Route route = changedRoutes.get(index);
      route.copyFrom(savedRoutes[route.day][route.truck]);
      enrol(route);
    }
    for (int index = 0; index < changedCustomers.size(); index++) {
      int customer = changedCustomers.get(index);
      System.arraycopy(savedQuantities[customer], 0, quantities[customer], 0, needs.days);
    }
    travel = savedTravel;
    holding = savedHolding;
    overload = savedOverload;
    System.arraycopy(savedSurplus, 0, depotSurplus, 0, needs.days);
    commit();
  }

  /** Replaces the plan by one that keeps the rules of tanks and depot, and commits it. */
  void load(List<Visit> plan, boolean isEmpty) {
    for (int customer = 1; !isEmpty && customer < needs.sites; customer++) {
      remove(customer);
    }
    for (Visit visit : plan) {
      Route route = routes[(int) visit.time() - 1][visit.truck()];
      link(visit.site(), route, route.size);
      setQuantity(visit.site(), route.day, visit.quantity());
    }
    for (int customer = 1; customer < needs.sites; customer++) {
      bookSurplus(customer, -1);
    }
    commit();
  }

  List<Visit> toPlan() {
    List<Visit> plan = new ArrayList<>();
    for (Route[] fleet : routes) {
      for (Route route : fleet) {
        for (int place = 1; place <= route.size; place++) {
          plan.add(
              new Visit(
                  route.truck,
                  route.sites[place],
                  route.day + 1,
                  quantities[route.sites[place]][route.day]));
        }
      }
    }
    return plan;
  }

  private Route touch(Route route) {
    if (!routeSaved[route.day][route.truck]) {
      routeSaved[route.day][route.truck] = true;
      savedRoutes[route.day][route.truck].copyFrom(route);
      changedRoutes.add(route);
    }
    return route;
  }

  private void addLength(Route route, double change) {
    route.length += change;
    travel += change;
  }

  private void addLoad(Route route, double change) {
    overload -= route.overload();
    route.load += change;
    overload += route.overload();
  }

  private void enrol(Route route) {
    int[] truckOf = trucks[route.day];
    for (int place = 1; place <= route.size; place++) {
      truckOf[route.sites[place]] = route.truck;
    }
    number(route, 1);
  }

  private void number(Route route, int from) {
    int[] placeOf = places[route.day];
    for (int place = from; place <= route.size; place++) {
      placeOf[route.sites[place]] = place;
    }
  }

  private static Route[][] emptyRoutes(Needs needs) {
    Route[][] routes = new Route[needs.days][needs.trucks];
    for (int day = 0; day < needs.days; day++) {
      for (int truck = 0; truck < needs.trucks; truck++) {
        routes[day][truck] = new Route(day, truck, needs.instance.capacities()[truck]);
      }
    }
    return routes;
  }
}
