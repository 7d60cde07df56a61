package io.forager.networkdesign.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.text.Numerals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The node at which each zone's trips start and end, and the nodes that no route passes through. A
 * zone of several nodes gets a virtual centroid, joined to each by connectors that take no time.
 */
final class Centroids {
  /** The draft's links, and then the connectors. */
  final LinkList links;

  /** The zones of the results: numbers in ascending order, and names as they came. */
  final Map<String, Integer> nodeOfZone = new LinkedHashMap<>();

  final Map<String, Position> positions;

  private final NetworkDraft draft;
  private final Zones zones;
  private final Set<String> closedById;
  private final Set<String> virtual = new HashSet<>();
  private final List<String> ambiguous = new ArrayList<>();

  /** Settles the zones, given the nodes that count as centroids for having their zone's id. */
  Centroids(NetworkDraft draft, List<String> closedById) {
    this.draft = draft;
    this.closedById = new HashSet<>(closedById);
    zones = draft.zones;
    links = draft.links.copy();
    positions = new HashMap<>(draft.positions);
    Set<String> all = new LinkedHashSet<>(zones.named.list());
    // Where all demand names nodes, so do the results.
    if (!all.isEmpty()) {
      zones.members.keySet().stream().filter(zones::has).forEach(all::add);
    }
    Map<String, Integer> found = new LinkedHashMap<>();
    all.stream()
        .filter(zones::has)
        .forEach(zone -> found.put(zone, links.nodes.find(centroidOf(zone))));
    Set<Integer> taken = new HashSet<>(found.values());
    draft.demand.nodesNamed.stream()
        .filter(node -> !taken.contains(node))
        .forEach(
            node -> {
              String id = links.nodes.get(node);
              found.put(found.containsKey(id) ? "node " + id : id, node);
            });
    boolean numbered =
        found.keySet().stream().allMatch(zone -> Double.isFinite(Numerals.plain(zone)));
    found.entrySet().stream()
        .sorted(
            Comparator.comparingDouble(
                zone -> numbered ? Numerals.plain(zone.getKey()) : zone.getValue()))
        .forEach(zone -> nodeOfZone.put(zone.getKey(), zone.getValue()));
  }

  /** The node of a zone that demand names; -1 if zones that were defined since leave it out. */
  int nodeOf(String zone) {
    return zones.has(zone) ? nodeOfZone.getOrDefault(zone, -1) : -1;
  }

  /** Whether routes may only start or end at a node. */
  boolean isTerminal(String node) {
    return virtual.contains(node)
        || closedById.contains(node)
        || draft.terminals.contains(node)
        || (draft.firstThruNode > 1 && Numerals.plain(node) < draft.firstThruNode);
  }

  void describe(Receipt receipt) {
    if (zones.members.isEmpty()) {
      return;
    }
    receipt.read(Words.count(nodeOfZone.size(), "zone"));
    if (zones.named.size() == 0) {
      receipt.assumed("", "", "the demand names nodes, not zones, and so do the results");
    } else if (zones.areNodes()) {
      receipt.assumed("", "", "zone z is node z, whatever zone the node table gives it");
    }
    if (!virtual.isEmpty()) {
      receipt.assumed(
          "",
          "",
          "a virtual centroid stands for each zone of several nodes (%d), whose trips start and end at whichever suits them"
              .formatted(virtual.size()));
    }
    if (!ambiguous.isEmpty()) {
      receipt.doubt(
          "",
          "",
          "of the centroids of zone %s, the one with its id is taken"
              .formatted(Words.list(ambiguous)),
          "give each centroid a zone of its own");
    }
    describeThroughTraffic(receipt);
  }

  private void describeThroughTraffic(Receipt receipt) {
    long open =
        nodeOfZone.values().stream().filter(node -> !isTerminal(links.nodes.get(node))).count();
    if (!closedById.isEmpty()) {
      receipt.assumed(
          "",
          "",
          "a node with the id of its zone is a centroid (%d), and no route passes through it"
              .formatted(closedById.size()));
    } else if (open > 0) {
      receipt.assumed(
          "",
          "",
          "routes may pass through the nodes of %s%s; the node_type centroid or --first-thru-node closes them"
              .formatted(
                  Words.count(open, "zone"),
                  zones.markedById().isEmpty() ? "" : ", since some trips have no other way"));
    }
  }

  private String centroidOf(String zone) {
    if (zones.areNodes()) {
      return zone;
    }
    List<String> nodes =
        zones.members.getOrDefault(zone, List.of()).stream().filter(links::hasNode).toList();
    List<String> marked =
        nodes.stream()
            .filter(node -> zones.centroids.contains(node) || closedById.contains(node))
            .toList();
    if (marked.size() > 1 && marked.contains(zone)) {
      ambiguous.add(zone);
      return zone;
    }
    List<String> chosen = marked.isEmpty() ? nodes : marked;
    return chosen.size() == 1 ? chosen.get(0) : addVirtualCentroid(zone, chosen);
  }

  private String addVirtualCentroid(String zone, List<String> nodes) {
    String centroid = "zone " + zone;
    List<String> open = nodes.stream().filter(node -> !isTerminal(node)).toList();
    if (links.hasNode(centroid)) {
      throw new InputException(
          "node %s has the name of a virtual centroid; rename it".formatted(Words.quote(centroid)));
    }
    if (open.size() < nodes.size()) {
      throw new InputException(
          "zone %s has the nodes %s, and not all of them let traffic through; give it one centroid, or take every zone z as node z with --zones-are-nodes"
              .formatted(Words.quote(zone), Words.list(nodes)));
    }
    virtual.add(centroid);
    for (String node : nodes) {
      links.addUnlisted(connector(centroid, node));
      links.addUnlisted(connector(node, centroid));
    }
    List<Position> places = nodes.stream().map(positions::get).filter(Objects::nonNull).toList();
    if (!places.isEmpty()) {
      positions.put(
          centroid,
          new Position(
              places.stream().mapToDouble(Position::east).sum() / places.size(),
              places.stream().mapToDouble(Position::north).sum() / places.size()));
    }
    return centroid;
  }

  private static Road connector(String from, String to) {
    return Road.of(from, to, PowerDelay.constant(0), 0).named(from + "-" + to);
  }
}
