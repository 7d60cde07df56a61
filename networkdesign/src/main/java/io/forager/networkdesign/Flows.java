package io.forager.networkdesign;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.graph.Dijkstra;
import io.forager.networkdesign.internal.equilibrium.OriginRoutes;
import io.forager.networkdesign.internal.model.Fleet;
import io.forager.networkdesign.internal.model.FlowAudit;
import io.forager.networkdesign.internal.model.Network;
import io.forager.networkdesign.internal.model.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The traffic on every link, and what follows from it. Links are counted from 0 in input order.
 * Immutable; two are equal if each class has the same flow on each link.
 *
 * <p>Link flows and costs at equilibrium are unique where times rise strictly. Routes, select-link
 * volumes and the split among classes are not: they are one of many that give those link flows.
 */
public final class Flows {
  final Network network;
  final FlowAudit audit;

  /** Empty unless the solver keeps routes. */
  final List<OriginRoutes> routes;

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
    return byFleet[fleet][link] / network.fleets.get(fleet).carEquivalents();
  }

  /** A link's travel time; infinite where it is closed. */
  public double time(int link) {
    return audit.time(link);
  }

  /** A link's time plus its length and toll at the problem's weights. */
  public double cost(int link) {
    return time(link) + network.charge(link);
  }

  /** A link's flow over its capacity; 0 where its capacity is not above 0. */
  public double volumeOverCapacity(int link) {
    double capacity = network.roads.get(link).capacity();
    return capacity > 0 ? flow(link) / capacity : 0;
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
   * The cost of the cheapest route from a node to every zone that it can reach, for the first
   * class.
   */
  public Map<String, Double> skim(String origin) {
    return skim(network.fleets.get(0).name(), origin);
  }

  /** The cost of a class's cheapest route from a node to every zone that it can reach. */
  public Map<String, Double> skim(String vehicleClass, String origin) {
    Dijkstra tree = new Dijkstra(network.graph, network.terminal);
    tree.run(network.nodes.indexOf(origin), audit.costs(network.fleet(vehicleClass)));
    Map<String, Double> skim = new LinkedHashMap<>();
    Arrays.stream(network.zones)
        .filter(zone -> Double.isFinite(tree.distance(zone)))
        .forEach(zone -> skim.put(network.nodes.get(zone), tree.distance(zone)));
    return Collections.unmodifiableMap(skim);
  }

  /**
   * Whether routes are known: only from the standard solver, and not always if it was cut short.
   */
  public boolean hasRoutes() {
    return !routes.isEmpty();
  }

  /** The routes that carry the trips of a pair, class by class. */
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
   * Who uses a link: car equivalents by origin, then destination. They add up to the link's flow.
   */
  public Map<String, Map<String, Double>> selectLink(String link) {
    int selected = network.link(link);
    Map<String, Map<String, Double>> volumes = new LinkedHashMap<>();
    for (int at = 0; at < network.origins.size(); at++) {
      Origin trips = network.origins.get(at);
      double[] through = routesFrom(at).flowsThrough(selected);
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
            (links, flow) ->
                found.add(
                    new Route(
                        vehicles.name(),
                        Arrays.stream(links).mapToObj(network.roads::get).map(Link::new).toList(),
                        flow / vehicles.carEquivalents(),
                        Arrays.stream(links)
                            .mapToDouble(link -> time(link) + network.charges[fleet][link])
                            .sum())));
    return found;
  }

  /** The flows by class in car equivalents, to be read only, if they fit a network. */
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
    return byFleet;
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
