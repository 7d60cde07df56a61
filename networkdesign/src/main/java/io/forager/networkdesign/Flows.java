package io.forager.networkdesign;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.graph.Dijkstra;
import io.forager.networkdesign.internal.equilibrium.OriginRoutes;
import io.forager.networkdesign.internal.model.Fleet;
import io.forager.networkdesign.internal.model.FlowAudit;
import io.forager.networkdesign.internal.model.Network;
import io.forager.networkdesign.internal.model.Origin;
import io.forager.networkdesign.internal.model.Road;
import io.forager.networkdesign.internal.model.RoadGraph;
import io.forager.networkdesign.internal.model.Turn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The traffic on every link, and what follows from it. Links are counted from 0 in input order.
 * Immutable; two are equal if each class has the same flow on each link and in each turn with a
 * rule.
 *
 * <p>Link flows and costs at equilibrium are unique where times rise strictly. Routes, select-link
 * volumes and the split among classes are not: they are one of many that give those link flows.
 */
public final class Flows {
  final Network network;
  final FlowAudit audit;

  /** Empty unless the solver keeps routes. */
  final List<OriginRoutes> routes;

  /** By class and arc, in car equivalents. */
  private final double[][] byFleet;

  private final List<Double> gaps;

  Flows(Network network, double[][] byFleet, List<OriginRoutes> routes, List<Double> gaps) {
    this.network = network;
    this.byFleet = Arrays.stream(byFleet).map(double[]::clone).toArray(double[][]::new);
    this.routes = routes;
    this.gaps = List.copyOf(gaps);
    audit = new FlowAudit(network, this.byFleet);
  }

  /** A link's flow, in car equivalents. */
  public double flow(int link) {
    return audit.flow(link);
  }

  /** The vehicles of one class on a link. */
  public double flow(String vehicleClass, int link) {
    int fleet = network.fleet(vehicleClass);
    return audit.flow(fleet, link) / network.fleets.get(fleet).carEquivalents();
  }

  /** A link's travel time; infinite where it is closed. */
  public double time(int link) {
    return audit.time(link);
  }

  /** A link's time plus its length and toll at the problem's weights. */
  public double cost(int link) {
    return time(link) + network.tariffs.charge(network.roads.get(link));
  }

  /** A link's flow and preload over its capacity; 0 where its capacity is not above 0. */
  public double volumeOverCapacity(int link) {
    Road road = network.roads.get(link);
    return road.capacity() > 0 ? (flow(link) + road.preload()) / road.capacity() : 0;
  }

  /** The length that all vehicles drive together, in the unit of the links' lengths. */
  public double vehicleDistance() {
    return overFleets(this::vehicleDistance);
  }

  /**
   * The hours of all vehicles on links and in turns. Times are minutes unless files state a unit.
   */
  public double vehicleHours() {
    return overFleets(this::vehicleHours);
  }

  /** The share of the time on links that the same routes would save if the roads were empty. */
  public double delayShare() {
    double total = 0;
    double free = 0;
    for (int link = 0; link < network.links(); link++) {
      if (flow(link) > 0) {
        total += flow(link) * time(link);
        free += flow(link) * network.roads.get(link).time(0);
      }
    }
    return total > 0 ? 1 - free / total : 0;
  }

  /** The tolls that all vehicles pay. */
  public double tollRevenue() {
    return overFleets(this::tollRevenue);
  }

  /** How well the flows match the traffic counts; empty if there are none. */
  public Optional<CountFit> countFit() {
    return network.counts.isEmpty() ? Optional.empty() : Optional.of(new CountFit(this));
  }

  /**
   * Car equivalents by the id of a link, then by that of the link they turn onto. Without {@link
   * #hasRoutes routes}, only turns from links with a penalty or a ban are known.
   */
  public Map<String, Map<String, Double>> turningVolumes() {
    Map<String, Map<String, Double>> volumes = new LinkedHashMap<>();
    turns()
        .forEach(
            (turn, byClass) ->
                volumes
                    .computeIfAbsent(
                        network.roads.get(turn.from()).id(), link -> new LinkedHashMap<>())
                    .put(network.roads.get(turn.onto()).id(), Arrays.stream(byClass).sum()));
    return volumes;
  }

  /** Cost, time, distance and toll of a class's cheapest route between every two zones. */
  public Skims skims(String vehicleClass) {
    return new Skims(this, network.fleet(vehicleClass));
  }

  /** The cost of all trips together, each vehicle weighted by its car equivalents. */
  public double totalCost() {
    return audit.totalCost();
  }

  /** Beckmann's integral; for a system optimum or with interactions, the total cost. */
  public double objective() {
    return audit.objective();
  }

  /** The total cost over that of the cheapest routes, less 1. Each call grows a tree per origin. */
  public double gap() {
    return audit.gap();
  }

  /** The gap after each of the solver's rounds; empty for your own flows. */
  public List<Double> gapByIteration() {
    return gaps;
  }

  /**
   * The cost of the cheapest route from a node to the node of every zone that it can reach, for the
   * first class.
   */
  public Map<String, Double> skim(String origin) {
    return skim(network.fleets.get(0).name(), origin);
  }

  /** The same for a class. {@link #skims} has all zones by their own ids. */
  public Map<String, Double> skim(String vehicleClass, String origin) {
    int start = network.nodes.indexOf(origin);
    Dijkstra tree = network.graph.dijkstra();
    tree.run(start, audit.costs(network.fleet(vehicleClass)));
    Map<String, Double> skim = new LinkedHashMap<>();
    for (int node : new TreeSet<>(network.zones.values())) {
      double cost = node == start ? 0 : tree.distance(network.graph.arrivalAt(node));
      if (Double.isFinite(cost)) {
        skim.put(network.nodes.get(node), cost);
      }
    }
    return Collections.unmodifiableMap(skim);
  }

  /**
   * Whether routes are known: only from the standard solver, and not always if it was cut short.
   */
  public boolean hasRoutes() {
    return !routes.isEmpty();
  }

  /** The routes that carry the trips between two nodes, class by class. */
  public List<Route> routes(String origin, String destination) {
    int start = network.nodes.indexOf(origin);
    int end = network.nodes.indexOf(destination);
    List<Route> found = new ArrayList<>();
    for (int at = 0; at < network.origins.size(); at++) {
      Origin trips = network.origins.get(at);
      int pair = trips.node == start ? Arrays.binarySearch(trips.destinations, end) : -1;
      if (pair >= 0) {
        found.addAll(routes(at, pair));
      }
    }
    return List.copyOf(found);
  }

  /**
   * Who uses a link: car equivalents by node of origin, then of destination. They add up to the
   * link's flow.
   */
  public Map<String, Map<String, Double>> selectLink(String link) {
    int selected = network.link(link);
    Map<String, Map<String, Double>> volumes = new LinkedHashMap<>();
    for (int at = 0; at < network.origins.size(); at++) {
      Origin trips = network.origins.get(at);
      double[] through = routesFrom(at).flowsThrough(arc -> network.graph.linkOf(arc) == selected);
      for (int pair = 0; pair < through.length; pair++) {
        if (through[pair] > 0) {
          volumes
              .computeIfAbsent(network.nodes.get(trips.node), origin -> new LinkedHashMap<>())
              .merge(network.nodes.get(trips.destinations[pair]), through[pair], Double::sum);
        }
      }
    }
    return volumes;
  }

  List<Route> routes(int origin, int pair) {
    int fleet = network.origins.get(origin).fleet;
    Fleet vehicles = network.fleets.get(fleet);
    List<Route> found = new ArrayList<>();
    routesFrom(origin)
        .forEachRoute(
            pair,
            (arcs, flow) -> {
              int[] links =
                  Arrays.stream(arcs)
                      .map(network.graph::linkOf)
                      .filter(link -> link != RoadGraph.NO_LINK)
                      .toArray();
              found.add(
                  new Route(
                      vehicles.name(),
                      Arrays.stream(links).mapToObj(network.roads::get).map(Link::new).toList(),
                      flow / vehicles.carEquivalents(),
                      Arrays.stream(links).mapToDouble(this::time).sum()
                          + Arrays.stream(arcs)
                              .mapToDouble(arc -> network.charge(fleet, arc))
                              .sum()));
            });
    return found;
  }

  /** Each turn that carries traffic, with the car equivalents of each class. */
  Map<Turn, double[]> turns() {
    RoadGraph graph = network.graph;
    Map<Turn, double[]> turns = new TreeMap<>();
    Function<Turn, double[]> byClass =
        turn -> turns.computeIfAbsent(turn, key -> new double[byFleet.length]);
    for (int fleet = 0; fleet < byFleet.length; fleet++) {
      for (int arc = network.links(); arc < network.arcs(); arc++) {
        if (byFleet[fleet][arc] != 0 && graph.linkOf(arc) != RoadGraph.NO_LINK) {
          byClass.apply(new Turn(graph.approachOf(arc), graph.linkOf(arc)))[fleet] =
              byFleet[fleet][arc];
        }
      }
    }
    for (int origin = 0; origin < routes.size(); origin++) {
      int fleet = network.origins.get(origin).fleet;
      routes
          .get(origin)
          .forEachStep(
              (arc, next, flow) -> {
                if (graph.approachOf(next) == RoadGraph.NO_LINK) {
                  byClass.apply(new Turn(graph.linkOf(arc), graph.linkOf(next)))[fleet] += flow;
                }
              });
    }
    return turns;
  }

  double vehicleDistance(int fleet) {
    return audit.overVehicles(fleet, link -> network.roads.get(link).length());
  }

  double vehicleHours(int fleet) {
    return audit.vehicleTime(fleet) * network.hoursPerTimeUnit();
  }

  double tollRevenue(int fleet) {
    return audit.overVehicles(fleet, link -> network.roads.get(link).toll());
  }

  /** The flows by class and arc in car equivalents, to be read only, if they fit a network. */
  double[][] fittingFlows(Network other) {
    if (other.links() != network.links() || other.fleets.size() != byFleet.length) {
      throw new InputException(
          "the flows are for "
              + network.links()
              + " links and "
              + byFleet.length
              + " vehicle classes but the problem has "
              + other.links()
              + " and "
              + other.fleets.size()
              + "; give flows of this network");
    }
    if (other.graph.hasTurnsOf(network.graph)) {
      return byFleet;
    }
    Map<Turn, double[]> turns = turns();
    double[][] carried = new double[byFleet.length][];
    for (int index = 0; index < carried.length; index++) {
      int fleet = index;
      Map<Turn, Double> own = new HashMap<>();
      turns.forEach((turn, byClass) -> own.put(turn, byClass[fleet]));
      carried[fleet] =
          other.graph.byArc(
              IntStream.range(0, other.links())
                  .mapToDouble(link -> audit.flow(fleet, link))
                  .toArray(),
              own);
    }
    return carried;
  }

  private double overFleets(IntToDoubleFunction figure) {
    return IntStream.range(0, byFleet.length).mapToDouble(figure).sum();
  }

  private OriginRoutes routesFrom(int origin) {
    if (!hasRoutes()) {
      throw new InputException(
          "these flows have no routes; use the standard solver, and let it converge");
    }
    return routes.get(origin);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Flows flows && Arrays.deepEquals(byFleet, flows.byFleet);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(byFleet);
  }

  @Override
  public String toString() {
    return "flows on "
        + Words.count(network.links(), "link")
        + ", total cost "
        + Words.number(totalCost());
  }
}
