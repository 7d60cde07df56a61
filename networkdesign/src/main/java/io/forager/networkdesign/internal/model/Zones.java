package io.forager.networkdesign.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The zones of a network as they were given. {@link Centroids} settles where their trips start. */
public final class Zones {
  /** The nodes of each zone that was defined. */
  final Map<String, List<String>> members = new LinkedHashMap<>();

  final Set<String> centroids = new HashSet<>();

  /** Nodes that were said to let traffic through. */
  final Set<String> keptOpen = new HashSet<>();

  /** The zones that demand names, whether or not they have trips. */
  final Ids named = new Ids("zone");

  private final LinkList links;
  private final Map<String, String> zoneOfNode = new HashMap<>();
  private boolean areNodes;

  Zones(LinkList links) {
    this.links = links;
  }

  /** Puts a node in a zone. */
  public void add(String zone, String node) {
    String earlier = zoneOfNode.putIfAbsent(node, zone);
    if (earlier == null) {
      members.computeIfAbsent(zone, key -> new ArrayList<>()).add(node);
    } else if (!earlier.equals(zone)) {
      throw new InputException(
          "node %s is in the zones %s and %s; put it in one"
              .formatted(Words.quote(node), Words.quote(earlier), Words.quote(zone)));
    }
  }

  /** Says that a node stands for its whole zone. */
  public void markCentroid(String node) {
    centroids.add(node);
  }

  /** Says that a node lets traffic through, even if it has the id of its zone. */
  public void keepOpen(String node) {
    keptOpen.add(node);
  }

  /** Takes zone z as node z, whatever nodes were put in it. */
  public void takeAsNodes(boolean wanted) {
    areNodes = wanted;
  }

  /** Whether zone z is node z, on request or since no zone was defined. */
  public boolean areNodes() {
    return areNodes || members.isEmpty();
  }

  /** The number of zones that were defined. */
  public int defined() {
    return members.size();
  }

  /** Whether trips can start and end in a zone of this id. */
  public boolean has(String zone) {
    return areNodes()
        ? links.hasNode(zone)
        : members.getOrDefault(zone, List.of()).stream().anyMatch(links::hasNode);
  }

  /** Notes a zone for the results, if it is one, and says whether it is. */
  public boolean mention(String zone) {
    if (named.find(zone) < 0 && has(zone)) {
      named.add(zone);
    }
    return named.find(zone) >= 0;
  }

  /** The error for a zone that {@link #has} denies. */
  public InputException unknown(String zone) {
    String fault;
    if (areNodes() || members.containsKey(zone)) {
      fault = "is on no link of the network; correct the id, or add its links first";
    } else if (links.hasNode(zone)) {
      fault =
          "has no node; give one that zone_id, or take every zone z as node z with"
              + " --zones-are-nodes";
    } else {
      fault = "has no node; give one that zone_id, or " + Words.suggest(zone, members.keySet());
    }
    return new InputException("zone " + Words.quote(zone) + " " + fault);
  }

  /** The nodes that have their zone's id, if that marks centroids: some nodes must have no zone. */
  List<String> markedById() {
    List<String> nodes = links.nodes.list();
    return members.isEmpty() || nodes.stream().allMatch(zoneOfNode::containsKey)
        ? List.of()
        : nodes.stream()
            .filter(node -> node.equals(zoneOfNode.get(node)) && !keptOpen.contains(node))
            .filter(node -> Collections.disjoint(members.getOrDefault(node, List.of()), centroids))
            .toList();
  }

  void addAll(Zones other) {
    other.members.forEach((zone, nodes) -> nodes.forEach(node -> add(zone, node)));
    centroids.addAll(other.centroids);
    keptOpen.addAll(other.keptOpen);
    other.named.list().forEach(named::add);
    areNodes = other.areNodes;
  }
}
