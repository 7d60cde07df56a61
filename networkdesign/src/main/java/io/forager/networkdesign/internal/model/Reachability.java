package io.forager.networkdesign.internal.model;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.graph.Dijkstra;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds trips that have no route, and says what would give them one. */
public final class Reachability {
  private final Network network;
  private final Dijkstra tree;
  private final double[] noTimes;
  private final double[] costs;

  /** Work space for a network. */
  public Reachability(Network network) {
    this.network = network;
    tree = network.graph.dijkstra();
    noTimes = new double[network.links()];
    costs = new double[network.arcs()];
  }

  /** Whether every trip has a route under these charges by class and link. */
  public boolean servesAll(double[][] charges) {
    return network.origins.stream().allMatch(origin -> firstStranded(origin, charges) < 0);
  }

  /** A sentence on the first trips that have no route, if there are any. */
  public Optional<String> fault() {
    for (Origin origin : network.origins) {
      int pair = firstStranded(origin, network.charges);
      if (pair >= 0) {
        return Optional.of(
            "there is demand from %s to %s%s but no route; %s"
                .formatted(
                    Words.quote(network.zoneAt(origin.node)),
                    Words.quote(network.zoneAt(origin.destinations[pair])),
                    network.fleets.size() > 1
                        ? " in class " + network.fleets.get(origin.fleet).name()
                        : "",
                    cure(origin, origin.arrivals[pair])));
      }
    }
    return Optional.empty();
  }

  private int firstStranded(Origin origin, double[][] charges) {
    grow(origin, charges[origin.fleet]);
    for (int pair = 0; pair < origin.arrivals.length; pair++) {
      if (tree.arcInto(origin.arrivals[pair]) == Dijkstra.NO_ARC) {
        return pair;
      }
    }
    return -1;
  }

  /** Names the fewest closed links that stand in the way, if opening some would help. */
  private String cure(Origin origin, int arrival) {
    double[] closures = new double[network.links()];
    for (int link = 0; link < closures.length; link++) {
      Road road = network.roads.get(link);
      closures[link] = road.isClosed() ? 1 : 0;
      if (network.tariffs.isBanned(origin.fleet, link, road)) {
        closures[link] = Double.POSITIVE_INFINITY;
      }
    }
    grow(origin, closures);
    if (tree.arcInto(arrival) == Dijkstra.NO_ARC) {
      return "add a link, check directions, bans%s and the first thru node, or remove the demand"
          .formatted(network.graph.hasTurns() ? ", turns" : "");
    }
    List<String> closed = new ArrayList<>();
    for (int at = arrival; at != origin.node; at = network.graph.arcs.tail(tree.arcInto(at))) {
      int link = network.graph.linkOf(tree.arcInto(at));
      if (link != RoadGraph.NO_LINK && network.roads.get(link).isClosed()) {
        closed.add(0, network.describe(link));
      }
    }
    return "give the closed " + Words.list(closed) + " a finite time, or remove the demand";
  }

  private void grow(Origin origin, double[] charges) {
    network.graph.priceArcs(origin.fleet, noTimes, charges, costs);
    tree.run(origin.node, costs);
  }
}
