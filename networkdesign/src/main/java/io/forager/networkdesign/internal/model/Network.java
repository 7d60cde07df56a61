package io.forager.networkdesign.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.graph.Digraph;
import io.forager.core.internal.graph.Dijkstra;
import io.forager.core.internal.text.Numerals;
import io.forager.core.table.Reading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** An assignment problem with dense indices. Nothing in it changes once it is built. */
public final class Network {
  public final Reading reading;
  public final Ids nodes;
  public final Digraph graph;
  public final List<Road> roads;
  public final List<Fleet> fleets;
  public final List<Origin> origins;
  public final List<Interaction> interactions;
  public final boolean systemOptimum;

  /** The nodes that no route may pass through. */
  public final boolean[] terminal;

  /**
   * By class and link: weighted toll and length, or infinity where the class is banned or the link
   * closed.
   */
  public final double[][] charges;

  /** The nodes where trips start or end, in ascending order. */
  public final int[] zones;

  private final Draft source;

  /** Checks a draft and freezes a copy of it. */
  public Network(Draft draft) {
    reading = draft.reading();
    source = draft.copy();
    if (source.roads.isEmpty()) {
      throw new InputException("the network has no link; add at least one");
    }
    if (source.systemOptimum && !source.interactions.isEmpty()) {
      throw new InputException(
          "with link interactions the total cost is not convex, so no system optimum can be"
              + " promised; leave out one of the two");
    }
    nodes = source.nodes;
    roads = List.copyOf(source.roads);
    fleets = List.copyOf(source.fleets);
    interactions = List.copyOf(source.interactions);
    systemOptimum = source.systemOptimum;
    graph =
        new Digraph(
            nodes.size(),
            roads.stream().map(Road::from).mapToInt(nodes::find).toArray(),
            roads.stream().map(Road::to).mapToInt(nodes::find).toArray());
    terminal = terminalsOf(source);
    charges = fleets.stream().map(fleet -> chargesOf(fleet, draft)).toArray(double[][]::new);
    origins = originsOf(source);
    zones = zonesOf(origins);
    requireRoutes();
  }

  private Network(Network other, List<Road> roads) {
    reading = other.reading;
    source = other.source;
    nodes = other.nodes;
    graph = other.graph;
    fleets = other.fleets;
    origins = other.origins;
    interactions = other.interactions;
    systemOptimum = other.systemOptimum;
    terminal = other.terminal;
    charges = other.charges;
    zones = other.zones;
    this.roads = List.copyOf(roads);
  }

  /** The same links and demand under other time curves. */
  public Network withRoads(List<Road> changed) {
    return new Network(this, changed);
  }

  /** The same network with capacity added to each link. */
  public Network widened(double[] expansions) {
    return withRoads(
        IntStream.range(0, links())
            .mapToObj(link -> roads.get(link).widened(expansions[link]))
            .toList());
  }

  /** A draft that builds this network again. */
  public Draft toDraft() {
    Draft draft = source.copy();
    Collections.copy(draft.roads, roads);
    return draft;
  }

  /** The number of links. */
  public int links() {
    return roads.size();
  }

  /** The index of the link with this id, or these ends. */
  public int link(String name) {
    return source.link(name);
  }

  /** The index of a class. */
  public int fleet(String name) {
    List<String> names = fleets.stream().map(Fleet::name).toList();
    if (!names.contains(name)) {
      throw new InputException(
          "vehicle class " + Words.quote(name) + " is unknown; " + Words.suggest(name, names));
    }
    return names.indexOf(name);
  }

  /** A link's toll and length at the problem's own weights. */
  public double charge(int link) {
    return source.tollWeight * roads.get(link).toll()
        + source.distanceWeight * roads.get(link).length();
  }

  /** A link as messages call it. */
  public String describe(int link) {
    Road road = roads.get(link);
    return "link " + road.id() + " (" + road.from() + " to " + road.to() + ")";
  }

  /** Where a node lies, if that was given. */
  public Optional<Position> position(String node) {
    return Optional.ofNullable(source.positions.get(node));
  }

  /** Whether another network has the same links, bans, closed zones and pairs. */
  public boolean sharesRoutesWith(Network other) {
    return links() == other.links()
        && origins.size() == other.origins.size()
        && fleets.size() == other.fleets.size()
        && Arrays.equals(terminal, other.terminal)
        && IntStream.range(0, links()).allMatch(link -> sameLink(other, link))
        && IntStream.range(0, origins.size())
            .allMatch(at -> samePairs(origins.get(at), other.origins.get(at)));
  }

  private boolean sameLink(Network other, int link) {
    return graph.tail(link) == other.graph.tail(link)
        && graph.head(link) == other.graph.head(link)
        && IntStream.range(0, fleets.size())
            .allMatch(
                fleet ->
                    Double.isFinite(charges[fleet][link])
                        == Double.isFinite(other.charges[fleet][link]));
  }

  private static boolean samePairs(Origin first, Origin second) {
    return first.fleet == second.fleet
        && first.node == second.node
        && Arrays.equals(first.destinations, second.destinations);
  }

  private static boolean[] terminalsOf(Draft draft) {
    boolean[] terminal = new boolean[draft.nodes.size()];
    for (int node = 0; node < terminal.length; node++) {
      double number = draft.firstThruNode > 1 ? Numerals.plain(draft.nodes.get(node)) : Double.NaN;
      terminal[node] = draft.terminals.get(node) || number < draft.firstThruNode;
    }
    return terminal;
  }

  private static double[] chargesOf(Fleet fleet, Draft draft) {
    double tollWeight = Objects.requireNonNullElse(fleet.tollWeight(), draft.tollWeight);
    double[] charges =
        draft.roads.stream()
            .mapToDouble(
                road ->
                    road.isClosed()
                        ? Road.CLOSED
                        : tollWeight * road.toll() + draft.distanceWeight * road.length())
            .toArray();
    fleet.bannedLinks().forEach(link -> charges[draft.link(link)] = Double.POSITIVE_INFINITY);
    return charges;
  }

  private static List<Origin> originsOf(Draft draft) {
    List<Origin> origins = new ArrayList<>();
    for (int fleet = 0; fleet < draft.fleets.size(); fleet++) {
      double factor = draft.demandFactor * draft.fleets.get(fleet).carEquivalents();
      for (Map.Entry<Integer, TripList> entry : draft.trips.get(fleet).entrySet()) {
        origins.add(entry.getValue().toOrigin(fleet, entry.getKey(), factor));
      }
    }
    if (origins.isEmpty()) {
      throw new InputException("there are no trips between different zones; add some demand");
    }
    return List.copyOf(origins);
  }

  private static int[] zonesOf(List<Origin> origins) {
    BitSet zones = new BitSet();
    for (Origin origin : origins) {
      zones.set(origin.node);
      Arrays.stream(origin.destinations).forEach(zones::set);
    }
    return zones.stream().toArray();
  }

  private void requireRoutes() {
    Dijkstra tree = new Dijkstra(graph, terminal);
    for (Origin origin : origins) {
      tree.run(origin.node, charges[origin.fleet]);
      for (int destination : origin.destinations) {
        if (tree.arcInto(destination) == Dijkstra.NO_ARC) {
          throw new InputException(
              "there is demand from "
                  + Words.quote(nodes.get(origin.node))
                  + " to "
                  + Words.quote(nodes.get(destination))
                  + (fleets.size() > 1 ? " in class " + fleets.get(origin.fleet).name() : "")
                  + " but no route; "
                  + cureForNoRoute(origin, destination));
        }
      }
    }
  }

  /** Names the fewest closed links that stand in the way, if opening some would help. */
  private String cureForNoRoute(Origin origin, int destination) {
    double[] closures = new double[links()];
    Arrays.setAll(closures, link -> roads.get(link).isClosed() ? 1 : 0);
    fleets.get(origin.fleet).bannedLinks().forEach(link -> closures[link(link)] = Road.CLOSED);
    Dijkstra tree = new Dijkstra(graph, terminal);
    tree.run(origin.node, closures);
    if (tree.arcInto(destination) == Dijkstra.NO_ARC) {
      return "add a link, check directions, bans and the first thru node, or remove the demand";
    }
    List<String> closed = new ArrayList<>();
    for (int node = destination; node != origin.node; node = graph.tail(tree.arcInto(node))) {
      if (roads.get(tree.arcInto(node)).isClosed()) {
        closed.add(0, describe(tree.arcInto(node)));
      }
    }
    return "give the closed " + Words.list(closed) + " a finite time, or remove the demand";
  }
}
