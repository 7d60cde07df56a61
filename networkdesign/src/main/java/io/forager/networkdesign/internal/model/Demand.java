package io.forager.networkdesign.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.receipt.Receipt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * The trips as they were given, between nodes or between zones. An end of a trip is a node's index,
 * or the complement of a zone's among those that were named.
 */
public final class Demand {
  /** The nodes where trips start or end. */
  final BitSet nodesNamed = new BitSet();

  private final LinkList links;
  private final Zones zones;

  /** By class and origin. */
  private final Map<Integer, Map<Integer, TripList>> trips = new TreeMap<>();

  private double withinZones;

  Demand(LinkList links, Zones zones) {
    this.links = links;
    this.zones = zones;
  }

  /** Adds trips between nodes. Those that stay at their node use no link, and are left out. */
  public void addBetweenNodes(int fleet, String origin, String destination, double count) {
    if (usesLinks(origin, destination, count)) {
      add(fleet, node(origin), node(destination), count);
    }
  }

  /** Adds trips between zones. Those that stay within their zone are left out. */
  public void addBetweenZones(int fleet, String origin, String destination, double count) {
    if (usesLinks(origin, destination, count)) {
      add(fleet, zone(origin), zone(destination), count);
    } else {
      zones.mention(origin);
      zones.mention(destination);
    }
  }

  /** The trips by class and node of origin, in car equivalents. */
  List<Origin> origins(Centroids centroids, RoadGraph graph, IntToDoubleFunction factorOfFleet) {
    int[] nodeOfZone = new int[zones.named.size()];
    Arrays.setAll(nodeOfZone, zone -> centroids.nodeOf(zones.named.get(zone)));
    IntUnaryOperator nodeOfEnd =
        end -> {
          if (end < 0 && nodeOfZone[~end] < 0) {
            throw zones.unknown(zones.named.get(~end));
          }
          return end < 0 ? nodeOfZone[~end] : end;
        };
    List<Origin> origins = new ArrayList<>();
    trips.forEach(
        (fleet, byEnd) -> {
          Map<Integer, TripList> byNode = new TreeMap<>();
          byEnd.forEach(
              (end, list) -> {
                int node = nodeOfEnd.applyAsInt(end);
                list.copyInto(byNode.computeIfAbsent(node, key -> new TripList()), nodeOfEnd, node);
              });
          byNode.forEach(
              (node, list) ->
                  origins.add(
                      list.toOrigin(fleet, node, factorOfFleet.applyAsDouble(fleet), graph)));
        });
    origins.removeIf(origin -> origin.demand.length == 0);
    if (origins.isEmpty()) {
      throw new InputException("there are no trips between different zones; add some demand");
    }
    return List.copyOf(origins);
  }

  void describe(Receipt receipt) {
    double total =
        trips.values().stream()
            .flatMap(byOrigin -> byOrigin.values().stream())
            .mapToDouble(TripList::total)
            .sum();
    receipt.read(Words.number(total) + (total == 1 ? " trip" : " trips"));
    if (withinZones > 0) {
      receipt.assumed(
          "", "", "trips within a zone use no link, which leaves out " + Words.number(withinZones));
    }
  }

  void addAll(Demand other) {
    other.trips.forEach(
        (fleet, byOrigin) ->
            byOrigin.forEach((origin, list) -> tripsOf(fleet).put(origin, list.copy())));
    nodesNamed.or(other.nodesNamed);
    withinZones = other.withinZones;
  }

  private boolean usesLinks(String origin, String destination, double count) {
    if (!(count >= 0 && count < Double.POSITIVE_INFINITY)) {
      Require.nonNegative("the demand from " + origin + " to " + destination, count);
    }
    withinZones += origin.equals(destination) ? count : 0;
    return count > 0 && !origin.equals(destination);
  }

  private void add(int fleet, int origin, int destination, double count) {
    tripsOf(fleet).computeIfAbsent(origin, end -> new TripList()).add(destination, count);
  }

  private Map<Integer, TripList> tripsOf(int fleet) {
    return trips.computeIfAbsent(fleet, key -> new TreeMap<>());
  }

  private int zone(String zone) {
    if (!zones.mention(zone)) {
      throw zones.unknown(zone);
    }
    return ~zones.named.find(zone);
  }

  private int node(String node) {
    int index = links.nodes.find(node);
    if (index < 0) {
      throw NetworkDraft.offTheNetwork(node);
    }
    nodesNamed.set(index);
    return index;
  }
}
