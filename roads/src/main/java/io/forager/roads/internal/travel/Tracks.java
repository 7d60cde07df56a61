package io.forager.roads.internal.travel;

import io.forager.core.geo.Place;
import io.forager.core.internal.graph.Digraph;
import io.forager.core.internal.graph.Dijkstra;
import io.forager.roads.internal.osm.Streets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** The lines that journeys draw on the map. */
public final class Tracks {
  private final RoadGraph roads;
  private final Digraph graph;
  private final Dijkstra paths;

  /** For journeys among these places. */
  public Tracks(Streets streets, Stream<Place> places) {
    roads = new RoadGraph(streets, places);
    graph = roads.digraph(false);
    paths = new Dijkstra(graph);
  }

  /** The positions from the first place to the last. Where no road leads, the line is straight. */
  public double[][] through(List<Place> stops) {
    List<double[]> line = new ArrayList<>();
    for (int at = 0; at < stops.size(); at++) {
      if (at > 0) {
        arcs(roads.node(stops.get(at - 1)), roads.node(stops.get(at)))
            .forEach(arc -> roads.positions(arc).forEach(position -> extend(line, position)));
      }
      extend(line, new double[] {stops.get(at).longitude(), stops.get(at).latitude()});
    }
    return line.toArray(double[][]::new);
  }

  private Deque<Integer> arcs(int from, int to) {
    paths.runUntil(from, roads.costs, node -> node == to);
    Deque<Integer> arcs = new ArrayDeque<>();
    for (int arc = paths.arcInto(to);
        arc != Dijkstra.NO_ARC;
        arc = paths.arcInto(graph.tail(arc))) {
      arcs.addFirst(arc);
    }
    return arcs;
  }

  private static void extend(List<double[]> line, double[] position) {
    if (line.isEmpty() || !Arrays.equals(line.get(line.size() - 1), position)) {
      line.add(position);
    }
  }
}
