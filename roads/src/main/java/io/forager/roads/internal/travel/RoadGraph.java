package io.forager.roads.internal.travel;

import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import io.forager.core.geo.Place;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.graph.Digraph;
import io.forager.roads.internal.osm.Streets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The roads on flat arrays, with a node for each place where it joins them. An arc is one open
 * direction of a road.
 */
public final class RoadGraph {
  private static final int BYTES_PER_ARC = 64;
  private static final double MILLISECONDS_PER_MINUTE = 60_000;
  private static final double METRES_PER_KILOMETRE = 1000;

  /** What ways are chosen by: time, with a penalty on roads that the vehicle should avoid. */
  final double[] costs;

  final double[] minutes;
  final double[] kilometres;
  final List<String> warnings;

  private final QueryGraph split;
  private final Map<Place, Integer> nodes = new LinkedHashMap<>();
  private final int[] tails;
  private final int[] heads;
  private final int[] edges;
  private int arcs;

  /** Puts these places on the roads, and refuses those outside the map. */
  public RoadGraph(Streets streets, Stream<Place> places) {
    List<Place> distinct = places.distinct().toList();
    Access access = new Access(streets, distinct);
    warnings = access.warnings;
    split = QueryGraph.create(streets.graph(), access.snaps);
    IntStream.range(0, distinct.size())
        .forEach(at -> nodes.put(distinct.get(at), access.snaps.get(at).getClosestNode()));
    int most = 2 * split.getEdges();
    Require.heapFor("the roads of " + streets.name(), (double) BYTES_PER_ARC * most);
    tails = new int[most];
    heads = new int[most];
    edges = new int[most];
    costs = new double[most];
    minutes = new double[most];
    kilometres = new double[most];
    addArcs(split.wrapWeighting(streets.weighting()));
  }

  /** The graph, perhaps with every arc turned round. */
  Digraph digraph(boolean reversed) {
    return new Digraph(
        split.getNodes(),
        Arrays.copyOf(reversed ? heads : tails, arcs),
        Arrays.copyOf(reversed ? tails : heads, arcs));
  }

  int node(Place place) {
    return Objects.requireNonNull(nodes.get(place));
  }

  /** The positions along an arc. */
  List<double[]> positions(int arc) {
    return Streets.positions(split.getEdgeIteratorState(edges[arc], heads[arc]));
  }

  private void addArcs(Weighting weighting) {
    EdgeExplorer explorer = split.createEdgeExplorer();
    for (int node = 0; node < split.getNodes(); node++) {
      for (EdgeIterator edge = explorer.setBaseNode(node); edge.next(); ) {
        double cost = weighting.calcEdgeWeight(edge, false);
        if (Double.isFinite(cost)) {
          tails[arcs] = node;
          heads[arcs] = edge.getAdjNode();
          edges[arcs] = edge.getEdge();
          costs[arcs] = cost;
          minutes[arcs] = weighting.calcEdgeMillis(edge, false) / MILLISECONDS_PER_MINUTE;
          kilometres[arcs++] = edge.getDistance() / METRES_PER_KILOMETRE;
        }
      }
    }
  }
}
