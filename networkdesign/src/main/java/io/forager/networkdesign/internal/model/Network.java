package io.forager.networkdesign.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.unit.Unit;
import io.forager.core.table.Reading;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** An assignment problem with dense indices. Nothing in it changes once it is built. */
public final class Network {
  public final Reading reading;
  public final Ids nodes;
  public final RoadGraph graph;

  /**
   * The links that were given, then the connectors of virtual centroids, then any {@link
   * #extended}.
   */
  public final List<Road> roads;

  public final List<Fleet> fleets;
  public final List<Origin> origins;
  public final List<Interaction> interactions;
  public final List<TrafficCount> counts;
  public final boolean systemOptimum;
  public final Tariffs tariffs;

  /** By class and link: weighted toll and length, or infinity where the class may not go. */
  public final double[][] charges;

  /** The zones, each with the node where its trips start and end. */
  public final Map<String, Integer> zones;

  private final NetworkDraft source;
  private final Centroids centroids;
  private final LinkList linkList;
  private final Map<Integer, String> zoneOfNode;

  private Network(NetworkDraft source, Centroids centroids, LinkList links, Reading reading) {
    this.source = source;
    this.centroids = centroids;
    this.reading = reading;
    linkList = links;
    nodes = links.nodes;
    roads = List.copyOf(links.roads());
    fleets = List.copyOf(source.fleets);
    interactions = List.copyOf(source.interactions);
    counts = List.copyOf(source.counts.values());
    systemOptimum = source.systemOptimum;
    zones = Collections.unmodifiableMap(centroids.nodeOfZone);
    zoneOfNode = new HashMap<>();
    zones.forEach((zone, node) -> zoneOfNode.put(node, zone));
    Tariffs own = new Tariffs(source);
    tariffs = own;
    charges = chargesOf(own, fleets.size(), roads);
    Junctions junctions = new Junctions(links, centroids::isTerminal);
    if (!source.turns.isEmpty()) {
      junctions.expand(turn -> own.penalties(links, turn), zoneOfNode.keySet(), fleets.size());
    }
    graph = new RoadGraph(junctions, fleets.size());
    origins =
        source.demand.origins(
            centroids,
            graph,
            fleet -> source.demandFactor * source.fleets.get(fleet).carEquivalents());
  }

  private Network(Network other, List<Road> roads, Reading reading) {
    this.reading = reading;
    this.roads = List.copyOf(roads);
    source = other.source;
    centroids = other.centroids;
    linkList = other.linkList;
    nodes = other.nodes;
    graph = other.graph;
    fleets = other.fleets;
    origins = other.origins;
    interactions = other.interactions;
    counts = other.counts;
    systemOptimum = other.systemOptimum;
    tariffs = other.tariffs;
    zones = other.zones;
    zoneOfNode = other.zoneOfNode;
    charges = chargesOf(tariffs, fleets.size(), roads);
  }

  /** Checks a draft and freezes a copy of it. */
  public static Network of(NetworkDraft draft) {
    NetworkDraft source = draft.copy();
    if (source.links.size() == 0) {
      throw new InputException("the network has no link; add at least one");
    }
    if (source.systemOptimum && !source.interactions.isEmpty()) {
      throw new InputException(
          "with link interactions the total cost is not convex, so no system optimum can be"
              + " promised; leave out one of the two");
    }
    source.turns.requireSound();
    List<String> markedById = source.zones.markedById();
    Network network = closing(source, markedById);
    Optional<String> fault = new Reachability(network).fault();
    if (fault.isPresent() && !markedById.isEmpty()) {
      // Nodes that some trips must pass are no centroids, whatever their ids.
      network = closing(source, List.of());
      fault = new Reachability(network).fault();
    }
    Reading reading = source.reading(network::describe);
    if (fault.isPresent()) {
      throw new InputException(fault.get());
    }
    return new Network(network, network.roads, reading);
  }

  private static Network closing(NetworkDraft source, List<String> markedById) {
    Centroids centroids = new Centroids(source, markedById);
    return new Network(source, centroids, centroids.links, Reading.none());
  }

  /**
   * The same links and demand with other roads in their places. Trips may be left without a route.
   */
  public Network withRoads(List<Road> changed) {
    return new Network(this, changed, reading);
  }

  /** The same network with capacity added to each link. */
  public Network widened(double[] expansions) {
    return withRoads(
        IntStream.range(0, links())
            .mapToObj(link -> roads.get(link).widened(expansions[link]))
            .toList());
  }

  /** The same zones and demand with further links, from and onto which every turn is allowed. */
  public Network extended(List<Road> added) {
    LinkList longer = linkList.copy();
    IntStream.range(0, links()).forEach(link -> longer.replace(link, roads.get(link)));
    added.forEach(longer::addUnlisted);
    return new Network(source, centroids, longer, reading);
  }

  /** A draft that builds this network again. */
  public NetworkDraft toDraft() {
    NetworkDraft draft = source.copy();
    IntStream.range(0, source.links.size())
        .forEach(link -> draft.links.replace(link, roads.get(link)));
    roads.subList(centroids.links.size(), links()).forEach(draft.links::addUnlisted);
    return draft;
  }

  /** The number of links. */
  public int links() {
    return roads.size();
  }

  /** The number of arcs, which is the length of a class's flows. */
  public int arcs() {
    return graph.arcs.arcs();
  }

  /** The index of the link with this id, or these ends. */
  public int link(String name) {
    return linkList.indexOf(name);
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

  /** What an arc costs a class beside the time of its link: toll, length and turn. */
  public double charge(int fleet, int arc) {
    int link = graph.linkOf(arc);
    return graph.penalties[fleet][arc] + (link == RoadGraph.NO_LINK ? 0 : charges[fleet][link]);
  }

  /** The zone whose trips start and end at a node, or else the node's own id. */
  public String zoneAt(int node) {
    return zoneOfNode.getOrDefault(node, nodes.get(node));
  }

  /** Whether any turn was listed, even if all are free. */
  public boolean listsTurns() {
    return !source.turns.isEmpty();
  }

  /** The hours in one unit of its times, which are minutes unless its files say otherwise. */
  public double hoursPerTimeUnit() {
    return source.timeUnit.in(Unit.HOUR);
  }

  /** Whether the total cost is known to be convex in the flows, as every lower bound needs. */
  public boolean isConvex() {
    return interactions.isEmpty() && roads.stream().noneMatch(Road::isCustom);
  }

  /** A link as messages call it. */
  public String describe(int link) {
    return linkList.describe(link);
  }

  /** Where a node lies, if that was given. */
  public Optional<Position> position(String node) {
    return Optional.ofNullable(centroids.positions.get(node));
  }

  boolean isSaidToBeInDegrees() {
    return source.isSaidToBeInDegrees;
  }

  Optional<List<double[]>> givenLine(int link) {
    return Optional.ofNullable(source.lines.get(roads.get(link).id()));
  }

  /** Whether another network has the same graph and pairs, and a route in one is open in both. */
  public boolean sharesRoutesWith(Network other) {
    return origins.size() == other.origins.size()
        && fleets.size() == other.fleets.size()
        && graph.hasShapeOf(other.graph)
        && shutTheSame(charges, other.charges)
        && shutTheSame(graph.penalties, other.graph.penalties)
        && IntStream.range(0, origins.size())
            .allMatch(at -> samePairs(origins.get(at), other.origins.get(at)));
  }

  private void describe(Receipt receipt) {
    centroids.describe(receipt);
    tariffs.describe(receipt);
  }

  private static boolean shutTheSame(double[][] first, double[][] second) {
    for (int fleet = 0; fleet < first.length; fleet++) {
      for (int at = 0; at < first[fleet].length; at++) {
        if (Double.isFinite(first[fleet][at]) != Double.isFinite(second[fleet][at])) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean samePairs(Origin first, Origin second) {
    return first.fleet == second.fleet
        && first.node == second.node
        && Arrays.equals(first.arrivals, second.arrivals);
  }

  private static double[][] chargesOf(Tariffs tariffs, int fleets, List<Road> roads) {
    double[][] charges = new double[fleets][roads.size()];
    for (int fleet = 0; fleet < fleets; fleet++) {
      for (int link = 0; link < roads.size(); link++) {
        charges[fleet][link] = tariffs.charge(fleet, link, roads.get(link));
      }
    }
    return charges;
  }
}
